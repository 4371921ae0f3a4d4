package weighing

import (
	"math"
	"math/bits"
)

// Window is a run of keys from Low, cut into Bins bins of 2^Shift keys each.
type Window struct{ Low, Shift, Bins int }

// Edge returns the first key of a bin. Edge(Bins) is the first key past the window.
func (w Window) Edge(bin int) int { return w.Low + bin<<w.Shift }

// Sift returns how many values lie above the window. For each one inside it, it appends first plus
// the value's bin to found, in an order that depends on the vector width.
func (w Window) Sift(values *Column, first uint32, found []uint32) (int, []uint32) {
	var inside marks
	above, lanes := sift(&inside, values, int32(w.Low-1), int32(min(w.Edge(w.Bins)-1, MaxKey)))
	low, shift := uint32(w.Low), w.Shift&31
	// One word in ten is marked, at random. Listing those first takes no branch that could be mispredicted.
	var words uint32
	for i := 0; i < len(inside); i += 4 {
		four := (*[4]uint32)(inside[i&28:])
		words |= (marked(four[0]) | marked(four[1])<<1 | marked(four[2])<<2 | marked(four[3])<<3) << (i & 31)
	}
	for ; words != 0; words &= words - 1 {
		at := bits.TrailingZeros32(words) & 31
		start := at&-lanes*32 + at&(lanes-1)
		for word := inside[at]; word != 0; word &= word - 1 {
			value := values[(start+bits.TrailingZeros32(word)*lanes)&(Tile-1)]
			found = append(found, first+(math.Float32bits(value)-low)>>shift)
		}
	}
	return above, found
}

// marked returns 1 if any bit of word is set, else 0.
func marked(word uint32) uint32 { return (word | -word) >> 31 }

// Count adds weight to a histogram for each value. Its first count is for values below the window,
// and its last for those above, so it has Bins+2.
func (w Window) Count(histogram []int32, values []float32, weight int32) {
	before, shift, last := w.Edge(-1), w.Shift&31, len(histogram)-1
	for _, v := range values {
		histogram[min(max(int(math.Float32bits(v))-before, 0)>>shift, last)] += weight
	}
}

// Beats returns in how many scenarios x exceeds y, and adds 1 to behind in each of them.
func Beats(behind *Tally, x, y *Column) int { return beats(behind, x, y) }
