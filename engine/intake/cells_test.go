package intake

import (
	"slices"
	"testing"

	"tavan/engine/figure"
	"tavan/engine/sheet"
)

func TestCellsReadEachKind(t *testing.T) {
	c := banks.Cells(sheet.Table{
		Columns: []string{"bank", "year", "profit", "capital_ratio", "cover", "value", "state", "date", "Own"},
		Rows:    [][]string{{" ", ""}, {" Dena ", "۱۴۰۳", "(1,234)", "۱۲٪", "12%", "۱/۴", "بلی", "30/09/1403", "5%"}},
	})
	if !slices.Equal(c.Rows(), []int{1}) || c.Text(1, "bank") != "Dena" || c.Year(1, "year") != 1403 ||
		c.Choice(1, "state") != "yes" || c.Date(1, "date").String() != "1403/09/30" {
		t.Errorf("rows %v: %q %d %q %v", c.Rows(), c.Text(1, "bank"), c.Year(1, "year"), c.Choice(1, "state"), c.Date(1, "date"))
	}
	for id, want := range map[string]float64{"profit": -1234, "capital_ratio": 12, "cover": 0.12, "value": 0.25, "Own": 5} {
		if got := c.Number(1, id); got != figure.Of(want) {
			t.Errorf("%s is %v; want %v", id, got, want)
		}
	}
	if c.Has("total_assets") || c.Number(1, "total_assets").Known || len(c.Problems()) > 0 {
		t.Errorf("an absent column is not simply blank: %v", c.Problems())
	}
}

func TestCellsPlaceEachProblemOnce(t *testing.T) {
	c := banks.Cells(sheet.Table{
		Columns: []string{"bank", "year", "profit", "state"},
		Rows:    [][]string{{"A", "1403", "x", "?"}, {"", "2015"}, {"C"}},
	})
	for _, row := range slices.Repeat(c.Rows(), 2) {
		readRow(c, row)
	}
	want := []string{"not_a_number@C1", "not_a_choice@D1", "blank_cell@A2", "mixed_calendars@B2", "blank_cell@B3"}
	if got := placed(c.Problems().Of("banks")); !slices.Equal(got, want) {
		t.Errorf("got %v; want %v", got, want)
	}
}

func TestCellsReportMissingColumnsOnlyOfATableWithRows(t *testing.T) {
	if got := banks.Cells(sheet.Table{Columns: []string{"bank"}, Rows: [][]string{{"A"}}}).Problems(); got.Error() != "banks: intake.missing_columns: year" {
		t.Errorf("got %v", got)
	}
	if got := banks.Cells(sheet.Table{}).Problems(); len(got) > 0 {
		t.Errorf("got %v", got)
	}
}

func TestSignsAreOptions(t *testing.T) {
	direction := Column{Choices: []Option{{"+", []string{"higher is better"}}, {"-", nil}}}
	for text, want := range map[string]string{"\u200f+": "+", "−": "-", "'-": "-", "Higher-is-better": "+", "": "", "N/A": ""} {
		if got, err := direction.choose(text); err != nil || got != want {
			t.Errorf("%q is %q, %v; want %q", text, got, err, want)
		}
	}
}

func BenchmarkCells(b *testing.B) {
	schema, grids := branches(b, 24_000)
	table := schema.Read(grids, Options{}).Table
	b.ReportAllocs()
	for b.Loop() {
		c := schema.Cells(table)
		for _, row := range c.Rows() {
			readRow(c, row)
		}
	}
}
