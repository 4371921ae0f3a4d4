package camel

import (
	"math"
	"slices"
	"testing"

	"tavan/engine/montecarlo"
)

func simulate(w Weighting, mixes ...Mix) *Stability {
	tally := Tally{w, mixes}
	total := make([]int32, 5*len(mixes))
	count := tally.Counter()
	for block := range tally.Blocks() {
		for i, n := range count(block) {
			total[i] += n
		}
	}
	return tally.Stability(total)
}

// With one component rated 5 and m-1 rated 1 the mean is 1 + 4w, and one floored Dirichlet weight
// exceeds x with probability (1 - (x - floor) / (1 - m floor))^(m-1).
func TestStabilityAgreesWithTheClosedForm(t *testing.T) {
	for _, floor := range []float64{0, 0.01, 0.1} {
		s := simulate(Weighting{montecarlo.Defaults(), floor}, Mix{1, 1, 1, 1, 5}, Mix{0, 1, 1, 1, 5})
		for basis, m := range map[Basis]float64{CAMEL: 5, CAEL: 4} {
			exceeds := func(mean float64) float64 {
				return math.Pow(min(1, max(0, 1-((mean-1)/4-floor)/(1-m*floor))), m-1)
			}
			shares, _ := s.Of(Profile{5, 1, 1, 1, 1}, basis)
			for r := Strong; r <= Unsatisfactory; r++ {
				if want := exceeds(float64(r)-0.5) - exceeds(float64(r)+0.5); math.Abs(shares.Of(r)-want) > 0.006 {
					t.Errorf("%v, floor %v, rating %d: share %v, want %v", basis, floor, r, shares.Of(r), want)
				}
			}
		}
	}
}

func TestEqualComponentsKeepTheirRatingUnderAnyWeights(t *testing.T) {
	w := Weighting{montecarlo.Settings{Scenarios: 4321, Seed: 3}, 0.01}
	for r := Strong; r <= Unsatisfactory; r++ {
		for mix, shares := range simulate(w, Mix{r, r, r, r, r}, Mix{0, r, r, r, r}).Shares {
			if shares.Of(r) != 1 {
				t.Errorf("%v: %v", mix, shares)
			}
		}
	}
}

func TestAMixIsNotMovedByTheOthers(t *testing.T) {
	w, mix := Weighting{montecarlo.Settings{Scenarios: 5000, Seed: 1}, 0.01}, Mix{0, 1, 2, 3, 5}
	alone, among := simulate(w, mix), simulate(w, Mix{1, 2, 3, 4, 5}, mix)
	if alone.Shares[mix] != among.Shares[mix] {
		t.Errorf("%v alone, %v among others", alone.Shares[mix], among.Shares[mix])
	}
}

func TestAllProfilesShare196Mixes(t *testing.T) {
	assessments := make([]Assessment, 6*6*6*6*6)
	for i := range assessments {
		for c, digits := 0, i; c < int(NumComponents); c, digits = c+1, digits/6 {
			assessments[i].Profile[c] = Rating(digits % 6)
		}
	}
	met := Mixes(assessments)
	slices.SortFunc(met, func(a, b Mix) int { return slices.Compare(a[:], b[:]) })
	if len(met) != 196 || !slices.Equal(met, AllMixes()) {
		t.Errorf("profiles have %d mixes, and AllMixes gives %d", len(met), len(AllMixes()))
	}
}

func BenchmarkStabilityOfEveryMix(b *testing.B) {
	mixes := AllMixes()
	for b.Loop() {
		simulate(Weighting{montecarlo.Defaults(), montecarlo.DefaultFloor}, mixes...)
	}
}
