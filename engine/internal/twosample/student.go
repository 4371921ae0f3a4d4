package twosample

import "math"

// beyondT returns the chance that Student's t on the given degrees of freedom exceeds |t| in size.
func beyondT(t, freedom float64) float64 {
	return incompleteBeta(freedom/2, 0.5, freedom/(freedom+t*t), t*t/(freedom+t*t))
}

// incompleteBeta returns the regularised incomplete beta function at x, given also y = 1 - x.
// It evaluates the continued fraction 8.17.22 of the NIST Digital Library of Mathematical Functions
// by Lentz's method, on the side where that converges quickly.
func incompleteBeta(a, b, x, y float64) float64 {
	if x == 0 {
		return 0
	}
	if x > (a+1)/(a+b+2) {
		return 1 - incompleteBeta(b, a, y, x)
	}
	fraction, c, d := 1.0, 1.0, 0.0
	for i := 1; i < 10_000; i++ {
		m := float64(i / 2)
		term := m * (b - m) * x / ((a + 2*m - 1) * (a + 2*m))
		if i%2 == 1 {
			term = -(a + m) * (a + b + m) * x / ((a + 2*m) * (a + 2*m + 1))
		}
		c, d = 1+term/c, 1/(1+term*d)
		fraction *= c * d
		if math.Abs(c*d-1) < 1e-15 {
			break
		}
	}
	return math.Exp(a*math.Log(x)+b*math.Log(y)+logGamma(a+b)-logGamma(a)-logGamma(b)) / (a * fraction)
}

func logGamma(x float64) float64 {
	value, _ := math.Lgamma(x)
	return value
}
