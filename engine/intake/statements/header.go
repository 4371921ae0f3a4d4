package statements

import (
	"slices"
	"strings"

	"tavan/engine/sheet"
)

// headerDepth is how many rows above or below its dates a header reaches.
const headerDepth = 2

// A header is a row of periods, with the rows of words around it.
type header struct {
	grid              sheet.Grid
	row               int
	labels            []survey // the row itself among them
	columns           []column // in order
	company, industry int      // the columns that give these for each line, or -1
	described         bool
}

// A column holds figures: of a period, or of something that is skipped, such as a change in percent.
type column struct {
	dating
	skipped      bool
	consolidated bool
	parent       bool
	audited      bool
}

func newHeader(g sheet.Grid, row survey, above []survey) *header {
	h := &header{grid: g, row: row.row, labels: append(slices.Clone(above), row), company: -1, industry: -1}
	for _, p := range row.periods {
		h.columns = append(h.columns, column{dating: p, skipped: p.err != nil})
	}
	for _, w := range row.words {
		switch w.key {
		case companyID:
			h.company = w.column
		case industryID:
			h.industry = w.column
		}
	}
	return h
}

// firstPeriod returns the first column that has a date, right or wrong. Every header has one.
func (h *header) firstPeriod() column {
	return h.columns[slices.IndexFunc(h.columns, func(c column) bool { return !c.end.IsZero() || c.err != nil })]
}

// find returns the index of the first column at or after a place in the grid, and whether it is at it.
func (h *header) find(at int) (int, bool) {
	return slices.BinarySearchFunc(h.columns, at, func(c column, at int) int { return c.column - at })
}

// describe reads the header's words, once it is known which way the table runs.
func (h *header) describe(mirrored bool) {
	if h.described {
		return
	}
	h.described = true
	// A lone text from the first column is a title or a heading, however far it is merged.
	h.labels = slices.DeleteFunc(h.labels, func(row survey) bool {
		return row.row != h.row && len(row.words) == 1 && row.words[0].column == 0
	})
	h.addSkipped()
	for _, row := range h.labels {
		for _, w := range row.words {
			for i := range h.under(row.row, w, mirrored) {
				h.columns[i].learn(w)
			}
		}
	}
}

// addSkipped adds the columns of notes and of changes, whose figures belong to no period.
func (h *header) addSkipped() {
	added := map[int]bool{}
	for _, row := range h.labels {
		for _, w := range row.words {
			if _, taken := h.find(w.column); !taken && isAside(w) {
				added[w.column] = true
			}
		}
	}
	for at := range added {
		h.columns = append(h.columns, column{dating: dating{column: at}, skipped: true})
	}
	slices.SortFunc(h.columns, func(a, b column) int { return a.column - b.column })
}

func isAside(w word) bool {
	const longest = 100
	return len(w.folded) < longest && (mentions(w.folded, changeWords) || mentions(w.folded, noteWords)) || strings.ContainsAny(w.text, "%٪")
}

// under yields the columns that a word of the header describes: those that its cell spans. The cells of a
// mirrored report do not line up, so there a word goes with the date that follows it in reading order.
func (h *header) under(row int, w word, mirrored bool) func(yield func(int) bool) {
	return func(yield func(int) bool) {
		i, exact := h.find(w.column)
		switch {
		case !mirrored:
			end := w.column + 1
			for h.grid.At(row, end).Span == sheet.FromLeft {
				end++
			}
			for i < len(h.columns) && h.columns[i].column < end && yield(i) {
				i++
			}
		case row == h.row && !exact && i > 0:
			yield(i - 1)
		case (row != h.row || exact) && i < len(h.columns):
			yield(i)
		}
	}
}

func (c *column) learn(w word) {
	if months, _ := cutMonths(w.text); months > 0 && w.folded != "" {
		c.months = months
	}
	c.skipped = c.skipped || isAside(w) || mentions(w.folded, forecastWords)
	c.parent = c.parent || mentions(w.folded, parentWords) || w.key == companyID
	c.consolidated = c.consolidated || mentions(w.folded, consolidatedWords) || slices.Contains(groupWords, w.folded)
	c.yearEnd = c.yearEnd || mentions(w.folded, yearEndWords)
	c.audited = c.audited || mentions(w.folded, auditedWords) && !mentions(w.folded, unauditedWords)
}
