package agencypage

import (
	"context"

	"tavan/engine/agency"
	"tavan/engine/problem"
	"tavan/web/internal/ui"
)

func name(ctx context.Context, item agency.Item) string { return ui.T(ctx, item.Key()) }

// meaning says what an item measures.
func meaning(ctx context.Context, item agency.Item) string {
	return ui.T(ctx, "agency.meaning."+item.String())
}

func (s *screen) unit(ctx context.Context) string {
	if s.form.Unit == "" {
		return ""
	}
	return ui.T(ctx, s.form.Unit.Key())
}

// amountsIn is the note under a table of amounts.
func (s *screen) amountsIn(ctx context.Context) string {
	return ui.T(ctx, "agency.amounts_in", problem.Term(s.form.Unit.Key()))
}

// decimals drops the fractions of a unit where the budget dwarfs them.
func (s *screen) decimals() int {
	if s.outcome.Result.Budget >= 100_000 {
		return 0
	}
	return 2
}

func (s *screen) amount(ctx context.Context, x float64) string {
	return ui.L(ctx).Number(x, s.decimals())
}

// sum is an amount with its unit, as an argument of a message.
func (s *screen) sum(ctx context.Context, x float64) problem.Arg {
	if s.form.Unit == "" {
		return problem.Text(s.amount(ctx, x))
	}
	return problem.Text(s.amount(ctx, x) + " " + s.unit(ctx))
}

// ratio writes a consistency ratio with enough digits that one just over the limit does not look on it.
func ratio(ctx context.Context, cr float64) string {
	if cr > agency.AcceptableCR && cr < agency.AcceptableCR+0.001 {
		return ui.L(ctx).Number(max(cr, agency.AcceptableCR+0.0001), 4)
	}
	return ui.L(ctx).Number(cr, 3)
}

// byRank returns a table of the banks, with their ranks and names before the columns.
func (s *screen) byRank(ctx context.Context, id, caption string, columns ...ui.Column) ui.Listing {
	rank := ui.NumberColumn(ctx, ui.T(ctx, "agency.rank"), 0, func(row int) float64 { return float64(s.ranked(row).Rank) })
	rank.Ascending = true
	bank := ui.Column{Title: ui.T(ctx, "agency.column.bank"), Heads: true, Text: func(row int) string { return s.ranked(row).Name }}
	return ui.Listing{ID: id, Caption: ui.T(ctx, caption), HideCaption: true, Rows: len(s.order), Columns: append([]ui.Column{rank, bank}, columns...)}
}

func (s *screen) amountColumn(ctx context.Context, title string, of func(*agency.Bank) float64) ui.Column {
	return ui.NumberColumn(ctx, ui.T(ctx, title), s.decimals(), func(row int) float64 { return of(s.ranked(row)) })
}
