//go:build !goexperiment.simd

package rowsum

func tile() int { return 1 }

func sum(sums, table []float32, width int, picks []int32, group int) {
	sumPlain(sums, table, width, picks, group)
}
