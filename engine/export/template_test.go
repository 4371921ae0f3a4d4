package export

import (
	"testing"

	"github.com/google/go-cmp/cmp"

	"tavan/engine/sheet"
)

func TestTemplateMakesNumbersOnlyOfPlainDecimals(t *testing.T) {
	table := sheet.Table{Rows: [][]string{{"-1200", "1.50", ""}, {"007", "1e3", "NaN"}, {"۱۲", "1/3", "12345678901234567891"}}}
	want := Sheet{Name: "t", FrozenRows: 1, Rows: [][]Cell{
		{Text("a").With(Header), Text("b").With(Header), Text("c").With(Header)},
		{Number(-1200), Number(1.5), {}},
		{Text("007"), Text("1e3"), Text("NaN")},
		{Text("۱۲"), Text("1/3"), Text("12345678901234567891")},
	}}
	if diff := cmp.Diff(want, Template("t", []string{"a", "b", "c"}, table)); diff != "" {
		t.Error(diff)
	}
}
