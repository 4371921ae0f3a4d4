package strength

import (
	"math"
	"testing"

	"pgregory.net/rapid"
)

// Half in class 1 and half in 5: the mean is 3 and a = ln(3)/2, so the risk is 1 - (3 + 1/3)/2.
func TestRatingOfAnEvenSplit(t *testing.T) {
	r := rating([Classes]int{50, 0, 0, 0, 50}, 100)
	if r.Mean != 3 || math.Abs(r.Risk+2.0/3) > 1e-9 || math.Abs(r.Score-7.0/3) > 1e-9 || r.Shares[4] != 0.5 {
		t.Errorf("got %+v", r)
	}
}

func TestOneClassCarriesNoRisk(t *testing.T) {
	for k := range Classes {
		var counts [Classes]int
		counts[k] = 7
		if r := rating(counts, 7); r.Score != float64(k+1) || r.Risk != 0 {
			t.Errorf("class %d gives %+v", k+1, r)
		}
	}
}

func TestScoreLiesBetweenOneAndTheMean(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		counts, total := [Classes]int(rapid.SliceOfN(rapid.IntRange(0, 2_000_000), Classes, Classes).Draw(t, "counts")), 1
		for _, count := range counts {
			total += count
		}
		counts[0]++
		if r := rating(counts, total); !(r.Score >= 1 && r.Score <= r.Mean) {
			t.Fatalf("got %+v", r)
		}
	})
}
