package camelpage

import (
	"context"
	"slices"

	"tavan/engine/camel"
	"tavan/engine/figure"
	"tavan/engine/problem"
	"tavan/web/i18n"
	"tavan/web/internal/ui"
)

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
			return ui.Chance(ctx, share.Value)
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
		ui.TextColumn(ctx, "camel.head.peer_group", func(row int) string {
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
				ui.TextColumn(ctx, "camel.column.kind", func(row int) string { return kindOf(ctx, at(row)) }),
			},
			profileColumns(ctx, at),
			[]ui.Column{s.holds(ctx, func(row int) (*camel.Assessment, camel.Basis) { return at(row), at(row).Basis() })},
		),
	}
}
