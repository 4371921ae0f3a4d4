package consortiumpage

import (
	"testing"

	"tavan/engine/casefile"
	"tavan/engine/intake/capacityform"
	"tavan/engine/intake/consortiumform"
	"tavan/engine/sheet"
	"tavan/web/i18n"
	"tavan/web/internal/capacitypage"
	"tavan/web/internal/uitest"
)

func TestPartnersCaseFilesBecomeMembers(t *testing.T) {
	form := capacityform.Example(i18n.For("en"))
	ours, _ := casefile.Encode(casefile.Capacity, "Ours", form)
	form.Company, form.M1 = "Partner", ""
	theirs, _ := casefile.Encode(casefile.Capacity, "Theirs", form)
	p := uitest.Open(t, "en", Method())
	p.Choose("consortium-files", sheet.File{Name: "a.json", Data: ours}, sheet.File{Name: "b.json", Data: ours[:200]}, sheet.File{Name: "c.json", Data: theirs})
	p.Click("consortium-equal")
	if rows := p.Rows("consortium-parts"); len(rows) != 3 || rows[1][0] != "Partner" || !p.Shows("casefile.cut_short") || !p.Shows("consortium.at_least") {
		t.Error(p.Text("main"))
	}
}

func TestAConsortiumsOwnFileIsOpened(t *testing.T) {
	data, _ := casefile.Encode(casefile.Consortium, "Ring road", consortiumform.Example(i18n.For("en")))
	p := uitest.Open(t, "en", Method())
	p.Choose("consortium-files", sheet.File{Name: "a.json", Data: data})
	if p.Value("case-name") != "Ring road" || p.Number("consortium-free") != 23530 {
		t.Error(p.Text("main"))
	}
}

func TestASavedCaseIsAddedAndRenewed(t *testing.T) {
	p := uitest.Open(t, "en", capacitypage.Method(), Method())
	p.Click("capacity-example")
	p.Settle()
	before := p.Number("capacity-free")
	p.Go("#/consortium")
	p.Click("consortium-saved")
	p.Click("consortium-add-0")
	p.Type("consortium-members-0-3", "100")
	if p.Number("consortium-free") != before || p.Has("consortium-renew-0") {
		t.Fatal(p.Text("main"))
	}
	p.Go("#/capacity")
	p.Type("capacity-unreturned", "0")
	p.Settle()
	after := p.Number("capacity-free")
	p.Go("#/consortium")
	p.Click("consortium-renew-0")
	if p.Number("consortium-free") != after || after == before || p.Has("consortium-renew-0") {
		t.Error(p.Text("main"))
	}
}
