package sheet

import "tavan/engine/problem"

// The limits on what is read. Input above them is refused before it is held in memory.
const (
	MaxFileBytes     = 50 << 20   // one file
	MaxUnpackedBytes = 250 << 20  // all that a zip or a workbook unpacks to
	MaxFiles         = 1000       // files given at once, or in one zip
	MaxRows          = 200_000    // rows of one table, besides its titles and header
	MaxColumns       = 16_384     // columns of one sheet, as in Excel
	MaxCells         = 10_000_000 // cells of one file, counting the empty ones before a row's last
)

// MaxGridRows is the length of the longest grid: MaxRows, with room for titles and a header.
const MaxGridRows = MaxRows + 100

// CheckSize refuses a file of more than MaxFileBytes, so that a caller need not read it first.
func CheckSize(name string, size int64) error {
	if size <= MaxFileBytes {
		return nil
	}
	return problem.New("sheet.file_too_large", problem.Count(MaxFileBytes>>20)).At(problem.Place{File: name})
}

// CheckCount refuses more than MaxFiles files at once.
func CheckCount(files int) error {
	if files <= MaxFiles {
		return nil
	}
	return problem.New("sheet.too_many_files", problem.Count(files), problem.Count(MaxFiles))
}

// CheckShape refuses a grid with too many rows or columns, or a file with too many cells.
func CheckShape(rows, columns, cells int) error {
	switch {
	case rows > MaxGridRows:
		return problem.New("sheet.too_many_rows", problem.Count(MaxRows))
	case columns > MaxColumns:
		return problem.New("sheet.too_many_columns", problem.Count(MaxColumns))
	case cells > MaxCells:
		return problem.New("sheet.too_many_cells", problem.Count(MaxCells))
	}
	return nil
}
