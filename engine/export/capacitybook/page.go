package capacitybook

import (
	"strconv"
	"strings"

	"tavan/engine/capacity"
	"tavan/engine/export"
	"tavan/engine/problem"
)

// page is a sheet that knows the addresses of its cells. Rows and columns count from 1.
type page struct {
	export.Sheet
	words export.Words
}

// newPage starts a sheet under a title, with the name that the key gives.
func (a *audit) newPage(key string, widths ...float64) *page {
	p := a.newTable(key)
	p.Widths = widths
	p.Add(p.label(key).With(export.Title))
	return p
}

// newTable starts an empty sheet.
func (a *audit) newTable(key string) *page {
	return &page{export.Sheet{Name: export.SheetName(a.words.T(key))}, a.words}
}

func (p *page) label(key string, args ...problem.Arg) export.Cell {
	return export.Text(p.words.T(key, args...))
}

func (p *page) note(key string, args ...problem.Arg) { p.Add(p.label(key, args...).With(export.Note)) }

func (p *page) section(key string, args ...problem.Arg) {
	p.Add()
	p.Add(p.label(key, args...).With(export.Title))
}

// header adds a row of the captions that the keys give.
func (p *page) header(keys ...string) {
	captions := make([]string, len(keys))
	for i, key := range keys {
		captions[i] = p.words.T(key)
	}
	p.AddHeader(captions...)
}

// yearHeader adds captions, and then the three years.
func (p *page) yearHeader(latest int, keys ...string) {
	p.header(keys...)
	row := &p.Rows[len(p.Rows)-1]
	for year := range capacity.Years {
		*row = append(*row, export.Int(latest-year).With(export.Header))
	}
}

// acrossYears adds a row of leading cells and then a cell for each year, and returns its number.
func (p *page) acrossYears(cell func(year int) export.Cell, leading ...export.Cell) int {
	for year := range capacity.Years {
		leading = append(leading, cell(year))
	}
	return p.Add(leading...)
}

// next returns the number of the row that will be added next.
func (p *page) next() int { return len(p.Rows) + 1 }

// at returns a cell's address for formulas on its own sheet.
func at(row, column int) string { return problem.Place{Row: row, Column: column}.Cell() }

// ref returns a cell's address for formulas on other sheets, and for names.
func (p *page) ref(row, column int) string { return "'" + p.Name + "'!" + fixed(row, column) }

// area is ref for a range.
func (p *page) area(row, column, lastRow, lastColumn int) string {
	return p.ref(row, column) + ":" + fixed(lastRow, lastColumn)
}

func fixed(row, column int) string { return "$" + problem.ColumnName(column) + "$" + strconv.Itoa(row) }

// name defines a name, and returns it.
func (a *audit) name(name, ref string) string {
	a.names = append(a.names, export.Name{Name: name, Ref: ref})
	return name
}

// status returns a status as a formula's text constant.
func (a *audit) status(s capacity.Status) string { return quoted(a.words.T(s.Key())) }

func quoted(text string) string { return `"` + strings.ReplaceAll(text, `"`, `""`) + `"` }

// number writes a constant of the directive into a formula.
func number(x float64) string { return strconv.FormatFloat(x, 'f', -1, 64) }
