package camelbook

import (
	"slices"

	"tavan/engine/camel"
	"tavan/engine/export"
	"tavan/engine/problem"
)

// Components counts, for each component and the governing rating, the units in each rating.
func (r Report) Components() export.Sheet {
	heads := r.all("camel.head.component")
	for rating := camel.Strong; rating <= camel.Unsatisfactory; rating++ {
		heads = append(heads, r.Words.T("camel.rated", rating.Arg(), problem.Term(rating.Key())))
	}
	s := r.titled("camel.components", append(heads, r.all(camel.Unrated.Key(), "camel.head.mean")...)...)
	add := func(key string, spread camel.Spread) {
		row := []export.Cell{r.text(key)}
		for _, n := range slices.Concat(spread[camel.Strong:], spread[:camel.Strong]) {
			row = append(row, export.Int(n).As(export.Whole))
		}
		s.Add(append(row, export.Figure(spread.Mean()).As(export.Amount))...)
	}
	for c := range camel.NumComponents {
		add(c.Key(), r.Summary.Components[c])
	}
	add("camel.governing", r.Summary.Governing)
	return s
}

// Peers has a row for each peer group, with its mean ratings.
func (r Report) Peers() export.Sheet {
	amount := func(key string) string {
		if r.Form.Currency == "" {
			return r.Words.T(key)
		}
		return r.Words.T("camel.with_unit", problem.Term(key), problem.Term(r.Form.Currency.Key()))
	}
	s := r.titled("camel.peers", slices.Concat(
		r.all("camel.head.peer_group", "camel.head.units"), []string{amount("camel.head.least"), amount("camel.head.largest")},
		letters(), r.all("camel.governing"),
	)...)
	for _, g := range r.Groups {
		row := []export.Cell{
			export.Text(r.Words.Problem(g.Name())), export.Int(g.Units).As(export.Whole),
			export.Number(g.Least).As(export.Whole), export.Number(g.Largest).As(export.Whole),
		}
		for _, spread := range append(g.Components[:], g.Governing) {
			row = append(row, export.Figure(spread.Mean()).As(export.Amount))
		}
		s.Add(row...)
	}
	return s
}
