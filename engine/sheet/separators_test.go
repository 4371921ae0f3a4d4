package sheet

import (
	"strings"
	"testing"

	"pgregory.net/rapid"
)

func observed(texts ...string) Separators {
	var s Separators
	for _, text := range texts {
		s.Observe(Cell{Text: text})
	}
	return s
}

func TestSeparatorsAreSettledByColumnThenFile(t *testing.T) {
	for _, c := range []struct {
		text, column, file string
		delimiter          rune
		want               float64
		problem            string
	}{
		{text: "1,234", column: "5,6", want: 1.234},
		{text: "1,234", column: "5.6", want: 1234},
		{text: "1,234", column: "1,234,567", want: 1234},
		{text: "1,234", column: "1.234.567", want: 1.234},
		{text: "1,234", column: "1\u00a0234", want: 1.234},
		{text: "1.234", column: "5,6", want: 1234},
		{text: "1.234", column: "1.234,5", want: 1234},
		{text: "1.234", column: "1,234,567", want: 1.234},
		{text: "۱/۲۰۰", column: "۱/۲۰۰/۰۰۰", want: 1200},
		{text: "1.234", file: "5,6", want: 1234},
		{text: "1.234", column: "0.5", file: "5,6", want: 1.234},
		{text: "1.234", delimiter: ',', want: 1.234},
		{text: "۱,۲۳۴", delimiter: ';', want: 1234},
		{text: "1,234", delimiter: ',', want: 1234, problem: "sheet.assumed_thousands"},
		{text: "1.234", delimiter: '\t', want: 1.234, problem: "sheet.assumed_decimal"},
		{text: "1,234", delimiter: ';', problem: "sheet.ambiguous_number"},
		{text: "1.234", delimiter: ';', problem: "sheet.ambiguous_number"},
		{text: "1,234", column: "5,6 1,234,567", problem: "sheet.ambiguous_number"},
		{text: "12,34", column: "1,234,567", problem: "sheet.mixed_separators"},
	} {
		file := SeparatorsOf(Grid{Rows: [][]Cell{{{Text: c.file}}}, Delimiter: c.delimiter})
		s := observed(strings.Split(c.column, " ")...).Within(file)
		got, err := s.Number(Cell{Text: c.text})
		doubt, _ := s.Doubt(Cell{Text: c.text})
		if got.Value != c.want || code(err)+doubt.Code != c.problem {
			t.Errorf("%+v: got %v, %v, %q", c, got, err, doubt.Code)
		}
	}
}

func TestStoredNumbersNeitherGiveNorTakeEvidence(t *testing.T) {
	s := observed("5,6")
	s.Observe(Cell{Text: "0.5", Kind: Number})
	stored, _ := s.Number(Cell{Text: "1.234", Kind: Number})
	written, _ := s.Number(Cell{Text: "1.234"})
	if stored.Value != 1.234 || written.Value != 1234 {
		t.Errorf("stored %v, written %v", stored, written)
	}
}

// A column in any one convention is read right or draws a message: it is never misread in silence.
func TestAColumnIsNeverSilentlyMisread(t *testing.T) {
	conventions := [][2]string{{",", "."}, {".", ","}, {" ", ","}, {" ", "."}, {"٬", "٫"}, {",", "/"}, {"'", "."}, {"", ","}, {"", "."}}
	rapid.Check(t, func(t *rapid.T) {
		marks := rapid.SampledFrom(conventions).Draw(t, "convention")
		thousandths := rapid.SliceOfN(rapid.Int64Range(0, 1e11), 1, 5).Draw(t, "thousandths")
		scale := rapid.SampledFrom([]float64{1, 1000}).Draw(t, "scale")
		var texts []string
		for _, n := range thousandths {
			whole, fraction, hasFraction := strings.Cut(FormatNumber(float64(n)/scale), ".")
			for i := len(whole) - 3; i > 0; i -= 3 {
				whole = whole[:i] + marks[0] + whole[i:]
			}
			if hasFraction {
				whole += marks[1] + fraction
			}
			texts = append(texts, whole)
		}
		s := observed(texts...)
		for i, text := range texts {
			got, err := s.Number(Cell{Text: text})
			if _, doubted := s.Doubt(Cell{Text: text}); err != nil || !doubted && got.Value != float64(thousandths[i])/scale {
				t.Fatalf("%q among %q reads as %v, %v", text, texts, got, err)
			}
		}
	})
}
