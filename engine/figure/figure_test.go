package figure

import (
	"encoding/json"
	"math"
	"testing"
)

func TestCompareFollowsDecimalArithmetic(t *testing.T) {
	tenth, big := 0.1, 1e6+0.1
	for _, c := range []struct {
		x, limit, size float64
		want           int
	}{
		{tenth + 0.2, 0.3, 0, 0},
		{0.3000000001, 0.3, 0, 1},
		{0.2999999999, 0.3, 0, -1},
		{1e-300, 0, 0, 1},
		{big - 1e6, 0.1, 0, -1},
		{big - 1e6, 0.1, 1e6, 0},
		{1e308, math.Inf(1), 0, -1},
		{math.Inf(1), math.Inf(1), 0, 0},
	} {
		if got := CompareAt(c.x, c.limit, c.size); got != c.want {
			t.Errorf("%+v: got %d", c, got)
		}
	}
}

func TestABlankIsNeverAZeroInJSON(t *testing.T) {
	want := [2]Figure{{}, Of(0)}
	data, _ := json.Marshal(want)
	got := [2]Figure{Of(7), {}}
	if err := json.Unmarshal(data, &got); err != nil || string(data) != "[null,0]" || got != want {
		t.Errorf("wrote %s, read %v, %v", data, got, err)
	}
}
