package i18n_test

import (
	"math"
	"strconv"
	"testing"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"

	"tavan/engine/export"
	"tavan/engine/export/xlsx"
	"tavan/engine/figure"
	"tavan/engine/intake"
	"tavan/engine/sheet"
	"tavan/engine/sheet/decode"
	"tavan/web/i18n"
)

// inEveryLanguage checks a property once for each language.
func inEveryLanguage(t *testing.T, property func(*rapid.T, *i18n.Locale)) {
	t.Helper()
	for _, l := range i18n.All() {
		t.Run(l.Code(), rapid.MakeCheck(func(t *rapid.T) { property(t, l) }))
	}
}

// decimal draws a number that has at most so many decimals, and few enough digits to be printed exactly.
func decimal(t *rapid.T, decimals int) float64 {
	return float64(rapid.Int64Range(-1e12, 1e12).Draw(t, "digits")) / math.Pow10(decimals)
}

func TestPrintedNumbersReadBack(t *testing.T) {
	inEveryLanguage(t, func(t *rapid.T, l *i18n.Locale) {
		readsAs := func(parse func(string) (figure.Figure, error), text string, want figure.Figure) {
			if got, err := parse(text); err != nil || got != want {
				t.Fatalf("%q reads back as %v, %v; want %v", text, got, err, want)
			}
		}
		decimals := rapid.IntRange(0, 6).Draw(t, "decimals")
		x, unrounded, cents := decimal(t, decimals), rapid.Float64().Draw(t, "unrounded"), decimal(t, 2)
		readsAs(sheet.ParseNumber, l.Number(x, decimals), figure.Of(x))
		readsAs(sheet.ParseNumber, l.Signed(x, decimals), figure.Of(x))
		readsAs(sheet.ParseNumber, l.Short(cents), figure.Of(cents))
		readsAs(sheet.ParseNumber, l.Exact(unrounded), figure.Of(unrounded))
		readsAs(sheet.ParseNumber, l.Figure(figure.Figure{}, decimals), figure.Figure{})
		readsAs(sheet.ParsePercent, l.Percent(x/100, decimals), figure.Of(x))
		under := rapid.IntRange(1, 9).Draw(t, "under")
		judgment := func(text string) (figure.Figure, error) { return sheet.Separators{}.Judgment(sheet.Cell{Text: text}) }
		readsAs(judgment, l.Digits("1/"+strconv.Itoa(under)), figure.Of(1/float64(under)))
	})
}

func TestPrintedDatesReadBack(t *testing.T) {
	inEveryLanguage(t, func(t *rapid.T, l *i18n.Locale) {
		calendar := rapid.SampledFrom([]sheet.Calendar{sheet.Jalali, sheet.Gregorian}).Draw(t, "calendar")
		want := calendar.Date(rapid.IntRange(0, 40_000).Draw(t, "days"))
		if got, err := sheet.ParseDate(l.Digits(want.String())); err != nil || got != want {
			t.Fatalf("%v reads back as %v, %v", want, got, err)
		}
		if got, err := sheet.ParseYear(l.Year(want.Year)); err != nil || got.Year != want.Year || got.Calendar != calendar {
			t.Fatalf("%d reads back as %v, %v", want.Year, got, err)
		}
	})
}

func TestPrintedUnitsReadBack(t *testing.T) {
	for _, l := range i18n.All() {
		for _, want := range sheet.Units() {
			for _, text := range []string{l.T(want.Key()), "Equity (" + l.T(want.Key()) + ")"} {
				if got, rest := sheet.CutUnit(text); got != want || rest != "" && rest != "equity" {
					t.Errorf("%q reads back as %q and %q; want %q", text, got, rest, want)
				}
			}
		}
	}
}

// A printed table, copied from the page and pasted, is settled as a block: that must change no value.
func TestAPastedBlockOfPrintedNumbersReadsBack(t *testing.T) {
	inEveryLanguage(t, func(t *rapid.T, l *i18n.Locale) {
		a, b, c := decimal(t, 0), decimal(t, 3), decimal(t, 1)
		rows := sheet.Split(l.Number(a, 0) + "\t" + l.Number(b, 3) + "\n" + l.Number(c, 1))
		for text, want := range map[string]float64{rows[0][0]: a, rows[0][1]: b, rows[1][0]: c} {
			if got, err := sheet.ParseNumber(text); err != nil || got.Value != want {
				t.Fatalf("%q reads back as %v, %v; want %v", text, got, err, want)
			}
		}
	})
}

var exported = intake.Schema{Columns: []intake.Column{
	{ID: "name", Required: true}, {ID: "year", Kind: intake.Year}, {ID: "amount", Kind: intake.Amount}, {ID: "share", Kind: intake.Ratio},
}}

var names = rapid.OneOf(
	rapid.SampledFrom([]string{
		`=HYPERLINK("http://example.invalid","x")`, "<img src=x onerror=alert(1)>", "+1", "-A", "@SUM(A1)", "'=1", `="007"`, "'tis",
		"_x0041_", "a&amp;b", "1,234", "بانک نمونه\u200cیک",
	}),
	rapid.StringOfN(rapid.RuneFrom([]rune("aب۱1 ,;|\t\"'=-@<&\u200f")), 1, 8, -1).Filter(func(s string) bool { return s == sheet.Trim(s) }),
)

func TestExportedTablesReadBack(t *testing.T) {
	inEveryLanguage(t, func(t *rapid.T, l *i18n.Locale) {
		var out export.Sheet
		out.Name = "Export"
		out.Add(export.Text(l.T(sheet.BillionToman.Key())))
		out.AddHeader("name", "year", "amount", "share")
		var want [][]string
		for range rapid.IntRange(1, 4).Draw(t, "rows") {
			name, amount, share := names.Draw(t, "name"), decimal(t, rapid.IntRange(0, 4).Draw(t, "decimals")), decimal(t, 4)
			out.Add(export.Text(name), export.Int(1403), export.Number(amount).As(export.Amount), export.Number(share).As(export.Percent))
			want = append(want, []string{name, "1403", sheet.FormatNumber(amount), sheet.FormatNumber(share)})
		}
		book, err := xlsx.Write(export.Book{Sheets: []export.Sheet{out}, RTL: l.RTL()})
		if err != nil {
			t.Fatal(err)
		}
		for name, data := range map[string][]byte{"csv": export.CSV(out), "xlsx": book} {
			grids, err := decode.Grids(sheet.File{Name: name, Data: data})
			got := exported.Read(grids, intake.Options{})
			if diff := cmp.Diff(want, got.Table.Rows); err != nil || len(got.Problems) > 0 || got.Unit != sheet.BillionToman || diff != "" {
				t.Fatalf("%s reads back in %q with %v, %v:\n%s", name, got.Unit, err, got.Problems, diff)
			}
		}
	})
}
