package e2e

import (
	"bytes"
	"math"
	"strconv"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"tavan/build/internal/browser"
	"tavan/engine/sheet"
)

// bidExample opens the capacity example, which falls short of its tender.
func bidExample(t *testing.T, language string) *browser.Page {
	t.Helper()
	p := browser.Open(t, browser.Options{Language: language})
	p.Click("capacity-example")
	p.Wait("capacity-confidence")
	return p
}

func bidNear(t *testing.T, what string, got, want float64) {
	t.Helper()
	if math.Abs(got-want) > 1e-6 {
		t.Errorf("%s: got %v, want %v", what, got, want)
	}
}

func TestBidTheLeastCreditTurnsTheVerdict(t *testing.T) {
	p := bidExample(t, "en")
	bidNear(t, "shortfall", p.Number("bid-margin"), p.Number("capacity-free")-19000)
	chance, credit := p.Number("bid-chance"), p.Number("bid-credit")
	if chance <= 0 || chance >= 0.5 {
		t.Errorf("the chance is %v", chance)
	}
	p.Click("bid-to-remedies")
	p.Until(`document.activeElement.id == "bid-advice"`)

	p.Type("capacity-obtainable", sheet.FormatNumber(6000+credit-0.01))
	p.Until(`find("bid-credit")?.dataset.value < 1`)
	p.Type("capacity-obtainable", sheet.FormatNumber(6000+credit))
	p.Until(`find("bid-margin").dataset.standing == "meets"`)
	p.Until(`find("bid-chance")?.dataset.value > $0`, chance)
}

func TestBidAdviceIsTriedInTheWhatIf(t *testing.T) {
	p := bidExample(t, "fa")
	free := p.Number("capacity-free")
	p.Click("bid-step-1-try")
	bidNear(t, "the first step", p.Number("bid-whatif-free"), free+p.Number("bid-step-1"))
	p.Click("bid-capital-try")
	p.Until(`find("bid-whatif-verdict").dataset.standing == "meets"`)

	p.Click("bid-whatif-reset")
	p.Click("bid-whatif-loans")
	p.Focus("bid-whatif-unreturned")
	p.Keys("۵۰۰۰")
	p.Until(`find("bid-whatif-gain")?.dataset.value == 500`)
	bidNear(t, "the real case", p.Number("capacity-free"), free)
	p.Unfold()
	if violations := p.Violations(); len(violations) > 0 {
		t.Error(strings.Join(violations, "\n"))
	}
}

func TestBidAReadingDoesWhatItsRowSays(t *testing.T) {
	p := bidExample(t, "en")
	var row string
	p.Eval(&row, `find("bid-readings").querySelectorAll("tbody tr")[2].children[2].textContent`)
	promised, err := sheet.ParseNumber(row)
	if before := p.Number("capacity-f"); err != nil || promised.Value == before || p.Number("bid-lowest") > before {
		t.Fatalf("F is %v, the row says %q, the lowest is %v", before, row, p.Number("bid-lowest"))
	}
	p.Click("capacity-reading-no-caps")
	p.WaitText("bid-readings", "Without reading 3")
	bidNear(t, "F without caps", p.Number("capacity-f"), promised.Value)
}

func TestBidTheAuditWorkbookHoldsThePagesResult(t *testing.T) {
	p := bidExample(t, "fa")
	_, data := p.Download("capacity-result-xlsx")
	file, err := excelize.OpenReader(bytes.NewReader(data), excelize.Options{RawCellValue: true})
	if err != nil {
		t.Fatal(err)
	}
	var name, cell string
	for _, defined := range file.GetDefinedName() {
		if defined.Name == "free_capacity" {
			name, cell, _ = strings.Cut(strings.NewReplacer("'", "", "$", "").Replace(defined.RefersTo), "!")
		}
	}
	text, _ := file.GetCellValue(name, cell)
	formula, _ := file.GetCellFormula(name, cell)
	view, _ := file.GetSheetView(name, 0)
	value, err := strconv.ParseFloat(text, 64)
	if err != nil || formula == "" || !*view.RightToLeft {
		t.Fatalf("%s!%s holds %q from %q", name, cell, text, formula)
	}
	bidNear(t, "the cached value", value, p.Number("capacity-free"))
}
