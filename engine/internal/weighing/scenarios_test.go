package weighing

import (
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"tavan/engine/internal/topsis"
	"tavan/engine/montecarlo"
)

var settings = montecarlo.Settings{Scenarios: 30 * Tile, Seed: 1}

func weightsOf(s *Scenarios, i int) []float64 {
	w := make([]float64, s.model.Weights)
	for j := range w {
		w[j] = float64(s.Weight(j)[i])
	}
	return w
}

// eachScenario calls visit with the weights of every scenario of a Sum model.
func eachScenario(m Model, visit func(w []float64)) {
	s := NewScenarios(&m)
	for tile := range settings.Blocks(Tile) {
		for i := range s.Draw(settings, tile) {
			visit(weightsOf(s, i))
		}
	}
}

func TestWeightsSumToOneAboveTheFloor(t *testing.T) {
	for m := 1; m <= 70; m++ {
		s := NewScenarios(&Model{Kind: Sum, Weights: m, Floor: 0.01})
		for i := range s.Draw(settings, m%30) {
			w, sum := weightsOf(s, i), 0.0
			for _, x := range w {
				sum += x
			}
			if math.Abs(sum-1) > 1e-5 || slices.Min(w) < 0.01 {
				t.Fatalf("%d weights %v sum to %v", m, w, sum)
			}
		}
	}
}

// Each of m uniform weights exceeds x with probability (1-x)^(m-1): a quarter, for 0.75 and two weights.
func TestWeightsAreUniformOnTheSimplex(t *testing.T) {
	for m, x := range map[int]float64{2: 0.75, 6: 0.25} {
		above := make([]float64, m)
		eachScenario(Model{Kind: Sum, Weights: m}, func(w []float64) {
			for j := range w {
				if w[j] > x {
					above[j] += 1 / float64(settings.Scenarios)
				}
			}
		})
		for j, got := range above {
			if want := math.Pow(1-x, float64(m-1)); math.Abs(got-want) > 0.01 {
				t.Errorf("weight %d of %d exceeds %v with share %.4f, want %.4f", j, m, x, got, want)
			}
		}
	}
}

// The k-th greatest of four uniform weights has the mean (1/k + ... + 1/4) / 4, and the unordered share the rest.
func TestOrderedWeightsHaveTheRankOrderCentroids(t *testing.T) {
	var means [4]float64
	eachScenario(Model{Kind: Sum, Weights: 4, Ordered: 2}, func(w []float64) {
		if w[0] < w[1] || w[1] < max(w[2], w[3]) {
			t.Fatalf("%v is out of order", w)
		}
		for j := range w {
			means[j] += w[j] / float64(settings.Scenarios)
		}
	})
	for j, want := range []float64{25.0 / 48, 13.0 / 48, 5.0 / 48, 5.0 / 48} {
		if math.Abs(means[j]-want) > 0.003 {
			t.Errorf("weight %d has the mean %.4f, want %.4f", j, means[j], want)
		}
	}
}

func TestKernelsGiveTheClosenessAndTheSum(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		m := rapid.SampledFrom([]int{2, 3, 4, 5, 6, 7, 11, 12, 60}).Draw(t, "criteria")
		floor := rapid.SampledFrom([]float64{0, 0.01}).Draw(t, "floor")
		gap := rapid.SliceOfN(rapid.OneOf(rapid.Just(0.0), rapid.Float64Range(1e-12, 1)), m, m)
		gaps := topsis.Gaps{ToWorst: gap.Draw(t, "to worst"), ToBest: gap.Draw(t, "to best")}
		gaps.ToBest[0] += 1e-9
		scores := rapid.SliceOfN(rapid.Float64Range(1, 5), m, m).Draw(t, "scores")
		ratios, sums := Model{Kind: Closeness, Weights: m, Floor: floor}, Model{Kind: Sum, Weights: m, Floor: floor}
		ratios.AddCloseness(gaps.ToWorst, gaps.ToBest)
		sums.AddSum(scores)

		const count = 100
		weights := NewScenarios(&sums)
		weights.Draw(settings, 0)
		for model, exact := range map[*Model]func([]float64) float64{&ratios: gaps.Closeness, &sums: func(w []float64) (sum float64) {
			for j := range w {
				sum += w[j] * scores[j]
			}
			return sum
		}} {
			s, values := NewScenarios(model), new(Column)
			s.Draw(montecarlo.Settings{Scenarios: count, Seed: settings.Seed}, 0)
			s.Evaluate(values, 0, 0, Tile)
			for i, v := range values[:count] {
				k, want := key(float64(v)), exact(weightsOf(weights, i))
				if got := model.Kind.Value(k); !(math.Abs(got-want) < 2e-6*(1+9*float64(model.Kind))) || k < model.Least[0] || k > model.Most[0] {
					t.Fatalf("kind %d, scenario %d: got %v, want %v; key %d, bounds %d to %d", model.Kind, i, got, want, k, model.Least[0], model.Most[0])
				}
			}
			if values[count] != absent || values[Tile-1] != absent {
				t.Fatal("a place past the last scenario has a value")
			}
		}
	})
}
