// Package strengthpage is the screen of bank strength: a table and its criteria, a run, and views of the result.
package strengthpage

import (
	"context"
	"slices"

	"github.com/a-h/templ"

	"tavan/engine/casefile"
	"tavan/engine/intake"
	"tavan/engine/intake/strengthform"
	"tavan/engine/montecarlo"
	"tavan/engine/problem"
	"tavan/engine/strength"
	"tavan/web/internal/ui"
	"tavan/worker"
	"tavan/worker/simulate"
)

// Method returns the screen's definition.
func Method() ui.Method {
	runs := new(int)
	return ui.Define(ui.Definition[strengthform.Form]{
		ID: casefile.Strength, Blank: strengthform.Blank, Example: strengthform.Example, About: about(),
		New: func(env *ui.Env, form *strengthform.Form) ui.Screen { return newScreen(env, form, runs) },
	})
}

// sections names the part of the inputs in which each field stands.
var sections = map[string]string{
	strength.BanksField: "strength-banks-section", strength.CriteriaField: "strength-criteria-section",
	strength.FloorField: "strength-settings", montecarlo.ScenariosField: "strength-settings", montecarlo.SeedField: "strength-settings",
}

type screen struct {
	env       *ui.Env
	form      *strengthform.Form
	importer  ui.Importer
	newColumn string

	study    *strength.Study // nil while the form has errors
	problems problem.List

	task    ui.Task
	opening bool     // the case has just been opened, and not yet been read
	queued  bool     // a run was asked for while files were being read
	runs    *int     // finished since the page was opened
	outcome *outcome // of the last finished run
	choice  choice
}

func newScreen(env *ui.Env, form *strengthform.Form, runs *int) *screen {
	s := &screen{env: env, form: form, runs: runs, opening: true}
	s.importer = ui.Importer{
		Schemas:  []intake.Schema{strengthform.Banks, strengthform.Criteria},
		TableKey: func(schema string) string { return "strength.table." + schema },
		ColumnKey: func(schema, id string) string {
			if schema == strength.CriteriaField {
				return "strength.criteria_column." + id
			}
			return "strength.column." + id
		},
		Apply: s.take,
	}
	return s
}

// take puts imported tables into the form. A result about other banks would only mislead, so it goes.
func (s *screen) take(tables []intake.Import) {
	var files strengthform.Files
	for _, table := range tables {
		if table.Name == strength.CriteriaField {
			files.Criteria = table
			continue
		}
		files.Banks = table
		s.task.Cancel()
		s.show(nil)
	}
	s.form.Take(files)
	s.env.Focus("strength-start")
	if s.queued {
		s.Update()
		s.run()
	}
}

// unaskedWork is the most bank-years times scenarios that are run without being asked for: a second or two.
const unaskedWork = 2e8

// Update reads the form. A case that has just been opened is run at once, since its result is not saved.
func (s *screen) Update() {
	s.study, s.problems = s.form.Read()
	if s.outcome != nil {
		s.outcome.stale = !s.outcome.Same(s.study)
	}
	if !s.empty() && !s.lacksCriteria() {
		for _, p := range s.errors() {
			s.env.Expand(sections[p.Place.Field])
		}
	}
	if s.opening && s.study != nil && float64(len(s.study.Banks))*float64(s.study.Settings.Scenarios) <= unaskedWork {
		s.run()
	}
	s.opening = false
}

func (s *screen) View() templ.Component   { return s.view() }
func (s *screen) Report() templ.Component { return s.report() }

func (s *screen) empty() bool { return s.problems.Has("strength.no_banks") }

// lacksCriteria reports whether the table has none of the columns that the criteria read.
func (s *screen) lacksCriteria() bool { return s.problems.Has("strength.no_criteria") }

func (s *screen) errors() problem.List {
	return slices.DeleteFunc(slices.Clone(s.problems), func(p problem.Problem) bool { return p.Severity != problem.Error })
}

// notes returns what was dropped or replaced. Each names its bank or criterion, so it needs no place.
func (s *screen) notes() (notes problem.List) {
	for _, p := range s.problems {
		if p.Severity != problem.Error {
			notes = append(notes, p.At(problem.Place{}))
		}
	}
	return notes
}

// run simulates afresh, or leads to what stands in the way.
func (s *screen) run() {
	if s.queued = s.importer.Reading(); s.queued {
		return
	}
	switch {
	case s.empty():
		s.env.Focus("strength-files")
		return
	case s.study == nil:
		section := sections[s.errors()[0].Place.Field]
		s.env.Expand(section)
		s.env.Focus(section)
		return
	}
	if s.outcome != nil {
		s.outcome.cancel()
	}
	study, notes, form := s.study, s.notes(), s.form.Clone()
	s.env.Start(&s.task, func(ctx context.Context, progress worker.Progress) (func(), error) {
		result, err := simulate.Strength(ctx, s.env.Simulations, study, progress)
		return func() {
			*s.runs++
			s.show(&outcome{Result: result, env: s.env, choice: &s.choice, notes: notes, form: form, stale: !study.Same(s.study)})
		}, err
	})
}

// runFromBelow is run for the button under the inputs, from where the result is out of sight.
func (s *screen) runFromBelow() {
	s.env.Focus("strength-start")
	s.run()
}

func (s *screen) show(o *outcome) {
	if s.outcome != nil {
		s.outcome.cancel()
	}
	if s.outcome = o; o != nil && !slices.Contains(o.Years, s.choice.year) {
		s.choice.year = slices.Max(o.Years)
	}
}
