package sheet

import "testing"

func TestConvert(t *testing.T) {
	for _, c := range []struct {
		x        float64
		from, to Unit
		want     float64
		ok       bool
	}{
		{1.1, BillionToman, MillionRial, 11_000, true},
		{1234.5, MillionRial, BillionToman, 0.12345, true},
		{7, Toman, Rial, 70, true},
		{7, Rial, ThousandToman, 0.0007, true},
		{2, "trillion_toman", BillionRial, 20_000, true},
		{2, "billion", MillionToman, 2000, true},
		{2, "billion_foreign", "million_foreign", 2000, true},
		{5, "", Rial, 5, true},
		{5, Rial, "", 5, true},
		{5, "million_foreign", MillionRial, 5, false},
		{1e305, BillionRial, Rial, 1e305, false},
	} {
		if got, ok := Convert(c.x, c.from, c.to); got != c.want || ok != c.ok {
			t.Errorf("%+v: got %v, %v", c, got, ok)
		}
	}
}

func TestOnlyUnitsUnmarshal(t *testing.T) {
	var got Unit
	for _, unit := range append(Units(), "", "million", "trillion_toman") {
		if err := got.UnmarshalText([]byte(unit)); err != nil || got != unit {
			t.Errorf("%q gives %q, %v", unit, got, err)
		}
	}
	for _, text := range []string{"milion", "million_", "_rial", "million_euro", "rial_million"} {
		if err := got.UnmarshalText([]byte(text)); code(err) != "sheet.not_a_unit" {
			t.Errorf("%q gives %q, %v", text, got, err)
		}
	}
}
