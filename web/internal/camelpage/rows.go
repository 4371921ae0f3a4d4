package camelpage

import (
	"context"
	"strconv"

	"tavan/engine/camel"
	"tavan/engine/problem"
	"tavan/web/internal/ui"
)

// mostListed is how many rows a drop-down list holds. Beyond that, units are found in the table of all.
const mostListed = 200

// rowPicker chooses among some assessments, which must include the shown one.
func (s *screen) rowPicker(ctx context.Context, shown *camel.Assessment, among []*camel.Assessment) (ui.Field, []ui.Option) {
	options := make([]ui.Option, len(among))
	for i, a := range among {
		options[i] = ui.Option{Value: strconv.Itoa(a.Row), Label: s.rowLabel(ctx, a)}
	}
	f := ui.Field{ID: "camel-row", Label: ui.T(ctx, "camel.row"), Value: new(strconv.Itoa(shown.Row)), ViewOnly: true, After: func(value string) {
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
