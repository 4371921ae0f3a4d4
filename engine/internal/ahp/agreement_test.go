package ahp

import "testing"

func TestAgreement(t *testing.T) {
	near(t, "identical", Agreement([][]float64{{.7, .3}, {.7, .3}}), 1, 1e-15)
	near(t, "nothing in common", Agreement([][]float64{{1, 0}, {0, 1}}), 0, 0)
	near(t, "three experts", Agreement([][]float64{{.9, .1}, {.5, .5}, {.2, .8}}), (0.6+0.3+0.7)/3, 1e-15)
}
