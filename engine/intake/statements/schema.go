package statements

import (
	"strconv"

	"tavan/engine/intake"
	"tavan/engine/sheet"
)

// Schema describes a table of statements: company, year, industry, months and the items, with their captions.
func Schema() intake.Schema {
	s := keyColumns()
	for item := range Items {
		column := intake.Column{ID: item.ID(), Kind: intake.Amount}
		for _, l := range lines {
			if l.item == item && l.role != loss && l.role != selling {
				column.Captions = append(column.Captions, spellings(l.captions)...)
			}
		}
		s.Columns = append(s.Columns, column)
	}
	return s
}

func keyColumns() intake.Schema {
	kinds := map[string]intake.Kind{yearID: intake.Year, monthsID: intake.Number}
	s := intake.Schema{Name: "statements"}
	for _, k := range keyCaptions {
		s.Columns = append(s.Columns, intake.Column{ID: k[0], Captions: spellings(k[1]), Kind: kinds[k[0]]})
	}
	return s
}

// lineSchema has a column for each line, so that a total and its part can stand in one table.
func lineSchema() intake.Schema {
	s := keyColumns()
	for i, l := range lines {
		s.Columns = append(s.Columns, intake.Column{ID: lineID(i), Captions: spellings(l.captions), Kind: intake.Amount})
	}
	return s
}

func lineID(line int) string { return "line " + strconv.Itoa(line) }

// A glossary understands captions, the user's mapping first.
type glossary struct {
	byHand map[string]meaning // by folded caption
}

func newGlossary(mapping []intake.Mapping) glossary {
	g := glossary{map[string]meaning{}}
	for _, m := range mapping {
		if named, _, ok := meaningOf(m.ID); ok {
			if named.line >= 0 {
				named.line = firstLine(lines[named.line].item)
			}
			g.byHand[sheet.Fold(m.Header)] = named
		}
	}
	return g
}

// mapped returns what the user said a caption means.
func (g glossary) mapped(text string) (meaning, bool) {
	if len(g.byHand) == 0 {
		return meaning{}, false
	}
	m, ok := g.byHand[sheet.Fold(text)]
	return m, ok
}

func (g glossary) meaning(text string) (meaning, sheet.Unit, bool) {
	if m, ok := g.mapped(text); ok {
		unit, _ := sheet.DetectUnit(text)
		return m, unit, true
	}
	return meaningOf(text)
}

// forLineSchema returns the mapping in the ids of lineSchema.
func (g glossary) forLineSchema() []intake.Mapping {
	var mapping []intake.Mapping
	for header, m := range g.byHand {
		if m.line >= 0 {
			m.key = lineID(m.line)
		}
		mapping = append(mapping, intake.Mapping{Header: header, ID: m.key})
	}
	return mapping
}
