//go:build !goexperiment.simd

package weighing

// Without the simd experiment, the plain kernels do the work.
var (
	ratio2     = plainRatio2
	ratio4     = plainRatio4
	sum5       = plainSum5
	divide     = plainDivide
	squareOver = plainSquareOver
	exchange   = plainExchange
	gaps       = plainGaps
	beats      = plainBeats
)

// sift is plainSift. Bit b of word w stands for scenario 32*w + b, as it would with vectors of one lane.
func sift(found *marks, values *Column, low, high int32) (above, lanes int) {
	return plainSift(found, values, low, high), 1
}
