package agencypage

import (
	"context"
	"slices"

	"tavan/engine/agency"
	"tavan/engine/intake/agencyform"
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

// chance writes a share of scenarios so that only "never" reads as nothing, and only "always" as 100%.
func chance(ctx context.Context, share float64) string {
	switch {
	case share == 0:
		return "–"
	case share < 0.01:
		return "<" + ui.L(ctx).Percent(0.01, 0)
	case share > 0.99 && share < 1:
		return ">" + ui.L(ctx).Percent(0.99, 0)
	default:
		return ui.L(ctx).Percent(share, 0)
	}
}

func isTable(field string) bool {
	return slices.Contains([]string{agency.YearsField, agency.RecordField, agency.JudgmentsField, agency.SystemField}, field)
}

// gathered returns the problems of one severity for a list away from their inputs, each under the name of its input.
func (s *screen) gathered(ctx context.Context, severity problem.Severity) problem.List {
	var list problem.List
	for _, p := range s.outcome.Problems {
		if p.Severity != severity {
			continue
		}
		switch field := p.Place.Field; {
		case isTable(field) && p.Place.Row > 0:
			p.Place = problem.Place{File: ui.T(ctx, agencyform.TableKey(field)), Row: p.Place.Row}
		case !isTable(field) && field != "":
			p.Place = problem.Place{File: ui.T(ctx, "agency."+field)}
		}
		list = append(list, p)
	}
	return list
}

// showError brings the input of the first error into view.
func (s *screen) showError() {
	problems := s.outcome.Problems
	switch field := problems[slices.IndexFunc(problems, func(p problem.Problem) bool { return p.Severity == problem.Error })].Place.Field; field {
	case agency.YearsField, agency.RecordField:
		s.env.SelectTab(banksTabsID, field)
		s.env.Focus(banksTabsID + "-" + field)
	case agency.JudgmentsField:
		s.env.Focus("agency-weighing")
	case agency.SystemField:
		s.env.Expand(systemID)
		s.env.Focus(systemID)
	case agency.SystemBlockedField, agency.SystemDisbursedField:
		s.env.Expand(systemID)
		s.env.Focus(fieldID(field))
	case agency.NPLLowField, agency.NPLHighField, agency.CapitalLowField, agency.CapitalHighField:
		s.env.Expand(anchorsID)
		s.env.Focus(fieldID(field))
	default:
		s.env.Focus(fieldID(field))
	}
}

func fieldID(field string) string { return "agency-" + field }

const (
	banksTabsID = "agency-banks"
	systemID    = "agency-whole-system"
	anchorsID   = "agency-anchors"
)
