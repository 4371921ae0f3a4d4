package camelform

import (
	"testing"

	"github.com/google/go-cmp/cmp"

	"tavan/engine/camel"
	"tavan/engine/intake"
	"tavan/engine/sheet"
)

func imported(t *testing.T, files ...string) Import {
	t.Helper()
	var grids []sheet.Grid
	for i, text := range files {
		grid, err := sheet.Delimited(text)
		if err != nil {
			t.Fatal(err)
		}
		grid.File = string(rune('a'+i)) + ".csv"
		grids = append(grids, grid)
	}
	return ReadGrids(grids, intake.Options{})
}

func TestUnitsAndThresholdsComeTogether(t *testing.T) {
	im := imported(t, "نسبت;حد رتبهٔ ۱\nبازده دارایی‌ها;۳", "شعبه;تاریخ;نوع;بازده دارایی ها (٪)\nبازار;۱۴۰۳/۶/۳۱;غیرحضوری;۲/۵")
	f := Blank()
	f.Apply(im.Units, false)
	f.Apply(im.Thresholds, false)
	c, problems := f.Read()
	if len(im.Problems())+len(problems) > 0 || c.Thresholds[camel.ROA][0] != 3 || c.Rows[0].Profile[camel.Earnings] != camel.Satisfactory {
		t.Errorf("got %+v with %v %v", c.Rows, im.Problems(), problems)
	}
}

func TestAListOfBanksNeedsNoUnitColumn(t *testing.T) {
	im := imported(t, "Bank,ROA\nSepidar,1\nKuhsar,2")
	want := sheet.Table{Columns: []string{"unit", "roa"}, Rows: [][]string{{"Sepidar", "1"}, {"Kuhsar", "2"}}}
	var f Form
	f.Apply(im.Units, false)
	if diff := cmp.Diff(want, f.Units); diff != "" || len(im.Problems()) > 0 {
		t.Error(diff, im.Problems())
	}
}

func TestATableWithNothingToRateIsRefused(t *testing.T) {
	if problems := imported(t, "unit,total_assets,staff\nA,5,7").Problems(); !problems.Has("camel.problem.no_ratios") {
		t.Errorf("got %v", problems)
	}
}

func TestATableWithoutNamesIsRefused(t *testing.T) {
	if problems := imported(t, "roa,npf_ratio\n1,7").Problems(); !problems.Has("intake.missing_columns") {
		t.Errorf("got %v", problems)
	}
}

func TestProblemsAreLocatedInTheFile(t *testing.T) {
	im := imported(t, "Branches,,\n,,\nroa,management,unit\n1,2,A\n1,9,B")
	var f Form
	f.Apply(im.Units, false)
	_, problems := f.Read()
	if located := im.Locate(problems); len(located) != 1 || located[0].Place.File != "a.csv" || located[0].Place.Cell() != "B5" {
		t.Errorf("got %v", located)
	}
}

func TestAddUnitsMatchesColumns(t *testing.T) {
	f := typed("unit,roa\nA,1")
	f.AddRow(-1)
	f.addUnits(typed("npf_ratio,unit\n7,B").Units)
	want := sheet.Table{Columns: []string{"unit", "roa", "npf_ratio"}, Rows: [][]string{{"A", "1"}, {"B", "", "7"}}}
	if diff := cmp.Diff(want, f.Units); diff != "" {
		t.Error(diff)
	}
}
