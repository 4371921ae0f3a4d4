package statements

import (
	"tavan/engine/intake"
	"tavan/engine/sheet"
)

// listUnknownLines offers a table's other lines for mapping. A filing has a hundred that nobody wants, so
// a titled statement offers its own only if the file lacks one of its items.
func (r *reader) listUnknownLines(tables []*table) {
	var found Row
	for _, d := range r.drafts {
		for _, c := range d.Cells {
			found.Values[c.Item].Figure.Known = true
		}
	}
	for _, t := range tables {
		if t.wants(&found, len(r.drafts) == 0) {
			for _, l := range t.unknown {
				g := t.header.grid
				sample := g.At(l.row, t.header.firstPeriod().column).Text
				r.listUnknown(intake.Unknown{Header: l.text, Place: g.Place(l.row, l.column), Sample: sheet.Quote(sample).Text})
			}
		}
	}
}

// wants reports whether the table may hold, under another caption, an item that the file lacks.
func (t *table) wants(found *Row, nothingRead bool) bool {
	if len(t.lines) == 0 && !nothingRead && !t.titled() {
		return false
	}
	const few = 10
	if !t.titled() && len(t.unknown) <= few {
		return true
	}
	var has [allStatements]bool
	for _, l := range t.lines {
		has[lines[l.line].item.statement()] = true
	}
	for item := range Items {
		if home := item.statement(); found.Lacks(item) && (home == t.statement || has[home] || nothingRead) {
			return true
		}
	}
	return false
}
