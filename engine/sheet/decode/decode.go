// Package decode turns the bytes of a file into grids of cells: delimited text in any usual encoding,
// XLSX workbooks, HTML pages, and zips of those. The format is told from the first bytes, never from
// the name. Time and memory grow in step with the input, and stop at the limits of package sheet.
package decode

import (
	"bytes"
	"cmp"
	"errors"
	"slices"
	"strings"

	"tavan/engine/problem"
	"tavan/engine/sheet"
)

// Grids returns the grids of a file: one for delimited text, one for each sheet of a workbook, and one
// for each table of a page, which begins with the lines of text before that table. For a zip it returns
// the grids of the members that could be read, beside an error that names the others.
// The error is a problem.List.
func Grids(file sheet.File) ([]sheet.Grid, error) {
	var all []sheet.Grid
	var problems problem.List
	cells := 0
	Walk(file, func(name string, grids []sheet.Grid, err error) {
		for _, g := range grids {
			for _, row := range g.Rows {
				cells += len(row)
			}
		}
		if err == nil {
			err = placed(sheet.CheckShape(0, 0, cells), name, "")
		}
		if problems = append(problems, problem.From(err)...); err == nil {
			all = append(all, grids...)
		}
	})
	if len(problems) > 0 {
		return all, problems
	}
	return all, nil
}

// Walk calls visit with the grids of a file, or with those of each member of a zip in turn, so that
// only one member is in memory at a time. A member is named as in "peers.zip/steel.xls".
func Walk(file sheet.File, visit func(name string, grids []sheet.Grid, err error)) {
	for _, m := range Members(file) {
		m.Walk(visit)
	}
}

// placed puts err at a file or a sheet. An error that is no problem.Problem is a library's: the file is damaged.
func placed(err error, file, sheetName string) error {
	if err == nil {
		return nil
	}
	p, ok := errors.AsType[problem.Problem](err)
	if !ok {
		p = problem.New("sheet.damaged")
	}
	p.Place.File, p.Place.Sheet = cmp.Or(p.Place.File, file), cmp.Or(p.Place.Sheet, sheetName)
	return p
}

// readFlat reads any file but a zip.
func readFlat(data []byte) ([]sheet.Grid, error) {
	if err := refusal(data); err != nil {
		return nil, err
	}
	text, err := decodeText(data)
	if err != nil {
		return nil, err
	}
	head := strings.ToLower(sheet.Trim(text[:min(len(text), 4096)]))
	switch {
	case strings.HasPrefix(head, "<") && strings.Contains(head, `progid="excel.sheet"`),
		strings.HasPrefix(head, "<") && strings.Contains(head, "<workbook"):
		return nil, problem.New("sheet.other_workbook")
	case isMarkup(head):
		return readHTML(text)
	case isWebArchive(head):
		return readWebArchive(text)
	case strings.HasPrefix(head, "{") && strings.HasPrefix(strings.TrimSpace(head[1:]), `"`):
		return nil, problem.New("sheet.json")
	}
	if err := checkIntact(text); err != nil {
		return nil, err
	}
	g, err := sheet.Delimited(text)
	if err != nil || sheet.Trim(text) == "" || len(g.Rows) == 0 {
		return nil, err
	}
	return []sheet.Grid{g}, nil
}

// isMarkup tells a page from delimited text whose first cell merely begins with "<".
func isMarkup(head string) bool {
	if !strings.HasPrefix(head, "<") {
		return false
	}
	for _, tag := range []string{"<!", "<?xml", "<html", "<head", "<meta", "<body", "<table", "<div", "<style"} {
		if strings.Contains(head, tag) {
			return true
		}
	}
	return false
}

// refusal returns advice for a format that is known by its first bytes and cannot be read.
func refusal(data []byte) error {
	starts := func(prefixes ...string) bool {
		return slices.ContainsFunc(prefixes, func(p string) bool { return bytes.HasPrefix(data, []byte(p)) })
	}
	const compound = "\xd0\xcf\x11\xe0"
	switch {
	case starts(compound) && bytes.Contains(data, []byte("E\x00n\x00c\x00r\x00y\x00p\x00t\x00e\x00d\x00P\x00")):
		return problem.New("sheet.password")
	case starts(compound, "\x09\x00\x04\x00", "\x09\x02\x06\x00", "\x09\x04\x06\x00", "\x09\x08\x10\x00"):
		return problem.New("sheet.binary_xls")
	case starts("%PDF", "\x89PNG", "\xff\xd8\xff", "GIF8"):
		return problem.New("sheet.picture")
	case starts("Rar!\x1a", "7z\xbc\xaf", "\x1f\x8b"):
		return problem.New("sheet.other_archive")
	}
	return nil
}
