package capacityform

import (
	"slices"

	"tavan/engine/capacity"
	"tavan/engine/intake/statements"
	"tavan/engine/sheet"
)

// Layout is how a block pasted into the statements says where its figures belong.
type Layout int

// The layouts.
const (
	Bare      Layout = iota // by their position alone
	Captioned               // each row begins with its item's caption
	Dated                   // captions and years: it is read as a file would be
)

// LayoutOf returns the layout of a pasted block.
func LayoutOf(block [][]string) Layout {
	isItem := func(text string) bool { _, ok := statements.ItemOf(text); return ok }
	if !slices.ContainsFunc(block, func(row []string) bool { return slices.ContainsFunc(row, isItem) }) {
		return Bare
	}
	for _, row := range block {
		if len(row) == 0 {
			continue
		}
		// Only a caption followed by figures can be placed without headings.
		if slices.ContainsFunc(row[1:], isItem) || len(row) > 1+capacity.Years || !isItem(row[0]) && isHeading(row[1:]) {
			return Dated
		}
	}
	return Captioned
}

// isHeading reports whether cells name years or dates, and nothing else.
func isHeading(cells []string) bool {
	found := false
	for _, text := range cells {
		_, dated := sheet.FindDate(text)
		if year, err := sheet.ParseYear(text); !dated && err != nil {
			return false
		} else if dated || !year.IsZero() {
			found = true
		}
	}
	return found
}

// PasteCaptioned writes each row of a Captioned block to its item, from a year onwards, or from the latest year
// that leaves room. It returns the captions of the rows that it left out: unknown ones, and an item's second row.
func (s *Statements) PasteCaptioned(block [][]string, year int) (leftOut []string) {
	for _, row := range block {
		year = max(0, min(year, 1+capacity.Years-len(row)))
	}
	var written [capacity.Items]bool
	for _, row := range block {
		if len(row) < 2 || !slices.ContainsFunc(row[1:], func(text string) bool { return !sheet.IsBlank(text) }) {
			continue
		}
		if item, ok := statements.ItemOf(row[0]); ok && !written[item] {
			copy(s[item][year:], row[1:])
			written[item] = true
		} else {
			leftOut = append(leftOut, row[0])
		}
	}
	return leftOut
}
