package twosample

import (
	"math"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
	"gonum.org/v1/gonum/stat/distuv"
)

// The wanted values are from SciPy 1.10.1: levene(center="mean"), ttest_ind with and without equal_var,
// mannwhitneyu(use_continuity=False, method="asymptotic") and rankdata.
func TestAgreesWithSciPy(t *testing.T) {
	for _, c := range []struct {
		name       string
		x, y, want []float64
	}{
		{
			"ties and unequal sizes", []float64{4.8, 3.9, 5, 2.2, 3.9, 4.4, 5, 3.1, 2.7}, []float64{1, 2.2, 1.4, 3.9, 1, 2.9, 1.8},
			[]float64{0.00392003684677, 0.950962024314, 3.53077950317, 0.0033254869984, 3.51226581231, 0.00391758519465, 6.5, 0.00781389692177, 11.2777777778, 4.92857142857},
		},
		{
			"unequal variances", []float64{3.01, 2.98, 3.05, 3, 2.97, 3.02}, []float64{1.2, 4.9, 2.5, 3.8, 1.1, 4.4, 5, 2},
			[]float64{35.3905538321, 6.72403836991e-05, -0.16157201329, 0.874331358275, -0.188482072457, 0.855842215745, 24, 1, 7.5, 7.5},
		},
		{
			"far apart", []float64{4.9, 4.95, 5, 4.85, 4.92}, []float64{1.1, 1, 1.05, 1.2},
			[]float64{0.701167396289, 0.430049534606, 81.5887555036, 1.09381268935e-11, 77.5261467731, 7.33440685664e-09, 0, 0.0143058784354, 7, 2.5},
		},
		{
			"one sample constant", []float64{5, 5, 5}, []float64{1.5, 2.5, 4.5, 5},
			[]float64{25.9285714286, 0.00379568600766, 1.66266331263, 0.157267405615, 1.96728976199, 0.143826137174, 1.5, 0.0791864048445, 5.5, 2.875},
		},
	} {
		a, b := Summarise(c.x), Summarise(c.y)
		levene, pooled, welch, ranks := Levene(c.x, c.y), Pooled(a, b), Welch(a, b), MannWhitney(c.x, c.y)
		got := []float64{
			levene.Statistic.Value, levene.P.Value, pooled.Statistic.Value, pooled.P.Value, welch.Statistic.Value, welch.P.Value,
			ranks.U, ranks.Z.P.Value, ranks.Means[0], ranks.Means[1],
		}
		if diff := cmp.Diff(c.want, got, cmpopts.EquateApprox(1e-9, 0)); diff != "" {
			t.Errorf("%s (-want +got):\n%s", c.name, diff)
		}
	}
}

func TestUndefinedStatisticsAreBlank(t *testing.T) {
	same := []float64{0.1, 0.1, 0.1}
	s := Summarise(same)
	// Both deviations of a pair are the same size, so Levene's test has no variance within groups.
	for i, test := range []Test{Pooled(s, s), Welch(s, s), Levene(same, same), MannWhitney(same, same).Z, Levene([]float64{1.1, 2.3}, []float64{3.3, 4.9})} {
		if test != (Test{}) {
			t.Errorf("test %d gives %+v, want blanks", i, test)
		}
	}
}

func TestStudentAgreesWithGonum(t *testing.T) {
	for _, freedom := range []float64{1, 2.5, 9, 240, 199_998} {
		for _, x := range []float64{0, 0.01, 1, 1.7, 1.96, 4, 13} {
			want := 2 * distuv.StudentsT{Sigma: 1, Nu: freedom}.Survival(x)
			if got := beyondT(-x, freedom); !(math.Abs(got-want) <= 1e-7*want) {
				t.Errorf("beyondT(%v, %v) = %v, want %v", -x, freedom, got, want)
			}
		}
	}
}
