// Package twosample tests whether two independent samples differ, as SPSS does: every p is two-sided.
package twosample

import (
	"math"
	"slices"
	"sort"

	"tavan/engine/figure"
)

// Test is a statistic with its degrees of freedom, if it has any, and its p value.
// All are blank where the statistic is undefined, as when neither sample varies.
type Test struct {
	Statistic figure.Figure `json:"statistic"`
	Freedom   figure.Figure `json:"df,omitzero"`
	P         figure.Figure `json:"p"`
}

// Summary describes a sample of at least two values.
type Summary struct{ Count, Mean, Variance float64 }

// Summarise returns a sample's mean and its variance on n-1. Equal values have a variance of exactly 0.
func Summarise(x []float64) Summary {
	s := Summary{Count: float64(len(x))}
	if figure.CompareAt(slices.Min(x), slices.Max(x), 1) == 0 {
		s.Mean = x[0]
		return s
	}
	for _, v := range x {
		s.Mean += v
	}
	s.Mean /= s.Count
	for _, v := range x {
		s.Variance += (v - s.Mean) * (v - s.Mean)
	}
	s.Variance /= s.Count - 1
	return s
}

// Pooled is Student's t test of equal means, with equal variances assumed.
func Pooled(x, y Summary) Test {
	freedom := x.Count + y.Count - 2
	variance := ((x.Count-1)*x.Variance + (y.Count-1)*y.Variance) / freedom
	return tTest(x.Mean-y.Mean, variance*(1/x.Count+1/y.Count), freedom)
}

// Welch is the t test of equal means without that assumption, on Satterthwaite's degrees of freedom.
func Welch(x, y Summary) Test {
	a, b := x.Variance/x.Count, y.Variance/y.Count
	return tTest(x.Mean-y.Mean, a+b, (a+b)*(a+b)/(a*a/(x.Count-1)+b*b/(y.Count-1)))
}

func tTest(difference, variance, freedom float64) Test {
	if variance == 0 {
		return Test{}
	}
	t := difference / math.Sqrt(variance)
	return Test{figure.Of(t), figure.Of(freedom), figure.Of(beyondT(t, freedom))}
}

// Levene tests for equal variances, about the means. Its F, on 1 and Freedom degrees of freedom,
// is the square of the pooled t of the absolute deviations.
func Levene(x, y []float64) Test {
	test := Pooled(Summarise(deviations(x)), Summarise(deviations(y)))
	test.Statistic.Value *= test.Statistic.Value
	return test
}

func deviations(x []float64) []float64 {
	mean, sizes := Summarise(x).Mean, make([]float64, len(x))
	for i, v := range x {
		sizes[i] = math.Abs(v - mean)
	}
	return sizes
}

// Ranks is the outcome of the Mann-Whitney test.
type Ranks struct {
	Means [2]float64 // each sample's mean rank, 1 being the least value
	U     float64    // the lesser of the two samples' statistics
	Z     Test       // of U, so never positive
}

// MannWhitney compares two samples by rank. Ties share their mean rank and correct the variance.
// The p value is by the normal approximation, with no continuity correction.
func MannWhitney(x, y []float64) Ranks {
	all := slices.Concat(x, y)
	slices.Sort(all)
	after := func(v float64) int { return sort.Search(len(all), func(i int) bool { return all[i] > v }) }
	var sum, ties float64
	for _, v := range x {
		sum += float64(sort.SearchFloat64s(all, v)+1+after(v)) / 2
	}
	for i := 0; i < len(all); i = after(all[i]) {
		tied := float64(after(all[i]) - i)
		ties += tied*tied*tied - tied
	}
	nx, ny, n := float64(len(x)), float64(len(y)), float64(len(all))
	u := sum - nx*(nx+1)/2
	r := Ranks{Means: [2]float64{sum / nx, (n*(n+1)/2 - sum) / ny}, U: min(u, nx*ny-u)}
	if all[0] != all[len(all)-1] {
		z := (r.U - nx*ny/2) / math.Sqrt(nx*ny/12*(n+1-ties/(n*(n-1))))
		r.Z = Test{Statistic: figure.Of(z), P: figure.Of(math.Erfc(-z / math.Sqrt2))}
	}
	return r
}
