package agencyform

import (
	"slices"

	"tavan/engine/agency"
	"tavan/engine/figure"
	"tavan/engine/montecarlo"
	"tavan/engine/problem"
	"tavan/engine/sheet"
)

// Outcome is what a case comes to.
type Outcome struct {
	// Result is nil if an error stands in its way. Without a budget it is a ranking, with nothing to allocate.
	Result    *agency.Result
	HasBudget bool
	// Weighting is that of the sound judgments, and is there even without a result.
	Weighting agency.Weighting
	// Simulation holds the settings of the firmness simulation. Its problems do not hold back the result.
	Simulation         montecarlo.Settings
	SimulationProblems problem.List
	// Problems are placed at the form's fields and at its tables' cells.
	Problems problem.List
}

// Assess reads the form and runs the method.
func (f *Form) Assess() Outcome {
	r := reader{form: f}
	in := agency.Input{Years: r.years(), Records: r.records(), Judgments: r.judgments(), System: r.system()}
	var o Outcome
	in.Settings, o.HasBudget = r.settings()
	o.Simulation, o.SimulationProblems = f.simulation()
	unread := r.problems()
	if !unread.Failed() {
		result, problems := agency.Assess(in)
		if o.Problems = slices.Concat(unread, r.locate(problems)); !problems.Failed() {
			o.Result, o.Weighting = &result, result.Weighting
			return o
		}
	}
	weighting, problems := agency.Weigh(in.Judgments)
	if o.Weighting = weighting; unread.Failed() {
		o.Problems = slices.Concat(unread, r.locate(problems))
	}
	return o
}

func (f *Form) simulation() (montecarlo.Settings, problem.List) {
	var r reader
	settings, problems := montecarlo.SettingsOf(
		r.field(montecarlo.ScenariosField, f.Scenarios, sheet.ParseNumber), r.field(montecarlo.SeedField, f.Seed, sheet.ParseNumber))
	return settings, slices.Concat(r.found, problems)
}

func (r *reader) settings() (s agency.Settings, hasBudget bool) {
	f := r.form
	s = agency.Defaults()
	for _, field := range []struct {
		name, text string
		parse      parser
		into       *float64
	}{
		{agency.NPLLowField, f.NPLLow, sheet.ParsePercent, &s.NPLLow},
		{agency.NPLHighField, f.NPLHigh, sheet.ParsePercent, &s.NPLHigh},
		{agency.CapitalLowField, f.CapitalLow, sheet.ParsePercent, &s.CapitalLow},
		{agency.CapitalHighField, f.CapitalHigh, sheet.ParsePercent, &s.CapitalHigh},
		{agency.MultipleField, f.Multiple, sheet.ParseNumber, &s.Multiple},
		{agency.DevelopmentMultipleField, f.DevelopmentMultiple, sheet.ParseNumber, &s.DevelopmentMultiple},
	} {
		*field.into = r.field(field.name, field.text, field.parse).Or(figure.Of(*field.into)).Value
	}
	budget := r.field(agency.BudgetField, f.Budget, sheet.ParseNumber)
	s.Budget, s.Complement, s.Redistribute = budget.Value, f.Complement, f.Redistribute
	s.LowestFee = r.field(agency.LowestFeeField, f.LowestFee, sheet.ParsePercent)
	s.HighestFee = r.field(agency.HighestFeeField, f.HighestFee, sheet.ParsePercent)
	return s, budget.Known
}
