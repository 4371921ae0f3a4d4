package e2e

import (
	"bytes"
	"math"
	"strings"
	"testing"

	"github.com/go-rod/rod/lib/input"

	"tavan/build/internal/browser"
)

func TestConsortiumFromTheExampleToTheBestSplit(t *testing.T) {
	p := browser.Open(t, browser.Options{Route: "#/consortium", Language: "fa"})
	p.Click("consortium-example")
	if got := p.Number("consortium-free"); got != 23530 {
		t.Fatalf("free capacity %v", got)
	}
	// The shares do not add up between the two keys, and the cell must keep the keyboard all the same.
	p.Focus("consortium-members-0-3")
	p.Keys("۵۰")
	p.Wait(`[data-code="consortium.shares_over"]`)
	p.Focus("consortium-members-2-3")
	p.Keys("20")
	p.Until(`find("consortium-free")?.dataset.value == 24130`)
	if got := p.Focused(); got != "consortium-members-2-3" {
		t.Errorf("the keyboard is on %q", got)
	}
	p.Focus("consortium-use-best")
	p.Press(input.Enter)
	p.Until(`find("consortium-free")?.dataset.value == 28389`)
	if !bytes.HasPrefix(p.PDF(), []byte("%PDF")) {
		t.Error("no report")
	}

	path, _ := p.Download("consortium-export-xlsx")
	p.Type("consortium-members-0-1", "1")
	p.Upload("consortium-files", path)
	p.Click("consortium-files-apply") // the workbook's own results are columns to leave out
	p.Until(`find("consortium-free")?.dataset.value == 28389`)
}

func TestConsortiumOfASavedCaseACaseFileAndATypedMember(t *testing.T) {
	const hostile = `<img src=x onerror=alert(1)>`
	p := browser.Open(t, browser.Options{Language: "en"})
	p.Click("capacity-example")
	p.Type("capacity-company", "Partner")
	p.Settle()
	partner := p.Number("capacity-free")
	p.Click("cases")
	path, _ := p.Download("case-download")
	p.Type("capacity-company", "Ourselves")
	p.Type("capacity-unreturned", "0")
	p.Settle()
	ours := p.Number("capacity-free")

	p.Go("#/consortium")
	p.Click("consortium-saved")
	p.Click("consortium-add-0")
	p.Drop(path)
	p.WaitText("consortium-sources", "Ourselves, Partner")
	p.Click("consortium-members-add")
	p.Paste("consortium-members-2-0", hostile+"\t1,000\t200")
	p.Paste("consortium-members-0-3", "50\n30\n20")
	if got, want := p.Number("consortium-free"), 0.5*ours+0.3*partner+0.2*800; math.Abs(got-want) > 1e-6 || ours == partner {
		t.Errorf("free capacity %v, want %v", got, want)
	}
	if !strings.Contains(p.Text("consortium-parts"), hostile) || p.Count("main img") != 0 {
		t.Errorf("the name shows as %q", p.Text("consortium-parts"))
	}
}
