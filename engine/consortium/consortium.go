// Package consortium joins several investors' capacities as the investor directive does:
//
//	F = sum(F_i w_i), with shares w_i that add to 100%
//
// Free capacity is weighted in the same way. Both are weighted means, not sums, so a consortium is never
// stronger than its strongest member.
package consortium

import (
	"math"

	"tavan/engine/figure"
	"tavan/engine/problem"
)

// Member is one investor. Shares are percentages, and all members' amounts are in one unit.
type Member struct {
	Name       string
	F          float64 // its own capacity
	Unreturned float64 // its investments whose capital has not yet returned
	Share      float64
	// Least and Greatest bound the share in [BestSplit]. Blank means 0 and 100.
	Least, Greatest figure.Figure
}

// Free returns the member's own free capacity, which can be negative.
func (m Member) Free() float64 { return m.F - m.Unreturned }

// Part is what one member brings at its share.
type Part struct {
	Name  string  `json:"name"`
	Share float64 `json:"share"`
	F     float64 `json:"f"`    // F_i w_i
	Free  float64 `json:"free"` // free_i w_i
}

// Result is the joint capacity at one split of the shares.
type Result struct {
	F          float64 `json:"f"`
	Unreturned float64 `json:"unreturned"`
	Free       float64 `json:"free"`
	Parts      []Part  `json:"parts"`
}

// whole is what the shares add to.
const whole = 100

// Assess returns the joint capacity at the members' shares, each from 0 to 100. Its error is a problem.Problem
// that gives their sum, if that is not 100.
func Assess(members []Member) (Result, error) {
	shares := make([]float64, len(members))
	for i, m := range members {
		shares[i] = m.Share
	}
	if total := sum(shares); figure.Compare(total, whole) != 0 {
		code := "consortium.shares_under"
		if total > whole {
			code = "consortium.shares_over"
		}
		return Result{}, problem.New(code, problem.Number(total), problem.Number(tidy(math.Abs(whole-total))))
	}
	return at(members, shares), nil
}

func at(members []Member, shares []float64) Result {
	r := Result{Parts: make([]Part, len(members))}
	for i, m := range members {
		part := Part{Name: m.Name, Share: shares[i], F: m.F * shares[i] / whole, Free: m.Free()*shares[i]/whole + 0}
		r.Parts[i], r.F, r.Free = part, r.F+part.F, r.Free+part.Free
		r.Unreturned += m.Unreturned * shares[i] / whole
	}
	return r
}

// Strongest returns the index of the first member with the highest free capacity, or -1 if there are none.
func Strongest(members []Member) int {
	best := -1
	for i, m := range members {
		if best < 0 || figure.Compare(m.Free(), members[best].Free()) > 0 {
			best = i
		}
	}
	return best
}

func sum(shares []float64) (total float64) {
	for _, share := range shares {
		total += share
	}
	return tidy(total)
}

// tidy drops the rounding that adding percentages leaves, so that 100 - 33.3 is 66.7.
func tidy(share float64) float64 { return math.Round(share*1e10) / 1e10 }
