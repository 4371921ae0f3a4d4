package serve

import (
	"archive/zip"
	"bytes"
	"testing"

	"tavan/engine/export"
	"tavan/engine/problem"
	"tavan/engine/sheet"
	"tavan/worker"
	"tavan/worker/files"
)

func TestAWorkbookWrittenByAWorkerIsReadByOne(t *testing.T) {
	pool := worker.Local(1, Handlers())
	s := export.Sheet{Name: "Banks"}
	s.Add(export.Text("=1+1"), export.Number(0.125).As(export.Percent))
	data, err := files.Workbook(t.Context(), pool, export.Book{Sheets: []export.Sheet{s}})
	if err != nil {
		t.Fatal(err)
	}
	grids, err := files.Grids(t.Context(), pool, sheet.File{Name: "a.xlsx", Data: data})
	if err != nil || len(grids) != 1 || grids[0].Sheet != "Banks" ||
		grids[0].At(0, 0) != (sheet.Cell{Text: "=1+1"}) || grids[0].At(0, 1) != (sheet.Cell{Text: "0.125", Kind: sheet.Percent}) {
		t.Errorf("got %+v, %v", grids, err)
	}
}

func TestGridsBringsBothTheGoodMembersAndTheBad(t *testing.T) {
	var data bytes.Buffer
	w := zip.NewWriter(&data)
	for name, content := range map[string]string{"good.csv": "a,1", "bad.pdf": "%PDF"} {
		f, _ := w.Create(name)
		_, _ = f.Write([]byte(content))
	}
	_ = w.Close()
	grids, err := files.Grids(t.Context(), worker.Local(1, Handlers()), sheet.File{Name: "z", Data: data.Bytes()})
	if len(grids) != 1 || grids[0].File != "z/good.csv" || problem.From(err).Error() != "z/bad.pdf: sheet.picture" {
		t.Errorf("got %+v, %v", grids, err)
	}
}

func TestAFileTooLargeIsNeverSent(t *testing.T) {
	_, err := files.Grids(t.Context(), nil, sheet.File{Name: "a", Data: make([]byte, sheet.MaxFileBytes+1)})
	if !problem.From(err).Has("sheet.file_too_large") {
		t.Errorf("got %v", err)
	}
}
