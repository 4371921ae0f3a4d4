package statements

import (
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"tavan/engine/sheet"
)

const fullYear = 12

// A period is what a header or a cell says of the time that figures cover.
type period struct {
	end     sheet.Date
	dated   bool // end is a day that the file gives; else only its year is
	months  int  // 0 unless stated
	yearEnd bool // it is called a fiscal year
}

// periodOf reads "1403", "FY2015", "1402/12" or "دوره 6 ماهه منتهی به 1404/06/31".
// The error is that of a text that is shaped like a date and is none.
func periodOf(text string) (p period, ok bool, err error) {
	if len(text) > longestCaption || !strings.ContainsFunc(text, unicode.IsDigit) {
		return period{}, false, nil
	}
	if f, err := sheet.ParseNumber(text); err == nil && f.Value == math.Trunc(f.Value) && sheet.CalendarOf(int(f.Value)) != "" {
		p.end, err = sheet.ParseYear(text)
		return p, err == nil, nil
	}
	p.months, text = cutMonths(text)
	if p.end, p.dated = sheet.FindDate(text); p.dated {
		return p, true, nil
	}
	runs := strings.FieldsFunc(text, func(r rune) bool { return !unicode.IsDigit(r) })
	if len(runs) == 0 {
		return period{}, false, nil
	}
	last := runs[len(runs)-1]
	numerals := text[strings.Index(text, runs[0]) : strings.LastIndex(text, last)+len(last)]
	if len(runs) == 3 && strings.Count(numerals, "/") == 2 {
		_, err = sheet.ParseDate(numerals)
		return period{}, false, err
	}
	if !slices.ContainsFunc(runs, func(run string) bool { n := len(sheet.Fold(run)); return n == 4 || n == 8 }) {
		return period{}, false, nil
	}
	for _, candidate := range []string{text, numerals} {
		if end, err := sheet.ParseYear(candidate); err == nil && !end.IsZero() {
			p.end, p.dated = end, len(runs) > 1 || end.Month != 12
			return p, true, nil
		}
	}
	return period{}, false, nil
}

var monthCounts = map[string]int{
	"سه": 3, "شش": 6, "نه": 9, "دوازده": 12, "three": 3, "six": 6, "nine": 9, "twelve": 12,
}

// cutMonths finds "6 ماهه" or "nine months" in a text, and returns the text without it.
func cutMonths(text string) (months int, rest string) {
	lower := strings.Map(func(r rune) rune { // byte for byte, so that its indices are the text's
		if 'A' <= r && r <= 'Z' {
			return r + 'a' - 'A'
		}
		return r
	}, text)
	for _, word := range []string{"ماهه", "month", "أشهر", "شهر"} {
		before, _, found := strings.Cut(lower, word)
		if !found || len(lower) != len(text) {
			continue
		}
		count := strings.TrimRightFunc(before, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
		start := len(strings.TrimRightFunc(count, unicode.IsDigit))
		if start == len(count) {
			start = len(strings.TrimRightFunc(count, unicode.IsLetter))
		}
		number := sheet.Fold(count[start:])
		if months, _ = strconv.Atoi(number); months == 0 {
			months = monthCounts[number]
		}
		if after := text[len(before)+len(word):]; validMonths(months) && !strings.HasPrefix(after, "یور") { // 31 شهریور is a date
			return months, text[:start] + " " + after
		}
	}
	return 0, text
}

// validMonths allows for a long first or last fiscal year.
func validMonths(n int) bool { return 1 <= n && n < 2*fullYear }

// monthsBetween rounds to whole months, so that years of 52 and 53 weeks are both 12.
func monthsBetween(from, to sheet.Date) int {
	const daysInMonth = 365.25 / 12
	return int(math.Round(float64(to.Days()-from.Days()) / daysInMonth))
}

// closes are the days on which a company's fiscal years are known to end, in order.
// Without any, every date ends a year.
type closes []sheet.Date

func sortedDates(dates []sheet.Date) []sheet.Date {
	slices.SortFunc(dates, sheet.Date.Compare)
	return slices.Compact(dates)
}

// place returns the fiscal year that a period belongs to, and how many months of it the period covers.
func (c closes) place(p period) (year, months int) {
	if months = p.months; !p.dated {
		if months == 0 {
			months = fullYear
		}
		return p.end.Year, months
	}
	if months == 0 {
		months = c.monthsTo(p.end)
	}
	if months >= fullYear {
		return p.end.Year, months
	}
	return p.end.Year + (p.end.Month+fullYear-months-1)/fullYear, months
}

// monthsTo returns the months from the last close before a day to that day.
func (c closes) monthsTo(day sheet.Date) int {
	if len(c) == 0 {
		return fullYear
	}
	const halfMonth = 15
	after, _ := slices.BinarySearchFunc(c, day.Days()-halfMonth, func(d sheet.Date, days int) int { return d.Days() - days })
	gap := monthsBetween(c[max(after-1, 0)], day)
	return ((gap-1)%fullYear+fullYear)%fullYear + 1
}

// evidence is what one file shows of a company's fiscal year.
type evidence struct {
	stated   []sheet.Date // closes that the file names, or that follow from a period's length or an opening balance
	balances []sheet.Date // the dates of a filing's balance sheet
	yearEnds []sheet.Date // dates headed as a fiscal year's
	all      []sheet.Date
}

func (e *evidence) add(p period) {
	if !p.dated {
		return
	}
	e.all = append(e.all, p.end)
	if p.months > 0 {
		e.stated = append(e.stated, p.end.AddMonths(-p.months))
	}
	if p.yearEnd {
		e.yearEnds = append(e.yearEnds, p.end)
	}
}

// closes settles the fiscal year. It reports a guess where periods of several lengths have nothing to tell them apart.
func (e *evidence) closes() (c closes, guessed bool) {
	all, balances := sortedDates(e.all), sortedDates(e.balances)
	// A filing sets its balance sheet beside the last close, and at most one more.
	if n := len(balances); n == 2 || n == 3 && (len(e.stated) > 0 || monthsBetween(balances[0], balances[1]) == fullYear) {
		return sortedDates(append(e.stated, balances[:n-1]...)), false
	}
	switch {
	case len(e.stated) > 0:
		return sortedDates(e.stated), false
	case yearsApart(all):
		return nil, false
	case len(e.yearEnds) > 0:
		return sortedDates(e.yearEnds), false
	}
	return closes{likelyClose(all)}, true
}

func yearsApart(dates []sheet.Date) bool {
	for i := 1; i < len(dates); i++ {
		if monthsBetween(dates[i-1], dates[i]) < fullYear {
			return false
		}
	}
	return true
}

// likelyClose picks a date in the calendar's last month, else the close that an interim filing shows
// between its two periods, else the earliest date.
func likelyClose(dates []sheet.Date) sheet.Date {
	if i := slices.IndexFunc(dates, func(d sheet.Date) bool { return d.Month == 12 }); i >= 0 {
		return dates[i]
	}
	if len(dates) == 3 && monthsBetween(dates[0], dates[2]) == fullYear {
		return dates[1]
	}
	return dates[0]
}
