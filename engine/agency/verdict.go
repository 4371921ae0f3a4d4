package agency

import "tavan/engine/internal/ahp"

// AcceptableCR is the highest consistency ratio that is not flagged.
const AcceptableCR = ahp.Acceptable

// Verdict is what one set of judgments says about a node's children.
type Verdict struct {
	// Judged is the number of pairs judged. With none the weights are equal; the pairs short of all are completed.
	Judged int `json:"judged"`
	// Unlinked are children that no chain of judgments links to the rest. With any, there are no weights.
	Unlinked []Item    `json:"unlinked,omitempty"`
	Weights  []float64 `json:"weights,omitempty"` // by child, adding to 1
	Lambda   float64   `json:"lambda"`            // the principal eigenvalue
	CR       float64   `json:"cr"`
	// Mends are alternatives, each enough alone. There are some exactly when CR is flagged.
	Mends []Mend `json:"mends,omitempty"`
}

// Flagged reports whether the judgments are too inconsistent.
func (v Verdict) Flagged() bool { return v.CR > AcceptableCR }

// Mend is a set of changes, and the consistency ratio once all of them are made.
type Mend struct {
	Changes []Change `json:"changes"`
	CR      float64  `json:"cr"`
}

// Change is a judgment at fault, and a value on the scale to take its place.
type Change struct {
	Pair
	From float64 `json:"from"`
	To   float64 `json:"to"`
}

func verdictOf(node Item, m ahp.Matrix) Verdict {
	children := tree[node].children
	n := len(children)
	v := Verdict{Judged: m.Judged()}
	if v.Judged > 0 {
		for _, i := range m.Unreached() {
			v.Unlinked = append(v.Unlinked, children[i])
		}
	}
	if v.Unlinked != nil {
		return v
	}
	v.Weights = make([]float64, n)
	v.Lambda = m.Weights(v.Weights)
	if v.CR = ahp.ConsistencyRatio(v.Lambda, n, ahp.RandomIndex(n)); !v.Flagged() {
		return v
	}
	for _, found := range m.Mends() {
		mend := Mend{CR: found.Ratio}
		for _, c := range found.Changes {
			mend.Changes = append(mend.Changes, Change{Pair{children[c.I], children[c.J]}, c.From, c.To})
		}
		v.Mends = append(v.Mends, mend)
	}
	return v
}
