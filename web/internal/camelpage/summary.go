package camelpage

import (
	"context"
	"slices"

	"tavan/engine/camel"
	"tavan/engine/problem"
	"tavan/web/i18n"
	"tavan/web/internal/ui"
)

// Whose summaries are printed.
const (
	oneUnit     = "one"
	warnedUnits = "warned"
	allUnits    = "all"
)

// visit is what one summary is about.
type visit struct {
	current  *camel.Assessment
	previous *camel.Assessment // nil for the first
	// superseded is the unit's governing rating, where that is no longer this visit's.
	superseded *camel.Governing
}

func visitOf(u *camel.Unit, a *camel.Assessment) visit {
	v := visit{current: a, previous: u.History.Previous(a)}
	if from := u.Governing.From; from != nil && from != a {
		v.superseded = &u.Governing
	}
	return v
}

func latestVisit(u *camel.Unit) visit { return visitOf(u, u.History.Reportable()) }

// chosenVisit is the chosen row if it is an inspection or stands alone, and otherwise its unit's latest inspection.
func (s *screen) chosenVisit() visit {
	switch a := s.current(); {
	case s.unit == nil:
		return visit{current: a}
	case a.Kind == camel.OnSite:
		return visitOf(s.unit, a)
	default:
		return latestVisit(s.unit)
	}
}

// summarised returns the rows that the list of summaries offers.
func (s *screen) summarised() []*camel.Assessment {
	shown := s.chosenVisit().current
	var rows []*camel.Assessment
	for i := range s.rated.Units {
		u := &s.rated.Units[i]
		if len(s.rated.Units) > mostListed && u != s.unit {
			continue
		}
		latest := u.History.Reportable()
		for _, a := range slices.Backward(u.History) {
			if a == latest || u == s.unit && a.Kind == camel.OnSite {
				rows = append(rows, a)
			}
		}
	}
	if s.unit == nil {
		rows = append(rows, shown)
	}
	return rows
}

// printed returns the visits that a report holds.
func (s *screen) printed() []visit {
	var visits []visit
	switch {
	case s.showing != summaryTab || s.scope == oneUnit || len(s.rated.Units) < 2:
		visits = append(visits, s.chosenVisit())
	case s.scope == warnedUnits:
		for _, u := range s.rated.Warned {
			visits = append(visits, latestVisit(u))
		}
	default:
		for i := range s.rated.Units {
			visits = append(visits, latestVisit(&s.rated.Units[i]))
		}
	}
	return visits
}

func (s *screen) scopes(ctx context.Context) []ui.Option {
	return []ui.Option{
		{Value: oneUnit, Label: ui.T(ctx, "camel.print.one")},
		{Value: warnedUnits, Label: ui.T(ctx, "camel.print.warned", problem.Count(len(s.rated.Warned)))},
		{Value: allUnits, Label: ui.T(ctx, "camel.print.all", problem.Count(len(s.rated.Units)))},
	}
}

// sides returns a column for this visit and one for the previous.
func (v visit) sides(ctx context.Context, column func(title string, a *camel.Assessment) ui.Column) []ui.Column {
	kind := v.current.Kind.ID()
	previous := ui.Column{Title: ui.T(ctx, "camel.summary.previous."+kind), Text: func(int) string { return i18n.Blank }, Tone: func(int) ui.Tone { return ui.Neutral }}
	if v.previous != nil {
		previous = column(previous.Title, v.previous)
	}
	return []ui.Column{column(ui.T(ctx, "camel.summary.this."+kind), v.current), previous}
}

// The rows of a summary's table around its five components.
const (
	dateRow  = 0
	totalRow = int(camel.NumComponents) + 1
	finalRow = totalRow + 1
)

func (v visit) table(ctx context.Context) ui.Listing {
	keys := []string{"camel.column.date"}
	for c := range camel.NumComponents {
		keys = append(keys, c.Key())
	}
	keys = append(keys, "camel.summary.total", "camel.summary.final")
	items := ui.TextColumn(ctx, "camel.head.item", func(row int) string { return ui.T(ctx, keys[row]) })
	return ui.Listing{
		ID: "camel-summary", Caption: ui.T(ctx, "camel.sheet.title", problem.Term("camel.components")), Rows: len(keys),
		Marked: func(row int) bool { return row == finalRow },
		Columns: append([]ui.Column{items}, v.sides(ctx, func(title string, a *camel.Assessment) ui.Column {
			return ui.Column{
				Title: title,
				Text:  func(row int) string { text, _ := summaryCell(ctx, a, row); return text },
				Tone:  func(row int) ui.Tone { _, r := summaryCell(ctx, a, row); return tone(r) },
			}
		})...),
	}
}

// summaryCell returns a cell's text, and the rating that colours it.
func summaryCell(ctx context.Context, a *camel.Assessment, row int) (string, camel.Rating) {
	switch {
	case row == dateRow:
		return dateOf(ctx, a), camel.Unrated
	case row < totalRow:
		c := camel.Component(row - 1)
		return marked(ctx, a, c), a.Profile[c]
	case a.Final() == camel.Unrated:
		return i18n.Blank, camel.Unrated
	case row == totalRow:
		return ui.L(ctx).Count(a.Profile.Composite(a.Basis()).Total), camel.Unrated
	default:
		return ui.T(ctx, "camel.with_unit", a.Final().Arg(), problem.Text(a.Basis().String())), a.Final()
	}
}

func (s *screen) visitRatios(ctx context.Context, v visit) ui.Listing {
	names := ui.TextColumn(ctx, "camel.column.ratio", func(r int) string { return ui.T(ctx, camel.Ratio(r).Key()) })
	return ui.Listing{
		ID: "camel-summary-ratios", Caption: ui.T(ctx, "camel.summary.ratios"), Rows: int(camel.NumRatios),
		Columns: append([]ui.Column{names}, v.sides(ctx, func(title string, a *camel.Assessment) ui.Column {
			column := ratingColumn(ctx, title, func(r int) camel.Rating { return a.Rated[r].Rating })
			column.Text = func(r int) string {
				rated := a.Rated[r]
				if rated.Rating == camel.Unrated {
					return i18n.Blank
				}
				text := ui.T(ctx, "camel.with_unit", problem.Text(s.ratedValue(ctx, a, camel.Ratio(r))), rated.Rating.Arg())
				if rated.Flags&(camel.OnLimit|camel.InGap) != 0 {
					text += "‡"
				}
				return text
			}
			return column
		})...),
	}
}
