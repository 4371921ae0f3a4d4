package capacitybook

import (
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"testing"

	"github.com/xuri/excelize/v2"

	"tavan/engine/export"
	"tavan/engine/export/xlsx"
)

// alwaysRecalculate is the LibreOffice setting that makes it ignore cached values.
const alwaysRecalculate = `<?xml version="1.0" encoding="UTF-8"?>
<oor:items xmlns:oor="http://openoffice.org/2001/registry">
<item oor:path="/org.openoffice.Office.Calc/Formula/Load"><prop oor:name="OOXMLRecalcMode" oor:op="fuse"><value>0</value></prop></item>
</oor:items>`

// recalculated has LibreOffice open, recalculate and save the books. It skips the test where that is not installed.
func recalculated(t *testing.T, books []export.Book) []*excelize.File {
	t.Helper()
	office, err := exec.LookPath("soffice")
	if err != nil {
		t.Skip("skipped: LibreOffice (soffice) is not installed")
	}
	dir := t.TempDir()
	must := func(err error) {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
	}
	must(os.MkdirAll(filepath.Join(dir, "profile", "user"), 0o700))
	must(os.WriteFile(filepath.Join(dir, "profile", "user", "registrymodifications.xcu"), []byte(alwaysRecalculate), 0o600))
	name := func(i int) string { return strconv.Itoa(i) + ".xlsx" }
	command := exec.CommandContext(t.Context(), office, "-env:UserInstallation=file://"+filepath.ToSlash(dir)+"/profile",
		"--headless", "--convert-to", "xlsx", "--outdir", "out")
	command.Dir = dir
	for i, book := range books {
		data, err := xlsx.Write(book)
		must(err)
		must(os.WriteFile(filepath.Join(dir, name(i)), data, 0o600))
		command.Args = append(command.Args, name(i))
	}
	if output, err := command.CombinedOutput(); err != nil {
		t.Fatalf("%v: %s", err, output)
	}
	files := make([]*excelize.File, len(books))
	for i := range files {
		files[i], err = excelize.OpenFile(filepath.Join(dir, "out", name(i)), excelize.Options{RawCellValue: true})
		must(err)
	}
	return files
}
