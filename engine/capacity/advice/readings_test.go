package advice

import (
	"testing"

	"tavan/engine/capacity"
	"tavan/engine/figure"
)

// Ratio 10 is 1.5, over its cap, against a mean of 1.4: it scores only without caps, 2 as printed and 1 if low is better.
func TestReadingsThatMatterOnlyTogether(t *testing.T) {
	in := sound()
	in.Statements[0][liabilities], in.Readings.NoCaps = figure.Of(600), true
	got := OtherReadings(in, benchmarked(map[Line][2]float64{9: {1.4, 1}}))
	for reading, want := range []float64{0, -16, -32, 0} { // A + B = 800
		if change := got.Flipped[reading].Change; !near(change, want, want) {
			t.Errorf("reading %d changes F by %v, want %v", reading, change, want)
		}
	}
	if got.Lowest.Readings != (capacity.Readings{}) || got.Highest.Readings != in.Readings || got.Highest.Change != 0 {
		t.Errorf("lowest %+v, highest %+v", got.Lowest, got.Highest)
	}
}

func TestNoCombinationIsBelowTheLowest(t *testing.T) {
	for seed := range uint64(100) {
		in, peers, _ := randomCase(seed)
		ind := capacity.NewIndustry(peers)
		got := OtherReadings(in, ind)
		for set := range 16 {
			in.Readings = capacity.Readings{Altman: set&1 > 0, DebtLow: set&2 > 0, NoCaps: set&4 > 0, NegativeZero: set&8 > 0}
			f := capacity.Assess(in, ind).F.Least
			if f < got.Lowest.F || f > got.Highest.F || in.Readings == got.Lowest.Readings && f != got.Lowest.F {
				t.Fatalf("seed %d: %+v gives %v, against %v to %v", seed, in.Readings, f, got.Lowest.F, got.Highest.F)
			}
		}
	}
}
