package montecarlo

import (
	"math"
	"slices"
	"testing"
)

// The first outputs of the authors' xoshiro256++ from the state 1, 2, 3, 4.
func TestReferenceOutput(t *testing.T) {
	s := Stream{1, 2, 3, 4}
	for i, want := range []uint64{41943041, 58720359, 3588806011781223, 3591011842654386} {
		if got := s.Uint64(); got != want {
			t.Errorf("output %d = %d, want %d", i, got, want)
		}
	}
}

func TestSeededOutputIsFrozen(t *testing.T) {
	s := NewStream(1, "frozen", 7)
	got := []uint64{s.Uint64(), uint64(s.IntN(1000)), math.Float64bits(s.Float64())}
	w := make([]float64, 3)
	s.Weights(w, DefaultFloor)
	got = append(got, math.Float64bits(w[1]))
	if want := []uint64{0xcf7c669696989d03, 0x159, 0x3fe87efab61762e8, 0x3f861aa46607099d}; !slices.Equal(got, want) {
		t.Errorf("got %#v, want %#v", got, want)
	}
}

func TestSeedPurposeAndBlockEachGiveAnotherStream(t *testing.T) {
	seen := map[uint64]bool{}
	for seed := range uint64(30) {
		for _, purpose := range []string{"", "a", "b", "ab", "ba", "\x00", "\x01"} {
			for block := range 30 {
				x := NewStream(seed, purpose, block).Uint64()
				if seen[x] {
					t.Fatalf("seed %d, purpose %q, block %d repeats a stream", seed, purpose, block)
				}
				seen[x] = true
			}
		}
	}
}

// Without rejection, a bound of 3/8 of the 32-bit range would give one residue of 3 only a quarter of the draws.
func TestIntNIsUnbiased(t *testing.T) {
	const n = 3 << 29
	draws := make([]int32, 90_000)
	NewStream(1, "ints", 0).FillIntN(draws, n)
	one := NewStream(1, "ints", 0)
	var counts [3]float64
	for i, x := range draws {
		if x < 0 || x >= n || int(x) != one.IntN(n) {
			t.Fatalf("draw %d = %d is out of range or differs from IntN", i, x)
		}
		counts[x%3]++
	}
	for residue, count := range counts {
		if math.Abs(count-30_000) > 600 {
			t.Errorf("residue %d came %v times, want about 30000", residue, count)
		}
	}
}

func TestFillBitsSplitsEachDraw(t *testing.T) {
	filled, plain := NewStream(2, "bits", 0), NewStream(2, "bits", 0)
	got := make([]uint32, 3)
	filled.FillBits(got)
	x, y := plain.Uint64(), plain.Uint64()
	if want := []uint32{uint32(x >> 32), uint32(x), uint32(y >> 32)}; !slices.Equal(got, want) || *filled != *plain {
		t.Errorf("got %v, want %v and the same state", got, want)
	}
}
