// Package files describes the jobs that read and write files. It is light enough for the page's module:
// the work itself is done by package serve, in a worker of its own that is started on demand.
package files

import (
	"context"

	"tavan/engine/export"
	"tavan/engine/problem"
	"tavan/engine/sheet"
	"tavan/worker"
)

// Decoded is what a file held. A zip can give both grids and problems.
type Decoded struct {
	Grids    []sheet.Grid
	Problems problem.List
}

// The jobs, for package serve to answer.
var (
	GridsJob    = worker.Job[sheet.File, Decoded]{Name: "files.grids"}
	WorkbookJob = worker.Job[export.Book, []byte]{Name: "files.workbook"}
)

// Grids returns the grids of a file. For a zip it returns those of the members that could be read,
// beside a problem.List that names the others.
func Grids(ctx context.Context, pool *worker.Pool, file sheet.File) ([]sheet.Grid, error) {
	if err := sheet.CheckSize(file.Name, int64(len(file.Data))); err != nil {
		return nil, err
	}
	decoded, err := GridsJob.Once(ctx, pool, file)
	if err == nil && len(decoded.Problems) > 0 {
		err = decoded.Problems
	}
	return decoded.Grids, err
}

// Workbook returns a book as an XLSX file.
func Workbook(ctx context.Context, pool *worker.Pool, book export.Book) ([]byte, error) {
	return WorkbookJob.Once(ctx, pool, book)
}
