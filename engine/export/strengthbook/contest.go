package strengthbook

import (
	"tavan/engine/export"
	"tavan/engine/problem"
	"tavan/engine/strength"
)

// ContestSheet returns each bank's chance of coming first, its range of ranks and its central weights.
// The report must have acceptabilities.
func (r Report) ContestSheet() export.Sheet {
	w := r.Words
	captions := []string{w.T("strength.share_first"), w.T("strength.expected_rank"), w.T("strength.rank_from"), w.T("strength.rank_to")}
	for _, d := range r.Dimensions {
		captions = append(captions, d.Name)
	}
	return r.contestants(w.T("strength.central"), w.T("strength.central_help"), captions, func(c strength.Contestant) []export.Cell {
		return append([]export.Cell{
			export.Number(c.Ranks[0]).As(export.Percent), export.Number(c.MeanRank).As(export.Amount), export.Int(c.Best), export.Int(c.Worst),
		}, shares(c.Central)...)
	})
}

func (r Report) ranksSheet() export.Sheet {
	var captions []string
	for rank := range r.Acceptabilities.Banks {
		captions = append(captions, r.Words.T("strength.rank_number", problem.Count(rank+1)))
	}
	return r.contestants(r.Words.T("strength.acceptabilities"), r.Words.T("strength.acceptabilities_help"), captions,
		func(c strength.Contestant) []export.Cell { return shares(c.Ranks) })
}

func (r Report) winsSheet() export.Sheet {
	var captions []string
	for _, c := range r.Acceptabilities.Banks {
		captions = append(captions, r.Banks[c.Bank].Name)
	}
	return r.contestants(r.Words.T("strength.wins"), r.Words.T("strength.wins_help"), captions,
		func(c strength.Contestant) []export.Cell { return shares(c.Wins) })
}

// contestants returns a sheet with a row for each bank of the analysed year.
func (r Report) contestants(name, help string, captions []string, cells func(strength.Contestant) []export.Cell) export.Sheet {
	s := r.titled(r.Words.T("strength.of_year", problem.Text(name), problem.Year(r.Acceptabilities.Year)))
	s.Name = name
	note(&s, help)
	s.FrozenRows, s.FrozenColumns = s.AddHeader(append([]string{r.Words.T("strength.column.bank")}, captions...)...), 1
	for _, c := range r.Acceptabilities.Banks {
		s.Add(append([]export.Cell{export.Text(r.Banks[c.Bank].Name)}, cells(c)...)...)
	}
	return s
}
