package main

import (
	"strings"
	"unicode"

	"tavan/engine/export"
	"tavan/web/i18n"
)

// tables lays sheets out as text, with an empty line between them. Neighbouring rows of two or more cells
// form a table with aligned columns; any other row is a line of its own. A sheet's name is not shown.
func tables(words *i18n.Locale, sheets []export.Sheet) string {
	var out strings.Builder
	for _, s := range sheets {
		if out.Len() > 0 && len(s.Rows) > 0 {
			out.WriteByte('\n')
		}
		for rows := s.Rows; len(rows) > 0; {
			n := 1
			for len(rows[0]) > 1 && n < len(rows) && len(rows[n]) > 1 {
				n++
			}
			writeTable(&out, words, rows[:n])
			rows = rows[n:]
		}
	}
	return out.String()
}

// column is the width of a column, and whether it holds numbers, which line up at their end.
type column struct {
	width   int
	numeric bool
}

func writeTable(out *strings.Builder, words *i18n.Locale, rows [][]export.Cell) {
	var columns []column
	texts := make([][]string, len(rows))
	for i, row := range rows {
		for j, c := range row {
			if j == len(columns) {
				columns = append(columns, column{})
			}
			text := cellText(words, c)
			texts[i] = append(texts[i], text)
			columns[j] = column{max(columns[j].width, width(text)), columns[j].numeric || c.Kind == export.KindNumber}
		}
	}
	for i, row := range rows {
		writeRow(out, columns, texts[i])
		if len(row) > 0 && (row[len(row)-1].Style == export.Header || row[0].Style == export.Title) {
			rules := make([]string, len(row))
			for j := range rules {
				rules[j] = strings.Repeat("-", columns[j].width)
			}
			writeRow(out, columns, rules)
		}
	}
}

func writeRow(out *strings.Builder, columns []column, texts []string) {
	cells := make([]string, len(texts))
	for j, text := range texts {
		padding := strings.Repeat(" ", columns[j].width-width(text))
		if columns[j].numeric {
			cells[j] = padding + text
		} else {
			cells[j] = text + padding
		}
	}
	out.WriteString(strings.TrimRight(strings.Join(cells, "  "), " ") + "\n")
}

func cellText(words *i18n.Locale, c export.Cell) string {
	if c.Kind != export.KindNumber {
		return printable(c.Text)
	}
	// A plain hyphen, since scripts and old consoles do not know the minus sign.
	return strings.Replace(numberText(words, c), "−", "-", 1)
}

func numberText(words *i18n.Locale, c export.Cell) string {
	switch c.Format {
	case export.Whole:
		return words.Number(c.Number, 0)
	case export.Amount:
		return words.Number(c.Number, 2)
	case export.Ratio:
		return words.Number(c.Number, 4)
	case export.Percent:
		return words.Percent(c.Number, 2)
	default:
		if n := int(c.Number); float64(n) == c.Number && n >= 0 {
			return words.Year(n)
		}
		return words.Short(c.Number)
	}
}

// width counts the columns that text takes: joiners, direction marks and vowel signs take none.
func width(text string) int {
	n := 0
	for _, r := range text {
		if !unicode.In(r, unicode.Cf, unicode.Mn) {
			n++
		}
	}
	return n
}
