package advice

import (
	"math"
	"strconv"
)

// digitPlace returns the power of ten of a positive x's nth significant digit.
func digitPlace(x float64, n int) int { return int(math.Floor(math.Log10(x))) - n + 1 }

// finestPlace returns the power of ten of the last digit shown of a positive amount: two decimals or four
// significant digits, whichever says more, but no more than nine significant digits, so that one more in
// that place is enough to pass a limit.
func finestPlace(x float64) int { return max(min(-2, digitPlace(x, 4)), digitPlace(x, 9)) }

// roundUp returns the least multiple of 10^place that is not below a positive x by more than rounding.
func roundUp(x float64, place int) float64 {
	return decimal(math.Ceil(x/math.Pow10(place)*(1-1e-14)), place)
}

// decimal returns the float nearest to units × 10^place.
func decimal(units float64, place int) float64 {
	x, _ := strconv.ParseFloat(strconv.FormatFloat(units, 'f', 0, 64)+"e"+strconv.Itoa(place), 64)
	return x
}

// sum returns a + b as decimal arithmetic gives it: 0.1 + 0.2 is 0.3.
func sum(a, b float64) float64 {
	size := max(math.Abs(a), math.Abs(b))
	if size < 1/1e30 || a == math.Trunc(a) && b == math.Trunc(b) {
		return a + b
	}
	place := digitPlace(size, 15)
	return decimal(math.Round((a+b)/math.Pow10(place)), place) + 0
}

// justFrom returns the two least multiples of 10^place from x on: x itself may be a limit that must be passed.
func justFrom(x float64, place int) [2]float64 {
	first := roundUp(x, place)
	return [2]float64{first, sum(first, math.Pow10(place))}
}
