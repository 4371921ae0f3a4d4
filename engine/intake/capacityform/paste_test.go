package capacityform

import (
	"slices"
	"testing"

	"tavan/engine/capacity"
	"tavan/engine/sheet"
)

func TestLayoutOfAPastedBlock(t *testing.T) {
	for text, want := range map[string]Layout{
		"1\t2\n3\t4":                            Bare,
		"Total assets\t1\t2\nRevenue\t3\t4":     Captioned,
		"جمع دارایی‌ها\t1403\t1402":             Captioned,
		"\t1403\t1402\nTotal assets\t1\t2":      Dated,
		"Total assets\tRevenue\n1\t2":           Dated,
		"شرح\t۱۴۰۳/۱۲/۳۰\nجمع دارایی‌ها\t۱٬۰۰۰": Dated,
	} {
		if got := LayoutOf(sheet.Split(text)); got != want {
			t.Errorf("%q: got %v, want %v", text, got, want)
		}
	}
}

func TestCaptionedRowsGoToTheirItems(t *testing.T) {
	var s Statements
	leftOut := s.PasteCaptioned(sheet.Split("Revenue\t3\t4\nGoodwill\t9\t9\nTotal assets\t1\t2\nRevenue\t5\t6"), 2)
	if s[capacity.Revenue] != [3]string{"", "3", "4"} || s[capacity.TotalAssets] != [3]string{"", "1", "2"} || !slices.Equal(leftOut, []string{"Goodwill", "Revenue"}) {
		t.Errorf("got %q, without %q", s, leftOut)
	}
}
