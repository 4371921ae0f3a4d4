package camelbook

import (
	"slices"

	"tavan/engine/camel"
	"tavan/engine/export"
	"tavan/engine/intake"
	"tavan/engine/intake/camelform"
	"tavan/engine/problem"
	"tavan/engine/sheet"
)

// RatiosTemplate returns an empty table for units that are given by their ratios.
func RatiosTemplate(words export.Words) export.Book {
	var ids []string
	for r := range camel.NumRatios {
		ids = append(ids, r.ID())
	}
	return template(words, "", append(ids, camel.TotalAssets.ID()))
}

// AmountsTemplate returns an empty table for units that are given by the amounts behind their ratios.
func AmountsTemplate(words export.Words, currency sheet.Unit) export.Book {
	ids := []string{camel.InternalLiquidity.ID()}
	for item := range camel.NumItems {
		ids = append(ids, item.ID())
	}
	return template(words, currency, append(ids, camelform.FeesOnlyColumn))
}

func template(words export.Words, currency sheet.Unit, figures []string) export.Book {
	ids := []string{camelform.UnitColumn, camelform.BankColumn, camelform.DateColumn, camelform.KindColumn, camelform.ManagementColumn}
	return Inputs(words, &camelform.Form{Currency: currency, Units: sheet.Table{Columns: slices.Concat(ids, figures)}})
}

// Inputs returns a form's units as a table that reads back.
func Inputs(words export.Words, f *camelform.Form) export.Book {
	return export.Book{RTL: words.RTL(), Sheets: []export.Sheet{units(words, f.Currency, f.Units)}}
}

// Thresholds returns thresholds as a table that reads back.
func Thresholds(words export.Words, t camel.Thresholds) export.Book {
	return export.Book{RTL: words.RTL(), Sheets: []export.Sheet{thresholds(words, t)}}
}

func units(words export.Words, currency sheet.Unit, table sheet.Table) export.Sheet {
	s := export.Template(words.T("camel.sheet.inputs"), captions(words, currency, table.Columns), table)
	s.FrozenColumns = 1
	return s
}

func thresholds(words export.Words, t camel.Thresholds) export.Sheet {
	table := camelform.ThresholdsTable(t)
	for r := range table.Rows {
		table.Rows[r][0] = words.T(camel.Ratio(r).Key())
	}
	return export.Template(words.T("camel.thresholds"), captions(words, "", table.Columns), table)
}

// captions words columns, each with its unit.
func captions(words export.Words, currency sheet.Unit, ids []string) []string {
	kinds := map[string]intake.Kind{}
	for _, c := range camelform.UnitsSchema().Columns {
		kinds[c.ID] = c.Kind
	}
	texts := make([]string, len(ids))
	for i, id := range ids {
		caption := problem.Term(camelform.CaptionKey(id))
		switch {
		case kinds[id] == intake.Percent:
			texts[i] = words.T("camel.with_unit", caption, problem.Term("camel.percent"))
		case kinds[id] == intake.Amount && currency != "":
			texts[i] = words.T("camel.with_unit", caption, problem.Term(currency.Key()))
		default:
			texts[i] = words.T(camelform.CaptionKey(id))
		}
	}
	return texts
}
