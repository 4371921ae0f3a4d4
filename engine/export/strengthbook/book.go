// Package strengthbook lays out a bank-strength result as the sheets of a workbook.
package strengthbook

import (
	"tavan/engine/export"
	"tavan/engine/intake/strengthform"
	"tavan/engine/problem"
	"tavan/engine/strength"
	"tavan/engine/version"
)

// Report is a result with whatever else has been worked out from it. Only Words, Result and Form are needed.
type Report struct {
	Words export.Words
	*strength.Result
	Precision       *strength.Precision
	Acceptabilities *strength.Acceptabilities
	Comparison      *strength.Comparison
	ComparedYear    int // or strength.EveryYear
	Problems        problem.List
	Form            strengthform.Form // the case that was run
}

// Book returns every result, and then the inputs, which can be loaded from it again.
func (r Report) Book() export.Book {
	sheets := []export.Sheet{r.Table(), r.SettingsSheet(), r.ExtremesSheet(), r.LimitsSheet()}
	if r.Comparison != nil {
		sheets = append(sheets, r.GroupsSheet())
	}
	if r.Acceptabilities != nil {
		sheets = append(sheets, r.ContestSheet(), r.ranksSheet(), r.winsSheet())
	}
	sheets = append(append(sheets, r.byYearSheets()...), r.dimensionsSheet(), r.ratiosSheet())
	if len(r.Problems) > 0 {
		sheets = append(sheets, r.notesSheet())
	}
	// With every standard column, the banks' sheet fits the schema better than any sheet of results.
	sheets = append(sheets, r.Form.WithStandardColumns().Book(r.Words).Sheets...)
	return export.Book{Sheets: sheets, RTL: r.Words.RTL()}
}

// Word returns the caption of a criterion or a dimension in a language.
func Word(w export.Words, caption problem.Arg) string {
	if caption.Kind == problem.KindTerm {
		return w.T(caption.Text)
	}
	return caption.Text
}

// Direction words which way a criterion is better.
func Direction(w export.Words, c strength.Criterion) string {
	if c.Cost {
		return w.T("strength.less_is_better")
	}
	return w.T("strength.more_is_better")
}

// Choices words which banks a study compares, and its order of importance.
func Choices(w export.Words, s *strength.Study) (peers, order string) {
	peers, order = w.T("strength.peers_by_year"), w.T("strength.order_none")
	if s.Settings.AllYears {
		peers = w.T("strength.peers_all_years")
	}
	for place, name := range s.Settings.Order {
		caption := Word(w, strength.DimensionCaption(name, s.Criteria))
		if place > 0 {
			caption = w.T("strength.order_then", problem.Text(order), problem.Text(caption))
		}
		order = caption
	}
	return peers, order
}

// titled returns a sheet that starts with its name.
func (r Report) titled(name string) export.Sheet {
	s := export.Sheet{Name: name}
	s.Add(export.Text(name).With(export.Title))
	return s
}

func note(s *export.Sheet, text string) { s.Add(export.Text(text).With(export.Note)) }

func score(x float64) export.Cell { return export.Number(x).As(export.Ratio) }

func shares(values []float64) []export.Cell {
	cells := make([]export.Cell, len(values))
	for i, x := range values {
		cells[i] = export.Number(x).As(export.Percent)
	}
	return cells
}

// settings returns the caption and the value of each setting.
func (r Report) settings() (captions []string, values []export.Cell) {
	w, s := r.Words, r.Settings
	peers, order := Choices(w, r.Study)
	return []string{w.T("strength.scenarios"), w.T("strength.seed"), w.T("strength.floor"), w.T("strength.peers"), w.T("strength.order")},
		[]export.Cell{
			export.Int(s.Scenarios).As(export.Whole), export.Number(float64(s.Seed)), export.Number(s.Floor),
			export.Text(peers), export.Text(order),
		}
}

// SettingsSheet returns all that is needed, with the data and the criteria, to get the result again.
func (r Report) SettingsSheet() export.Sheet {
	w := r.Words
	s := r.titled(w.T("strength.settings"))
	if r.Form.Invented {
		note(&s, w.T("strength.invented"))
	}
	captions, values := r.settings()
	for i, caption := range captions {
		s.Add(export.Text(caption), values[i])
	}
	s.Add(export.Text(w.T("strength.version")), export.Text(version.Version))
	return s
}

// CriteriaSheet returns the criteria that were used.
func (r Report) CriteriaSheet() export.Sheet {
	w := r.Words
	s := r.titled(w.T("strength.table.criteria"))
	s.AddHeader(w.T("strength.criterion_heading"), w.T("strength.criteria_column.column"),
		w.T("strength.criteria_column.dimension"), w.T("strength.criteria_column.direction"))
	for _, c := range r.Criteria {
		s.Add(export.Text(Word(w, c.Caption())), export.Text(c.String()), export.Text(c.Dimension), export.Text(Direction(w, c)))
	}
	return s
}

func (r Report) notesSheet() export.Sheet {
	s := r.titled(r.Words.T("strength.notes"))
	for _, p := range r.Problems {
		s.Add(export.Text(r.Words.Problem(p)))
	}
	return s
}
