package intake

import (
	"testing"

	"tavan/engine/sheet"
)

func TestStatedUnitsAreConverted(t *testing.T) {
	const header = "bank,year,total_assets,profit,cover\n"
	for name, c := range map[string]struct {
		file, row string
		problems  []string
	}{
		"unstated":       {header + "A,1403,1.1,2,3", "1.1,2,3", nil},
		"the case's":     {"ارقام به میلیون ریال\n" + header + "A,1403,1.1,2,3", "1.1,2,3", nil},
		"a scale alone":  {"In millions\n" + header + "A,1403,1.1,2,3", "1.1,2,3", nil},
		"title":          {"ارقام به میلیارد تومان\n" + header + "A,1403,1.1,2,3", "11000,20000,3", []string{"converted"}},
		"footnote":       {header + "A,1403,1.1,2,3\nAmounts in billion rials,,,,", "1100,2000,3", []string{"note_row@3", "converted"}},
		"one header":     {"bank,year,total assets (billion rials),profit,cover\nA,1403,1.1,2,3", "1100,2000,3", []string{"converted"}},
		"header first":   {"million rials\nbank,year,total_assets,profit (هزار ریال),cover\nA,1403,1.1,2,3", "1.1,0.002,3", []string{"converted"}},
		"row of units":   {header + ",,billion rials,million rials,\nA,1403,1.1,2,3", "1100,2,3", []string{"converted"}},
		"unit column":    {"واحد," + header + "میلیارد ریال,A,1403,1.1,2,3", "1100,2000,3", []string{"converted"}},
		"in the cell":    {header + "A,1403,\"1,200,000 تومان\",(2 billion rials),3", "12,-2000,3", []string{"converted", "converted"}},
		"two titles":     {"million rials\nbillion rials\n" + header + "A,1403,1.1,2,3", "1.1,2,3", []string{"several_units@C3", "several_units@D3"}},
		"other currency": {"USD millions\n" + header + "A,1403,1.1,2,3", "1.1,2,3", []string{"cannot_convert"}},
	} {
		t.Run(name, func(t *testing.T) {
			wantImport(t, banks.Read(gridsOf(t, c.file), Options{Unit: sheet.MillionRial}), header+"A,1403,"+c.row, c.problems...)
		})
	}
}

func TestWithoutAUnitTheFirstStatedIsTaken(t *testing.T) {
	got := banks.Read(gridsOf(t, "تومان\nbank,year,profit\nA,1403,5", "ریال\nbank,year,profit\nB,1403,5"), Options{})
	wantImport(t, got, "bank,year,profit\nA,1403,5\nB,1403,0.5", "converted")
	if got.Unit != sheet.Toman || got.Problems[0].Place.File != "2" {
		t.Errorf("unit %q; %v", got.Unit, got.Problems)
	}
}
