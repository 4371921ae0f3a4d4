package weighing

import (
	"math/rand/v2"
	"slices"
	"testing"

	"pgregory.net/rapid"
)

func TestSiftAgreesWithLookingAtEachValue(t *testing.T) {
	s := &Sieve{Values: randomColumns(rand.New(rand.NewPCG(4, 4)))[0]}
	s.Load()
	rapid.Check(t, func(t *rapid.T) {
		w := Window{Shift: rapid.IntRange(0, 22).Draw(t, "shift"), Bins: rapid.IntRange(1, 200).Draw(t, "bins")}
		// One value lies just below the window, on one of its edges, or just past it.
		onEdge := int(key(float64(s.Values[rapid.IntRange(0, Tile-1).Draw(t, "scenario")])))
		w.Low = onEdge - rapid.IntRange(0, w.Bins).Draw(t, "edge")<<w.Shift + rapid.IntRange(0, 1).Draw(t, "beside")
		wantAbove, want := 0, []uint16{7}
		for _, v := range s.Values {
			if k := int(key(float64(v))); k >= w.Edge(w.Bins) {
				wantAbove++
			} else if k >= w.Low {
				want = append(want, uint16((k-w.Low)>>w.Shift))
			}
		}
		above, got := s.Sift(w, []uint16{7})
		slices.Sort(got)
		slices.Sort(want)
		if above != wantAbove || !slices.Equal(got, want) {
			t.Fatalf("got %d above and %v inside, want %d and %v", above, got, wantAbove, want)
		}
	})
}

func TestHistogramKeepsOrderAcrossTwo(t *testing.T) {
	h := new(Histogram)
	h.Add([]float32{0x1p-30, 1, 1.9995, 2, 2.001, 0x1p30}, 16)
	got := h.Within(Window{Low: int(key(2)) - 1<<CodeShift, Shift: CodeShift, Bins: 3})
	if want := []int32{32, 16, 32, 0}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}
