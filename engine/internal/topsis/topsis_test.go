package topsis

import (
	"encoding/json"
	"math"
	"testing"

	"tavan/engine/internal/shared"
)

func checkCloseness(t *testing.T, name string, gaps []Gaps, weights, want []float64, tolerance float64) {
	t.Helper()
	for i, g := range gaps {
		if got := g.Closeness(weights); !(math.Abs(got-want[i]) <= tolerance) {
			t.Errorf("%s: alternative %d has the closeness %v, want %v", name, i+1, got, want[i])
		}
	}
}

func TestWorkedExamples(t *testing.T) {
	for _, c := range []struct {
		source    string
		matrix    [][]float64
		weights   []float64
		cost      []bool
		want      []float64
		tolerance float64
	}{
		{
			"Hwang and Yoon (1981), Multiple Attribute Decision Making, p. 133",
			[][]float64{{2, 1500, 20000, 5.5, 5, 9}, {2.5, 2700, 18000, 6.5, 3, 5}, {1.8, 2000, 21000, 4.5, 7, 7}, {2.2, 1800, 20000, 5, 5, 5}},
			[]float64{0.2, 0.1, 0.1, 0.1, 0.2, 0.3}, []bool{false, false, false, true, false, false}, []float64{0.643, 0.268, 0.613, 0.312}, 0.001,
		},
		{
			"Tzeng and Huang (2011), Multiple Attribute Decision Making",
			[][]float64{{5, 8, 4}, {7, 6, 8}, {8, 8, 6}, {7, 4, 6}},
			[]float64{0.3, 0.4, 0.3}, []bool{false, false, false}, []float64{0.5037, 0.6581, 0.7482, 0.334}, 0.0001,
		},
		{
			"Opricovic and Tzeng (2004), EJOR 156(2), problem f",
			[][]float64{{1, 3000}, {2, 3750}, {5, 4500}},
			[]float64{0.5, 0.5}, []bool{true, false}, []float64{0.762, 0.722, 0.238}, 0.0005,
		},
		{
			"Opricovic and Tzeng (2004), problem phi: shifted scales change the winner",
			[][]float64{{6, 2}, {7, 2.75}, {10, 3.5}},
			[]float64{0.5, 0.5}, []bool{true, false}, []float64{0.489, 0.612, 0.511}, 0.0005,
		},
	} {
		checkCloseness(t, c.source, Measure(c.matrix, c.cost), c.weights, c.want, c.tolerance)
	}
}

func TestPublishedCases(t *testing.T) {
	var file struct {
		Topsis []struct {
			ID         string
			Matrix     [][]float64
			Weights    []float64
			Directions []string
			Published  map[string][]float64
			Tolerance  map[string]float64
		}
	}
	if err := json.Unmarshal(shared.Read(t, "cases/published.json"), &file); err != nil || len(file.Topsis) == 0 {
		t.Fatalf("no cases: %v", err)
	}
	for _, c := range file.Topsis {
		cost := make([]bool, len(c.Directions))
		for j, direction := range c.Directions {
			cost[j] = direction == "min"
		}
		gaps := Measure(c.Matrix, cost)
		checkCloseness(t, c.ID, gaps, c.Weights, c.Published["closeness"], c.Tolerance["closeness"])
		for i, g := range gaps {
			for name, squares := range map[string][]float64{"d_plus": g.ToBest, "d_minus": g.ToWorst} {
				sum := 0.0
				for j, w := range c.Weights {
					sum += w * w * squares[j]
				}
				if want := c.Published[name]; want != nil && math.Abs(math.Sqrt(sum)-want[i]) > c.Tolerance[name] {
					t.Errorf("%s: %s of alternative %d is %v, want %v", c.ID, name, i+1, math.Sqrt(sum), want[i])
				}
			}
		}
	}
}

func TestEdgeCriteria(t *testing.T) {
	for name, c := range map[string]struct {
		matrix [][]float64
		want   []float64
	}{
		"all zero":                  {[][]float64{{0, 1}, {0, 2}, {0, 5}}, []float64{1, 0.75, 0}},
		"constant but for rounding": {[][]float64{{0.3, 1}, {math.Nextafter(0.3, 1), 1}, {0.3, 1}}, []float64{0.5, 0.5, 0.5}},
		"negative costs":            {[][]float64{{7, -3}, {7, -1}, {7, 1}}, []float64{1, 0.5, 0}},
		"huge":                      {[][]float64{{-1e308, 0}, {0, 0}, {1e308, 0}}, []float64{0, 0.5, 1}},
		"tiny":                      {[][]float64{{1e-300, 0}, {2e-300, 0}, {3e-300, 0}}, []float64{0, 0.5, 1}},
	} {
		gaps := Measure(c.matrix, []bool{false, true})
		checkCloseness(t, name, gaps, []float64{0.4, 0.6}, c.want, 1e-12)
		if !gaps[1].Fixed() {
			t.Errorf("%s: the closeness is said to depend on the weights", name)
		}
	}
}

func TestFixedMeansTheSamePositionOnEveryCriterion(t *testing.T) {
	gaps := Measure([][]float64{{0, 0}, {0.1, 0.7}, {0.1, 0.8}, {1, 7}}, []bool{false, false})
	for i, want := range []bool{true, true, false, true} {
		if gaps[i].Fixed() != want {
			t.Errorf("alternative %d: Fixed is not %v", i, want)
		}
	}
}
