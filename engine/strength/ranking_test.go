package strength

import (
	"testing"

	"github.com/google/go-cmp/cmp"
)

func TestExtremesAndHistories(t *testing.T) {
	in := table([]string{"C+"}, []float64{2}, []float64{9}, []float64{9}, []float64{1}, []float64{4}, []float64{3})
	in.Rows[4].Bank, in.Rows[4].Year, in.Rows[5].Year = "bank 0", 1399, 1399
	r := rate(t, in)
	want := []Extremes{{1399, []int{4, 5}, 5, 3, 1}, {1400, []int{1, 2, 0}, 3, 3, 1}}
	if diff := cmp.Diff(want, r.Extremes()); diff != "" {
		t.Error(diff)
	}
	if got := [3]int{r.Ratings[1].Rank, r.Ratings[2].Rank, r.Ratings[0].Rank}; got != [3]int{1, 1, 3} {
		t.Errorf("the ranks are %v, want 1, 1, 3", got)
	}
	if diff := cmp.Diff([]History{{"bank 0", []int{4, 0}}, {"bank 1", []int{-1, 1}}}, r.Histories()[:2]); diff != "" {
		t.Error(diff)
	}
}
