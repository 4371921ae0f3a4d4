package decode

import (
	"io"
	"math"
	"strconv"
	"strings"

	"tavan/engine/sheet"
)

// format is how a workbook shows a stored number.
type format uint8

const (
	asNumber format = iota
	asPercent
	asGregorian
	asJalali
)

// mostStyles is far above the 65,490 that Excel allows.
const mostStyles = 1 << 20

// readStyles finds the format of each cell style.
func (b *workbook) readStyles(r io.Reader) error {
	custom := map[int]format{}
	x := newXMLScanner(r)
	id := func() int {
		n, _ := strconv.Atoi(x.lookup("numFmtId"))
		return n
	}
	for x.next() {
		switch {
		case x.opens("numFmts"):
			for x.within("numFmts") {
				if x.opens("numFmt") && len(custom) < mostStyles {
					custom[id()] = formatOfCode(x.lookup("formatCode"))
				}
			}
		case x.opens("cellXfs"):
			for x.within("cellXfs") {
				if x.opens("xf") && len(b.formats) < mostStyles {
					f, ok := custom[id()]
					if !ok {
						f = builtInFormat(id())
					}
					b.formats = append(b.formats, f)
				}
			}
		}
	}
	return x.err
}

// builtInFormat follows the table of ECMA-376 part 1, 18.8.30.
func builtInFormat(id int) format {
	switch {
	case id == 9, id == 10:
		return asPercent
	case 14 <= id && id <= 17, id == 22, 27 <= id && id <= 31, id == 36, 50 <= id && id <= 58:
		return asGregorian
	}
	return asNumber
}

// formatOfCode reads a format code such as 0.0% or [$-fa-IR,16]yyyy/mm/dd.
func formatOfCode(code string) format {
	code = strings.ToLower(code)
	date := asGregorian
	for i := 0; i < len(code); i++ {
		switch code[i] {
		case '\\', '_', '*':
			i++
		case '"':
			literal, _, _ := strings.Cut(code[i+1:], `"`)
			i += len(literal) + 1
		case '[':
			tag, _, _ := strings.Cut(code[i+1:], "]")
			if i += len(tag) + 1; namesPersianCalendar(tag) {
				date = asJalali
			}
		case '%':
			return asPercent
		case 'y', 'd':
			return date
		}
	}
	return asNumber
}

// namesPersianCalendar reads a locale tag. Its calendar is a byte in hexadecimal, whose top bit is a flag:
// after the comma in $-fa-IR,16, and before the four digits of the language in $-160429.
func namesPersianCalendar(tag string) bool {
	locale, ok := strings.CutPrefix(tag, "$-")
	if !ok {
		return false
	}
	shift := 16
	if _, calendar, found := strings.Cut(locale, ","); found {
		locale, shift = calendar, 0
	}
	bits, err := strconv.ParseUint(locale, 16, 32)
	return err == nil && bits>>shift&0x7f == 0x16
}

// number returns the cell for a stored number in a style.
func (b *workbook) number(value []byte, style int) sheet.Cell {
	c := sheet.Cell{Text: string(value), Kind: sheet.Number}
	f := asNumber
	if 0 <= style && style < len(b.formats) {
		f = b.formats[style]
	}
	if f == asPercent {
		c.Kind = sheet.Percent
	}
	if f <= asPercent && sheet.IsFormatted(c.Text) {
		return c
	}
	x, err := strconv.ParseFloat(strings.TrimSpace(c.Text), 64)
	if err != nil || math.IsNaN(x) || math.IsInf(x, 0) || strings.ContainsAny(c.Text, "xX_") {
		return sheet.Cell{Text: c.Text}
	}
	// A serial below 2200 is far more likely a year typed into a date column than a day before 1906.
	if f >= asGregorian && 2200 <= x && x < 110_000 {
		calendar := sheet.Gregorian
		if f == asJalali {
			calendar = sheet.Jalali
		}
		return sheet.Cell{Text: calendar.Date(b.epoch + int(x)).String(), Kind: sheet.Day}
	}
	c.Text = sheet.FormatNumber(x)
	return c
}
