package quintile

import (
	"math"
	"sort"

	"tavan/engine/internal/weighing"
)

// survey is an estimate of the pooled distribution of a model's values.
type survey struct {
	window weighing.Window
	below  []int64 // how many values lie below each edge of the window
}

// newSurvey returns an empty survey for limits known to lie among the keys least to most.
func newSurvey(least, most int) survey {
	window := windowOver(least, most, weighing.CodeShift, len(weighing.Histogram{}))
	return survey{window, make([]int64, window.Bins+1)}
}

// windowOver returns the finest window that holds the keys least to most in the given number of bins.
// Its edges are multiples of its bins' width, so the edges of all windows of one grain coincide.
func windowOver(least, most, grain, bins int) weighing.Window {
	shift := grain
	for most>>shift-least>>shift >= bins {
		shift++
	}
	return weighing.Window{Low: least >> shift << shift, Shift: shift, Bins: most>>shift - least>>shift + 1}
}

func (s *survey) add(histogram []int32) {
	var sum int64
	for edge := range s.below {
		sum += int64(histogram[edge])
		s.below[edge] += sum
	}
}

// bracket returns keys between which the values of the ranks first to last seem to lie.
// fixedBelow gives the number of unsurveyed values below a key.
func (s *survey) bracket(first, last int64, fixedBelow func(key int) int64) (least, most int) {
	reaching := func(rank int64) int {
		return sort.Search(len(s.below), func(edge int) bool { return s.below[edge]+fixedBelow(s.window.Edge(edge)) >= rank })
	}
	least, most = 0, math.MaxInt32
	if edge := reaching(first); edge > 0 {
		least = s.window.Edge(edge - 1)
	}
	if edge := reaching(last); edge < len(s.below) {
		most = s.window.Edge(edge) - 1
	}
	return least, most
}
