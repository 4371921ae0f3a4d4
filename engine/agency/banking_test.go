package agency

import (
	"slices"
	"testing"

	"tavan/engine/figure"
	"tavan/engine/problem"
)

func TestRatiosAreTakenYearByYearOverTheLastFive(t *testing.T) {
	in := Input{Settings: Defaults(), Years: []Year{year("A", 1398, 1e6, 1e6, 1, 1, -50, 1), year("Gone", 1398, 1, 1, 1, 0, 9, 1)}}
	for i, bad := range []float64{0, 0, 0, 0, 50} {
		size := float64(1 + i)
		in.Years = append(in.Years,
			year("A", 1403-i, 100*size, 0, 100*size, bad*size, 20-10*float64(i)+2, size),
			year("B", 1403-i, 100, 0, 100, 0, 9, 1))
	}
	r, problems := assess(t, in)
	a := r.Banks[0]
	near(t, "size", a.Indicators[Size], 100*(1./2+2./3+3./4+4./5+5./6)/5)
	near(t, "share of nothing", a.Indicators[International], 0)
	near(t, "credit risk, from the mean of 10%", a.Indicators[CreditRisk], 25)
	near(t, "capital risk, from the mean of 2%", a.Indicators[CapitalRisk], 25)
	near(t, "latest equity", a.Equity, 1)
	expect(t, problems, "left_out", problem.Warning, cell(YearsField, 2, 1))
	if !slices.Equal(r.Years, []int{1399, 1400, 1401, 1402, 1403}) || len(r.Banks) != 2 || problems.Has("agency.problem.few_years") {
		t.Errorf("years %v, %d banks, problems %v", r.Years, len(r.Banks), problems)
	}
}

func TestRiskScoresOnAndBesideTheirAnchors(t *testing.T) {
	for _, c := range []struct{ bad, capital, credit, cover float64 }{
		{4.9, -0.1, 0, 0}, {5, 0, 0, 0}, {5.1, 0.1, 0.5, 1.25}, {24.9, 7.9, 99.5, 98.75}, {25, 8, 100, 100}, {25.1, 8.1, 100, 100},
	} {
		r, _ := assess(t, Input{Settings: Defaults(), Years: []Year{year("A", 1403, 1, 1, 100, c.bad, c.capital, 1)}})
		near(t, "credit risk", r.Banks[0].Indicators[CreditRisk], c.credit)
		near(t, "capital risk", r.Banks[0].Indicators[CapitalRisk], c.cover)
	}
}

func TestAnchorsCanBeMoved(t *testing.T) {
	in := three()
	in.Settings.NPLLow, in.Settings.NPLHigh, in.Settings.CapitalLow, in.Settings.CapitalHigh = 10, 30, 2, 12
	r, _ := assess(t, in)
	near(t, "credit risk", r.Banks[1].Indicators[CreditRisk], 25)
	near(t, "capital risk", r.Banks[1].Indicators[CapitalRisk], 20)
}

func TestGapsInABanksYears(t *testing.T) {
	in := three()
	in.Years = append(in.Years, year("A", 1402, 500, 50, 100, 25, 4, 20), year("B", 1402, 500, 50, 100, 15, 4, 70))
	in.Years[0].Loans, in.Years[1].Equity = figure.Figure{}, figure.Figure{}
	r, problems := assess(t, in)
	near(t, "A's ratio, from 1402 alone", r.Banks[0].NPLRatio, 25)
	near(t, "B's equity", r.Banks[1].Equity, 70)
	near(t, "C's size, from 1403 alone", r.Banks[2].Indicators[Size], 10)
	expect(t, problems, "few_years", problem.Notice, field(YearsField))
	expect(t, problems, "year_skipped", problem.Warning, cell(YearsField, 1, 5))
	expect(t, problems, "old_equity", problem.Warning, cell(YearsField, 5, 8))
	expect(t, problems, "bank_few_years", problem.Notice, cell(YearsField, 3, 1))
}

func TestARepeatedRowCountsOnce(t *testing.T) {
	in := three()
	in.Years, in.Records = append(in.Years, in.Years[0]), append(in.Records, in.Records[0])
	r, _ := assess(t, in)
	near(t, "size", r.Banks[0].Indicators[Size], 60)
	near(t, "blocked share", r.Banks[0].Indicators[BlockedShare], 60)
}

func TestSharesOfTheWholeSystem(t *testing.T) {
	in := three()
	in.System = System{Years: []SystemYear{{Year: 1403, Deposits: of(4000)}}, Blocked: of(2000)}
	r, problems := assess(t, in)
	for item, want := range map[Item]float64{Size: 15, International: 60, BlockedShare: 30, DisbursedShare: 60} {
		near(t, item.String(), r.Banks[0].Indicators[item], want)
	}
	if problems.Has("agency.problem.system_gaps") {
		t.Error("a total given for every year was reported as a gap")
	}
	in.Years = append(in.Years, year("A", 1402, 1, 1, 1, 0, 8, 1))
	_, problems = assess(t, in)
	expect(t, problems, "system_gaps", problem.Warning, field(SystemField))
}

func TestCapitalAdequacyWrittenAsAFraction(t *testing.T) {
	in := three()
	for i := range in.Years {
		in.Years[i].CapitalAdequacy.Value /= 100
	}
	_, problems := assess(t, in)
	expect(t, problems, "capital_fractions", problem.Warning, field(YearsField))
}
