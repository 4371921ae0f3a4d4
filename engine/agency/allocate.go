package agency

import (
	"cmp"
	"slices"

	"tavan/engine/figure"
)

// contributions returns what each indicator adds to a score or takes from it.
func contributions(indicators, weights ByIndicator, complement bool) ByIndicator {
	parts := signed(indicators, complement)
	for item := range Indicators {
		parts[item] = float64(parts[item]*weights[item]) + 0 // adding 0 turns -0 into 0
	}
	return parts
}

// signed returns the indicators as they enter the weighted sum.
func signed(indicators ByIndicator, complement bool) ByIndicator {
	for item := range Indicators {
		if !item.Negative() {
			continue
		}
		if indicators[item] = -indicators[item]; complement {
			indicators[item] += 100
		}
	}
	return indicators
}

// scoreSize is the size of the terms of a score, against which its rounding is judged.
const scoreSize = 100

// score returns the weighted sum. One that is 0 but for rounding is 0, or it could win the whole budget.
func score(signed, weights *ByIndicator) float64 {
	sum := 0.0
	for item := range Indicators {
		sum += float64(signed[item] * weights[item]) // the conversion forbids fusing, which differs among processors
	}
	if sameScore(sum, 0) {
		return 0
	}
	return sum
}

func sameScore(a, b float64) bool { return max(a-b, b-a) <= scoreSize*1e-12 }

// rank writes each bank's rank, from 1. Equal scores share a rank, and the next is skipped: 1, 2, 2, 4.
// order holds every bank's index once, and is left sorted by falling score.
func rank(ranks, order []int, scores []float64) {
	slices.SortFunc(order, func(a, b int) int { return cmp.Compare(scores[b], scores[a]) })
	first := 0
	for place, bank := range order {
		if !sameScore(scores[bank], scores[order[first]]) {
			first = place
		}
		ranks[bank] = first + 1
	}
}

func indexes(n int) []int {
	all := make([]int, n)
	for i := range all {
		all[i] = i
	}
	return all
}

// scoreCeilings writes the budget times each bank's share of all scores. A negative score counts as 0.
func scoreCeilings(ceilings, scores []float64, budget float64) {
	total := 0.0
	for _, s := range scores {
		total += max(0, s)
	}
	for i, s := range scores {
		if ceilings[i] = 0; s > 0 {
			ceilings[i] = budget * (s / total)
		}
	}
}

// allocate writes each bank's allocation: the smaller of its two ceilings, and then its part of the remainder
// if that is handed out.
func allocate(allocations, scores, equityCeilings []float64, budget float64, redistribute bool) {
	scoreCeilings(allocations, scores, budget)
	for i, ceiling := range equityCeilings {
		allocations[i] = min(allocations[i], ceiling)
	}
	for redistribute {
		redistribute = refill(allocations, scores, equityCeilings, budget)
	}
}

// refill shares by score, among the banks with room, all that the full banks do not hold. It reports whether
// that filled another bank, which leaves a new remainder.
func refill(allocations, scores, equityCeilings []float64, budget float64) (filled bool) {
	open := 0.0
	for i, s := range scores {
		if allocations[i] == equityCeilings[i] {
			budget -= allocations[i]
		} else {
			open += max(0, s)
		}
	}
	for i, s := range scores {
		if s > 0 && allocations[i] < equityCeilings[i] {
			allocations[i] = min(max(allocations[i], budget*(s/open)), equityCeilings[i])
			filled = filled || allocations[i] == equityCeilings[i]
		}
	}
	return filled
}

// remainder returns what the allocations leave of the budget.
func remainder(allocations []float64, budget float64) float64 {
	total := 0.0
	for _, a := range allocations {
		total += a
	}
	if figure.Compare(total, budget) >= 0 {
		return 0
	}
	return budget - total
}

// fee interpolates on score, from the lowest fee at the worst score to the highest at the best.
// Where all scores are equal it is halfway.
func (s Settings) fee(score, worst, best float64) figure.Figure {
	if !s.LowestFee.Known || !s.HighestFee.Known {
		return figure.Figure{}
	}
	position := 0.5
	if !sameScore(worst, best) {
		position = (score - worst) / (best - worst)
	}
	return figure.Of((1-position)*s.LowestFee.Value + position*s.HighestFee.Value)
}
