package sheet

import (
	"encoding/csv"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"

	"tavan/engine/problem"
)

// shown writes a grid with ¦ between cells and ¶ between rows.
func shown(g Grid) string {
	var rows []string
	for _, row := range g.Rows {
		var cells []string
		for _, c := range row {
			cells = append(cells, c.Text)
		}
		rows = append(rows, strings.Join(cells, "¦"))
	}
	return strings.Join(rows, "¶")
}

func TestDelimited(t *testing.T) {
	for text, want := range map[string]string{
		"a,b\r\n1,2\r\n":                       "a¦b¶1¦2",
		"a,b\r1,2\r":                           "a¦b¶1¦2",
		"a;b\n1,5;2,5\n3,5;4,5":                "a¦b¶1,5¦2,5¶3,5¦4,5",
		"a;b\nx;1,5\ny;2,5":                    "a¦b¶x¦1,5¶y¦2,5",
		"a\tb\n1,234,567\t2,345,678":           "a¦b¶1,234,567¦2,345,678",
		"a|b\n1|2":                             "a¦b¶1¦2",
		"a؛b\n1؛2":                             "a¦b¶1¦2",
		"Banks; all of them\n\na,b\n1,2":       "Banks; all of them¶¶a¦b¶1¦2",
		"Banks, 1403, audited\na;b\n1;2":       "Banks, 1403, audited¶a¦b¶1¦2",
		"sep=;\r\na,b;c\r\n1,2;3":              "a,b¦c¶1,2¦3",
		"\"sep=\t\"\na\tb":                     "a¦b",
		"a,b\n\"x, \"\"y\"\"\nz\", \"1,234\" ": "a¦b¶x, \"y\"\nz¦1,234",
		"a,b\n\"Sun\" Co,5\" pipe":             "a¦b¶\"Sun\" Co¦5\" pipe",
		"a,b\n,\n1,\n\n,\n":                    "a¦b¶¶1¦",
		"a,b,c,d\n'=1+1,''@x,'tis,=\"007\"":    "a¦b¦c¦d¶=1+1¦'@x¦'tis¦007",
	} {
		if got, err := Delimited(text); err != nil || shown(got) != want {
			t.Errorf("Delimited(%q) = %q, %v; want %q", text, shown(got), err, want)
		}
	}
}

func TestDelimitedNamesAnUnclosedQuote(t *testing.T) {
	_, err := Delimited("a,b\n1,\"2\n3,4\n")
	if p := problem.From(err); len(p) != 1 || p[0].Code != "sheet.unclosed_quote" || p[0].Place.Cell() != "B2" {
		t.Errorf("got %v", err)
	}
}

func TestDelimitedLimits(t *testing.T) {
	for want, text := range map[string]string{
		"":                       "a,b\n" + strings.Repeat("1,2\n", MaxRows) + strings.Repeat(",\n", 1000),
		"sheet.too_many_rows":    strings.Repeat("\n", MaxGridRows) + "1,2",
		"sheet.too_many_columns": strings.Repeat(",", MaxColumns),
	} {
		if _, err := Delimited(text); code(err) != want {
			t.Errorf("got %v; want %q", err, want)
		}
	}
}

func TestDelimitedReadsWhatEncodingCSVWrites(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		cell := rapid.StringOfN(rapid.RuneFrom([]rune("aب1 ,;\t\"\n")), 1, 6, -1)
		rows := rapid.SliceOfN(rapid.SliceOfN(cell, 3, 3), 1, 5).Draw(t, "rows")
		var text strings.Builder
		w := csv.NewWriter(&text)
		w.Comma = rapid.SampledFrom([]rune(",;\t")).Draw(t, "delimiter")
		if err := w.WriteAll(rows); err != nil {
			t.Fatal(err)
		}
		var want []string
		for _, row := range rows {
			want = append(want, strings.Join(row, "¦"))
		}
		if got, err := Delimited("sep=" + string(w.Comma) + "\n" + text.String()); err != nil || shown(got) != strings.Join(want, "¶") {
			t.Fatalf("%q reads as %q, %v", text.String(), shown(got), err)
		}
	})
}

func TestSplit(t *testing.T) {
	for text, want := range map[string][][]string{
		"1\t2\r\n\t\r\n3\t\r\n":     {{"1", "2"}, {"", ""}, {"3", ""}},
		"1,234\n\n5,678\n":          {{"1,234"}, {""}, {"5,678"}},
		"Dena, Inc.":                {{"Dena, Inc."}},
		"Dena, Inc.\nAlborz":        {{"Dena, Inc."}, {"Alborz"}},
		"bank,year\nDena,1403":      {{"bank", "year"}, {"Dena", "1403"}},
		"\"two\nlines\"\t (۱۲) ":    {{"two\nlines", "(۱۲)"}},
		"1.234\t5,6\n7.890%\t1,234": {{"1234", "5,6"}, {"7890%", "1.234"}},
		"":                          {},
	} {
		if diff := cmp.Diff(want, Split(text)); diff != "" {
			t.Errorf("Split(%q): %s", text, diff)
		}
	}
}
