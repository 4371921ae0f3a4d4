package export

import (
	"math"

	"tavan/engine/figure"
)

// Kind says which of a cell's fields holds its value.
type Kind uint8

// The kinds of value.
const (
	KindBlank Kind = iota
	KindText
	KindNumber
)

// Format is how a number is shown. The value is always stored in full.
type Format uint8

// The number formats.
const (
	General Format = iota // as it is, without grouping: years, ranks, points, seeds
	Whole                 // 1,235
	Amount                // 1,234.50
	Ratio                 // 0.1235
	Percent               // the fraction 0.125 shows as 12.50%
)

// Style is a cell's role, which decides its look.
type Style uint8

// The styles.
const (
	Plain  Style = iota
	Title        // a heading above a table
	Header       // a column's caption
	Note         // an explanation
	Input        // a value that the reader may change
	Strong       // a total or an answer
)

// Cell is one cell. The zero value is a blank.
type Cell struct {
	Kind    Kind
	Text    string
	Number  float64
	Formula string // without the leading "="; the value is then the cached one
	Format  Format
	Style   Style
}

// Text returns a cell that stays text whatever it begins with.
func Text(s string) Cell {
	if s == "" {
		return Cell{}
	}
	return Cell{Kind: KindText, Text: s}
}

// Number returns a numeric cell, or a blank if x is not finite.
func Number(x float64) Cell {
	if math.IsNaN(x) || math.IsInf(x, 0) {
		return Cell{}
	}
	return Cell{Kind: KindNumber, Number: x}
}

// Int returns a cell that holds a whole number.
func Int(n int) Cell { return Number(float64(n)) }

// Figure returns a numeric cell, or a blank if f is one.
func Figure(f figure.Figure) Cell {
	if !f.Known {
		return Cell{}
	}
	return Number(f.Value)
}

// Formula returns a live formula, written in English without the leading "=", whose value until
// a spreadsheet recalculates it is that of cached. It must hold no text of the user's.
func Formula(formula string, cached Cell) Cell {
	cached.Formula = formula
	return cached
}

// As returns c in a number format.
func (c Cell) As(format Format) Cell {
	c.Format = format
	return c
}

// With returns c in a style.
func (c Cell) With(style Style) Cell {
	c.Style = style
	return c
}
