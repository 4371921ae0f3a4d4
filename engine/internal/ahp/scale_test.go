package ahp

import "testing"

func TestMove(t *testing.T) {
	for _, c := range []struct {
		value float64
		steps int
		want  float64
	}{
		{3, 1, 4}, {2, -1, 1}, {1, -1, 1. / 2}, {1. / 2, 1, 1}, {1. / 3, -1, 1. / 4}, {1. / 7, 0, 1. / 7},
		{9, 1, 9}, {1. / 9, -1, 1. / 9}, {2.5, 1, 3.5}, {1.5, -1, 1 / 1.5},
	} {
		near(t, "moved value", Move(c.value, c.steps), c.want, 1e-15)
	}
}
