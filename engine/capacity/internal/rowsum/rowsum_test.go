package rowsum

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"
)

func TestSumAddsThePickedRows(t *testing.T) {
	width := Width(2)
	table := make([]float32, 3*width)
	for row, values := range [][]float32{{1, 10}, {2, 20}, {4, -40}} {
		copy(table[row*width:], values)
	}
	sums := slices.Repeat([]float32{99}, 2*width)
	Sum(sums, table, width, []int32{0, 0, 1, 2, 1, 2})
	got := []float32{sums[0], sums[1], sums[width], sums[width+1]}
	if want := []float32{4, 40, 10, -60}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func workload(random *rand.Rand, rows, columns, groups int) (sums, table []float32, width int, picks []int32) {
	width = Width(columns)
	table, picks = make([]float32, rows*width), make([]int32, rows*groups)
	for i := range table {
		table[i] = float32(random.NormFloat64() * math.Pow(10, 12*random.Float64()-6))
	}
	for i := range picks {
		picks[i] = random.Int32N(int32(rows))
	}
	return make([]float32, groups*width), table, width, picks
}

func TestKernelGivesThePlainKernelsBits(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, rows := range []int{1, 2, 7, 60, 333} {
		for _, columns := range []int{1, 39, 40, 41, 73, 108, 161} {
			got, table, width, picks := workload(random, rows, columns, 5)
			want := make([]float32, len(got))
			Sum(got, table, width, picks)
			sumPlain(want, table, width, picks, rows)
			if !slices.Equal(got, want) {
				t.Errorf("%d rows of %d columns: the kernels differ", rows, columns)
			}
		}
	}
}

func BenchmarkSum(b *testing.B) {
	const rows, columns, groups = 60, 75, 32
	sums, table, width, picks := workload(rand.New(rand.NewPCG(1, 2)), rows, columns, groups)
	b.Run("kernel", func(b *testing.B) {
		for b.Loop() {
			Sum(sums, table, width, picks)
		}
	})
	b.Run("plain", func(b *testing.B) {
		for b.Loop() {
			sumPlain(sums[:groups*columns], table, columns, picks, rows)
		}
	})
}
