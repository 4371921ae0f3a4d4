package ahp

import (
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"
)

// upper fills a matrix from the cells above its diagonal, row by row. A 0 leaves the pair missing.
func upper(n int, values ...float64) Matrix {
	m := NewMatrix(n)
	for i := range n {
		for j := i + 1; j < n; j++ {
			if values[0] != 0 {
				m.Set(i, j, values[0])
			}
			values = values[1:]
		}
	}
	return m
}

// anyMatrix draws a matrix on the scale, with some pairs missing but no item unreached.
func anyMatrix(t *rapid.T, most int) Matrix {
	n := rapid.IntRange(2, most).Draw(t, "items")
	m := NewMatrix(n)
	for i := range n {
		for j := i + 1; j < n; j++ {
			if j == i+1 || rapid.IntRange(0, 4).Draw(t, "judged") < 4 {
				m.Set(i, j, Move(1, rapid.IntRange(-lastStep, lastStep).Draw(t, "steps")))
			}
		}
	}
	return m
}

func near(t *testing.T, name string, got, want, tolerance float64) {
	t.Helper()
	if !(math.Abs(got-want) <= tolerance) {
		t.Errorf("%s = %v, want %v within %v", name, got, want, tolerance)
	}
}

func TestUnreached(t *testing.T) {
	for name, c := range map[string]struct {
		m    Matrix
		want []int
	}{
		"chain":           {upper(4, 2, 0, 0, 3, 0, 4), nil},
		"first left out":  {upper(4, 0, 0, 0, 3, 0, 4), []int{0}},
		"two islands":     {upper(4, 2, 0, 0, 0, 0, 4), []int{2, 3}},
		"one pair judged": {upper(4, 0, 0, 0, 3, 0, 0), []int{0, 3}},
	} {
		if got := c.m.Unreached(); !slices.Equal(got, c.want) {
			t.Errorf("%s: unreached %v, want %v", name, got, c.want)
		}
	}
}

func TestMergeIsTheGeometricMeanOfThoseWhoJudged(t *testing.T) {
	merged := Merge(3, []Matrix{upper(3, 2, 5, 0), upper(3, 8, 0, 0)})
	near(t, "judged by both", merged.At(0, 1), 4, 1e-14)
	near(t, "its mirror", merged.At(1, 0), 0.25, 1e-14)
	near(t, "judged by one", merged.At(0, 2), 5, 1e-14)
	if merged.Judged() != 2 {
		t.Errorf("%d pairs judged, want 2", merged.Judged())
	}
}
