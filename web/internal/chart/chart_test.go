package chart

import (
	"context"
	"math"
	"strings"
	"testing"

	"github.com/a-h/templ"
	"pgregory.net/rapid"

	"tavan/engine/figure"
)

func draw(t rapid.TB, c templ.Component) string {
	var out strings.Builder
	if err := c.Render(context.Background(), &out); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func TestNegativeSegmentsStackTheOtherWay(t *testing.T) {
	svg := draw(t, Bar(Stack{Axis: Axis{-5, 15}, Segments: []Segment{{Value: 4}, {Value: -2}, {Value: 6}}}))
	for _, want := range []string{`x="25.00%" y="3" width="20.00%"`, `x="15.00%" y="3" width="10.00%"`, `x="45.00%" y="3" width="30.00%"`} {
		if !strings.Contains(svg, want) {
			t.Errorf("no %s in %s", want, svg)
		}
	}
}

func TestLabelsStayText(t *testing.T) {
	const name = `"><img src=x>`
	svg := draw(t, Band(Scale{Label: name, Axis: Axis{0, 1}, Value: figure.Of(9), ValueLabel: name}))
	if strings.Contains(svg, "<img") || !strings.Contains(svg, "→") {
		t.Errorf("want an escaped label with an arrow, got %s", svg)
	}
}

func TestAnyValuesGiveDrawableCoordinates(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		v := rapid.SliceOfN(rapid.OneOf(rapid.Just(0.0), rapid.Float64()), 3, 3).Draw(t, "values")
		axis := rapid.SampledFrom([]Axis{Spanning(v...), Spanning(), {v[0], v[0]}}).Draw(t, "axis")
		svg := draw(t, templ.Join(
			Bar(Stack{Axis: axis, Segments: []Segment{{Value: v[1]}, {Value: v[2]}}}),
			Band(Scale{Axis: axis, Zones: []Zone{{From: math.Inf(-1), To: v[1]}}, Value: figure.Of(v[2])}),
			Histogram(Distribution{Axis: axis, Bins: []Bin{{From: v[1], To: v[2], Share: 1}, {}}}),
			Trend(History{Axis: axis, Periods: []string{"a"}, Values: []figure.Figure{figure.Of(v[1])}}),
		))
		for _, bad := range []string{"NaN", "Inf", `="-`} {
			if strings.Contains(svg, bad) {
				t.Fatalf("%s in %s", bad, svg)
			}
		}
	})
}
