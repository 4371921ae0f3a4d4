package camelform

import (
	"os"
	"testing"

	"tavan/engine/camel"
	"tavan/engine/casefile"
)

func TestAVersion1CaseKeepsItsResult(t *testing.T) {
	data, err := os.ReadFile("testdata/version1.json")
	if err != nil {
		t.Fatal(err)
	}
	file, err := casefile.Open(data)
	if err != nil {
		t.Fatal(err)
	}
	f, err := casefile.Decode[Form](file)
	if err != nil {
		t.Fatal(err)
	}
	c, problems := f.Read()
	if len(problems) > 0 {
		t.Fatal(problems)
	}
	for row, want := range []camel.Profile{{2, 2, 2, 2, 2}, {2, 2, 0, 3, 2}, {3, 4, 4, 3, 5}} {
		if got := c.Rows[row].Profile; got != want {
			t.Errorf("row %d is %v, want %v", row, got, want)
		}
	}
	u := c.Units[0]
	if u.Governing.Basis != camel.CAMEL || u.Governing.Rating != 4 || u.Checks[1].Error != camel.Error1 || u.Peers.Number != 2 || c.Weighting.Seed != 4 {
		t.Errorf("got %+v", u)
	}
}

func TestABlankFormHasNoProblemsAndNoUnits(t *testing.T) {
	f := Blank()
	if c, problems := f.Read(); len(problems) > 0 || len(c.Units) > 0 || len(c.Rows) != 1 || c.Thresholds != camel.Standard() {
		t.Errorf("got %+v with %v", c, problems)
	}
}
