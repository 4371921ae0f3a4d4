package strength

import (
	"slices"

	"tavan/engine/figure"
	"tavan/engine/internal/quintile"
	"tavan/engine/internal/weighing"
	"tavan/engine/montecarlo"
)

type (
	// Plan is one pass over the scenarios. Tasks gives the number of its tasks, and Start a function that does one.
	Plan = quintile.Plan
	// Part is the outcome of one task of a Plan.
	Part = quintile.Part
	// Runner does every task of a plan, anywhere and in any order, and passes the parts to merge one at a time.
	Runner = quintile.Runner
)

// Result is a simulated study.
type Result struct {
	*Study
	DimensionLimits []Limits // of closeness
	OverallLimits   Limits   // of the weighted sum of scores
	Ratings         []Ratings

	simulated []simulated // for each dimension
}

// Ratings is the outcome for the bank-year of the same index.
type Ratings struct {
	Rating              // overall: its Score is the financial strength
	Dimensions []Rating // one for each of the study's
	Rank       int      // in its year, from 1 for the strongest; equal scores share a rank
}

// Rate runs both stages of the simulation. It tells progress the share done, from 0 to 1.
func (s *Study) Rate(run Runner, progress func(float64)) (*Result, error) {
	return s.rate(s.Settings.Settings, run, progress)
}

func (s *Study) rate(settings montecarlo.Settings, run Runner, progress func(float64)) (*Result, error) {
	dimensions, unknown := s.recall(settings)
	stages := float64(len(unknown) + 1)
	populations := make([]quintile.Population, len(unknown))
	for i, k := range unknown {
		populations[i] = dimensions[k].population
	}
	cuts, err := quintile.Find(populations, settings, run, func(done float64) { progress(done * (stages - 1) / stages) })
	if err != nil {
		return nil, err
	}
	for i, k := range unknown {
		dimensions[k].cut = cuts[i]
	}
	r := &Result{Study: s, Ratings: make([]Ratings, len(s.Banks)), simulated: dimensions}
	for _, d := range dimensions {
		r.DimensionLimits = append(r.DimensionLimits, d.cut.Limits)
	}
	for i := range r.Ratings {
		r.Ratings[i].Dimensions = make([]Rating, len(dimensions))
		for k := range dimensions {
			r.Ratings[i].Dimensions[k] = rating(dimensions[k].cut.Counts[i], settings.Scenarios)
		}
	}
	cuts, err = quintile.Find([]quintile.Population{r.sums()}, settings, run, func(done float64) { progress((stages - 1 + done) / stages) })
	if err != nil {
		return nil, err
	}
	r.OverallLimits = cuts[0].Limits
	for i, counts := range cuts[0].Counts {
		r.Ratings[i].Rating = rating(counts, settings.Scenarios)
	}
	r.rank()
	progress(1)
	return r, nil
}

// population returns every bank-year's closeness in a dimension. The dimension's name picks its random
// stream, so a change in one dimension leaves the scores of the others as they were.
func (s *Study) population(d Dimension) quintile.Population {
	p := quintile.Population{
		Fixed: make([]figure.Figure, len(s.Banks)),
		Model: weighing.Model{Kind: weighing.Closeness, Purpose: "strength: criteria of " + d.Name, Weights: d.End - d.First, Floor: s.Settings.Floor},
	}
	equal := slices.Repeat([]float64{1}, p.Model.Weights)
	for i := range s.Banks {
		if gaps := s.gapsIn(i, d); gaps.Fixed() {
			p.Fixed[i] = figure.Of(gaps.Closeness(equal))
		} else {
			p.Model.AddCloseness(gaps.ToWorst, gaps.ToBest)
		}
	}
	return p
}

// sums returns every bank-year's weighted sum of scores.
func (r *Result) sums() quintile.Population {
	model, order := r.overallModel()
	p := quintile.Population{Fixed: make([]figure.Figure, len(r.Banks)), Model: model}
	for i := range r.Banks {
		if scores := r.scores(i, order); slices.Min(scores) == slices.Max(scores) {
			p.Fixed[i] = figure.Of(scores[0])
		} else {
			p.Model.AddSum(scores)
		}
	}
	return p
}

// overallModel returns the weights of the dimensions, with no items yet, and the dimension that each weighs.
func (s *Study) overallModel() (model weighing.Model, order []int) {
	for _, name := range s.Settings.Order {
		order = append(order, s.dimension(name))
	}
	for k := range s.Dimensions {
		if !slices.Contains(order, k) {
			order = append(order, k)
		}
	}
	return weighing.Model{
		Kind: weighing.Sum, Purpose: "strength: dimensions",
		Weights: len(order), Floor: s.Settings.Floor, Ordered: len(s.Settings.Order),
	}, order
}

func (r *Result) scores(bank int, order []int) []float64 {
	scores := make([]float64, len(order))
	for j, k := range order {
		scores[j] = r.Ratings[bank].Dimensions[k].Score
	}
	return scores
}
