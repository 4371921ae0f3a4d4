package intake

import (
	"cmp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"tavan/engine/figure"
	"tavan/engine/problem"
	"tavan/engine/sheet"
)

// settleUnits gives each amount column without a unit of its own the unit of the part: the one that its
// titles state, else its headers, else the part above. It returns that unit.
func (r *reader) settleUnits(p *part, above sheet.Unit) sheet.Unit {
	if !slices.ContainsFunc(p.fields, func(f field) bool { return f.Kind == Amount }) {
		return ""
	}
	var inTitles, inHeaders []sheet.Unit
	add := func(units []sheet.Unit, u sheet.Unit) []sheet.Unit {
		if u == "" || slices.Contains(units, u) {
			return units
		}
		return append(units, u)
	}
	for _, row := range p.notes {
		for _, c := range p.grid.Rows[row] {
			if c.Span == sheet.Own && c.Text != "" {
				unit, _ := sheet.DetectUnit(c.Text)
				inTitles = add(inTitles, unit)
			}
		}
	}
	for _, c := range p.header.captions {
		if c.bare || c.known() && r.schema.Columns[c.column].Kind == Amount {
			inHeaders = add(inHeaders, c.unit)
		}
	}
	stated := inTitles
	if len(stated) == 0 {
		stated = inHeaders
	}
	unit, _ := sheet.DetectUnit(p.grid.Sheet)
	if unit = cmp.Or(unit, above); len(stated) > 0 {
		unit = stated[0]
	}
	for i := range p.fields {
		if f := &p.fields[i]; f.Kind == Amount && f.caption.unit == "" {
			if f.caption.unit = unit; len(stated) > 1 && p.unitColumn < 0 {
				r.report(problem.Warn("intake.several_units", sheet.Quote(f.caption.text), problem.Term(unit.Key())).
					At(p.grid.Place(p.header.row, f.at)))
			}
		}
	}
	return unit
}

// holdsUnits reports whether a column gives each row's unit.
func (b *block) holdsUnits(column int) bool {
	last := ""
	for _, row := range b.rows {
		if text := b.cell(row, column).Text; text != last && text != "" {
			if unit, rest := sheet.CutUnit(text); unit == "" || rest != "" {
				return false
			}
			last = text
		}
	}
	return last != ""
}

// cutStatedUnit parts a cell such as "1,200 ریال" into its figure and its unit.
func cutStatedUnit(c sheet.Cell) (sheet.Cell, sheet.Unit) {
	ofUnit := func(r rune) bool { return unicode.IsLetter(r) || unicode.Is(unicode.Sc, r) }
	first, last := strings.IndexFunc(c.Text, ofUnit), strings.LastIndexFunc(c.Text, ofUnit)
	if first < 0 {
		return c, ""
	}
	_, size := utf8.DecodeRuneInString(c.Text[last:])
	unit, rest := sheet.CutUnit(c.Text[first : last+size])
	before, after := c.Text[:first], c.Text[last+size:]
	if unit == "" || rest != "" || strings.ContainsFunc(before, unicode.IsDigit) == strings.ContainsFunc(after, unicode.IsDigit) {
		return c, ""
	}
	return sheet.Cell{Text: before + after}, unit
}

// convert returns an amount in the import's unit, and tells the user once for each unit of a sheet.
func (r *reader) convert(f figure.Figure, from sheet.Unit, g sheet.Grid) figure.Figure {
	if from == "" || !f.Known {
		return f
	}
	r.unit = cmp.Or(r.unit, from)
	r.result.Unit = r.unit
	if from == r.unit {
		return f
	}
	x, ok := sheet.Convert(f.Value, from, r.unit)
	if factor, _ := sheet.Convert(1, from, r.unit); !ok || factor != 1 && !slices.Contains(r.converted, from) {
		p := problem.Note("intake.converted", problem.Term(from.Key()), problem.Term(r.unit.Key()))
		if !ok {
			p = problem.New("intake.cannot_convert", p.Args...)
		}
		if ok || r.reported[p.Code] == 0 {
			r.report(p.At(problem.Place{File: g.File, Sheet: g.Sheet}))
		}
		r.converted = append(r.converted, from)
	}
	return figure.Of(x)
}
