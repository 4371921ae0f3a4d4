package capacityform

import (
	"os"
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"

	"tavan/engine/capacity"
	"tavan/engine/casefile"
	"tavan/engine/montecarlo"
	"tavan/engine/problem"
	"tavan/engine/sheet"
)

func version1(t *testing.T) Form {
	t.Helper()
	data, err := os.ReadFile("testdata/version1.json")
	if err != nil {
		t.Fatal(err)
	}
	file, err := casefile.Open(data)
	if err != nil {
		t.Fatal(err)
	}
	form, err := casefile.Decode[Form](file)
	if err != nil {
		t.Fatal(err)
	}
	return form
}

func assess(t *testing.T, f *Form) (Case, capacity.Result) {
	t.Helper()
	c, problems := f.Read()
	if problems.Failed() {
		t.Fatal(problems)
	}
	return c, capacity.Assess(c.Input, c.Industry)
}

// This file stays as it is for ever: every later version must give the same result for it.
func TestAVersion1CaseFile(t *testing.T) {
	form := version1(t)
	c, r := assess(t, &form)
	// The current ratio, 2, beats its peers' 1.4: X = (11.5 + 2×2 + 9) / 100, A = 600, B = 100 + 150/3.
	if r.X.Least != 0.245 || r.F.Least != 183.75 || r.Free.Least != 143.75 {
		t.Errorf("X %v, F %v, free %v", r.X, r.F, r.Free)
	}
	all := capacity.Readings{Altman: true, DebtLow: true, NoCaps: true, NegativeZero: true}
	if c.Settings != (montecarlo.Settings{Scenarios: 5000, Seed: 7}) || c.Input.Readings != all || c.Input.Required.Value != 200 {
		t.Errorf("got %+v", c)
	}
	form.Source = FromStatistics // 2 is within half a deviation below 2.1
	if _, r := assess(t, &form); r.X.Least != 0.225 {
		t.Errorf("against the given statistics X is %v", r.X)
	}
}

func TestAFormIsSavedWhole(t *testing.T) {
	form := version1(t)
	data, err := casefile.Encode(casefile.Capacity, "", form)
	if err != nil {
		t.Fatal(err)
	}
	file, _ := casefile.Open(data)
	again, err := casefile.Decode[Form](file)
	if diff := cmp.Diff(form, again); err != nil || diff != "" {
		t.Errorf("%v\n%s", err, diff)
	}
}

func TestStatementsRefuseWhatTheyWouldLose(t *testing.T) {
	for _, text := range []string{`{"total_asets": ["1"]}`, `{"revenue": ["1", "2", "3", "4"]}`} {
		if err := new(Statements).UnmarshalJSON([]byte(text)); err == nil {
			t.Errorf("%s was taken", text)
		}
	}
}

func TestEachProblemStandsAtItsField(t *testing.T) {
	for _, tc := range []struct {
		edit  func(*Form)
		code  string
		place problem.Place
	}{
		{func(f *Form) { f.Year = "soon" }, "sheet.not_a_year", problem.Place{Field: "year"}},
		{func(f *Form) { f.Year, f.Peers = "", sheet.Table{} }, "capacity.year_needed", problem.Place{Field: "year"}},
		{func(f *Form) { f.Year = "2015" }, "capacity.other_years", problem.Place{Field: "year"}},
		{func(f *Form) { f.Statements[capacity.Revenue][1] = "7OO" }, "sheet.not_a_number", capacity.StatementPlace(1, capacity.Revenue)},
		{func(f *Form) { f.Received[2] = "-1" }, "capacity.negative", problem.Place{Field: "received_3"}},
		{func(f *Form) { f.M1 = "4" }, "capacity.bad_answer", problem.Place{Field: "m1"}},
		{func(f *Form) { f.Unit = "ducat" }, "capacity.unknown_choice", problem.Place{Field: "unit"}},
		{func(f *Form) { f.Industry = "نفت" }, "capacity.unknown_industry", problem.Place{Field: "industry"}},
		{func(f *Form) { f.Industry = "" }, "capacity.pick_industry", problem.Place{Field: "industry"}},
		{func(f *Form) { f.Peers.Rows[1][0] = "الف" }, "capacity.peer_repeated", problem.Place{Field: "peers", Row: 2, Column: 2}},
		{func(f *Form) { f.Peers.Columns[3] = "assets" }, "capacity.unknown_column", problem.Place{Field: "peers"}},
		{func(f *Form) { f.Source, f.Statistics.Rows[0][3] = FromStatistics, "-1" }, "capacity.negative", problem.Place{Field: "statistics", Row: 1, Column: 4}},
		{func(f *Form) { f.Source, f.Statistics.Rows[0][1] = FromStatistics, "13" }, "capacity.bad_ratio", problem.Place{Field: "statistics", Row: 1, Column: 2}},
	} {
		form := version1(t)
		tc.edit(&form)
		_, problems := form.Read()
		if !slices.ContainsFunc(problems, func(p problem.Problem) bool { return p.Code == tc.code && p.Place == tc.place }) {
			t.Errorf("no %s at %+v in %v", tc.code, tc.place, problems)
		}
	}
}

func peerNames(c Case) (names []string) {
	for _, peer := range c.Industry.Peers() {
		names = append(names, peer.Name)
	}
	return names
}

func TestWhichFirmsAreTheIndustry(t *testing.T) {
	for name, tc := range map[string]struct {
		edit func(*Form)
		want []string
	}{
		"the chosen industry":         {func(*Form) {}, []string{"الف", "ب"}},
		"a peer taken back":           {func(f *Form) { f.Count("پ", true) }, []string{"الف", "ب", "پ"}},
		"the whole market":            {func(f *Form) { f.Industry = WholeMarket }, []string{"الف", "ب", "ت"}},
		"the investor's own industry": {func(f *Form) { f.Company, f.Industry = "ت", "" }, []string{"ت"}},
	} {
		form := version1(t)
		tc.edit(&form)
		if c, _ := assess(t, &form); !slices.Equal(peerNames(c), tc.want) {
			t.Errorf("%s: got %q", name, peerNames(c))
		}
	}
}

func TestAnInvestorInTheTableCountsWithItsTypedFigures(t *testing.T) {
	form := version1(t)
	form.Company = "ب"
	if _, r := assess(t, &form); r.Years[0].Scores[0].Benchmark.Mean != 1.5 {
		t.Errorf("got %+v", r.Years[0].Scores[0].Benchmark)
	}
}

func TestAReaderKeepsTheIndustryUntilItChanges(t *testing.T) {
	form, reader := version1(t), new(Reader)
	first, _ := reader.Read(&form)
	form.Obtainable = "5"
	second, _ := reader.Read(&form)
	form.Peers.Rows[0][3] = "140"
	third, _ := reader.Read(&form)
	if mean := third.Industry.Statistics(capacity.Readings{})[0][0].Mean; first.Industry != second.Industry || mean != 1.6 {
		t.Errorf("kept: %v; mean after the edit: %v", first.Industry == second.Industry, mean)
	}
}

func TestConvertingTheUnitScalesOnlyAmounts(t *testing.T) {
	form := version1(t)
	form.Unit = sheet.MillionRial
	if !form.ConvertFrom(sheet.BillionRial) {
		t.Fatal("refused")
	}
	if c, r := assess(t, &form); r.X.Least != 0.245 || r.Free.Least != 143750 || c.Input.Required.Value != 200000 || form.Peers.Rows[0][3] != "100000" {
		t.Errorf("X %v, free %v, from %+v", r.X, r.Free, form)
	}
}
