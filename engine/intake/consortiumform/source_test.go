package consortiumform

import (
	"math"
	"testing"

	"github.com/google/go-cmp/cmp"

	"tavan/engine/capacity"
	"tavan/engine/casefile"
	"tavan/engine/intake/capacityform"
	"tavan/engine/problem"
	"tavan/engine/sheet"
	"tavan/web/i18n"
)

func sourceOf(t *testing.T, edit func(*capacityform.Form)) (Source, error) {
	t.Helper()
	form := capacityform.Example(i18n.For("en"))
	edit(&form)
	data, _ := casefile.Encode(casefile.Capacity, "Tender", form)
	file, err := casefile.Open(data)
	if err != nil {
		t.Fatal(err)
	}
	return SourceIn(file)
}

func TestASourceIsTheInvestorsResult(t *testing.T) {
	form := capacityform.Example(i18n.For("en"))
	c, _ := form.Read()
	want := capacity.Assess(c.Input, c.Industry)
	got, err := sourceOf(t, func(*capacityform.Form) {})
	if err != nil || got.AtLeast || got.Member != form.Company || math.Abs(got.F-got.Unreturned-want.Free.Least) > 1e-9 {
		t.Errorf("got %+v, %v; want free %v", got, err, want.Free)
	}
	if got, _ := sourceOf(t, func(f *capacityform.Form) { f.M1, f.Company = "", "" }); !got.AtLeast || got.Member != "Tender" {
		t.Errorf("got %+v", got)
	}
	for code, edit := range map[string]func(*capacityform.Form){
		"consortium.case_faulty":    func(f *capacityform.Form) { f.Obtainable = "many" },
		"consortium.case_without_f": func(f *capacityform.Form) { f.Statements[capacity.TotalAssets][0] = "" },
	} {
		if _, err := sourceOf(t, edit); !problem.From(err).Has(code) {
			t.Errorf("got %v, want %s", err, code)
		}
	}
}

func TestAddConvertsAndRenews(t *testing.T) {
	f := Blank()
	if problems := f.Add(Source{Member: "a", Unit: sheet.BillionRial, F: 10, Unreturned: 1}); problems != nil || f.Unit != sheet.BillionRial {
		t.Fatalf("unit %s, %v", f.Unit, problems)
	}
	f.Set(0, Share, "60")
	if problems := f.Add(Source{Member: "b", Unit: sheet.MillionToman, F: 1234}); !problems.Has("consortium.converted") {
		t.Error(problems)
	}
	if problems := f.Add(Source{Member: "A", Unit: sheet.BillionRial, F: 20, Unreturned: 2}); problems.Failed() {
		t.Error(problems)
	}
	if problems := f.Add(Source{Member: "c", Unit: "million_foreign", F: 5}); !problems.Failed() {
		t.Error("dollars were taken for rials")
	}
	if diff := cmp.Diff([][]string{{"a", "20", "2", "60"}, {"b", "12.34", "0"}}, f.Members.Rows); diff != "" || len(f.Sources) != 2 {
		t.Errorf("%s%v", diff, f.Sources)
	}
	f.Set(0, Capacity, "21")
	c, _ := f.Read()
	_, typedOver := f.SourceOf(c.Members[0])
	if _, copied := f.SourceOf(c.Members[1]); typedOver || !copied {
		t.Errorf("sources: %v, %v", typedOver, copied)
	}
}
