package camelpage

import (
	"context"
	"slices"

	"tavan/engine/camel"
	"tavan/engine/figure"
	"tavan/engine/problem"
	"tavan/web/internal/ui"
)

func (s *screen) warningsTable(ctx context.Context) ui.Listing {
	warned := s.rated.Warned
	at := func(row int) *camel.Assessment { return warned[row].Standing() }
	return ui.Listing{ID: "camel-warnings", Caption: ui.T(ctx, "camel.warnings"), HideCaption: true, Rows: len(warned), PageSize: shortPage, Columns: []ui.Column{
		s.nameColumn(ctx, "camel-warnings", at),
		ratingColumn(ctx, ui.T(ctx, "camel.governing"), func(row int) camel.Rating { return warned[row].Governing.Rating }),
		ui.TextColumn(ctx, "camel.head.why", func(row int) string { return sentences(ctx, warned[row].Concerns()) }),
		ui.TextColumn(ctx, "camel.action", func(row int) string { return actionOf(ctx, at(row).Level, warned[row].Governing.Rating) }),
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
		ui.TextColumn(ctx, "camel.head.outcome", func(row int) string { return ui.T(ctx, wrong[row].Error.Key()) }),
		dateColumn(ctx, "camel.head.inspected", at),
		ratingColumn(ctx, "CAMEL", func(row int) camel.Rating { return at(row).Rating(camel.CAMEL) }),
		ratingColumn(ctx, "CAEL", func(row int) camel.Rating { return wrong[row].Paired.Rating(camel.CAEL) }),
		ui.TextColumn(ctx, "camel.head.paired", func(row int) string {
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
		ui.TextColumn(ctx, "camel.head.component", func(c int) string { return ui.T(ctx, camel.Component(c).Key()) }),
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
		ui.TextColumn(ctx, "camel.head.peer_group", func(row int) string { return ui.L(ctx).Problem(groups[row].Name()) }),
		ui.NumberColumn(ctx, ui.T(ctx, "camel.head.units"), 0, func(row int) float64 { return float64(groups[row].Units) }),
		ui.TextColumn(ctx, "camel.column.total_assets", func(row int) string {
			return ui.T(ctx, "camel.range", problem.Text(ui.L(ctx).Short(groups[row].Least)), problem.Text(s.amount(ctx, figure.Of(groups[row].Largest))))
		}),
		meanColumn(ctx, ui.T(ctx, "camel.governing"), func(row int) camel.Spread { return groups[row].Governing }),
	}
	for c := range camel.NumComponents {
		columns = append(columns, meanColumn(ctx, ui.T(ctx, "camel.short."+c.ID()), func(row int) camel.Spread { return groups[row].Components[c] }))
	}
	return ui.Listing{ID: "camel-groups", Caption: ui.T(ctx, "camel.peers"), HideCaption: true, Rows: len(groups), Columns: columns}
}
