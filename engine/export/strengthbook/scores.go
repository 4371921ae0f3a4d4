package strengthbook

import (
	"slices"

	"tavan/engine/export"
	"tavan/engine/problem"
	"tavan/engine/strength"
)

// Table returns one flat row for each bank-year. The settings stand in its last columns, so that
// as a CSV file it carries them and still has a single header.
func (r Report) Table() export.Sheet {
	w := r.Words
	s := export.Sheet{Name: w.T("strength.fs"), FrozenRows: 1, FrozenColumns: 2}
	captions, settings := r.settings()
	s.AddHeader(slices.Concat(
		[]string{w.T("strength.column.bank"), w.T("strength.column.year"), w.T("strength.column.group"), w.T("strength.rank")},
		r.strengthCaptions(), r.dimensionCaptions(), captions)...)
	for _, year := range r.Years {
		for _, i := range r.Ranking(year) {
			bank := r.Banks[i]
			s.Add(slices.Concat(
				[]export.Cell{export.Text(bank.Name), export.Int(year), export.Text(bank.Group), export.Int(r.Ratings[i].Rank)},
				r.strengthCells(i), r.dimensionCells(i, export.Ratio), settings)...)
		}
	}
	return s
}

// RankingSheet returns one year's banks, the strongest first, narrow enough for a terminal.
func (r Report) RankingSheet(year int) export.Sheet {
	w := r.Words
	s := r.titled(w.T("strength.ranking_of", problem.Year(year)))
	note(&s, w.T("strength.scale"))
	captions := []string{w.T("strength.rank"), w.T("strength.column.bank"), w.T("strength.fs_short")}
	if r.Precision != nil {
		captions = append(captions, w.T("strength.error"))
	}
	captions = append(captions, w.T("strength.mean"), w.T("strength.risk"))
	for _, d := range r.Dimensions {
		captions = append(captions, d.Name)
	}
	s.AddHeader(captions...)
	for _, i := range r.Ranking(year) {
		cells := r.strengthCells(i)
		s.Add(slices.Concat([]export.Cell{export.Int(r.Ratings[i].Rank), export.Text(r.Banks[i].Name)},
			cells[:len(cells)-strength.Classes], r.dimensionCells(i, export.Amount))...)
	}
	return s
}

func (r Report) strengthCaptions() []string {
	captions := []string{r.Words.T("strength.fs_scaled")}
	if r.Precision != nil {
		captions = append(captions, r.Words.T("strength.error"))
	}
	return append(captions, r.partCaptions()...)
}

func (r Report) strengthCells(bank int) []export.Cell {
	rating := r.Ratings[bank].Rating
	cells := []export.Cell{score(rating.Score).With(export.Strong)}
	if r.Precision != nil {
		cells = append(cells, score(r.Precision.Of(bank)))
	}
	return append(cells, partCells(rating)...)
}

func (r Report) partCaptions() []string {
	captions := []string{r.Words.T("strength.mean"), r.Words.T("strength.risk")}
	for class := range strength.Classes {
		captions = append(captions, r.Words.T("strength.class", problem.Count(class+1)))
	}
	return captions
}

func partCells(rating strength.Rating) []export.Cell {
	return append([]export.Cell{score(rating.Mean), score(rating.Risk)}, shares(rating.Shares[:])...)
}

func (r Report) dimensionCaptions() (captions []string) {
	for _, d := range r.Dimensions {
		captions = append(captions, Word(r.Words, d.Caption))
	}
	return captions
}

func (r Report) dimensionCells(bank int, format export.Format) (cells []export.Cell) {
	for _, rating := range r.Ratings[bank].Dimensions {
		cells = append(cells, export.Number(rating.Score).As(format))
	}
	return cells
}

// byYearSheets returns the study's tables by bank and year: of the strength, and of each dimension's score.
func (r Report) byYearSheets() []export.Sheet {
	histories := r.Histories()
	sheet := func(name string, value func(strength.Ratings) float64) export.Sheet {
		s := r.titled(name)
		note(&s, r.Words.T("strength.scale"))
		header := []export.Cell{export.Text(r.Words.T("strength.column.bank")).With(export.Header)}
		for _, year := range r.Years {
			header = append(header, export.Int(year).With(export.Header))
		}
		s.FrozenRows, s.FrozenColumns = s.Add(header...), 1
		for _, h := range histories {
			row := make([]export.Cell, 1+len(h.Years))
			row[0] = export.Text(h.Name)
			for k, i := range h.Years {
				if i >= 0 {
					row[1+k] = score(value(r.Ratings[i]))
				}
			}
			s.Add(row...)
		}
		return s
	}
	sheets := []export.Sheet{sheet(r.Words.T("strength.by_year"), func(x strength.Ratings) float64 { return x.Score })}
	for k, name := range r.dimensionCaptions() {
		sheets = append(sheets, sheet(name, func(x strength.Ratings) float64 { return x.Dimensions[k].Score }))
	}
	return sheets
}

// dimensionsSheet returns the parts and class shares of every dimension's score.
func (r Report) dimensionsSheet() export.Sheet {
	w, names := r.Words, r.dimensionCaptions()
	s := export.Sheet{Name: w.T("strength.dimension_parts"), FrozenRows: 1, FrozenColumns: 2}
	s.AddHeader(append([]string{
		w.T("strength.column.bank"), w.T("strength.column.year"), w.T("strength.criteria_column.dimension"), w.T("strength.score_scaled"),
	}, r.partCaptions()...)...)
	for i, bank := range r.Banks {
		for k, rating := range r.Ratings[i].Dimensions {
			s.Add(append([]export.Cell{export.Text(bank.Name), export.Int(bank.Year), export.Text(names[k]), score(rating.Score)}, partCells(rating)...)...)
		}
	}
	return s
}

// ratiosSheet returns the criteria's values as TOPSIS saw them.
func (r Report) ratiosSheet() export.Sheet {
	s := export.Sheet{Name: r.Words.T("strength.ratios"), FrozenRows: 1, FrozenColumns: 2}
	captions := []string{r.Words.T("strength.column.bank"), r.Words.T("strength.column.year")}
	for _, c := range r.Criteria {
		captions = append(captions, Word(r.Words, c.Caption()))
	}
	s.AddHeader(captions...)
	for _, bank := range r.Banks {
		row := []export.Cell{export.Text(bank.Name), export.Int(bank.Year)}
		for _, ratio := range bank.Ratios {
			row = append(row, score(ratio))
		}
		s.Add(row...)
	}
	return s
}
