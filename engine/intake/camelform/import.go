package camelform

import (
	"slices"

	"tavan/engine/camel"
	"tavan/engine/intake"
	"tavan/engine/problem"
	"tavan/engine/sheet"
)

// Import is the tables found in users' files. One that was not given has no rows.
type Import struct {
	Units, Thresholds intake.Import
}

// ReadGrids finds the units and the thresholds among grids.
func ReadGrids(grids []sheet.Grid, options intake.Options) Import {
	sorted := intake.Sort(grids, UnitsSchema(), ThresholdsSchema())
	im := Import{Units: UnitsSchema().Read(sorted[0], options), Thresholds: ThresholdsSchema().Read(sorted[1], options)}
	if im.Units.Problems.Has("intake.missing_columns") {
		if banks := banksSchema().Read(sorted[0], options); !banks.Problems.Has("intake.missing_columns") {
			im.Units = banks
		}
	}
	if !im.Units.Problems.Failed() && len(im.Units.Table.Rows) > 0 && !slices.ContainsFunc(im.Units.Table.Columns, rates) {
		im.Units.Problems = append(im.Units.Problems, problem.New("camel.problem.no_ratios").At(im.Units.Place(-1, -1)))
	}
	return im
}

// banksSchema is that of a list of whole banks, in which the column of banks names the units.
func banksSchema() intake.Schema {
	s := UnitsSchema()
	s.Columns = slices.DeleteFunc(s.Columns, func(c intake.Column) bool { return c.ID == BankColumn })
	s.Columns[0].Captions = slices.Concat(captions[UnitColumn], captions[BankColumn])
	return s
}

// rates reports whether a column holds a ratio, or an amount that says more than the unit's size.
func rates(id string) bool {
	for r := range camel.NumRatios {
		if r.ID() == id {
			return true
		}
	}
	for item := range camel.NumItems {
		if item.ID() == id {
			return item != camel.TotalAssets
		}
	}
	return false
}

// Problems returns those of both tables. If any is an error, the import must not be applied.
func (im Import) Problems() problem.List {
	return slices.Concat(im.Units.Problems, im.Thresholds.Problems)
}

// Locate moves the problems of a form that holds just this import to the files' own cells.
func (im Import) Locate(problems problem.List) problem.List {
	return im.Thresholds.Locate(im.Units.Locate(problems))
}

// Apply puts the tables that were given in place of the form's.
func (f *Form) Apply(im Import) {
	if len(im.Units.Table.Rows) > 0 {
		f.Units = im.Units.Table
	}
	if len(im.Thresholds.Table.Rows) > 0 {
		f.Thresholds = im.Thresholds.Table
	}
	if im.Units.Unit != "" {
		f.Currency = im.Units.Unit
	}
}
