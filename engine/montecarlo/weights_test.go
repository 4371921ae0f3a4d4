package montecarlo

import (
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"
)

func TestWeightsSumToOneAboveTheFloor(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		w := make([]float64, rapid.IntRange(1, 99).Draw(t, "m"))
		floor := rapid.Float64Range(0, DefaultFloor).Draw(t, "floor")
		NewStream(rapid.Uint64().Draw(t, "seed"), "weights", 0).Weights(w, floor)
		sum := 0.0
		for _, x := range w {
			sum += x
		}
		if math.Abs(sum-1) > 1e-12 || slices.Min(w) < floor {
			t.Fatalf("weights %v sum to %v", w, sum)
		}
	})
}

// Each of m uniform weights exceeds x with probability (1-x)^(m-1). Rescaled uniform draws give 1/6, not 1/4, for two.
func TestWeightsAreUniformOnTheSimplex(t *testing.T) {
	const draws = 40_000
	for m, x := range map[int]float64{2: 0.75, 5: 0.3} {
		s, w, above := NewStream(1, "weights", m), make([]float64, m), make([]float64, m)
		for range draws {
			s.Weights(w, 0)
			for i := range w {
				if w[i] > x {
					above[i] += 1.0 / draws
				}
			}
		}
		for i, got := range above {
			if want := math.Pow(1-x, float64(m-1)); math.Abs(got-want) > 0.01 {
				t.Errorf("weight %d of %d exceeds %v with share %.4f, want %.4f", i, m, x, got, want)
			}
		}
	}
}

func TestCheckFloor(t *testing.T) {
	for _, c := range []struct {
		m     int
		floor float64
		want  string
	}{
		{99, 0.01, ""}, {1000, 0, ""},
		{100, 0.01, "montecarlo.floor_too_high"}, {49, 1.0 / 49, "montecarlo.floor_too_high"},
		{2, -0.1, "montecarlo.floor_range"}, {2, math.NaN(), "montecarlo.floor_range"},
	} {
		if got := CheckFloor(c.m, c.floor); got.Failed() != (c.want != "") || got.Failed() && !got.Has(c.want) {
			t.Errorf("CheckFloor(%d, %v) = %v, want %q", c.m, c.floor, got, c.want)
		}
	}
}
