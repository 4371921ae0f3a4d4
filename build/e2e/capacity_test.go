package e2e

import (
	"math"
	"strings"
	"testing"

	"github.com/go-rod/rod/lib/input"

	"tavan/build/internal/browser"
)

func wantAnswerOffline(t *testing.T, p *browser.Page, free float64, shown string) {
	t.Helper()
	p.WaitText("capacity-free", shown)
	p.Wait("capacity-confidence")
	if got := p.Number("capacity-free"); math.Abs(got/free-1) > 1e-9 {
		t.Errorf("free capacity is %v, want %v", got, free)
	}
	if low, high := p.Number("capacity-p5"), p.Number("capacity-p95"); low >= free || high <= free || p.Attribute("capacity-confidence", "data-scenarios") != "100000" {
		t.Errorf("the simulation gives %v to %v", low, high)
	}
	if requests := p.Requests(); len(requests) > 0 {
		t.Errorf("the page asked for %q", requests)
	}
}

func TestCapacityOfFLRAmongUSCompanies(t *testing.T) {
	table := browser.Shared(t, "data/us-companies.csv")
	p := browser.Open(t, browser.Options{})
	p.Upload("capacity-files", table)
	p.Click("review-apply")
	p.Select("capacity-pick", "FLR")
	for _, answer := range []string{"m1-3", "m2-6", "m3-6"} {
		p.Click("capacity-" + answer)
	}
	for field, text := range map[string]string{
		"age": "30", "obtainable": "1,500", "received-1": "300", "received-2": "0", "received-3": "600", "unreturned": "800",
	} {
		p.Type("capacity-"+field, text)
	}
	wantAnswerOffline(t, p, 2750.03678, "2,750.04")
}

func TestCapacityOfTheExample(t *testing.T) {
	p := browser.Open(t, browser.Options{Language: "de"}) // a language that we lack gives Persian
	p.Click("capacity-example")
	wantAnswerOffline(t, p, 17680, "۱۷٬۶۸۰")
}

func TestCapacityOnTehransTableIsARange(t *testing.T) {
	table := browser.Shared(t, "data/tehran-companies.csv")
	p := browser.Open(t, browser.Options{})
	p.Upload("capacity-files", table)
	p.Click("review-apply")
	p.Select("capacity-pick", "فولاد")
	p.WaitText("capacity-missing-list", "Current assets")
	if text := p.Text(".headline"); !strings.Contains(text, "at least") || !strings.Contains(text, "at most") {
		t.Errorf("the answer reads %q", text)
	}
}

func TestCapacityFromItsTemplatesInANewCase(t *testing.T) {
	p := browser.Open(t, browser.Options{Language: "fa"})
	p.Click("capacity-example")
	n := p.Number("capacity-n")
	own, _ := p.Download("capacity-statements-template-xlsx")
	peers, _ := p.Download("capacity-peers-template-xlsx")
	p.Click("case-new")
	p.Upload("capacity-own-files", own)
	p.Click("review-apply")
	p.Upload("capacity-files", peers)
	p.Click("review-apply")
	p.Wait("capacity-confidence")
	if got := p.Number("capacity-n"); got != n || p.Value("capacity-unit") != "billion_rial" {
		t.Errorf("N is %v, want %v; the unit is %s", got, n, p.Value("capacity-unit"))
	}
}

func TestCapacityByKeyboardAlone(t *testing.T) {
	p := browser.Open(t, browser.Options{})
	tabTo := func(id string) {
		t.Helper()
		for presses := 0; p.Focused() != id; presses++ {
			if presses > 100 {
				t.Fatalf("Tab does not reach %s", id)
			}
			p.Press(input.Tab)
		}
	}
	tabTo("capacity-statements-0-0")
	p.Keys("1000")
	p.Press(input.Enter, input.Enter, input.ArrowDown)
	p.Keys("400")
	tabTo("capacity-m2-6")
	p.Press(input.Space, input.ArrowDown)
	p.Until(`find("capacity-free")?.dataset.value == 18`) // 3 points of 600
}

func TestCapacityTakesABlockFromExcel(t *testing.T) {
	p := browser.Open(t, browser.Options{Language: "fa"})
	p.Paste("capacity-statements-0-0", "۱٬۰۰۰\t۹۰۰\r\n۶۰۰\t۵۰۰\r\n۳۰۰\t۲۵۰\r\n۴۰۰\t۳۸۰\r\n")
	p.Type("capacity-bureau-score", "۱۲/۵")
	p.Until(`find("capacity-free")?.dataset.value == 75`)
}
