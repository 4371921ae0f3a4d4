package export

import (
	"strings"
	"testing"
)

func TestSheetName(t *testing.T) {
	for name, want := range map[string]string{
		"ورودی‌ها":              "ورودی‌ها",
		"'a/b:[c]'":             "a b  c",
		"?":                     "Sheet",
		"History":               "History_",
		strings.Repeat("ب", 40): strings.Repeat("ب", 31),
		strings.Repeat("😀", 40): strings.Repeat("😀", 15),
	} {
		if got := SheetName(name); got != want {
			t.Errorf("%q: got %q, want %q", name, got, want)
		}
	}
}
