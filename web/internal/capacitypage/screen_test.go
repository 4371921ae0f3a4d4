package capacitypage

import (
	"strings"
	"testing"
	"time"

	"tavan/engine/sheet"
	"tavan/web/i18n"
	"tavan/web/internal/uitest"
)

const exampleFree = 17680 // 0.76 × (21,500 + 6,000 + 9,000/3) − 5,500

func example(t *testing.T, language string) *uitest.Page {
	t.Helper()
	p := uitest.Open(t, language, Method())
	p.Click("capacity-example")
	p.Type("capacity-scenarios", "2000")
	p.Settle()
	return p
}

func wantFree(t *testing.T, p *uitest.Page, want float64) {
	t.Helper()
	if got := p.Number("capacity-free"); got != want {
		t.Errorf("free capacity is %v, want %v", got, want)
	}
}

func TestTheExampleAndItsReportInEveryLanguage(t *testing.T) {
	for _, l := range i18n.All() {
		p := example(t, l.Code())
		wantFree(t, p, exampleFree)
		report := p.Report()
		for _, key := range []string{
			"capacity.report.inputs", "capacity.table.credit", "capacity.table.management", "capacity.ratio.debt_to_assets",
			"capacity.table.peers", "capacity.p5", "capacity.field.seed", "capacity.self_check", "bid.readings.title",
		} {
			if words, _, _ := strings.Cut(l.T(key), "{"); !strings.Contains(report, words) {
				t.Errorf("%s: the report lacks %q", l.Code(), words)
			}
		}
	}
}

func TestAnErrorKeepsTheEntryAndLeadsToIt(t *testing.T) {
	p := example(t, "en")
	p.Type("capacity-statements-6-1", "25,1oo")
	if text := p.Text("capacity-errors"); p.Has("capacity-free") || !strings.Contains(text, "1403") || p.Value("capacity-statements-6-1") != "25,1oo" {
		t.Errorf("errors: %q", text)
	}
	p.Click("capacity-errors-0")
	if got := p.Frame().Focus; got != "capacity-statements-6-1" {
		t.Errorf("the link leads to %q", got)
	}
	p.Type("capacity-statements-6-1", "۲۵٬۱۰۰")
	wantFree(t, p, exampleFree)
}

func TestABlankGivesARangeAndSaysWhatWouldSettleIt(t *testing.T) {
	p := example(t, "en")
	p.Type("capacity-statements-14-0", "") // ratio 3 had its 2 points, weighing 2
	wantFree(t, p, exampleFree-0.04*30500)
	if text := p.Text("main"); !strings.Contains(text, "at least") || !strings.Contains(text, "and at most 17,680") || !strings.Contains(p.Text("capacity-missing-list"), "1404") {
		t.Errorf("got %q", text)
	}
	p.Type("capacity-statements-0-0", "")
	if p.Has("capacity-free") || !p.Has("capacity-x") || !p.Has("capacity-needs-equity") {
		t.Error("an amount is shown without the latest equity")
	}
}

func TestTheSimulationRunsAgainOnlyWhenThePointsCanChange(t *testing.T) {
	p := example(t, "en")
	low := p.Number("capacity-p5")
	p.Type("capacity-unreturned", "5000")
	if !p.Has("capacity-confidence") || p.Number("capacity-p5") != low+500 {
		t.Errorf("the 5th percentile went from %v to %v", low, p.Number("capacity-p5"))
	}
	p.Type("capacity-statements-13-0", "9000")
	if p.Has("capacity-confidence") {
		t.Error("a stale simulation passes for the case's")
	}
	p.Click("capacity-simulation-cancel")
	p.Click("capacity-simulate")
	if p.Settle(); !p.Has("capacity-confidence") || p.Number("capacity-p5") <= low+500 {
		t.Error("no new simulation")
	}
}

func TestBlocksPasteByPositionByCaptionOrAsAFile(t *testing.T) {
	for name, block := range map[string]string{
		"position": "1000\t900\n600\t500",
		"caption":  "Current assets\t600\t500\nTotal assets\t1000\t900",
		"file":     "item\t1402\t1403\nCurrent assets\t500\t600\nTotal assets\t900\t1000",
	} {
		p := uitest.Open(t, "en", Method())
		p.Paste("capacity-statements-0-0", block)
		if p.Settle(); name == "file" {
			p.Click("review-apply")
		}
		if a, b := p.Value("capacity-statements-0-0"), p.Value("capacity-statements-1-1"); a != "1000" || b != "500" {
			t.Errorf("by %s: got %q and %q", name, a, b)
		}
	}
}

func TestAChangeOfUnitOffersToConvert(t *testing.T) {
	p := example(t, "en")
	p.Type("capacity-unit", string(sheet.MillionRial))
	wantFree(t, p, exampleFree)
	p.Click("capacity-convert")
	wantFree(t, p, exampleFree*1000)
	p.Click("undo")
	if wantFree(t, p, exampleFree); p.Value("capacity-unit") != string(sheet.BillionRial) {
		t.Errorf("the unit is %s", p.Value("capacity-unit"))
	}
}

func TestTheBenchmarkTableStandsInForThePeers(t *testing.T) {
	p := example(t, "fa")
	table := p.Download("capacity-benchmark-csv")
	p.Click("capacity-peers")
	p.Click("capacity-peers-remove")
	if p.Number("capacity-n") != 0 {
		t.Fatal("points without an industry")
	}
	p.Choose("capacity-files", table)
	if wantFree(t, p, exampleFree); !p.Shows("capacity.confidence_needs_peers") {
		t.Error("nothing says why there is no simulation")
	}
	p.Type("capacity-statistics-grid-0-0-0", "1") // the current ratio, 1.46, now beats the mean
	wantFree(t, p, exampleFree+0.04*30500)
}

func TestRealFilesNeverMixWithTheExample(t *testing.T) {
	p := example(t, "en")
	p.Choose("capacity-files", sheet.File{Name: "firms.csv", Data: []byte(
		"company,year,total_assets,total_liabilities\nA,1403,10,4\nB,1403,9,5\n")})
	p.Click("review-apply")
	p.Type("capacity-pick", "B")
	if text := p.Text("main"); strings.Contains(text, "Invented contractor") || p.Value("capacity-obtainable") != "" || p.Value("capacity-statements-0-0") != "9" {
		t.Errorf("got %q", text)
	}
	if !p.Shows("capacity.unit_assumed") {
		t.Error("nothing says which unit the file was taken to be in")
	}
	p.Click("undo")
	p.Click("undo")
	wantFree(t, p, exampleFree)
}

func TestLastYearTurnsAtNowruz(t *testing.T) {
	for day, want := range map[int]int{20: 1403, 21: 1404} {
		if got := lastYear(time.Date(2026, time.March, day, 12, 0, 0, 0, time.UTC)); got != want {
			t.Errorf("on %d March: got %d, want %d", day, got, want)
		}
	}
}
