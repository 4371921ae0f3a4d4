package ahp

import (
	"cmp"
	"math"
	"slices"
)

// Change gives the judgment of item I over item J a new value on the scale.
type Change struct {
	I, J     int
	From, To float64
}

// Mend is a set of changes, and the consistency ratio once all of them are made.
type Mend struct {
	Changes []Change
	Ratio   float64
}

// Mends returns the ways to make an inconsistent matrix acceptable, and nothing for an acceptable one.
//
// Each judgment that can do it alone gives one mend, moved no further than it must be. The judgment most at
// odds with the rest comes first. Where none can, there is one mend of several changes.
func (m Matrix) Mends() []Mend {
	if m.ratio() <= Acceptable {
		return nil
	}
	var mends []Mend
	for _, t := range m.trials() {
		if t.least.ratio <= Acceptable {
			change := Change{I: t.i, J: t.j, From: m.At(t.i, t.j), To: t.nearest.value}
			mends = append(mends, Mend{Changes: []Change{change}, Ratio: t.nearest.ratio})
		}
	}
	if mends == nil {
		return []Mend{m.descend()}
	}
	return mends
}

// descend makes the most helpful change again and again, until the matrix passes or no change helps.
func (m Matrix) descend() Mend {
	mended := m.clone()
	ratio := mended.ratio()
	for ratio > Acceptable {
		t := mended.trials()[0]
		best := t.least
		if best.ratio <= Acceptable {
			best = t.nearest
		}
		if best.ratio >= ratio {
			break
		}
		mended.Set(t.i, t.j, best.value)
		ratio = best.ratio
	}
	mend := Mend{Ratio: ratio}
	for _, p := range m.pairs() {
		if from, to := m.At(p.i, p.j), mended.At(p.i, p.j); from != to {
			mend.Changes = append(mend.Changes, Change{I: p.i, J: p.j, From: from, To: to})
		}
	}
	return mend
}

// candidate is a value for one judgment, with the consistency ratio that it gives and the steps that it moves.
type candidate struct{ value, ratio, steps float64 }

// trial is what one judgment can do alone.
type trial struct {
	pair
	least   candidate // gives the lowest ratio
	nearest candidate // the fewest steps away among those that pass, if any does
}

// trials tries every value of the scale for every judgment. The judgment that can lower the ratio most is first.
func (m Matrix) trials() []trial {
	var trials []trial
	for _, p := range m.pairs() {
		trials = append(trials, m.clone().try(p))
	}
	slices.SortStableFunc(trials, func(a, b trial) int {
		return cmp.Or(
			cmp.Compare(math.Round(a.least.ratio/rounding), math.Round(b.least.ratio/rounding)),
			cmp.Compare(a.nearest.steps, b.nearest.steps))
	})
	return trials
}

// try overwrites the pair with each value of the scale in turn.
func (m Matrix) try(p pair) trial {
	from := position(m.At(p.i, p.j))
	t := trial{pair: p, least: candidate{ratio: math.Inf(1)}, nearest: candidate{steps: math.Inf(1)}}
	for step := float64(-lastStep); step <= lastStep; step++ {
		m.Set(p.i, p.j, valueAt(step))
		c := candidate{value: valueAt(step), ratio: m.ratio(), steps: math.Abs(step - from)}
		if c.ratio < t.least.ratio {
			t.least = c
		}
		if c.ratio <= Acceptable && c.steps < t.nearest.steps {
			t.nearest = c
		}
	}
	return t
}
