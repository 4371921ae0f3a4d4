package main

import (
	"os"
	"path/filepath"
	"testing"

	"tavan/engine/casefile"
	"tavan/engine/problem"
	"tavan/engine/sheet"
)

func TestUnusableFilesAreNamed(t *testing.T) {
	large := tempFile(t, "large.csv", nil)
	if err := os.Truncate(large, sheet.MaxFileBytes+1); err != nil {
		t.Fatal(err)
	}
	for path, code := range map[string]string{
		large:                               "sheet.file_too_large",
		t.TempDir():                         "command.cannot_read",
		filepath.Join(t.TempDir(), "a.csv"): "command.cannot_read",
	} {
		con, _, _ := testConsole()
		_, err := con.load(path)
		if got := problem.From(err); len(got) != 1 || got[0].Code != code || got[0].Place.File != path {
			t.Errorf("%s: got %v", path, err)
		}
	}
}

func TestOpenCaseRefusesAnotherMethod(t *testing.T) {
	type form struct{ Budget string }
	data, _ := casefile.Encode(casefile.Agency, "Fund", form{"5"})
	file := sheet.File{Name: "a.json", Data: data}
	if name, got, err := openCase[form](file, casefile.Agency); name != "Fund" || got.Budget != "5" || err != nil {
		t.Errorf("got %q, %v, %v", name, got, err)
	}
	_, _, err := openCase[form](file, casefile.Camel)
	if got := problem.From(err); !got.Has("casefile.other_method") || got[0].Place.File != "a.json" {
		t.Errorf("got %v", err)
	}
}
