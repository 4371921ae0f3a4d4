package advice

import (
	"math"
	"slices"

	"tavan/engine/capacity"
)

// Remedy is the least amount, to the last digit shown, that closes a shortfall.
type Remedy struct {
	When   When
	Amount float64
	// Relapse is set where some larger amounts fall short again, because they cost points.
	Relapse *Relapse
	Outcome
}

// Relapse is the stretch that holds every larger amount that falls short again. From To on, any amount will do.
type Relapse struct {
	From float64 `json:"from"`
	To   float64 `json:"to"`
}

// needed returns what must be added to A + B to meet the tender at a given X. It is infinite if X is 0.
func (s *subject) needed(x float64) float64 {
	return (s.in.Required.Value+s.in.Unreturned)/x - (s.base.A.Value + s.base.B)
}

// closing returns the remedy of the least amount from start on, if the engine confirms it.
func (s *subject) closing(start float64, when When, edit func(amount float64) capacity.Input) *Remedy {
	if start <= 0 || start > capacity.MaxAmount {
		return nil
	}
	for _, amount := range justFrom(start, finestPlace(start)) {
		edited := edit(amount)
		if o := s.outcome(edited); capacity.Reaches(o.Result.Free.Least, s.in.Required.Value) && !edited.Check().Failed() {
			return &Remedy{When: when, Amount: amount, Outcome: o}
		}
	}
	return nil
}

// leastCredit leaves X as it is, since no ratio holds B.
func (s *subject) leastCredit() *Remedy {
	return s.closing(s.needed(s.base.X.Least), Now, func(amount float64) capacity.Input {
		in := s.in
		in.Obtainable = sum(in.Obtainable, amount)
		return in
	})
}

// stretch is an interval of capital increases, between two crossings, over which X stays the same.
type stretch struct {
	from, to float64
	needed   float64 // the increase that would meet the tender at this X
}

// leastCapital walks the stretches in order. Bisection would not do: new capital lowers the returns on equity
// and assets, and ratio 10, so F drops at some crossings.
func (s *subject) leastCapital() *Remedy {
	l := &lever{move: RaiseCapital, entries: cashCapital}
	edit := func(amount float64) capacity.Input { return l.apply(s.in, amount) }
	stretches := s.stretches(l)
	for i, st := range stretches {
		if st.needed > st.to {
			continue
		}
		// A ratio that stands on its limit now gains its points from the first unit of capital on.
		start := max(st.from, st.needed, math.Pow10(finestPlace(s.in.Required.Value+s.in.Unreturned)))
		if remedy := s.closing(start, NextStatements, edit); remedy != nil {
			remedy.Relapse = relapse(remedy.Amount, stretches[i+1:])
			return remedy
		}
	}
	return nil
}

func (s *subject) stretches(l *lever) []stretch {
	ends := []float64{0, capacity.MaxAmount}
	for line := range Credit + 1 {
		for _, c := range s.crossings(line, l) {
			ends = append(ends, c.amount)
		}
	}
	slices.Sort(ends)
	ends = slices.Compact(ends)
	stretches := make([]stretch, len(ends)-1)
	for i := range stretches {
		from, to := ends[i], ends[i+1]
		inside := min((from+to)/2, 2*from+math.Abs(s.base.Years[0].Figures[assets].Value)+1)
		stretches[i] = stretch{from, to, s.needed(s.assess(l.apply(s.in, inside)).X.Least)}
	}
	return stretches
}

func relapse(amount float64, later []stretch) (r *Relapse) {
	for _, st := range later {
		if st.needed <= st.from || st.from < amount {
			continue
		}
		if r == nil {
			r = &Relapse{From: st.from}
		}
		end := min(st.needed, st.to)
		r.To = justFrom(end, finestPlace(end))[1]
	}
	return r
}
