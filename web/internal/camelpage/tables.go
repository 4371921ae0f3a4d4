package camelpage

import (
	"context"
	"slices"
	"strconv"

	"github.com/a-h/templ"

	"tavan/engine/camel"
	"tavan/engine/figure"
	"tavan/engine/intake/camelform"
	"tavan/engine/problem"
	"tavan/web/i18n"
	"tavan/web/internal/ui"
)

// shortPage is the length of a list that stands beside others.
const shortPage = 10

// linkColumn heads a table with buttons (id-open-N) that open each row's assessment in the form.
func (s *screen) linkColumn(ctx context.Context, id, titleKey string, at func(row int) *camel.Assessment, label func(context.Context, *camel.Assessment) string) ui.Column {
	c := textColumn(ctx, titleKey, func(row int) string { return label(ctx, at(row)) })
	c.Cell = func(row int) templ.Component {
		target := at(row).Row
		return ui.Button(ui.Press{ID: id + "-open-" + strconv.Itoa(row), Label: label(ctx, at(row)), Look: ui.Link, Do: func() { s.open(target, unitTab) }})
	}
	return c
}

func (s *screen) nameColumn(ctx context.Context, id string, at func(row int) *camel.Assessment) ui.Column {
	return s.linkColumn(ctx, id, "camel.column.unit", at, s.nameOf)
}

func dateColumn(ctx context.Context, key string, at func(row int) *camel.Assessment) ui.Column {
	c := textColumn(ctx, key, func(row int) string { return dateOf(ctx, at(row)) })
	c.Value = func(row int) figure.Figure {
		return figure.Figure{Value: float64(at(row).Date.Days()), Known: !at(row).Date.IsZero()}
	}
	return c
}

// profileColumns are the five components and both composites. A star marks an override, a dagger missing ratios.
func profileColumns(ctx context.Context, at func(row int) *camel.Assessment) []ui.Column {
	var columns []ui.Column
	for c := range camel.NumComponents {
		column := ratingColumn(ctx, ui.T(ctx, "camel.short."+c.ID()), func(row int) camel.Rating { return at(row).Profile[c] })
		column.Text = func(row int) string { return marked(ctx, at(row), c) }
		columns = append(columns, column)
	}
	for _, b := range []camel.Basis{camel.CAMEL, camel.CAEL} {
		columns = append(columns, ratingColumn(ctx, b.String(), func(row int) camel.Rating { return at(row).Rating(b) }))
	}
	return columns
}

func marked(ctx context.Context, a *camel.Assessment, c camel.Component) string {
	text := digit(ctx, a.Profile[c])
	if a.Overridden(c) {
		text += "*"
	}
	if a.Partial(c) {
		text += "†"
	}
	return text
}

// holds is the column of the share of scenarios that keep a composite rating.
func (s *screen) holds(ctx context.Context, at func(row int) (*camel.Assessment, camel.Basis)) ui.Column {
	value := func(row int) figure.Figure {
		a, b := at(row)
		if shares, ok := s.stability.Of(a.Profile, b); ok {
			return figure.Of(shares.Of(a.Rating(b)))
		}
		return figure.Figure{}
	}
	return ui.Column{Title: ui.T(ctx, "camel.head.holds"), Value: value, Ascending: true, Text: func(row int) string {
		if share := value(row); share.Known {
			return ui.L(ctx).Percent(share.Value, 0)
		}
		return i18n.Blank
	}}
}

func (s *screen) standingAt(row int) *camel.Assessment { return s.rated.Units[row].Standing() }

func (s *screen) governingColumn(ctx context.Context) ui.Column {
	return ratingColumn(ctx, ui.T(ctx, "camel.governing"), func(row int) camel.Rating { return s.rated.Units[row].Governing.Rating })
}

// standingTable is the heat table of each unit's governing assessment.
func (s *screen) standingTable(ctx context.Context) ui.Listing {
	units := s.rated.Units
	columns := []ui.Column{s.nameColumn(ctx, "camel-table", s.standingAt), s.governingColumn(ctx)}
	columns = append(columns, profileColumns(ctx, s.standingAt)...)
	columns = append(columns, s.holds(ctx, func(row int) (*camel.Assessment, camel.Basis) { return s.standingAt(row), units[row].Governing.Basis }))
	if !s.rated.AsOf.IsZero() {
		columns = append(columns, dateColumn(ctx, "camel.column.date", s.standingAt))
	}
	if len(s.rated.Groups) > 0 {
		columns = append(columns, peerColumns(ctx, units)...)
	}
	return ui.Listing{ID: "camel-table", Caption: ui.T(ctx, "camel.sheet.standing"), HideCaption: true, Rows: len(units), Columns: columns, Sortable: true}
}

func peerColumns(ctx context.Context, units []camel.Unit) []ui.Column {
	distance := func(row int) figure.Figure {
		if u := &units[row]; u.Peers != nil {
			return u.Peers.Governing.Gap(u.Governing.Rating)
		}
		return figure.Figure{}
	}
	return []ui.Column{
		textColumn(ctx, "camel.head.peer_group", func(row int) string {
			if peers := units[row].Peers; peers != nil {
				return ui.L(ctx).Problem(peers.Name())
			}
			return i18n.Blank
		}),
		{Title: ui.T(ctx, "camel.head.peer_gap"), Value: distance, Text: func(row int) string { return gap(ctx, distance(row)) }},
	}
}

// mostQuarters is how many of the latest quarters the table by quarter shows.
const mostQuarters = 12

// quartersTable has each quarter's off-site rating, and its inspection's in brackets. A cell takes the worse one's tone.
func (s *screen) quartersTable(ctx context.Context) ui.Listing {
	units, quarters := s.rated.Units, s.rated.Quarters()
	columns := []ui.Column{s.nameColumn(ctx, "camel-quarters", s.standingAt), s.governingColumn(ctx)}
	for _, q := range quarters[max(0, len(quarters)-mostQuarters):] {
		title := ui.T(ctx, "camel.quarter", problem.Year(q.Year), problem.Count(q.Number))
		column := ratingColumn(ctx, title, func(row int) camel.Rating {
			offSite, onSite := units[row].History.In(q)
			return max(offSite, onSite)
		})
		column.Text = func(row int) string {
			offSite, onSite := units[row].History.In(q)
			if onSite == camel.Unrated {
				return digit(ctx, offSite)
			}
			return digit(ctx, offSite) + " [" + digit(ctx, onSite) + "]"
		}
		columns = append(columns, column)
	}
	return ui.Listing{ID: "camel-quarters", Caption: ui.T(ctx, "camel.by_quarter"), HideCaption: true, Rows: len(units), Columns: columns, Sortable: true}
}

// rowsTable has every row of the case, including those that have no place in a history.
func (s *screen) rowsTable(ctx context.Context) ui.Listing {
	at := func(row int) *camel.Assessment { return s.rated.Filled[row] }
	return ui.Listing{
		ID: "camel-rows", Caption: ui.T(ctx, "camel.sheet.ratings"), HideCaption: true, Rows: len(s.rated.Filled), Sortable: true,
		Columns: slices.Concat(
			[]ui.Column{
				s.nameColumn(ctx, "camel-rows", at), dateColumn(ctx, "camel.column.date", at),
				textColumn(ctx, "camel.column.kind", func(row int) string { return kindOf(ctx, at(row)) }),
			},
			profileColumns(ctx, at),
			[]ui.Column{s.holds(ctx, func(row int) (*camel.Assessment, camel.Basis) { return at(row), at(row).Basis() })},
		),
	}
}

func (s *screen) warningsTable(ctx context.Context) ui.Listing {
	warned := s.rated.Warned
	at := func(row int) *camel.Assessment { return warned[row].Standing() }
	return ui.Listing{ID: "camel-warnings", Caption: ui.T(ctx, "camel.warnings"), HideCaption: true, Rows: len(warned), PageSize: shortPage, Columns: []ui.Column{
		s.nameColumn(ctx, "camel-warnings", at),
		ratingColumn(ctx, ui.T(ctx, "camel.governing"), func(row int) camel.Rating { return warned[row].Governing.Rating }),
		textColumn(ctx, "camel.head.why", func(row int) string { return sentences(ctx, warned[row].Concerns()) }),
		textColumn(ctx, "camel.action", func(row int) string { return actionOf(ctx, at(row).Level, warned[row].Governing.Rating) }),
	}}
}

// errorsTable lists the inspections that disagree with their CAEL.
func (s *screen) errorsTable(ctx context.Context) ui.Listing {
	var wrong []camel.Check
	for i := range s.rated.Units {
		for _, check := range s.rated.Units[i].Checks {
			if check.Error != camel.NoError {
				wrong = append(wrong, check)
			}
		}
	}
	at := func(row int) *camel.Assessment { return wrong[row].Inspection }
	return ui.Listing{ID: "camel-errors", Caption: ui.T(ctx, "camel.checks"), HideCaption: true, Rows: len(wrong), PageSize: shortPage, Sortable: true, Columns: []ui.Column{
		s.nameColumn(ctx, "camel-errors", at),
		textColumn(ctx, "camel.head.outcome", func(row int) string { return ui.T(ctx, wrong[row].Error.Key()) }),
		dateColumn(ctx, "camel.head.inspected", at),
		ratingColumn(ctx, "CAMEL", func(row int) camel.Rating { return at(row).Rating(camel.CAMEL) }),
		ratingColumn(ctx, "CAEL", func(row int) camel.Rating { return wrong[row].Paired.Rating(camel.CAEL) }),
		textColumn(ctx, "camel.head.paired", func(row int) string {
			if wrong[row].Paired == at(row) {
				return ui.T(ctx, "camel.own_cael")
			}
			return dateOf(ctx, wrong[row].Paired)
		}),
	}}
}

// spreadTable counts the units in each rating, for each component.
func (s *screen) spreadTable(ctx context.Context) ui.Listing {
	at := func(c int) camel.Spread { return s.rated.Summary.Components[c] }
	columns := []ui.Column{
		textColumn(ctx, "camel.head.component", func(c int) string { return ui.T(ctx, camel.Component(c).Key()) }),
		meanColumn(ctx, ui.T(ctx, "camel.head.mean"), at),
	}
	for _, r := range slices.Concat(ratings, []camel.Rating{camel.Unrated}) {
		columns = append(columns, ui.NumberColumn(ctx, worded(ctx, r), 0, func(c int) float64 { return float64(at(c)[r]) }))
	}
	return ui.Listing{ID: "camel-spread", Caption: ui.T(ctx, "camel.components"), HideCaption: true, Rows: int(camel.NumComponents), Columns: columns}
}

func (s *screen) groupsTable(ctx context.Context) ui.Listing {
	groups := s.rated.Groups
	columns := []ui.Column{
		textColumn(ctx, "camel.head.peer_group", func(row int) string { return ui.L(ctx).Problem(groups[row].Name()) }),
		ui.NumberColumn(ctx, ui.T(ctx, "camel.head.units"), 0, func(row int) float64 { return float64(groups[row].Units) }),
		textColumn(ctx, "camel.column.total_assets", func(row int) string {
			return ui.T(ctx, "camel.range", problem.Text(ui.L(ctx).Short(groups[row].Least)), problem.Text(s.amount(ctx, figure.Of(groups[row].Largest))))
		}),
		meanColumn(ctx, ui.T(ctx, "camel.governing"), func(row int) camel.Spread { return groups[row].Governing }),
	}
	for c := range camel.NumComponents {
		columns = append(columns, meanColumn(ctx, ui.T(ctx, "camel.short."+c.ID()), func(row int) camel.Spread { return groups[row].Components[c] }))
	}
	return ui.Listing{ID: "camel-groups", Caption: ui.T(ctx, "camel.peers"), HideCaption: true, Rows: len(groups), Columns: columns}
}

// faults parts the problems into those of a row, errors first, and the rest.
func (s *screen) faults() (ofRows, others problem.List) {
	var warnings problem.List
	for _, p := range s.problems {
		switch {
		case p.Place.Field != camelform.UnitsField || p.Place.Row == 0:
			others = append(others, p)
		case p.Severity == problem.Error:
			ofRows = append(ofRows, p)
		default:
			warnings = append(warnings, p)
		}
	}
	return append(ofRows, warnings...), others
}

func (s *screen) faultsTable(ctx context.Context, faults problem.List) ui.Listing {
	at := func(row int) *camel.Assessment { return &s.rated.Rows[faults[row].Place.Row-1] }
	return ui.Listing{ID: "camel-faults", Caption: ui.T(ctx, "camel.faults"), HideCaption: true, Rows: len(faults), PageSize: shortPage / 2, Columns: []ui.Column{
		s.linkColumn(ctx, "camel-faults", "camel.row", at, s.rowLabel),
		{Title: ui.T(ctx, "camel.head.why"), Cell: func(row int) templ.Component { return fault(faults[row], s.withColumn(ctx, faults[row])) }},
	}}
}
