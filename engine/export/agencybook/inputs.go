package agencybook

import (
	"slices"

	"tavan/engine/agency"
	"tavan/engine/export"
	"tavan/engine/intake"
	"tavan/engine/intake/agencyform"
	"tavan/engine/problem"
	"tavan/engine/sheet"
)

// Inputs returns a form's tables, a sheet each, as they can be loaded again. For a blank form it is the template.
func Inputs(words export.Words, form *agencyform.Form) export.Book {
	book := export.Book{RTL: words.RTL()}
	for _, schema := range agencyform.Schemas() {
		if schema.Name != agency.SystemField || len(form.System.Rows) > 0 { // few cases have it
			book.Sheets = append(book.Sheets, Input(words, form, schema))
		}
	}
	return book
}

// Input returns one of a form's tables. Where there are no judgments it lists one expert's questions.
func Input(words export.Words, form *agencyform.Form, schema intake.Schema) export.Sheet {
	table := *form.Table(schema.Name)
	if schema.Name == agency.JudgmentsField {
		if len(form.Answers()) == 0 {
			form = &agencyform.Form{}
			form.AddExpert(words.T("agency.expert_n", problem.Count(1)))
		}
		table = form.PlainJudgments()
	}
	var captions []string
	shown := sheet.Table{Rows: make([][]string, len(table.Rows))}
	for _, c := range schema.Columns {
		captions = append(captions, caption(words, c, form.Unit))
		at := table.Column(c.ID)
		for row := range table.Rows {
			text := table.At(row, at)
			if slices.ContainsFunc(c.Choices, func(o intake.Option) bool { return o.ID == text }) {
				text = words.T(agencyform.OptionKey(text))
			}
			shown.Rows[row] = append(shown.Rows[row], plain(c.Kind, text))
		}
	}
	return export.Template(words.T(agencyform.TableKey(schema.Name)), captions, shown)
}

func caption(words export.Words, c intake.Column, unit sheet.Unit) string {
	if c.Kind == intake.Amount {
		return WithUnit(words, agencyform.ColumnKey(c.ID), unit)
	}
	return words.T(agencyform.ColumnKey(c.ID))
}

// plain rewrites a typed number as the form understands it. In a file, its neighbours could give it another value.
func plain(kind intake.Kind, text string) string {
	parse := sheet.ParseNumber
	if kind == intake.Percent {
		parse = sheet.ParsePercent
	} else if kind != intake.Amount {
		return text
	}
	if x, err := parse(text); err == nil && x.Known {
		return sheet.FormatNumber(x.Value)
	}
	return text
}
