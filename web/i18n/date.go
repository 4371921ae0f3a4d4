package i18n

import "tavan/engine/sheet"

// Date writes a day in the language's own calendar and digits.
func (l *Locale) Date(d sheet.Date) string {
	if d.IsZero() {
		return Blank
	}
	return l.Digits(d.In(l.Calendar).String())
}
