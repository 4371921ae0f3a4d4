// Package statementstest invents companies and writes their statements as Codal does, for tests and benchmarks.
package statementstest

import (
	"math/rand/v2"
	"strconv"

	"tavan/engine/figure"
	"tavan/engine/intake/statements"
	"tavan/engine/sheet"
)

// Figures are one period's statements in million rials, expenses as sizes.
type Figures [statements.Items]figure.Figure

// Filing is an invented manufacturer's filing. Its figures follow from Firm and the period alone, so
// that two filings agree on the year that they share.
type Filing struct {
	Firm         int
	Year         int  // in which the fiscal year ends
	CloseMonth   int  // of the fiscal year; 0 is 12
	Months       int  // 0 is 12
	Audited      bool // the period itself; those before it always are
	Consolidated bool // the group's statements come first, with every figure trebled
	Restatement  int  // added to the previous year's assets, equity and retained earnings
	Size         int  // in bytes, to which management's report pads a download
}

// Invent returns a firm's figures for the first months of a year. Its balance sheet balances.
func Invent(firm, year, months int) Figures {
	random := rand.New(rand.NewPCG(uint64(firm), uint64(year*100+months)))
	share := func(of, from, to float64) float64 { return float64(int(of * (from + (to-from)*random.Float64()))) }
	assets := share(1e7, 0.5, 9)
	liabilities, revenue := share(assets, 0.35, 0.7), share(assets*float64(months)/12, 0.6, 1.4)
	operating, finance := share(revenue, -0.03, 0.25), share(liabilities*float64(months)/12, 0.02, 0.08)
	return Figures{
		statements.TotalAssets:        figure.Of(assets),
		statements.CurrentAssets:      figure.Of(share(assets, 0.45, 0.8)),
		statements.CurrentLiabilities: figure.Of(share(liabilities, 0.6, 0.95)),
		statements.TotalLiabilities:   figure.Of(liabilities),
		statements.Equity:             figure.Of(assets - liabilities),
		statements.RetainedEarnings:   figure.Of(share(assets-liabilities, -0.1, 0.6)),
		statements.Revenue:            figure.Of(revenue),
		statements.OperatingExpenses:  figure.Of(share(revenue, 0.03, 0.1)),
		statements.OperatingProfit:    figure.Of(operating),
		statements.FinanceCost:        figure.Of(finance),
		statements.PretaxProfit:       figure.Of(operating - finance),
		statements.OperatingCashFlow:  figure.Of(share(revenue, -0.05, 0.2)),
		statements.NetCashFlow:        figure.Of(share(revenue, -0.03, 0.05)),
	}
}

// A column is one period of a statement.
type column struct {
	heading string // before the date
	end     sheet.Date
	audited bool
	Figures
}

func (f Filing) months() int { return (f.Months+11)%12 + 1 }

// end returns the day on which so many months of a fiscal year end.
func (f Filing) end(year, months int) sheet.Date {
	first := sheet.Date{Calendar: sheet.Jalali, Year: year, Month: (f.CloseMonth+11)%12 + 1, Day: 1}
	return first.AddMonths(months - 12).MonthEnd()
}

func (f Filing) current() column {
	return column{"دوره منتهي به ", f.end(f.Year, f.months()), f.Audited, Invent(f.Firm, f.Year, f.months())}
}

func (f Filing) earlier(year, months int) column {
	c := column{"تجديد ارائه شده دوره منتهي به", f.end(year, months), true, Invent(f.Firm, year, months)}
	if year == f.Year-1 && months == 12 {
		for _, item := range []statements.Item{statements.TotalAssets, statements.Equity, statements.RetainedEarnings} {
			c.Figures[item].Value += float64(f.Restatement)
		}
	}
	return c
}

// balances are the period's, the last year's close, and that year's opening.
func (f Filing) balances() []column {
	opening := f.earlier(f.Year-2, 12)
	opening.end = opening.end.AddDays(1)
	return []column{f.current(), f.earlier(f.Year-1, 12), opening}
}

// flows are the period's and those of a year before, and in an interim filing all of last year's too.
func (f Filing) flows() []column {
	columns := []column{f.current(), f.earlier(f.Year-1, f.months())}
	if f.months() < 12 {
		columns = append(columns, f.earlier(f.Year-1, 12))
	}
	return columns
}

// Name returns the company's name, which only a saved page and the old layout give.
func (f Filing) Name() string { return "صنایع نمونه " + strconv.Itoa(f.Firm) }
