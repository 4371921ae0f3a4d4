package agencybook

import (
	"tavan/engine/agency"
	"tavan/engine/export"
	"tavan/engine/problem"
)

// bankColumn is one column of a table with a row for each bank.
type bankColumn struct {
	caption string
	cell    func(bank int) export.Cell
}

// byBank returns a sheet of the banks in the order of their ranks.
func (r Report) byBank(s export.Sheet, columns []bankColumn) export.Sheet {
	result := r.Outcome.Result
	captions := r.captions("agency.column.bank", "agency.rank")
	for _, c := range columns {
		captions = append(captions, c.caption)
	}
	s.FrozenRows = s.AddHeader(captions...)
	for _, i := range result.Order() {
		cells := []export.Cell{export.Text(result.Banks[i].Name), export.Int(result.Banks[i].Rank)}
		for _, c := range columns {
			cells = append(cells, c.cell(i))
		}
		s.Add(cells...)
	}
	return s
}

// Ranking returns the main table: each bank's rank, score, ceilings, allocation and fee.
func (r Report) Ranking() export.Sheet { return r.ranking(true) }

// ranking leaves units and the other reading out of a narrow table.
func (r Report) ranking(wide bool) export.Sheet {
	result := r.Outcome.Result
	banks := result.Banks
	amounts := func(key string, of func(i int) float64) bankColumn {
		c := bankColumn{r.Words.T(key), func(i int) export.Cell { return amount(of(i)) }}
		if wide {
			c.caption = r.withUnit(key)
		}
		return c
	}
	columns := []bankColumn{
		{r.Words.T("agency.score"), func(i int) export.Cell { return amount(banks[i].Score) }},
		amounts(agency.ByEquity.Key(), func(i int) float64 { return banks[i].EquityCeiling }),
	}
	if r.Outcome.HasBudget {
		columns = append(columns,
			amounts(agency.ByScore.Key(), func(i int) float64 { return banks[i].ScoreCeiling }),
			amounts("agency.allocation", func(i int) float64 { return banks[i].Allocation }),
			bankColumn{r.Words.T("agency.held_by"), func(i int) export.Cell { return r.word(banks[i].Binds.Key()) }})
	}
	if r.Outcome.HasBudget && result.Redistribute {
		columns = append(columns, amounts("agency.extra", func(i int) float64 { return banks[i].Extra }))
	}
	if result.HasFees() {
		columns = append(columns, bankColumn{r.Words.T("agency.fee"), func(i int) export.Cell { return percent(banks[i].Fee.Value / 100) }})
	}
	if r.Outcome.HasBudget && wide {
		columns = append(columns, amounts("agency.other_allocation", func(i int) float64 { return banks[i].OtherAllocation }))
	}
	return r.byBank(r.sheet("agency.ranking"), columns)
}

func (r Report) indicatorColumns(of func(agency.Bank) agency.ByIndicator) []bankColumn {
	var columns []bankColumn
	for item := range agency.Indicators {
		columns = append(columns, bankColumn{r.Words.T(item.Key()), func(i int) export.Cell {
			return amount(of(r.Outcome.Result.Banks[i])[item])
		}})
	}
	return columns
}

func (r Report) indicators() export.Sheet {
	banks := r.Outcome.Result.Banks
	return r.byBank(r.sheet("agency.indicators"), append(
		r.indicatorColumns(func(b agency.Bank) agency.ByIndicator { return b.Indicators }),
		bankColumn{r.Words.T("agency.mean_npl"), func(i int) export.Cell { return percent(banks[i].NPLRatio / 100) }},
		bankColumn{r.Words.T("agency.mean_capital"), func(i int) export.Cell { return percent(banks[i].CapitalAdequacy / 100) }},
		bankColumn{r.withUnit("agency.latest_equity"), func(i int) export.Cell { return amount(banks[i].Equity) }}))
}

func (r Report) contributions() export.Sheet {
	return r.byBank(r.sheet("agency.contributions"), append(
		r.indicatorColumns(func(b agency.Bank) agency.ByIndicator { return b.Contributions }),
		bankColumn{r.Words.T("agency.score"), func(i int) export.Cell {
			return amount(r.Outcome.Result.Banks[i].Score).With(export.Strong)
		}}))
}

// firmness gives a wide table its units and a column for every rank.
func (r Report) firmness(wide bool) export.Sheet {
	banks := r.Firmness.Banks
	s := r.sheet("agency.firmness")
	s.Add(export.Text(r.Words.T("agency.firmness_run", problem.Count(r.Firmness.Scenarios), problem.Year(int(r.Firmness.Seed)))).With(export.Note))
	columns := []bankColumn{
		{r.Words.T("agency.kept"), func(i int) export.Cell { return percent(banks[i].Kept) }},
		{r.Words.T("agency.best_rank"), func(i int) export.Cell { return export.Int(banks[i].BestRank) }},
		{r.Words.T("agency.worst_rank"), func(i int) export.Cell { return export.Int(banks[i].WorstRank) }},
	}
	if r.Outcome.HasBudget {
		caption := r.withUnit
		if !wide {
			caption = func(key string) string { return r.Words.T(key) }
		}
		columns = append(columns,
			bankColumn{caption("agency.lowest_allocation"), func(i int) export.Cell { return amount(banks[i].Low) }},
			bankColumn{caption("agency.p5"), func(i int) export.Cell { return amount(banks[i].P5) }},
			bankColumn{caption("agency.p95"), func(i int) export.Cell { return amount(banks[i].P95) }},
			bankColumn{caption("agency.highest_allocation"), func(i int) export.Cell { return amount(banks[i].High) }})
	}
	for place := 0; wide && place < len(banks); place++ {
		columns = append(columns, bankColumn{r.Words.T("agency.rank_n", problem.Count(place+1)), func(i int) export.Cell {
			return percent(banks[i].RankShares[place])
		}})
	}
	return r.byBank(s, columns)
}
