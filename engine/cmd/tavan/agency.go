package main

import (
	"context"
	"slices"

	"tavan/engine/agency"
	"tavan/engine/casefile"
	"tavan/engine/export/agencybook"
	"tavan/engine/intake"
	"tavan/engine/intake/agencyform"
	"tavan/engine/problem"
	"tavan/engine/sheet"
	"tavan/engine/sheet/decode"
	"tavan/worker/simulate"
)

type agencyCommand struct {
	Files     []string   `arg:"" name:"file" help:"The banks' yearly figures and their agency record, or a case file. Tables are told apart by their headers."`
	Judgments []string   `placeholder:"FILE" sep:"none" help:"Pairwise judgments: expert, left, right, value. May be repeated. Without any, weights are equal."`
	Budget    number     `placeholder:"X" help:"The amount to allocate. Needed unless a case file has it."`
	Unit      sheet.Unit `placeholder:"UNIT" help:"The unit of the budget and the results, such as billion_rial. By default, the first that a file states."`

	Redistribute *bool  `group:"Method" negatable:"" help:"Hand the remainder, by score, to banks still under their equity ceiling."`
	Complement   *bool  `group:"Method" negatable:"" help:"Add negative indicators as 100 - x, instead of subtracting them."`
	LowestFee    number `group:"Method" placeholder:"PERCENT" help:"The fee of the bank with the lowest score."`
	HighestFee   number `group:"Method" placeholder:"PERCENT" help:"The fee of the bank with the highest score."`

	Multiple            number `group:"Method" placeholder:"N" help:"The equity ceiling, as a multiple of equity (10)."`
	DevelopmentMultiple number `group:"Method" placeholder:"N" help:"The same for a development bank (12)."`
	NPLLow              number `group:"Method" name:"npl-low" placeholder:"PERCENT" help:"Non-performing loans at which credit risk scores 0 (5)."`
	NPLHigh             number `group:"Method" name:"npl-high" placeholder:"PERCENT" help:"Non-performing loans at which credit risk scores 100 (25)."`
	CapitalLow          number `group:"Method" placeholder:"PERCENT" help:"Capital adequacy that scores 0 (0)."`
	CapitalHigh         number `group:"Method" placeholder:"PERCENT" help:"Capital adequacy that scores 100 (8)."`
	SystemBlocked       number `group:"Method" placeholder:"X" help:"All blocked facilities, if the record lists only some banks."`
	SystemDisbursed     number `group:"Method" placeholder:"X" help:"All disbursed facilities, likewise."`

	Firmness bool `group:"Simulation" help:"Also try how firm the ranking is. Implied by --scenarios and --seed."`
	simulationFlags
	outputFlags
}

// agencyDocument is the command's JSON.
type agencyDocument struct {
	Unit sheet.Unit `json:"unit,omitempty"`
	*agency.Result
	Method   string           `json:"weighting_method"`
	Firmness *agency.Firmness `json:"firmness,omitempty"`
	Problems []message        `json:"problems"`
}

// Run carries out the command.
func (cmd *agencyCommand) Run(ctx context.Context, con *console) error {
	source, err := cmd.read(con)
	if err != nil {
		return err
	}
	form := &source.form
	cmd.override(form)
	if sheet.IsBlank(form.Budget) {
		return badUsage(problem.New("agency.problem.budget_flag"))
	}
	report := agencybook.Report{Words: con.words, Form: form, Outcome: form.Assess()}
	problems := slices.Concat(source.loaded.Problems(), source.locate(report.Outcome.Problems))
	if err := con.check(problems); err != nil {
		return err
	}
	if cmd.Firmness || cmd.Scenarios.Known || cmd.Seed.Known {
		if report.Firmness, err = cmd.simulate(ctx, con, report.Outcome); err != nil {
			return err
		}
	}
	return deliver(con, cmd.outputFlags, output[agencyDocument]{
		JSON: func() agencyDocument {
			return agencyDocument{form.Unit, report.Outcome.Result, con.words.T("agency.method_note"), report.Firmness, con.messages(problems)}
		},
		Tables: report.Summary,
		Book:   report.Book,
		CSV:    report.Ranking,
	})
}

// agencySource is a form and the files that it came from.
type agencySource struct {
	form     agencyform.Form
	caseFile string
	loaded   agencyform.Loaded
}

// locate points problems at the files' own cells.
func (s agencySource) locate(problems problem.List) problem.List {
	problems = s.loaded.Locate(problems)
	for i, p := range problems {
		if p.Place.File == "" && p.Place.Row > 0 { // a row of one of the case file's tables
			problems[i].Place.File, problems[i].Place.Sheet, problems[i].Place.Column = s.caseFile, p.Place.Field, 0
		}
	}
	return problems
}

// read opens the case file, if there is one, and lays the other files' tables over it.
func (cmd *agencyCommand) read(con *console) (agencySource, error) {
	var source agencySource
	var grids []sheet.Grid
	for _, path := range slices.Concat(cmd.Files, cmd.Judgments) {
		file, err := con.load(path)
		switch {
		case err != nil:
		case !casefile.Is(file.Data):
			var more []sheet.Grid
			more, err = decode.Grids(file)
			grids = append(grids, more...)
		case source.caseFile != "" || cmd.Unit != "":
			err = badUsage(problem.New("agency.problem.one_case").At(problem.Place{File: path}))
		default:
			source.caseFile = path
			_, source.form, err = openCase[agencyform.Form](file, casefile.Agency)
		}
		if err != nil {
			return source, err
		}
	}
	if source.caseFile == "" {
		source.form.Unit = cmd.Unit
	}
	source.loaded = agencyform.Load(grids, intake.Options{Unit: source.form.Unit})
	if problems := source.loaded.Problems(); problems.Failed() {
		return source, problems
	}
	source.form.Apply(source.loaded)
	return source, cmd.checkTables(source)
}

// checkTables refuses to go on without a table that the command line was meant to give.
func (cmd *agencyCommand) checkTables(source agencySource) error {
	var needed []string
	if source.caseFile == "" {
		needed = []string{agency.YearsField, agency.RecordField}
	}
	if len(cmd.Judgments) > 0 {
		needed = append(needed, agency.JudgmentsField)
	}
	for _, name := range needed {
		switch missing := problem.New("agency.problem.table_missing", problem.Term(agencyform.TableKey(name))); {
		case source.loaded.Has(name):
		case len(cmd.Files) == 1 && name != agency.JudgmentsField: // an argument was forgotten
			return badUsage(missing)
		default:
			return missing
		}
	}
	return nil
}

func (cmd *agencyCommand) override(form *agencyform.Form) {
	for field, flag := range map[*string]number{
		&form.Budget: cmd.Budget, &form.LowestFee: cmd.LowestFee, &form.HighestFee: cmd.HighestFee,
		&form.Multiple: cmd.Multiple, &form.DevelopmentMultiple: cmd.DevelopmentMultiple,
		&form.NPLLow: cmd.NPLLow, &form.NPLHigh: cmd.NPLHigh, &form.CapitalLow: cmd.CapitalLow, &form.CapitalHigh: cmd.CapitalHigh,
		&form.SystemBlocked: cmd.SystemBlocked, &form.SystemDisbursed: cmd.SystemDisbursed,
		&form.Scenarios: cmd.Scenarios, &form.Seed: cmd.Seed,
	} {
		flag.fill(field)
	}
	if cmd.Redistribute != nil {
		form.Redistribute = *cmd.Redistribute
	}
	if cmd.Complement != nil {
		form.Complement = *cmd.Complement
	}
}

func (cmd *agencyCommand) simulate(ctx context.Context, con *console, o agencyform.Outcome) (*agency.Firmness, error) {
	if err := con.check(o.SimulationProblems); err != nil {
		return nil, err
	}
	firmness, err := simulate.Agency(ctx, cmd.pool(), *o.Result, o.Simulation, con.progress())
	return &firmness, err
}
