package strengthpage

import (
	"context"
	"strconv"

	"tavan/engine/export/strengthbook"
	"tavan/engine/problem"
	"tavan/web/internal/ui"
)

// tabs returns the views of the result. A report leaves out those that have nothing to show.
func (o *outcome) tabs(ctx context.Context) []ui.Tab {
	tabs := []ui.Tab{
		{Key: "ranking", Title: ui.T(ctx, "strength.tab.ranking"), Body: o.ranking()},
		{Key: "years", Title: ui.T(ctx, "strength.tab.years"), Body: o.years()},
		{Key: "bank", Title: ui.T(ctx, "strength.tab.bank"), Body: o.oneBank()},
	}
	if !ui.Printing(ctx) || o.contest() != nil {
		tabs = append(tabs, ui.Tab{Key: "contest", Title: ui.T(ctx, "strength.tab.contest"), Body: o.chances()})
	}
	if !ui.Printing(ctx) || o.comparison() != nil {
		tabs = append(tabs, ui.Tab{Key: "groups", Title: ui.T(ctx, "strength.groups"), Body: o.groups()})
	}
	return append(tabs, ui.Tab{Key: "limits", Title: ui.T(ctx, "strength.limits"), Body: o.limits()})
}

func (o *outcome) seed(ctx context.Context) string {
	return ui.L(ctx).Digits(strconv.FormatUint(o.Settings.Seed, 10))
}

func (o *outcome) settings(ctx context.Context) []ui.Fact {
	l := ui.L(ctx)
	peers, order := strengthbook.Choices(l, o.Study)
	return []ui.Fact{
		{Label: l.T("strength.scenarios"), Value: l.Count(o.Settings.Scenarios)},
		{Label: l.T("strength.seed"), Value: o.seed(ctx)},
		{Label: l.T("strength.floor"), Value: l.Exact(o.Settings.Floor)},
		{Label: l.T("strength.peers"), Value: peers},
		{Label: l.T("strength.order"), Value: order},
	}
}

func (o *outcome) criteria(ctx context.Context) ui.Listing {
	return ui.Listing{Caption: ui.T(ctx, "strength.table.criteria"), Rows: len(o.Criteria), Columns: []ui.Column{
		textColumn(ctx, "strength.criterion_heading", func(j int) string { return word(ctx, o.Criteria[j].Caption()) }),
		textColumn(ctx, "strength.criteria_column.dimension", func(j int) string { return word(ctx, o.DimensionOf(j).Caption) }),
		textColumn(ctx, "strength.criteria_column.direction", func(j int) string { return strengthbook.Direction(ui.L(ctx), o.Criteria[j]) }),
	}}
}

func (o *outcome) limitsTable(ctx context.Context) ui.Listing {
	overall := len(o.Dimensions)
	columns := []ui.Column{textColumn(ctx, "strength.criteria_column.dimension", func(row int) string {
		if row == overall {
			return ui.T(ctx, "strength.overall")
		}
		return word(ctx, o.Dimensions[row].Caption)
	})}
	for k := range o.OverallLimits {
		columns = append(columns, ui.NumberColumn(ctx, ui.T(ctx, "strength.limit", problem.Count(k+1)), 4, func(row int) float64 {
			if row == overall {
				return o.OverallLimits[k]
			}
			return o.DimensionLimits[row][k]
		}))
	}
	return ui.Listing{
		ID: "strength-limits", Caption: ui.T(ctx, "strength.limits"), HideCaption: true, Rows: overall + 1, Columns: columns,
		Marked: func(row int) bool { return row == overall },
	}
}
