// Package chart draws inline SVG charts.
//
// Positions across are percentages and heights are pixels, so a chart fills any width while its text keeps its
// size. Number axes run left to right in every language; bars grow from the side where reading starts.
// Fills carry a pattern as well as a colour. A chart is one image to a screen reader: give it a label that says
// what it shows, and put it in a [Figure] or beside its numbers in a table.
package chart

import (
	"math"
	"strconv"
)

// Axis is the range of values that a chart spans.
type Axis struct {
	Min, Max float64
}

// Spanning returns an axis that holds the values, with a margin on both sides.
func Spanning(values ...float64) Axis {
	a := Axis{Min: math.Inf(1), Max: math.Inf(-1)}
	for _, v := range values {
		a.Min, a.Max = min(a.Min, v), max(a.Max, v)
	}
	margin := (a.Max - a.Min) / 10
	if margin == 0 {
		margin = max(math.Abs(a.Max)/10, 0.5)
	}
	return Axis{Min: a.Min - margin, Max: a.Max + margin}
}

// share returns how far along the axis a value stands, from 0 to 1. Values beyond it stand at its ends.
func (a Axis) share(value float64) float64 {
	share := (value - a.Min) / (a.Max - a.Min)
	if math.IsNaN(share) {
		return 0
	}
	return max(0, min(1, share))
}

func (a Axis) at(value float64) string { return percent(a.share(value)) }

func (a Axis) width(from, to float64) string { return percent(max(0, a.share(to)-a.share(from))) }

// anchor keeps a label that stands near an end inside the chart.
func (a Axis) anchor(value float64) string {
	switch share := a.share(value); {
	case share < 0.12:
		return "start"
	case share > 0.88:
		return "end"
	default:
		return "middle"
	}
}

func percent(share float64) string { return strconv.FormatFloat(100*share, 'f', 2, 64) + "%" }

func pixels(y float64) string { return strconv.FormatFloat(y, 'f', 1, 64) }

// Fill is the look of an area or a line: one of the series below, or a ui.Tone converted.
type Fill string

// Series returns the fill of the n-th series, counted from 0. There are six, which then repeat.
func Series(n int) Fill { return Fill("series-" + strconv.Itoa(n%6)) }

// Hollow is an outline without a fill, for what is missing, unused or merely possible.
const Hollow Fill = "hollow"

// pattern returns the overlay that tells the fill from its neighbours without colour, or "".
func (f Fill) pattern() string {
	switch f {
	case "series-1", "series-4", "tone-good", "tone-worst":
		return "url(#hatch)"
	case "series-2", "series-5", "tone-poor":
		return "url(#dots)"
	default:
		return ""
	}
}

// Mark is a labelled value on an axis.
type Mark struct {
	At    float64
	Label string
}

// spaced drops each mark that stands too close to one before it in the list for both labels to be read.
func spaced(a Axis, marks []Mark, gap float64) []Mark {
	var kept []Mark
next:
	for _, m := range marks {
		for _, k := range kept {
			if math.Abs(a.share(m.At)-a.share(k.At)) < gap {
				continue next
			}
		}
		kept = append(kept, m)
	}
	return kept
}
