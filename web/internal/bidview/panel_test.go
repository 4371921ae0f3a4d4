package bidview

import (
	"math"
	"strconv"
	"strings"
	"testing"

	"github.com/a-h/templ"

	"tavan/engine/capacity"
	"tavan/engine/casefile"
	"tavan/engine/export"
	"tavan/engine/figure"
	"tavan/engine/intake/capacityform"
	"tavan/web/i18n"
	"tavan/web/internal/ui"
	"tavan/web/internal/uitest"
)

// bench is a screen that holds only the panel and a field for the required amount.
type bench struct {
	form  *capacityform.Form
	panel *Panel
	share float64
}

func (b *bench) Update() {
	if c, problems := b.form.Read(); problems.Failed() {
		b.panel.Set(Case{})
	} else {
		b.panel.Set(Case{c.Unit, c.Input, c.Industry, capacity.Assess(c.Input, c.Industry)})
	}
}

func (b *bench) View() templ.Component {
	return templ.Join(ui.Number(ui.Field{ID: "required", Label: "Required", Value: &b.form.Required}),
		b.panel.Verdict(&capacity.Confidence{Probability: figure.Of(b.share)}), b.panel.Advice(), b.panel.Readings())
}

func (b *bench) Report() templ.Component { return b.panel.Report() }

// open shows the example, whose free capacity is 17,680 against 19,000 required, with a simulated chance.
func open(t *testing.T, language string, share float64, edits ...func(*capacityform.Form)) *uitest.Page {
	t.Helper()
	example := func(words export.Words) capacityform.Form {
		form := capacityform.Example(words)
		for _, edit := range edits {
			edit(&form)
		}
		return form
	}
	p := uitest.Open(t, language, ui.Define(ui.Definition[capacityform.Form]{
		ID: casefile.Capacity, Blank: func() capacityform.Form { return capacityform.Form{} }, Example: example, About: templ.NopComponent,
		New: func(env *ui.Env, form *capacityform.Form) ui.Screen { return &bench{form, New(env), share} },
	}))
	p.Click("capacity-example")
	return p
}

func near(got, want float64) bool { return math.Abs(got-want) < 1e-6 }

func TestTheVerdictFollowsTheTender(t *testing.T) {
	p := open(t, "en", 0.9996)
	if !near(p.Number("bid-margin"), -1320) || p.Number("bid-credit") != 1736.85 || !strings.Contains(p.Text("bid-chance"), "99.96%") {
		t.Error(p.Text("main"))
	}
	p.Type("required", "17,000")
	if !strings.Contains(p.Text("bid-verdict"), "680 billion rials to spare") || p.Has("bid-credit") || p.Has("bid-capital") {
		t.Error(p.Text("main"))
	}
	if p.Type("required", ""); p.Has("bid-verdict") || !p.Has("bid-step-1") {
		t.Error(p.Text("main"))
	}
}

func TestTheWhatIfGivesWhatEachPieceOfAdvicePromised(t *testing.T) {
	for _, l := range i18n.All() {
		p := open(t, l.Code(), 0)
		p.Click("bid-steps-more")
		for _, g := range []group{statements, loans, points} {
			p.Click(groupID(g))
		}
		steps := 0
		for id := "bid-step-1"; p.Has(id); id = "bid-step-" + strconv.Itoa(steps+1) {
			steps++
			if p.Has(id + "-changes") {
				p.Click(id + "-changes")
			}
			if p.Click(id + "-try"); !near(p.Number("bid-whatif-gain"), p.Number(id)) {
				t.Errorf("%s: promised %v, got %v", id, p.Number(id), p.Number("bid-whatif-gain"))
			}
		}
		for _, id := range []string{"bid-credit", "bid-capital"} {
			if p.Click(id + "-try"); p.Attr("bid-whatif-verdict", "data-standing") != "meets" {
				t.Errorf("%s: %s", id, p.Text("bid-whatif-verdict"))
			}
		}
		if steps < 8 || !near(p.Number("bid-margin"), -1320) {
			t.Errorf("%d steps, and the real margin is %v", steps, p.Number("bid-margin"))
		}
	}
}

func TestTheWhatIfMarksFaultsAndKeepsWhatWasTyped(t *testing.T) {
	p := open(t, "en", 1)
	p.Click("bid-whatif-loans")
	p.Click("bid-whatif-statements")
	for text, code := range map[string]string{"-5": "capacity.negative", "much": "sheet.not_a_number"} {
		if p.Type("bid-whatif-obtainable", text); !p.Shows(code) || p.Has("bid-whatif-free") {
			t.Errorf("%s: %s", text, p.Text("main"))
		}
	}
	p.Type("bid-whatif-obtainable", "۷٬۰۰۰")
	p.Type("required", "x")
	p.Type("required", "18000")
	if !near(p.Number("bid-whatif-gain"), 760) || !strings.Contains(p.Report(), "from 6,000 to 7,000") {
		t.Errorf("gain %v in %s", p.Number("bid-whatif-gain"), p.Report())
	}
	if p.Type("bid-whatif-current_assets", "99999"); !p.Shows("capacity.part_over_whole") || !p.Has("bid-whatif-free") {
		t.Error(p.Text("main"))
	}
	if p.Click("bid-whatif-reset"); p.Has("bid-whatif-free") || p.Value("bid-whatif-obtainable") != "" || strings.Contains(p.Report(), "What if") {
		t.Error(p.Text("main"))
	}
}

func TestAReadingThatWouldLoseTheTenderIsPointedOut(t *testing.T) {
	p := open(t, "en", 1, func(f *capacityform.Form) { f.Readings.NoCaps, f.Required = true, "18000" })
	rows := p.Rows("bid-readings")
	if !near(p.Number("bid-lowest"), 23180) || !strings.Contains(p.Text("bid-lowest"), "then fall short") ||
		len(rows) != 6 || !strings.HasPrefix(rows[2][0], "Without reading 3") || rows[2][2] != "23,180.00" {
		t.Errorf("%s: %q", p.Text("bid-lowest"), rows)
	}
}

func TestNothingIsShownWithoutAnF(t *testing.T) {
	p := open(t, "en", 1, func(f *capacityform.Form) { f.Statements[capacity.TotalAssets][0] = "" })
	if p.Has("bid-verdict") || p.Has(adviceID) || p.Has("bid-readings") {
		t.Error(p.Text("main"))
	}
}
