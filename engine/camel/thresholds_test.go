package camel

import (
	"math"
	"testing"

	"pgregory.net/rapid"
)

// The source's tables, typed again: each limit with the ratings just below it, on it and just above it.
var edges = map[Ratio][]struct {
	limit            float64
	below, on, above Rating
}{
	Tier1Ratio:           {{4, 3, 2, 1}, {3, 4, 4, 3}, {2, 5, 5, 4}},
	CapitalRatio:         {{9, 2, 2, 1}, {8, 3, 3, 2}, {7, 4, 4, 3}, {5, 5, 5, 4}},
	NPFRatio:             {{6, 1, 2, 2}, {10, 2, 3, 3}, {15, 3, 4, 4}, {20, 4, 5, 5}},
	OffBalanceMultiple:   {{10, 1, 2, 2}, {12, 2, 3, 3}, {15, 3, 4, 4}, {20, 4, 5, 5}},
	CustomerExposure:     {{50, 1, 2, 2}, {55, 2, 3, 3}, {60, 3, 4, 4}, {75, 4, 5, 5}},
	FixedAssetsRatio:     {{20, 1, 2, 2}, {50, 2, 3, 3}, {75, 3, 4, 4}, {100, 4, 5, 5}},
	ClassifiedRatio:      {{5, 1, 2, 2}, {15, 2, 3, 3}, {30, 3, 4, 4}, {50, 4, 5, 5}},
	FinancingIncomeShare: {{75, 2, 2, 1}, {50, 3, 3, 2}, {20, 4, 4, 3}, {10, 5, 5, 4}},
	ExpenseRatio:         {{55, 1, 2, 2}, {65, 2, 3, 3}, {75, 3, 4, 4}, {85, 4, 5, 5}},
	ROA:                  {{1.5, 2, 2, 1}, {0.75, 3, 3, 2}, {0.4, 4, 4, 3}, {0, 5, 5, 4}},
	FinancingToDeposits:  {{55, 1, 2, 2}, {60, 2, 3, 3}, {65, 3, 4, 4}, {70, 4, 5, 5}},
	NetFinancingToAssets: {{50, 1, 2, 2}, {60, 2, 3, 3}, {65, 3, 4, 4}, {70, 4, 5, 5}},
	InternalLiquidity:    {{15, 2, 2, 1}, {12, 3, 3, 2}, {10, 4, 4, 3}, {5, 5, 5, 4}},
}

func TestOnAndBesideEveryThreshold(t *testing.T) {
	const hair = 1e-9
	standard := Standard()
	for r := range NumRatios {
		if len(edges[r]) == 0 {
			t.Errorf("%s has no cases", r.ID())
		}
		for _, e := range edges[r] {
			for x, want := range map[float64]Rating{e.limit - hair: e.below, e.limit: e.on, e.limit + hair: e.above} {
				got, flags := standard.band(r, x)
				if got != want || (flags&OnLimit != 0) != (x == e.limit) {
					t.Errorf("%s = %v: rating %d with flags %v, want %d", r.ID(), x, got, flags.IDs(), want)
				}
			}
		}
	}
}

func TestBothGaps(t *testing.T) {
	standard := Standard()
	for _, c := range []struct {
		ratio  Ratio
		x      float64
		rating Rating
		flags  Flags
	}{
		{FinancingIncomeShare, 50.01, 2, 0},
		{FinancingIncomeShare, 50, 3, OnLimit},
		{FinancingIncomeShare, 49.99, 3, InGap},
		{FinancingIncomeShare, 42, 3, InGap},
		{FinancingIncomeShare, 35, 3, InGap},
		{FinancingIncomeShare, 34.99, 3, 0},
		{FinancingToDeposits, 69.99, 4, 0},
		{FinancingToDeposits, 70, 5, OnLimit},
		{FinancingToDeposits, 70.5, 5, InGap},
		{FinancingToDeposits, 71, 5, InGap},
		{FinancingToDeposits, 71.01, 5, 0},
		{NetFinancingToAssets, 70.5, 5, 0},
	} {
		if rating, flags := standard.band(c.ratio, c.x); rating != c.rating || flags != c.flags {
			t.Errorf("%s = %v: %d %v, want %d %v", c.ratio.ID(), c.x, rating, flags.IDs(), c.rating, c.flags.IDs())
		}
	}
}

func TestAnEditedLimitHasNoGap(t *testing.T) {
	edited := Standard()
	edited[FinancingIncomeShare][1] = 45
	if rating, flags := edited.band(FinancingIncomeShare, 42); rating != Fair || flags != 0 {
		t.Errorf("got %d %v, want 3 and no flag", rating, flags.IDs())
	}
}

func TestDisorder(t *testing.T) {
	for r, limits := range Standard() {
		if _, found := limits.Disorder(Ratio(r)); found {
			t.Errorf("the standard limits of %s are out of order", Ratio(r).ID())
		}
	}
	if i, found := (Limits{6, 10, 9, 20}).Disorder(NPFRatio); !found || i != 2 {
		t.Errorf("got %d %v, want limit 2", i, found)
	}
	if i, found := (Limits{9, 10, 7, 5}).Disorder(CapitalRatio); !found || i != 1 {
		t.Errorf("got %d %v, want limit 1", i, found)
	}
}

func TestSteps(t *testing.T) {
	standard := Standard()
	for _, c := range []struct {
		ratio          Ratio
		x              float64
		better, weaker Step
	}{
		{NPFRatio, 3, Step{}, Step{2, 3}},
		{NPFRatio, 12, Step{2, -2}, Step{4, 3}},
		{NPFRatio, 10, Step{2, 0}, Step{4, 5}},
		{NPFRatio, 26, Step{4, -6}, Step{}},
		{ROA, -1, Step{4, 1}, Step{}},
		{Tier1Ratio, 6, Step{}, Step{2, -2}},
		{Tier1Ratio, 4, Step{1, 0}, Step{3, 0}},
		{Tier1Ratio, 3.5, Step{2, 0.5}, Step{4, -0.5}},
	} {
		if better, weaker := standard.Steps(c.ratio, c.x); better != c.better || weaker != c.weaker {
			t.Errorf("%s = %v: %v and %v, want %v and %v", c.ratio.ID(), c.x, better, weaker, c.better, c.weaker)
		}
	}
}

func TestABetterValueNeverRatesWorseAndIsDrawnInItsBand(t *testing.T) {
	standard := Standard()
	rapid.Check(t, func(t *rapid.T) {
		r := Ratio(rapid.IntRange(0, int(NumRatios)-1).Draw(t, "ratio"))
		x := float64(rapid.IntRange(-400, 2400).Draw(t, "x")) / 20
		step := float64(rapid.IntRange(0, 400).Draw(t, "step")) / 20
		if !r.HigherIsBetter() {
			step = -step
		}
		rating, _ := standard.band(r, x)
		if improved, _ := standard.band(r, x+step); improved > rating {
			t.Fatalf("%v rates %d but %v rates %d", x, rating, x+step, improved)
		}
		at := standard.Position(r, x)
		if math.Abs(at-(float64(rating)-0.5)) > 0.5 || standard.Position(r, x+step) > at+1e-12 {
			t.Fatalf("%v rates %d and is drawn at %v", x, rating, at)
		}
	})
}
