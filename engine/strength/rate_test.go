package strength

import (
	"math"
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"

	"tavan/engine/montecarlo"
)

// plainly rates values as the method is written: float64, its own random weights, every value stored and sorted.
func plainly(banks, weights, scenarios int, value func(bank int, w []float64) float64) []float64 {
	stream, w, values := montecarlo.NewStream(9, "plainly", weights), make([]float64, weights), make([][]float64, banks)
	for range scenarios {
		stream.Weights(w, montecarlo.DefaultFloor)
		for i := range values {
			values[i] = append(values[i], value(i, w))
		}
	}
	all := slices.Sorted(slices.Values(slices.Concat(values...)))
	scores := make([]float64, banks)
	for i, own := range values {
		var counts [Classes]int
		for _, v := range own {
			class := 0
			for class < Classes-1 && all[len(all)*(class+1)/Classes] < v {
				class++
			}
			counts[class]++
		}
		scores[i] = rating(counts, scenarios).Score
	}
	return scores
}

func TestAgreesWithThePlainMethod(t *testing.T) {
	const banks, scenarios = 22, 8000
	in := random(banks, 3, 5, 60)
	in.Settings.Scenarios = 50_000
	r := rate(t, in)
	check := func(name string, got func(bank int) float64, want []float64) {
		gap := 0.0
		for i := range want {
			gap += math.Abs(got(i)-want[i]) / banks
		}
		if !(gap < 0.02) {
			t.Errorf("%s: the mean gap is %.4f", name, gap)
		}
	}
	for k, d := range r.Dimensions {
		check(d.Name, func(i int) float64 { return r.Ratings[i].Dimensions[k].Score },
			plainly(banks, d.End-d.First, scenarios, func(i int, w []float64) float64 { return r.gapsIn(i, d).Closeness(w) }))
	}
	check(Overall, func(i int) float64 { return r.Ratings[i].Score }, plainly(banks, 3, scenarios, func(i int, w []float64) float64 {
		d := r.Ratings[i].Dimensions
		return w[0]*d[0].Score + w[1]*d[1].Score + w[2]*d[2].Score
	}))
}

// The same figures must come from the vector and the plain kernel, at any width, natively and as WebAssembly.
func TestSeededResultIsFrozen(t *testing.T) {
	in := random(44, 2, 3, 4, 5, 7, 12, 1)
	in.Settings.Order = []string{"D3"}
	sum := 0
	for i, score := range strengthsOf(rate(t, in)) {
		sum += (i + 1) * int(math.Round(score*1e10))
	}
	if want := 27401377369656; sum != want {
		t.Errorf("the checksum is %d, want %d", sum, want)
	}
}

func TestValuesThatDoNotDependOnTheWeights(t *testing.T) {
	for name, c := range map[string]struct {
		in   Input
		want []float64
	}{
		"one criterion": {table([]string{"C+"}, []float64{3}, []float64{1}, []float64{5}, []float64{2}, []float64{4}), []float64{3, 1, 5, 2, 4}},
		"negative costs": {
			table([]string{"C-"}, []float64{-9}, []float64{-0.1}, []float64{0}, []float64{0.1}, []float64{9}), []float64{5, 4, 3, 2, 1},
		},
		"zero and constant criteria": {
			table([]string{"C+", "C-", "C+"}, []float64{0, 7, 1}, []float64{0, 7, 2}, []float64{0, 7, 3}, []float64{0, 7, 4}, []float64{0, 7, 5}),
			[]float64{1, 2, 3, 4, 5},
		},
		"proportional criteria": {
			table([]string{"C+", "C+"}, []float64{1, 0.1}, []float64{2, 0.2}, []float64{3, 0.3}, []float64{4, 0.4}, []float64{5, 0.5}),
			[]float64{1, 2, 3, 4, 5},
		},
		"all banks identical": {table([]string{"C+", "C-", "A+"}, []float64{1, 2, 3}, []float64{1, 2, 3}, []float64{1, 2, 3}), []float64{1, 1, 1}},
	} {
		if diff := cmp.Diff(c.want, strengthsOf(rate(t, c.in))); diff != "" {
			t.Errorf("%s (-want +got):\n%s", name, diff)
		}
	}
}

func TestIdenticalBanksShareScoreAndRank(t *testing.T) {
	in := random(22, 3, 4)
	in.Rows[5].Figures = in.Rows[4].Figures
	r := rate(t, in)
	if diff := cmp.Diff(r.Ratings[4], r.Ratings[5]); diff != "" {
		t.Error(diff)
	}
}

func TestEachClassHoldsAFifth(t *testing.T) {
	r := rate(t, random(66, 3, 4, 2))
	for k := range Classes {
		share := 0.0
		for _, rating := range r.Ratings {
			share += rating.Shares[k] / 66
		}
		if math.Abs(share-0.2) > 1e-4 {
			t.Errorf("class %d holds %v", k+1, share)
		}
	}
}

func TestChangingOneDimensionLeavesTheOthers(t *testing.T) {
	in := random(22, 3, 4)
	before := rate(t, in)
	in.Criteria = in.Criteria[3:]
	for i, after := range rate(t, in).Ratings {
		if after.Dimensions[0] != before.Ratings[i].Dimensions[1] {
			t.Fatalf("bank %d moved from %v to %v", i, before.Ratings[i].Dimensions[1], after.Dimensions[0])
		}
	}
}

func TestOrderOfImportanceFavoursItsDimension(t *testing.T) {
	in := table([]string{"C+", "A+"}, []float64{5, 1}, []float64{4, 2}, []float64{3, 3}, []float64{2, 4}, []float64{1, 5})
	for name, best := range map[string]int{"C": 0, "A": 4} {
		in.Settings.Order = []string{name}
		if r := rate(t, in); r.Ranking(1400)[0] != best || r.Ratings[best].Score < 4 || r.Ratings[4-best].Score > 2 {
			t.Errorf("with %s first, the strengths are %v", name, strengthsOf(r))
		}
	}
}

func TestAllYearsTogetherSeesATrend(t *testing.T) {
	in := table([]string{"C+"}, []float64{1}, []float64{2}, []float64{3}, []float64{11}, []float64{12})
	in.Rows[3].Year, in.Rows[4].Year = 1401, 1401
	byYear := strengthsOf(rate(t, in))
	in.Settings.AllYears = true
	if diff := cmp.Diff([][]float64{{1, 3, 4, 1, 4}, {1, 2, 3, 4, 5}}, [][]float64{byYear, strengthsOf(rate(t, in))}); diff != "" {
		t.Error(diff)
	}
}

func TestProgressRisesToOne(t *testing.T) {
	var seen []float64
	if _, err := prepare(t, random(22, 3, 2)).Rate(serial, func(done float64) { seen = append(seen, done) }); err != nil {
		t.Fatal(err)
	}
	if len(seen) < 4 || !slices.IsSorted(seen) || seen[len(seen)-1] != 1 {
		t.Errorf("got %v", seen)
	}
}
