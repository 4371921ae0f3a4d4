package capacity

import (
	"math"
	"testing"

	"tavan/engine/figure"
)

func TestCheckPlacesEachProblemAtItsField(t *testing.T) {
	for field, spoil := range map[string]func(*Input){
		"bureau_score": func(in *Input) { in.Bureau = figure.Of(14.01) },
		"m1":           func(in *Input) { in.Answers[Support] = figure.Of(6) },
		"m3":           func(in *Input) { in.Answers[Stability] = figure.Of(5) },
		"age":          func(in *Input) { in.Age = figure.Of(1385) }, // the year of founding, not an age
		"obtainable":   func(in *Input) { in.Obtainable = math.NaN() },
		"received_3":   func(in *Input) { in.Received[2] = -1 },
		"unreturned":   func(in *Input) { in.Unreturned = math.Inf(1) },
		"required":     func(in *Input) { in.Required = figure.Of(-1) },
		"statements":   func(in *Input) { in.Statements[1][Revenue] = figure.Of(-1e31) },
	} {
		in := investor()
		in.Bureau = figure.Of(MaxCT)
		spoil(&in)
		if got := in.Check(); len(got) != 1 || got[0].Place.Field != field || !got.Failed() {
			t.Errorf("%s: got %v", field, got)
		}
	}
}
