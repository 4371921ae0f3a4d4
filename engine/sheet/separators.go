package sheet

import "tavan/engine/problem"

// Separators settles what the mark in 1,234 or 1.234 means, from the numbers around it that leave
// no doubt. The zero value has seen nothing and reads a number as it would be read alone.
type Separators struct {
	own, file evidence
	delimiter rune
}

// evidence is the set of uses that marks were seen in.
type evidence uint8

const (
	pointDecimal evidence = 1 << iota
	pointGroup
	commaDecimal
	commaGroup
	slashGroup
	otherDecimal // ٫
	otherGroup   // ٬ a space or an apostrophe
)

// SeparatorsOf returns the separators settled over a whole grid.
func SeparatorsOf(g Grid) Separators {
	s := Separators{delimiter: g.Delimiter}
	for _, row := range g.Rows {
		for _, c := range row {
			s.Observe(c)
		}
	}
	s.own, s.file = 0, s.own
	return s
}

// Within returns a column's separators, backed by those of its file where the column leaves a doubt.
func (s Separators) Within(file Separators) Separators {
	s.file |= file.own | file.file
	s.delimiter = max(s.delimiter, file.delimiter)
	return s
}

// Observe learns from a cell of the column.
func (s *Separators) Observe(c Cell) {
	if c.Kind != Text {
		return
	}
	n, ok := scanNumeral(c.Text)
	if !ok {
		return
	}
	switch n.decimal {
	case '.':
		if n.body[len(n.body)-1] != '.' { // "1." numbers a list
			s.own |= pointDecimal
		}
	case ',':
		s.own |= commaDecimal
	case decimalMark:
		s.own |= otherDecimal
	}
	switch n.group {
	case '.':
		s.own |= pointGroup
	case ',':
		s.own |= commaGroup
	case '/':
		s.own |= slashGroup
	case groupMark:
		s.own |= otherGroup
	}
}

// uses returns whether the evidence speaks for mark as a decimal separator, and for it as parting thousands.
func (e evidence) uses(mark byte) (decimal, group bool) {
	var asDecimal, asGroup, otherAsDecimal, otherAsGroup evidence
	switch mark {
	case '.':
		asDecimal, asGroup, otherAsDecimal, otherAsGroup = pointDecimal, pointGroup, commaDecimal, commaGroup|otherGroup|slashGroup
	case ',':
		asDecimal, asGroup, otherAsDecimal, otherAsGroup = commaDecimal, commaGroup, pointDecimal|otherDecimal, pointGroup|otherGroup
	default:
		return false, e&slashGroup != 0
	}
	if e&(asDecimal|asGroup) != 0 {
		return e&asDecimal != 0, e&asGroup != 0
	}
	if e&otherAsDecimal != 0 {
		return false, true
	}
	return e&otherAsGroup != 0, false
}

// uses consults the column, and then the file.
func (s Separators) uses(mark byte) (decimal, group bool) {
	if decimal, group = s.own.uses(mark); decimal || group {
		return decimal, group
	}
	return s.file.uses(mark)
}

// decimalOf returns the mark that is the decimal separator of n, or 0 if it has none.
func (s Separators) decimalOf(n numeral, text string) (byte, error) {
	if n.open == 0 {
		if n.decimal == ',' && n.group == 0 && s.own&commaGroup != 0 {
			return 0, problem.New("sheet.mixed_separators", Quote(text))
		}
		return n.decimal, nil
	}
	decimal, group := s.uses(n.open)
	if decimal == group { // no evidence, or both kinds
		// Semicolons part cells where the comma is the decimal separator, and in some places where it is not.
		if decimal || s.delimiter == ';' && n.open != '/' && !n.persian {
			whole, _ := n.value(0)
			fraction, _ := n.value(n.open)
			return 0, problem.New("sheet.ambiguous_number", Quote(text), problem.Text(FormatNumber(whole)), problem.Text(FormatNumber(fraction)))
		}
		decimal = n.open != ','
	}
	if decimal {
		return n.open, nil
	}
	return 0, nil
}

// Doubt returns a warning if nothing settles the mark in c, which is then read as it would be alone.
// There is no doubt where the file itself shows the convention: commas between its cells, or Persian digits.
func (s Separators) Doubt(c Cell) (problem.Problem, bool) {
	n, ok := scanNumeral(c.Text)
	if !ok || c.Kind != Text || n.open == 0 || n.open == '/' || n.open == ',' && n.persian || n.open == '.' && s.delimiter == ',' {
		return problem.Problem{}, false
	}
	f, _, err := s.read(c)
	if decimal, group := s.uses(n.open); decimal || group || err != nil {
		return problem.Problem{}, false
	}
	if n.open == ',' {
		return problem.Warn("sheet.assumed_thousands", Quote(c.Text), problem.Text(FormatNumber(f.Value))), true
	}
	return problem.Warn("sheet.assumed_decimal", Quote(c.Text)), true
}
