package agencybook

import (
	"cmp"

	"tavan/engine/agency"
	"tavan/engine/export"
	"tavan/engine/problem"
)

// ExpertName returns an expert's name, or a word for one who has none.
func ExpertName(words export.Words, name string) string {
	return cmp.Or(name, words.T("agency.unnamed_expert"))
}

// Whose names those whose judgments are at fault.
func Whose(words export.Words, fault agency.Fault) string {
	if fault.Merged {
		return words.T("agency.all_experts")
	}
	return ExpertName(words, fault.Expert)
}

// Judgment words how many times a pair's Left matters as much as its Right.
func Judgment(words export.Words, pair agency.Pair, value float64) string {
	more, less := problem.Term(pair.Left.Key()), problem.Term(pair.Right.Key())
	switch {
	case value == 1:
		return words.T("agency.matters_equally", more, less)
	case value < 1:
		more, less, value = less, more, 1/value
	}
	return words.T("agency.matters_more", more, less, problem.Number(value))
}

// weights lists each indicator's merged weight, and each expert's where there are several.
func (r Report) weights() export.Sheet {
	w := r.Outcome.Weighting
	experts := w.Experts
	if len(experts) < 2 {
		experts = nil
	}
	s := r.sheet("agency.weights")
	captions := r.captions("agency.indicator", "agency.group", "agency.effect", "agency.weight")
	for _, e := range experts {
		captions = append(captions, e.Name)
	}
	s.AddHeader(captions...)
	for item := range agency.Indicators {
		effect := "agency.positive"
		if item.Negative() {
			effect = "agency.negative"
		}
		cells := []export.Cell{r.word(item.Key()), r.word(item.Parent().Key()), r.word(effect), percent(w.Weights[item]).With(export.Strong)}
		for _, e := range experts {
			cells = append(cells, percent(e.Weights[item]))
		}
		s.Add(cells...)
	}
	return s
}

// consistency lists each node's consistency ratio, and then the mends of those that are flagged.
func (r Report) consistency() export.Sheet {
	w := r.Outcome.Weighting
	s := r.sheet("agency.consistency")
	s.AddHeader(r.captions("agency.group", "agency.weight", "agency.pairs_judged", "agency.lambda", "agency.random_index", "agency.cr", "agency.agreement")...)
	for _, n := range w.Nodes {
		s.Add(r.word(n.Item.Key()), percent(w.Global(n.Item).Value), export.Int(n.Judged), export.Number(n.Lambda).As(export.Ratio),
			amount(n.RandomIndex), export.Number(n.CR).As(export.Ratio), export.Figure(n.Agreement).As(export.Percent))
	}
	s.Add(r.word("agency.method_note").With(export.Note))
	for _, n := range w.Nodes {
		for _, o := range n.Faulty() {
			who := Whose(r.Words, o)
			s.Add()
			s.Add(export.Text(r.Words.T("agency.mends_for", problem.Term(n.Item.Key()), problem.Text(who), problem.Number(o.CR))).With(export.Strong))
			r.addMends(&s, o.Mends)
		}
	}
	return s
}

func (r Report) addMends(s *export.Sheet, mends []agency.Mend) {
	s.AddHeader(r.captions("agency.mend", "agency.mend_from", "agency.mend_to", "agency.cr_after")...)
	for i, m := range mends {
		for _, c := range m.Changes {
			s.Add(export.Int(i+1), export.Text(Judgment(r.Words, c.Pair, c.From)), export.Text(Judgment(r.Words, c.Pair, c.To)),
				export.Number(m.CR).As(export.Ratio))
		}
	}
}
