package main

import (
	"cmp"
	"context"
	"os"
	"slices"
	"strings"

	"tavan/engine/capacity"
	"tavan/engine/casefile"
	"tavan/engine/intake/capacityform"
	"tavan/engine/intake/statements"
	"tavan/engine/problem"
	"tavan/engine/sheet"
)

// yearly is a flag with an amount for each of the three years. Semicolons part amounts that hold commas.
type yearly [capacity.Years]number

// UnmarshalText reads the flag's value. It takes exactly three amounts, so that 1,500 is never read as two.
func (y *yearly) UnmarshalText(text []byte) error {
	list := strings.NewReplacer("،", ",", "؛", ";").Replace(string(text))
	parts := strings.Split(list, ";")
	if len(parts) == 1 {
		parts = strings.Split(list, ",")
	}
	if len(parts) != len(y) {
		return problem.New("capacity.three_amounts")
	}
	for i, part := range parts {
		if err := y[i].UnmarshalText([]byte(part)); err != nil {
			return err
		}
	}
	return nil
}

// capacityInput is a form being put together from files and flags, with what reading them found.
type capacityInput struct {
	capacityform.Form
	problems problem.List
}

// readCase returns the case with its warnings, or the reason why there is none.
func (cmd *capacityCommand) readCase(ctx context.Context, con *console) (capacityform.Case, problem.List, error) {
	var in capacityInput
	if err := cmd.loadInvestor(ctx, con, &in); err != nil {
		return capacityform.Case{}, nil, err
	}
	if err := cmd.loadIndustry(ctx, con, &in); err != nil {
		return capacityform.Case{}, nil, err
	}
	cmd.fill(&in.Form)
	c, problems := in.Read()
	if problems = append(in.problems, problems...); problems.Failed() {
		return c, nil, problems
	}
	return c, problems, nil
}

func (cmd *capacityCommand) loadInvestor(ctx context.Context, con *console, in *capacityInput) error {
	unit, err := unitFlag(cmd.Unit)
	if err != nil {
		return err
	}
	// A pipe can be read only once, so only a plain file is looked at first.
	if info, err := os.Stat(cmd.Files[0]); err == nil && info.Mode().IsRegular() && len(cmd.Files) == 1 {
		file, err := con.load(cmd.Files[0])
		if err != nil {
			return err
		}
		if casefile.Is(file.Data) {
			return cmd.loadCase(file, in)
		}
	}
	if !cmd.M1.Known || !cmd.M2.Known || !cmd.M3.Known || !cmd.Age.Known {
		return badUsage(problem.New("capacity.flags_needed"))
	}
	in.Unit = unit
	rows, err := cmd.readRows(ctx, con, cmd.Files, len(cmd.Peers) == 0, in)
	if err != nil {
		return err
	}
	in.AddPeers(rows)
	return cmd.pick(in)
}

func (cmd *capacityCommand) loadCase(file sheet.File, in *capacityInput) (err error) {
	if _, in.Form, err = openCase[capacityform.Form](file, casefile.Capacity); err != nil {
		return err
	}
	if from := in.Unit; cmd.Unit != "" {
		if in.Unit = sheet.Unit(cmd.Unit); !in.ConvertFrom(from) {
			return problem.New("capacity.cannot_convert", problem.Term(from.Key()), problem.Term(in.Unit.Key()))
		}
	}
	if cmd.Company != "" || cmd.Year != "" {
		return cmd.pick(in)
	}
	return nil
}

// readRows reads statements in the form's unit, or gives the form theirs. Only one reading can take the renamings.
func (cmd *capacityCommand) readRows(ctx context.Context, con *console, paths []string, rename bool, in *capacityInput) ([]statements.Row, error) {
	flags := cmd.statementFlags
	flags.LeaveOut = nil // loadIndustry keeps them in the table, uncounted
	if !rename {
		flags.Rename = nil
	}
	set, err := flags.readStatements(ctx, con, paths, in.Unit)
	if err != nil {
		return nil, err
	}
	if in.problems = append(in.problems, set.Problems...); in.problems.Failed() {
		return nil, in.problems
	}
	if len(set.Years()) == 0 {
		return nil, append(in.problems, problem.New("capacity.no_whole_years"))
	}
	if !in.HasAmounts() { // the peers' unit says nothing of the investor's amounts
		in.Unit = cmp.Or(in.Unit, set.Unit)
	}
	return set.Years(), nil
}

// pick takes the investor's statements from the form's table.
func (cmd *capacityCommand) pick(in *capacityInput) error {
	market, name := new(capacityform.Reader).Market(&in.Form), cmp.Or(cmd.Company, in.Company)
	firm := market.Firm(name)
	switch {
	case name == "" && len(market.Firms) == 1:
		firm = market.Firms[0]
	case name == "":
		return badUsage(problem.New("capacity.company_needed", problem.Count(len(market.Firms))))
	case firm == nil:
		return problem.New("statements.no_such_company", sheet.Quote(name))
	}
	year, err := sheet.ParseYear(cmd.Year)
	if err != nil {
		return badUsage(problem.From(err)[0])
	}
	latest := cmp.Or(year.Year, market.LatestYear(firm.Name))
	if firm.Statements(latest) == [capacity.Years]capacity.Statement{} {
		return problem.New("capacity.no_figures", sheet.Quote(firm.Name), problem.Year(latest-capacity.Years+1), problem.Year(latest))
	}
	in.Pick(firm, latest)
	return nil
}

func (cmd *capacityCommand) loadIndustry(ctx context.Context, con *console, in *capacityInput) error {
	if cmd.Statistics != "" {
		grids, err := con.grids(cmd.Statistics)
		if err != nil {
			return err
		}
		_, problems := in.ReadBenchmark(grids)
		in.problems = append(in.problems, problems...)
	}
	if len(cmd.Peers) > 0 {
		rows, err := cmd.readRows(ctx, con, cmd.Peers, true, in)
		if err != nil {
			return err
		}
		in.ReplacePeers(rows)
	}
	market := new(capacityform.Reader).Market(&in.Form)
	for _, name := range cmd.LeaveOut {
		if market.Firm(name) == nil {
			return problem.New("statements.no_such_company", sheet.Quote(name))
		}
		in.Count(name, false)
	}
	return nil
}

// fill lays the flags that were given over the form.
func (cmd *capacityCommand) fill(f *capacityform.Form) {
	for field, flag := range map[*string]number{
		&f.M1: cmd.M1, &f.M2: cmd.M2, &f.M3: cmd.M3, &f.Age: cmd.Age, &f.BureauScore: cmd.BureauScore,
		&f.Obtainable: cmd.Obtainable, &f.Unreturned: cmd.Unreturned, &f.Required: cmd.Required,
		&f.Received[0]: cmd.Received[0], &f.Received[1]: cmd.Received[1], &f.Received[2]: cmd.Received[2],
		&f.Scenarios: cmd.Scenarios, &f.Seed: cmd.Seed,
	} {
		flag.fill(field)
	}
	f.Industry = cmp.Or(cmd.Industry, f.Industry)
	if cmd.WholeMarket {
		f.Industry = capacityform.WholeMarket
	}
	if len(cmd.Reading) > 0 {
		for reading := range capacity.ReadingCount {
			*f.Readings.Switch(reading) = slices.Contains(cmd.Reading, reading.ID())
		}
	}
}
