package ui

import (
	"cmp"
	"strings"
	"unicode/utf8"
)

// compareNames orders folded names as a reader would: "Branch 2" before "Branch 10", and the letters that
// Persian adds to the Arabic alphabet in their own places. A full collation table would add a megabyte.
func compareNames(a, b string) int {
	for a != "" && b != "" {
		if x, y := leadingDigits(a), leadingDigits(b); x != "" && y != "" {
			if order := cmp.Or(len(x)-len(y), strings.Compare(x, y)); order != 0 {
				return order
			}
			a, b = a[len(x):], b[len(y):]
			continue
		}
		x, n := utf8.DecodeRuneInString(a)
		y, m := utf8.DecodeRuneInString(b)
		if x != y {
			return letterPlace(x) - letterPlace(y)
		}
		a, b = a[n:], b[m:]
	}
	return len(a) - len(b)
}

func leadingDigits(s string) string { return s[:len(s)-len(strings.TrimLeft(s, "0123456789"))] }

func letterPlace(r rune) int {
	const gap = 4
	switch r {
	case 'پ':
		return 'ب'*gap + 1
	case 'چ':
		return 'ج'*gap + 1
	case 'ژ':
		return 'ز'*gap + 1
	case 'ک':
		return 'ق'*gap + 1
	case 'گ':
		return 'ق'*gap + 2
	case 'و':
		return 'ن'*gap + 1
	default:
		return int(r) * gap
	}
}
