package decode

import (
	"archive/zip"
	"runtime"
	"strconv"
	"strings"
	"testing"

	"tavan/engine/sheet"
)

// Each file asks for far more than it holds. It must be refused within a cap on all the memory that is
// allocated on the way, which is a small part of what obeying it would take.
func TestOversizedInputIsRefusedUnderAMemoryCap(t *testing.T) {
	const memoryCap = 128 << 20
	var many []string
	var farCells strings.Builder
	for i := range sheet.MaxFiles + 1 {
		many = append(many, strconv.Itoa(i), "")
		farCells.WriteString(`<c r="XFD` + strconv.Itoa(i+1) + `"><v>1</v></c>`)
	}
	long := strings.Repeat("a", 1<<19)
	for name, c := range map[string]struct{ data, code string }{
		"large file":    {string(make([]byte, sheet.MaxFileBytes+1)), "sheet.file_too_large"},
		"large member":  {rawZip(zip.FileHeader{Name: "a", UncompressedSize64: sheet.MaxFileBytes + 1}, ""), "sheet.file_too_large"},
		"zip bomb":      {rawZip(zip.FileHeader{Name: "a", UncompressedSize64: 1 << 63}, ""), "sheet.unpacked_too_large"},
		"workbook bomb": {rawZip(zip.FileHeader{Name: "xl/workbook.xml", UncompressedSize64: sheet.MaxUnpackedBytes + 1}, ""), "sheet.unpacked_too_large"},
		"many members":  {zipOf(many...), "sheet.too_many_files"},
		"many entries":  {"PK\x03\x04" + strings.Repeat("PK\x01\x02", mostParts+1), "sheet.too_many_files"},
		"nested zips":   {zipOf("a", zipOf("b", zipOf("c", zipOf("d", "1")))), "sheet.zip_too_deep"},
		"many rows":     {strings.Repeat("1,2\n", 5*sheet.MaxRows), "sheet.too_many_rows"},
		"far row":       {bookOf(`<c r="A1048576"><v>1</v></c>`), "sheet.too_many_rows"},
		"far column":    {bookOf(`<c r="ZZZZ1"><v>1</v></c>`), "sheet.too_many_columns"},
		"far cells":     {bookOf(farCells.String()), "sheet.too_sparse"},
		"vast merge":    {bookOf(`<c r="A1"><v>1</v></c><c r="XFD9000"><v>1</v></c><mergeCell ref="A1:XFD1048576"/>`), "sheet.too_sparse"},
		"shared text":   {bookWith("<row>"+strings.Repeat(`<c t="s"><v>0</v></c>`, 1000)+"</row>", "<si><t>"+long+"</t></si>", ""), "sheet.unpacked_too_large"},
		"endless tag":   {bookOf("<c " + strings.Repeat(long, 4)), "sheet.damaged"},
		"wide spans":    {"<table>" + strings.Repeat("<tr><td colspan=99999>a", 100_000), "sheet.too_sparse"},
		"tall spans":    {"<table><tr>" + strings.Repeat("<td rowspan=99999 colspan=999>a", 10) + strings.Repeat("<tr><td>", 99_999), "sheet.too_sparse"},
		"spanned text":  {"<table><td colspan=999>" + long, "sheet.unpacked_too_large"},
		"long row":      {"<table>" + strings.Repeat("<td>", 1<<20), "sheet.too_many_columns"},
	} {
		t.Run(name, func(t *testing.T) {
			var before, after runtime.MemStats
			runtime.ReadMemStats(&before)
			wantRefusal(t, c.data, c.code)
			runtime.ReadMemStats(&after)
			if used := after.TotalAlloc - before.TotalAlloc; used > memoryCap {
				t.Errorf("allocated %d MB", used>>20)
			}
		})
	}
}

func TestZipsWithinAZipShareTheLimit(t *testing.T) {
	half := rawZip(zip.FileHeader{Name: ".hidden", UncompressedSize64: sheet.MaxUnpackedBytes / 2}, "")
	_, err := Grids(sheet.File{Name: "in", Data: []byte(zipOf("a.zip", half, "b.zip", half))})
	if err == nil || !strings.Contains(err.Error(), "in/b.zip: sheet.unpacked_too_large") {
		t.Errorf("got %v", err)
	}
}

func TestHarmlessExtremesAreRead(t *testing.T) {
	wantGrids(t, bookOf(`<c r="A1"><v>1</v></c><c r="XFD1048576" s="1"/><mergeCell ref="A1:XFD1048576"/>`), "№1")
	wantGrids(t, strings.Repeat("<table><div>", 100_000)+"<td rowspan=999999999>a", "a")
}
