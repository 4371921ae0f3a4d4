// Package statements reads company statements from grids, whether plain tables, Codal filings or
// vendors' tables, and merges many files into one row for each company and period.
package statements

import (
	"tavan/engine/figure"
	"tavan/engine/problem"
)

// Row is one company's statements for one period.
type Row struct {
	Company  string
	Industry string // "" if no file says
	Year     int    // the year in which the fiscal year ends
	Months   int    // 12 for a fiscal year; anything else is never scored as one
	Values   [Items]Value
}

// Value is a figure, or a blank, with the cell it came from. Expenses and finance cost are sizes.
type Value struct {
	Figure figure.Figure
	Place  problem.Place
}
