package decode

import (
	"archive/zip"
	"bytes"
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"

	"tavan/engine/problem"
	"tavan/engine/sheet"
)

func TestOneBadMemberIsNamedAndTheRestLoad(t *testing.T) {
	data := zipOf(
		"peers/", "", "peers/a.csv", "a,1", "old.xls", "\xd0\xcf\x11\xe0", "b.xls", "<table><td>b</table>",
		"c.xlsx", bookOf(`<row><c><v>3</v></c></row>`), "more.zip", zipOf("d.csv", "d,4"),
		"__MACOSX/peers/._a.csv", "\x00", "b_files/logo.png", "\x89PNG", "~$c.xlsx", "\x00", "Thumbs.db", "\x00",
		"\xe5\xed\xe9\x9f\xa7.csv", "e,5",
	)
	grids, err := Grids(sheet.File{Name: "all.zip", Data: []byte(data)})
	var names []string
	for _, g := range grids {
		names = append(names, g.File)
	}
	want := []string{"all.zip/peers/a.csv", "all.zip/b.xls", "all.zip/c.xlsx", "all.zip/more.zip/d.csv", "all.zip/فولاد.csv"}
	if diff := cmp.Diff(want, names); diff != "" || shown(grids) != "a¦1§b§№3§d¦4§e¦5" {
		t.Errorf("%s\n%s", shown(grids), diff)
	}
	if diff := cmp.Diff(problem.List{problem.New("sheet.binary_xls").At(problem.Place{File: "all.zip/old.xls"})}, problem.From(err)); diff != "" {
		t.Error(diff)
	}
}

// rawZip packs one stored member under a header that need not be true of it.
func rawZip(header zip.FileHeader, content string) string {
	var out bytes.Buffer
	w := zip.NewWriter(&out)
	header.CompressedSize64 = uint64(len(content))
	f, _ := w.CreateRaw(&header)
	_, _ = f.Write([]byte(content))
	_ = w.Close()
	return out.String()
}

func TestMembersThatCannotBeUnpacked(t *testing.T) {
	wantRefusal(t, rawZip(zip.FileHeader{Name: "a.csv", UncompressedSize64: 3, Flags: 1}, "a,b"), "sheet.password")
	wantRefusal(t, rawZip(zip.FileHeader{Name: "a.csv", UncompressedSize64: 3, CRC32: 1}, "a,b"), "sheet.damaged")
	wantRefusal(t, rawZip(zip.FileHeader{Name: "a.csv", UncompressedSize64: 1}, "larger than it says"), "sheet.damaged")
}

func TestUnicodePathFieldNamesAMember(t *testing.T) {
	extra := append([]byte{0x75, 0x70, 11, 0, 1, 0, 0, 0, 0}, "پیچ"...)
	grids := wantGrids(t, rawZip(zip.FileHeader{Name: "___", UncompressedSize64: 1, Extra: extra}, "a"), "a")
	if len(grids) != 1 || grids[0].File != "in/پیچ" {
		t.Errorf("got %+v", grids)
	}
}

func TestMembersAreReadInAnyOrder(t *testing.T) {
	members := Members(sheet.File{Name: "z", Data: []byte(zipOf("a.csv", "1", "b.csv", "2"))})
	got := ""
	for _, m := range slices.Backward(members) {
		m.Walk(func(name string, grids []sheet.Grid, _ error) { got += name + "=" + shown(grids) + " " })
	}
	if got != "z/b.csv=2 z/a.csv=1 " || len(Members(sheet.File{Data: []byte(bookOf(""))})) != 1 {
		t.Errorf("got %q", got)
	}
}
