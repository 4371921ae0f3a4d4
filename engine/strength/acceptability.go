package strength

import "tavan/engine/problem"

// MaxContestants is the most banks of one year that can have acceptabilities. The work grows with their square.
const MaxContestants = 1000

// Acceptabilities is a stochastic multicriteria acceptability analysis (SMAA-2) of one year's banks:
// how they rank by the weighted sum of their dimension scores, under the scenarios that gave their strength.
type Acceptabilities struct {
	Year  int
	Banks []Contestant // in the order of the year's Ranking
}

// Contestant is one bank's part in the analysis. Banks with equal sums share the better rank.
type Contestant struct {
	Bank  int       // its bank-year
	Ranks []float64 // its share of the scenarios at each rank, from the first
	Wins  []float64 // its share of the scenarios in which it beats each contestant; a tie counts half
	// Central is the mean weight of each dimension where it ranks first; nil if it never does.
	Central []float64
	// MeanRank is its expected rank, and Best to Worst the range that holds the middle 90% of its ranks.
	MeanRank    float64
	Best, Worst int
}

// Acceptabilities analyses one year. It tells progress the share done, from 0 to 1.
func (r *Result) Acceptabilities(year int, run ContestRunner, progress func(float64)) (*Acceptabilities, error) {
	banks := r.Ranking(year)
	switch {
	case len(banks) == 0:
		return nil, problem.New("strength.no_such_year", problem.Year(year))
	case len(banks) > MaxContestants:
		return nil, problem.New("strength.too_many_contestants", problem.Count(MaxContestants), problem.Year(year), problem.Count(len(banks)))
	}
	model, order := r.overallModel()
	for _, bank := range banks {
		model.AddSum(r.scores(bank, order))
	}
	contest := Contest{r.Settings.Settings, model}
	total, done := contest.newTally(), 0
	err := run(contest, func(part Tally) {
		total.add(part)
		done++
		progress(float64(done) / float64(contest.Tasks()))
	})
	if err != nil {
		return nil, err
	}
	a := &Acceptabilities{Year: year, Banks: make([]Contestant, len(banks))}
	for k, bank := range banks {
		a.Banks[k] = total.contestant(k, len(banks), order, r.Settings.Scenarios)
		a.Banks[k].Bank = bank
	}
	return a, nil
}

// contestant reads row k of a whole tally of n banks, whose weights stand in the given order of dimensions.
func (t Tally) contestant(k, n int, order []int, scenarios int) Contestant {
	c := Contestant{Ranks: make([]float64, n), Wins: make([]float64, n)}
	all, soFar, rankSum := float64(scenarios), 0, int64(0)
	for j, count := range t.Ranks[k*n:][:n] {
		c.Ranks[j] = float64(count) / all
		c.Wins[j] = (all + float64(t.Wins[k*n+j]-t.Wins[j*n+k])) / (2 * all)
		if 20*soFar <= scenarios {
			c.Best = j + 1
		}
		if 20*soFar < 19*scenarios {
			c.Worst = j + 1
		}
		soFar, rankSum = soFar+int(count), rankSum+int64(count)*int64(j+1)
	}
	c.MeanRank = float64(rankSum) / all
	if firsts := t.Ranks[k*n]; firsts > 0 {
		c.Central = make([]float64, len(order))
		for j, dimension := range order {
			c.Central[dimension] = t.Weights[k*len(order)+j] / float64(firsts)
		}
	}
	return c
}
