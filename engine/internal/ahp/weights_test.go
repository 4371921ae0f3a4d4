package ahp

import (
	"encoding/json"
	"math"
	"math/big"
	"testing"

	"gonum.org/v1/gonum/mat"
	"pgregory.net/rapid"

	"tavan/engine/internal/shared"
)

func TestTwoItemsAreAlwaysConsistent(t *testing.T) {
	m, weights := upper(2, 3), make([]float64, 2)
	near(t, "lambda", m.Weights(weights), 2, 1e-14)
	near(t, "first weight", weights[0], 0.75, 1e-15)
	near(t, "CR", m.ratio(), 0, 0)
}

func TestCycle(t *testing.T) {
	m, weights := upper(3, 9, 1.0/9, 9), make([]float64, 3)
	near(t, "lambda", m.Weights(weights), 1+9+1.0/9, 1e-13)
	near(t, "weight", weights[1], 1.0/3, 1e-14)
	near(t, "CR", m.ratio(), 6.13, 0.005)
}

func TestAChainOfJudgmentsFixesTheMissingPairs(t *testing.T) {
	m, weights := upper(4, 2, 0, 0, 3, 0, 1.0/4), make([]float64, 4)
	m.Weights(weights)
	for i, want := range []float64{6, 3, 1, 4} {
		near(t, "weight", weights[i], want/14, 1e-13)
	}
	near(t, "CR", m.ratio(), 0, 0)
}

// Saaty, T. L. (2008). Decision making with the analytic hierarchy process. Int. J. Services Sciences 1(1), 83-98.
func TestSaatyDrinks(t *testing.T) {
	m := upper(7, 9, 5, 2, 1, 1, 1./2, 1./3, 1./9, 1./9, 1./9, 1./9, 1./3, 1./4, 1./3, 1./9, 1./2, 1, 1./3, 2, 1./2, 1./3)
	weights := make([]float64, 7)
	near(t, "CR", ConsistencyRatio(m.Weights(weights), 7, 1.35), 0.022, 0.0005)
	for i, want := range []float64{0.177, 0.019, 0.042, 0.116, 0.19, 0.129, 0.327} {
		near(t, "weight", weights[i], want, 0.0005)
	}
}

func TestPublishedCases(t *testing.T) {
	var file struct {
		AHP []struct {
			ID        string
			Matrix    [][]*big.Rat
			RI        float64
			Published struct {
				Weights []float64
				CR      *float64
			}
			Tolerance struct{ Weights, CR float64 }
		}
	}
	if err := json.Unmarshal(shared.Read(t, "cases/published.json"), &file); err != nil || len(file.AHP) == 0 {
		t.Fatalf("%d cases, error %v", len(file.AHP), err)
	}
	for _, c := range file.AHP {
		n := len(c.Matrix)
		m, weights := NewMatrix(n), make([]float64, n)
		for i, row := range c.Matrix {
			for j := i + 1; j < n; j++ {
				value, _ := row[j].Float64()
				m.Set(i, j, value)
			}
		}
		lambda := m.Weights(weights)
		for i, want := range c.Published.Weights {
			near(t, c.ID+" weight", weights[i], want, c.Tolerance.Weights)
		}
		if c.Published.CR != nil {
			near(t, c.ID+" CR", ConsistencyRatio(lambda, n, c.RI), *c.Published.CR, c.Tolerance.CR)
		}
	}
}

// The oracle is gonum's eigendecomposition of the matrix with its missing pairs filled in from the weights.
func TestWeightsAreThePrincipalEigenvector(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		m := anyMatrix(t, MaxItems)
		weights := make([]float64, m.n)
		lambda := m.Weights(weights)
		full := mat.NewDense(m.n, m.n, nil)
		full.Apply(func(i, j int, _ float64) float64 {
			if m.At(i, j) == 0 {
				return weights[i] / weights[j]
			}
			return m.At(i, j)
		}, full)
		wantLambda, want := principal(t, full)
		if math.Abs(lambda-wantLambda) > 1e-8 || !mat.EqualApprox(mat.NewVecDense(m.n, weights), want, 1e-9) {
			t.Fatalf("got %v, %v; gonum gives %v, %v", lambda, weights, wantLambda, want.RawVector().Data)
		}
	})
}

func principal(t *rapid.T, a *mat.Dense) (float64, *mat.VecDense) {
	var eigen mat.Eigen
	if !eigen.Factorize(a, mat.EigenRight) {
		t.Fatal("gonum found no eigenvalues")
	}
	values, top := eigen.Values(nil), 0
	for i, v := range values {
		if real(v) > real(values[top]) {
			top = i
		}
	}
	var vectors mat.CDense
	eigen.VectorsTo(&vectors)
	vector := mat.NewVecDense(len(values), nil)
	for i := range values {
		vector.SetVec(i, real(vectors.At(i, top)))
	}
	vector.ScaleVec(1/mat.Sum(vector), vector)
	return real(values[top]), vector
}

func BenchmarkWeights(b *testing.B) {
	m, weights := upper(4, 2, 1./2, 1./3, 1./3, 1./4, 1), make([]float64, 4)
	b.ReportAllocs()
	for b.Loop() {
		m.Weights(weights)
	}
}
