package main

import (
	"encoding/json"
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"tavan/engine/export"
	"tavan/engine/intake/capacityform"
	"tavan/engine/internal/shared"
	"tavan/web/i18n"
)

type capacityScores struct {
	CT, N, M, X, A, B, F, Free float64
	Years                      []struct {
		Year, C int
		Z, N    float64
		Points  []int
	}
}

type capacityJSON struct {
	capacityScores
	Complete   bool
	AtMost     struct{ X, Free float64 } `json:"at_most"`
	Peers      int
	Missing    []struct{ Code, Message string }
	Confidence *struct {
		P5, P50, P95, Probability float64
		Histogram                 []struct{ Free, Share float64 }
	}
}

var withinOneBillionth = cmpopts.EquateApprox(1e-9, 0)

func TestCapacityAgreesWithTheReferenceCases(t *testing.T) {
	var cases []struct {
		Given struct {
			Company                                       string
			Year, M1, M2, M3, Age, Obtainable, Unreturned int
			Received                                      [3]int
		}
		Expected capacityScores
	}
	if err := json.Unmarshal(shared.Read(t, "cases/capacity.json"), &cases); err != nil || len(cases) == 0 {
		t.Fatalf("%d cases, %v", len(cases), err)
	}
	for _, c := range cases {
		g := c.Given
		flags := fmt.Sprintf("--company %s --year %d --m1 %d --m2 %d --m3 %d --age %d --obtainable %d --unreturned %d --received %d,%d,%d",
			g.Company, g.Year, g.M1, g.M2, g.M3, g.Age, g.Obtainable, g.Unreturned, g.Received[0], g.Received[1], g.Received[2])
		got := tavanJSON[capacityScores](t, append([]string{"capacity", shared.Path(t, "data/us-companies.csv")}, strings.Fields(flags)...)...)
		if diff := cmp.Diff(c.Expected, got, withinOneBillionth); diff != "" {
			t.Errorf("%s (-want +got):\n%s", g.Company, diff)
		}
	}
}

var answers = []string{"--m1", "3", "--m2", "6", "--m3", "3", "--age", "17"}

func TestCapacityOnTehransTableIsARangeWithWhatIsMissing(t *testing.T) {
	got := tavanJSON[capacityJSON](t, append([]string{"capacity", shared.Path(t, "data/tehran-companies.csv"), "--company", "فولاد"}, answers...)...)
	if got.Complete || got.Free <= 0 || got.AtMost.Free <= got.Free {
		t.Errorf("got %+v", got)
	}
	for _, item := range []string{"Current assets", "Current liabilities", "Retained earnings", "Finance cost"} {
		if !strings.Contains(fmt.Sprint(got.Missing), item) {
			t.Errorf("%s is not in %v", item, got.Missing)
		}
	}
}

func TestCapacitySeedGivesOneResultOnAnyNumberOfWorkers(t *testing.T) {
	path := caseOf(t, capacityform.Example(i18n.For("en")))
	run := func(seed, workers string) capacityJSON {
		return tavanJSON[capacityJSON](t, "capacity", path, "--scenarios", "25001", "--seed", seed, "--workers", workers)
	}
	want := run("5", "1")
	if c := want.Confidence; c.P5 >= c.P50 || c.P50 >= c.P95 || c.Probability <= 0 || c.Probability >= 0.5 {
		t.Errorf("got %+v", c)
	}
	for _, workers := range []string{"2", "7"} {
		if diff := cmp.Diff(want.Confidence, run("5", workers).Confidence); diff != "" {
			t.Errorf("%s workers:\n%s", workers, diff)
		}
	}
	if cmp.Equal(want.Confidence, run("6", "2").Confidence) {
		t.Error("the seed changes nothing")
	}
}

func TestCapacityFromItsOwnTemplatesAndBenchmarkInEveryLanguage(t *testing.T) {
	for _, l := range i18n.All() {
		example := capacityform.Example(l)
		want := tavanJSON[capacityJSON](t, "capacity", caseOf(t, example))
		given := slices.Concat([]string{
			"capacity", tempFile(t, "own.csv", export.CSV(example.StatementsTemplate(l, 1404))), "--lang", l.Code(),
			"--obtainable", "۶٬۰۰۰", "--received", "4,200;3,000;1,800", "--unreturned", "5500",
		}, answers)
		peers := tempFile(t, "peers.csv", export.CSV(example.PeersTemplate(l)))
		for _, name := range []string{"benchmark.csv", "benchmark.xlsx"} {
			benchmark := filepath.Join(t.TempDir(), name)
			for _, source := range [][]string{{"--peers", peers, "--write-statistics", benchmark}, {"--statistics", benchmark}} {
				got := tavanJSON[capacityJSON](t, slices.Concat(given, source)...)
				if diff := cmp.Diff(want.capacityScores, got.capacityScores, withinOneBillionth); diff != "" || !got.Complete {
					t.Errorf("%s, %q:\n%s", l.Code(), source, diff)
				}
			}
		}
	}
}

func TestCapacityRefusesWhatItCannotAssess(t *testing.T) {
	table := tempFile(t, "firms.csv", []byte("company,year,total_assets,total_liabilities\nA,1403,10,4\nB,1403,9,5\n"))
	bad := tempFile(t, "bad.csv", []byte("company,year,total_assets,total_liabilities\nA,1403,10,four\n"))
	with := func(args ...string) []string { return slices.Concat([]string{"capacity"}, answers, args) }
	for _, tc := range []struct {
		args []string
		code int
		says string
	}{
		{[]string{"capacity", table, "--company", "A"}, exitBadUsage, "--m1"},
		{with(table), exitBadUsage, "--company"},
		{with(table, "--company", "A", "--received", "1,500"), exitBadUsage, "three amounts"},
		{with(table, "--company", "C"), exitBadInput, "“C”"},
		{with(table, "--company", "A", "--year", "1390"), exitBadInput, "1388 to 1390"},
		{with(table, "--company", "A", "--bureau-score", "15"), exitBadInput, "at most 14"},
		{with(bad), exitBadInput, "D2"},
	} {
		if got := tavan(tc.args...); got.code != tc.code || got.stdout != "" || !strings.Contains(got.stderr, tc.says) {
			t.Errorf("%q: got %+v", tc.args, got)
		}
	}
}

func TestCapacityReadsFilesThatStateNoUnitInTheUnitGivenForThem(t *testing.T) {
	free := func(row string, flags ...string) float64 {
		table := tempFile(t, "firm.csv", []byte("company,year,total_assets,total_liabilities,revenue\n"+row))
		return tavanJSON[capacityJSON](t, slices.Concat([]string{"capacity", table, "--unit", "toman", "--obtainable", "50000"}, answers, flags)...).AtMost.Free
	}
	want := free("A,1403,10000,4000,8000\n")
	if got := free("A,1403,10,4,8\n", "--unstated-unit", "thousand_toman"); got != want || got == free("A,1403,10,4,8\n") {
		t.Errorf("got %v, want %v, which only the flag gives", got, want)
	}
}
