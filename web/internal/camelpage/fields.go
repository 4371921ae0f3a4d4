package camelpage

import (
	"context"
	"strconv"

	"tavan/engine/camel"
	"tavan/engine/intake/camelform"
	"tavan/engine/problem"
	"tavan/web/internal/ui"
)

// cellOf returns the field of a cell of the units' table.
func (s *screen) cellOf(ctx context.Context, row int, id string) ui.Field {
	f := ui.Field{
		ID: "camel-" + id, Label: ui.T(ctx, camelform.CaptionKey(id)),
		Value: new(s.form.Cell(row, id)), After: func(text string) { s.form.SetCell(row, id, text) },
	}
	if place := s.form.CellPlace(row, id); place.Column > 0 {
		f.Problems = s.placed[place]
	}
	return f
}

// cell returns a field of the chosen row.
func (s *screen) cell(ctx context.Context, id string) ui.Field { return s.cellOf(ctx, s.row, id) }

func hinted(ctx context.Context, f ui.Field, key string) ui.Field {
	f.Hint = ui.T(ctx, key)
	return f
}

// ratioField shows the value that the amounts give, until the user types over it.
func (s *screen) ratioField(ctx context.Context, r camel.Ratio) ui.Field {
	f := hinted(ctx, s.cell(ctx, r.ID()), "camel.formula."+r.ID())
	f.Unit = unitOf(ctx, r)
	if rated := s.current().Rated[r]; rated.Value.Known {
		f.Placeholder = s.bare(ctx, r, rated.Value)
	}
	return f
}

// amountField shows what a branch takes from its bank, until the user types over it.
func (s *screen) amountField(ctx context.Context, item camel.Item) ui.Field {
	f := s.cell(ctx, item.ID())
	if item != camel.CurrentMonths {
		f.Unit = s.currency(ctx)
	}
	if amounts := s.current().Amounts; amounts != nil && amounts[item].Known {
		f.Placeholder = ui.L(ctx).Short(amounts[item].Value)
	}
	return f
}

func (s *screen) managementField(ctx context.Context) ui.Field {
	key := "camel.management_hint"
	if grade := s.current().Management; grade != camel.Unrated {
		key = "camel.management." + grade.String()
	}
	return hinted(ctx, s.cell(ctx, camelform.ManagementColumn), key)
}

func (s *screen) factorField(ctx context.Context, factor camelform.Factor) ui.Field {
	row := s.row
	return ui.Field{
		ID: "camel-factor-" + string(factor), Label: ui.T(ctx, factor.Key()),
		Value: new(s.form.Finding(row, factor)), After: func(finding string) { s.form.SetFinding(row, factor, finding) },
	}
}

func findings(ctx context.Context) []ui.Option {
	return []ui.Option{
		{Label: ui.T(ctx, "camel.finding.none")},
		{Value: camelform.MetColumn, Label: ui.T(ctx, "camel.finding.met")},
		{Value: camelform.UnmetColumn, Label: ui.T(ctx, "camel.finding.unmet")},
	}
}

// automatic labels the blank choice of a field with the value that it then takes.
func (s *screen) automatic(ctx context.Context, column, value string) string {
	if s.form.Cell(s.row, column) != "" {
		return ui.T(ctx, "camel.automatic")
	}
	return ui.T(ctx, "camel.with_unit", problem.Term("camel.choice."+value), problem.Term("camel.automatic"))
}

// mostListed is how many rows a drop-down list holds. Beyond that, units are found in the table of all.
const mostListed = 200

// rowPicker chooses among some assessments, which must include the shown one.
func (s *screen) rowPicker(ctx context.Context, labelKey string, shown *camel.Assessment, among []*camel.Assessment) (ui.Field, []ui.Option) {
	options := make([]ui.Option, len(among))
	for i, a := range among {
		options[i] = ui.Option{Value: strconv.Itoa(a.Row), Label: s.rowLabel(ctx, a)}
	}
	f := ui.Field{ID: "camel-row", Label: ui.T(ctx, labelKey), Value: new(strconv.Itoa(shown.Row)), ViewOnly: true, After: func(value string) {
		if row, err := strconv.Atoi(value); err == nil && row >= 0 && row < len(s.rated.Rows) {
			s.choose(row)
		}
	}}
	if len(among) < len(s.rated.Rows) && len(s.rated.Rows) > mostListed {
		f.Hint = ui.T(ctx, "camel.other_units")
	}
	return f, options
}

// nearRows returns every row of a short table, and otherwise those of the chosen unit.
func (s *screen) nearRows() []*camel.Assessment {
	switch {
	case len(s.rated.Rows) <= mostListed:
		all := make([]*camel.Assessment, len(s.rated.Rows))
		for row := range all {
			all[row] = &s.rated.Rows[row]
		}
		return all
	case s.unit != nil:
		return s.unit.History
	default:
		return []*camel.Assessment{s.current()}
	}
}

// addRow adds a row like another, or an empty one for -1, and puts the keyboard in a field of it.
func (s *screen) addRow(like int, focus string) {
	s.row = s.form.AddRow(like)
	s.env.Changed()
	s.env.Focus("camel-" + focus)
}

func (s *screen) deleteRow(label string) {
	s.env.Undoable(problem.Note("camel.deleted", problem.Text(label)), func() { s.form.DeleteRow(s.row) })
	s.env.Focus("camel-identity")
}

// rowProblems returns the chosen row's problems, each led by its column's caption, since some stand in folded sections.
func (s *screen) rowProblems(ctx context.Context) problem.List {
	var list problem.List
	for _, p := range s.problems {
		if p.Place.Field == camelform.UnitsField && p.Place.Row == s.row+1 {
			list = append(list, problem.Problem{Code: "camel.plain", Severity: p.Severity, Args: []problem.Arg{problem.Text(s.withColumn(ctx, p))}})
		}
	}
	return list
}

// withColumn words a problem of the units' table after the caption of its column.
func (s *screen) withColumn(ctx context.Context, p problem.Problem) string {
	text := ui.T(ctx, p.Code, p.Args...)
	if p.Place.Column == 0 {
		return text
	}
	return ui.T(ctx, camelform.CaptionKey(s.form.Units.Columns[p.Place.Column-1])) + ": " + text
}
