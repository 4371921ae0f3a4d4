package camelbook

import (
	"tavan/engine/camel"
	"tavan/engine/export"
	"tavan/engine/intake/camelform"
	"tavan/engine/problem"
)

// Inspection is a unit's inspection summary: its latest inspection beside the previous one.
func (r Report) Inspection(u *camel.Unit) export.Sheet {
	current := u.History.Reportable()
	previous := u.History.Previous(current)
	s := r.titled("camel.summary", r.all("camel.head.item", "camel.summary.this."+current.Kind.ID(), "camel.summary.previous."+current.Kind.ID())...)
	s.Rows = append([][]export.Cell{s.Rows[0], {r.name()(current)}}, s.Rows[1:]...)
	add := func(key string, cell func(*camel.Assessment) export.Cell) {
		var before export.Cell
		if previous != nil {
			before = cell(previous)
		}
		s.Add(r.text(key), cell(current), before)
	}
	add("camel.column.date", func(a *camel.Assessment) export.Cell { return date(a.Date) })
	for c := range camel.NumComponents {
		add(c.Key(), func(a *camel.Assessment) export.Cell { return rating(a.Profile[c]) })
	}
	add("camel.summary.total", func(a *camel.Assessment) export.Cell {
		if a.Final() == camel.Unrated {
			return export.Cell{}
		}
		return export.Int(a.Profile.Composite(a.Basis()).Total)
	})
	add("camel.summary.final", func(a *camel.Assessment) export.Cell { return rating(a.Final()) })
	add("camel.head.basis", func(a *camel.Assessment) export.Cell { return export.Text(a.Basis().String()) })
	if current.Final() != camel.Unrated {
		s.Add(r.action(current.Level, current.Final()))
	}
	if g := u.Governing; g.From != nil && g.From != current {
		worded := r.Words.T("camel.rated", g.Rating.Arg(), problem.Term(g.Rating.Key()))
		s.Add(r.text("camel.summary.superseded", problem.Text(g.Basis.String()), problem.Text(worded), problem.Text(g.From.Date.String())))
	}
	for _, note := range current.Notes() {
		s.Add(export.Text(r.Words.Problem(note)))
	}
	for _, id := range []string{camelform.RemarksColumn, camelform.PreparedColumn, camelform.ReviewedColumn, camelform.ReportDateColumn} {
		if text := r.Form.Cell(current.Row, id); text != "" {
			s.Add(export.Text(r.Words.T(camelform.CaptionKey(id)) + ": " + text))
		}
	}
	return s
}
