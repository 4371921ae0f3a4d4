package strength

import (
	"cmp"
	"slices"
)

// Ranking returns the bank-years of a year, the strongest first. Equals keep the order of the input.
func (r *Result) Ranking(year int) []int {
	return slices.SortedStableFunc(slices.Values(r.byYear[year]), func(i, j int) int {
		return cmp.Compare(r.Ratings[j].Score, r.Ratings[i].Score)
	})
}

func (r *Result) rank() {
	for _, year := range r.Years {
		var previous Ratings
		for place, i := range r.Ranking(year) {
			r.Ratings[i].Rank = place + 1
			if r.Ratings[i].Score == previous.Score {
				r.Ratings[i].Rank = previous.Rank
			}
			previous = r.Ratings[i]
		}
	}
}

// Extremes is the study's table of a year's best and weakest banks.
type Extremes struct {
	Year            int
	Best            []int // up to three bank-years, the strongest first
	Weakest         int
	Highest, Lowest float64
}

// Extremes returns the best three and the weakest of each year.
func (r *Result) Extremes() []Extremes {
	years := make([]Extremes, len(r.Years))
	for k, year := range r.Years {
		ranking := r.Ranking(year)
		last := ranking[len(ranking)-1]
		years[k] = Extremes{year, ranking[:min(3, len(ranking))], last, r.Ratings[ranking[0]].Score, r.Ratings[last].Score}
	}
	return years
}

// History is one bank over the study's years.
type History struct {
	Name  string
	Years []int // its bank-year in each of the study's years, or -1
}

// Histories returns every bank's history, in the order in which the input first names them.
func (s *Study) Histories() []History {
	var histories []History
	index := map[string]int{}
	for i, bank := range s.Banks {
		if _, ok := index[bank.Name]; !ok {
			index[bank.Name] = len(histories)
			histories = append(histories, History{bank.Name, slices.Repeat([]int{-1}, len(s.Years))})
		}
		year, _ := slices.BinarySearch(s.Years, bank.Year)
		histories[index[bank.Name]].Years[year] = i
	}
	return histories
}
