package strength

import (
	"math"

	"tavan/engine/internal/quintile"
)

// Classes is the number of classes. Class 5 is the strongest.
const Classes = quintile.Classes

// Limits are the upper limits of classes 1 to 4.
type Limits = [Classes - 1]float64

// Rating is a bank-year's outcome in one dimension, or overall.
type Rating struct {
	Score  float64          // Mean + Risk: from 1 up to the mean
	Mean   float64          // the performance part: the mean class
	Risk   float64          // the charge for a class that varies with the weights; never positive
	Shares [Classes]float64 // of the scenarios, in classes 1 to 5
}

// rating returns, for shares p of the classes r,
//
//	mean + sum p_r (1 - exp(-a (r - mean))), with a = ln(mean) / (mean - 1).
//
// Scores keep ten decimals, since processors differ in the last bit of a logarithm or an exponential.
func rating(counts [Classes]int, scenarios int) Rating {
	var r Rating
	total := 0
	for k, count := range counts {
		r.Shares[k] = float64(count) / float64(scenarios)
		total += count * (k + 1)
	}
	r.Mean = float64(total) / float64(scenarios)
	aversion := 1.0
	if r.Mean > 1 {
		aversion = math.Log(r.Mean) / (r.Mean - 1)
	}
	risk := 0.0
	for k, share := range r.Shares {
		risk -= share * math.Expm1(-aversion*(float64(k+1)-r.Mean))
	}
	r.Score = min(max(math.Round((r.Mean+risk)*1e10)/1e10, 1), r.Mean)
	r.Risk = r.Score - r.Mean
	return r
}
