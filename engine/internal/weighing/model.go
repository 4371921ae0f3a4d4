package weighing

import (
	"math"
	"slices"
)

// Kind says how an item's value depends on the weights w.
type Kind int

// The kinds of model.
const (
	// Closeness is TOPSIS's d-/(d+ + d-). The kernels compute (d-/d+)^2, which rises with it and needs no root.
	Closeness Kind = iota
	// Sum is a weighted sum of scores from 1 to 5. The kernels compute it plus sumOffset.
	Sum
)

// sumOffset moves sums into [4, 8], where float32 numbers are evenly spaced.
const sumOffset = 3

// MaxKey is the greatest key. A key is the bits of a kernel's float32 result, and rises with the value.
const MaxKey = 0x7f800000

// Model is a set of items and the random weights that apply to them all.
type Model struct {
	Kind    Kind
	Purpose string  // names the random stream
	Weights int     // how many weights a scenario has
	Floor   float64 // the least weight
	Ordered int     // how many of the first weights are the greatest, in falling order

	Over, Under []float32 // each item's coefficients: its constant, then one for each column
	Least, Most []int32   // each item's keys lie between these, whatever the weights
}

// Items returns how many items have been added.
func (m *Model) Items() int { return len(m.Least) }

// columns returns how many columns the kernels read: all weights but the last, padded to a kernel's width.
func (m *Model) columns() int {
	switch {
	case m.Kind == Closeness && m.Weights <= 3:
		return 2
	case m.Kind == Closeness && m.Weights <= 5:
		return 4
	}
	return max(5, (m.Weights+3)/5*5)
}

// AddCloseness adds an item with the given squared gaps to the anti-ideal and the ideal, not all zero.
// Both sums are divided by the last squared weight, which turns its term into a constant.
func (m *Model) AddCloseness(toWorst, toBest []float64) {
	least, most := math.Inf(1), 0.0
	for j, a := range toWorst {
		if a > 0 || toBest[j] > 0 {
			least, most = min(least, a/toBest[j]), max(most, a/toBest[j])
		}
	}
	scale, last := max(slices.Max(toWorst), slices.Max(toBest)), m.Weights-1
	m.Over = m.appendRow(m.Over, toWorst[last]/scale, func(j int) float64 { return toWorst[j] / scale })
	m.Under = m.appendRow(m.Under, toBest[last]/scale, func(j int) float64 { return toBest[j] / scale })
	m.bound(min(least, 1e20), max(most, 1e-20))
}

// AddSum adds an item with the given scores. The last weight is 1 less the others, so it needs no column.
func (m *Model) AddSum(scores []float64) {
	last := scores[m.Weights-1]
	m.Over = m.appendRow(m.Over, last+sumOffset, func(j int) float64 { return scores[j] - last })
	m.bound(slices.Min(scores)+sumOffset, slices.Max(scores)+sumOffset)
}

func (m *Model) appendRow(rows []float32, constant float64, coefficient func(j int) float64) []float32 {
	rows = append(rows, float32(constant))
	for j := range m.Weights - 1 {
		rows = append(rows, float32(coefficient(j)))
	}
	return append(rows, make([]float32, m.columns()-(m.Weights-1))...)
}

// bound records an item's range, widened to cover the kernels' rounding, underflow and overflow.
func (m *Model) bound(least, most float64) {
	if least < 1e-20 {
		least = 0
	}
	if most > 1e20 {
		most = math.Inf(1)
	}
	slack := float64(float64(m.Weights+8) * 0x1p-20)
	m.Least, m.Most = append(m.Least, key(least*(1-slack))), append(m.Most, key(most*(1+slack)))
}

func key(x float64) int32 {
	if x > math.MaxFloat32 {
		return MaxKey
	}
	return int32(math.Float32bits(float32(x)))
}

// Key returns the key of a closeness or a sum.
func (k Kind) Key(value float64) int32 {
	if k == Sum {
		return key(value + sumOffset)
	}
	odds := value / (1 - value)
	return key(odds * odds)
}

// Value returns the closeness or the sum that has the given key.
func (k Kind) Value(key int32) float64 {
	x := float64(math.Float32frombits(uint32(min(key, MaxKey))))
	if k == Sum {
		return x - sumOffset
	}
	return 1 / (1 + 1/math.Sqrt(x))
}

// Grain returns g such that keys less than 2^g apart differ by under 1e-5 of the range of the values.
func (k Kind) Grain() int {
	if k == Sum {
		return 6 // a key is worth 2^-21, on a range of 4
	}
	return 9 // a key is worth at most 2^-23 of the squared odds, and an eighth of that in closeness
}
