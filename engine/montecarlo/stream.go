// Package montecarlo holds what every simulation shares: its settings, the split of its scenarios into
// blocks, a seeded stream for each block, and random weights.
//
// A block's stream depends only on the seed, a purpose and the block's number, and every draw uses
// exact arithmetic. So a seed gives the same result on any number of workers and on any platform.
package montecarlo

import (
	"math"
	"math/bits"
)

// Stream is a xoshiro256++ generator (Blackman and Vigna). It needs no 128-bit product, which
// WebAssembly lacks. Its output for a seed never changes, since saved cases rely on it.
// A *Stream is a math/rand/v2 Source. It is not safe for concurrent use.
type Stream struct{ a, b, c, d uint64 }

// NewStream returns the stream of one block. The purpose, such as "capacity.peers", keeps apart
// the draws that one run makes for different ends.
func NewStream(seed uint64, purpose string, block int) *Stream {
	key := scramble(seed)
	for i := range len(purpose) {
		key = scramble(key ^ uint64(purpose[i]))
	}
	key = scramble(scramble(key) ^ uint64(block))
	a := scramble(key)
	b := scramble(a)
	c := scramble(b)
	return &Stream{a, b, c, scramble(c)}
}

// scramble is one step of SplitMix64: a bijection in which every bit of x moves every bit of the result.
func scramble(x uint64) uint64 {
	x += 0x9e3779b97f4a7c15
	x = (x ^ x>>30) * 0xbf58476d1ce4e5b9
	x = (x ^ x>>27) * 0x94d049bb133111eb
	return x ^ x>>31
}

// next returns the output and the following state. It is small enough to inline.
func (s Stream) next() (uint64, Stream) {
	c, d := s.c^s.a, s.d^s.b
	return bits.RotateLeft64(s.a+s.d, 23) + s.a, Stream{s.a ^ d, s.b ^ c, c ^ s.b<<17, bits.RotateLeft64(d, 45)}
}

// Uint64 returns 64 random bits.
func (s *Stream) Uint64() (x uint64) {
	x, *s = s.next()
	return x
}

// Float64 returns a uniform number in [0, 1).
func (s *Stream) Float64() float64 { return float64(float64(s.Uint64()>>11) * 0x1p-53) }

// IntN returns a uniform whole number in [0, n). It panics unless 0 < n < 2^31.
func (s *Stream) IntN(n int) int {
	var one [1]int32
	s.FillIntN(one[:], n)
	return int(one[0])
}

// FillIntN fills dst with what successive calls of IntN would return, several times faster in
// WebAssembly. It uses Lemire's multiplication with rejection, so no value is favoured.
func (s *Stream) FillIntN(dst []int32, n int) {
	if n <= 0 || n > math.MaxInt32 {
		panic("montecarlo: bound out of range")
	}
	state, bound := *s, uint32(n)
	for i := 0; i < len(dst); {
		var x uint64
		x, state = state.next()
		product := x >> 32 * uint64(bound)
		if low := uint32(product); low >= bound || low >= -bound%bound {
			dst[i] = int32(product >> 32)
			i++
		}
	}
	*s = state
}

// FillBits fills dst with random bits, two elements from each draw.
func (s *Stream) FillBits(dst []uint32) {
	state := *s
	var x uint64
	for ; len(dst) >= 2; dst = dst[2:] {
		x, state = state.next()
		dst[0], dst[1] = uint32(x>>32), uint32(x)
	}
	*s = state
	if len(dst) == 1 {
		dst[0] = uint32(s.Uint64() >> 32)
	}
}
