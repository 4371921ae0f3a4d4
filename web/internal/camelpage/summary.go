package camelpage

import (
	"context"
	"slices"
	"strings"
	"unicode/utf8"

	"tavan/engine/camel"
	"tavan/engine/intake/camelform"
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
}

func latestVisit(u *camel.Unit) visit {
	current := u.History.Reportable()
	return visit{current, u.History.Previous(current)}
}

// chosenVisit is the chosen row if it is an inspection or stands alone, and otherwise its unit's latest inspection.
func (s *screen) chosenVisit() visit {
	switch a := s.current(); {
	case s.unit == nil:
		return visit{current: a}
	case a.Kind == camel.OnSite:
		return visit{a, s.unit.History.Previous(a)}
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
	items := textColumn(ctx, "camel.head.item", func(row int) string { return ui.T(ctx, keys[row]) })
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
		return digit(ctx, a.Final()) + " " + a.Basis().String(), a.Final()
	}
}

func (s *screen) visitRatios(ctx context.Context, v visit) ui.Listing {
	names := textColumn(ctx, "camel.column.ratio", func(r int) string { return ui.T(ctx, camel.Ratio(r).Key()) })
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

// What one A4 page has room for, in characters.
const (
	roomForName    = 70
	roomForReason  = 350
	roomForRemarks = 1200
	roomyProse     = 1100 // beyond this, the prose is set smaller
)

// prose is the free text of a summary, cut to fit its page.
type prose struct {
	findings []string
	remarks  string
	cut      bool
}

func (p *prose) fit(text string, room int) string {
	text = strings.Join(strings.Fields(text), " ")
	if runes := []rune(text); len(runes) > room {
		p.cut = true
		return string(runes[:room]) + " […]"
	}
	return text
}

func (p *prose) dense() bool {
	return utf8.RuneCountInString(strings.Join(p.findings, "")+p.remarks) > roomyProse
}

func (s *screen) proseOf(ctx context.Context, a *camel.Assessment) *prose {
	p, fitted := &prose{}, *a
	p.remarks = p.fit(s.form.Cell(a.Row, camelform.RemarksColumn), roomForRemarks)
	for c := range fitted.Overrides {
		fitted.Overrides[c].Reason = p.fit(a.Overrides[c].Reason, roomForReason)
	}
	for _, note := range append(a.Gaps(), fitted.Reasons()...) {
		if note.Code != "camel.note.partial" { // the tables show those
			p.findings = append(p.findings, ui.L(ctx).Problem(note))
		}
	}
	var unmet []string
	for _, factor := range s.form.Unmet(a.Row) {
		unmet = append(unmet, ui.T(ctx, "camel.quoted", problem.Term(factor.Key())))
	}
	if len(unmet) > 0 {
		p.findings = append(p.findings, ui.T(ctx, "camel.summary.unmet", problem.Text(ui.L(ctx).List(unmet))))
	}
	return p
}
