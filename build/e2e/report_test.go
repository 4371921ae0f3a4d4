package e2e

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"tavan/build/internal/browser"
)

// printed returns what Poppler says of the page's PDF: its properties, and its text with single spaces.
func printed(t *testing.T, p *browser.Page) (info, text string) {
	t.Helper()
	path := filepath.Join(t.TempDir(), "report.pdf")
	if err := os.WriteFile(path, p.PDF(), 0o600); err != nil {
		t.Fatal(err)
	}
	run := func(program string, args ...string) string {
		out, err := browser.Project(t).Run(program, args...)
		if err != nil {
			t.Fatal(err)
		}
		return strings.Join(strings.Fields(out), " ")
	}
	return run("pdfinfo", path), run("pdftotext", "-layout", path, "-")
}

func TestTheCapacityReportIsWholeAndOnA4(t *testing.T) {
	p := browser.Open(t, browser.Options{Dark: true, Width: 390})
	simulateCapacity(p)
	p.Type("capacity-statements-4-0", "1")
	p.Settle()
	info, text := printed(t, p)
	if !strings.Contains(info, "(A4)") {
		t.Errorf("the paper: %s", info)
	}
	for _, piece := range []string{
		"Free capacity 17,680", "Total assets 48,600 36,900 27,400", "Table 1: credit", "in 1404 (weight 2)", "in 1402 (weight 0.5)", "Table 3",
		"Invented contractor 30", "Other readings", "the stated equity, 1, differs", "Seed: 1", "· Tavan ", "Least cash capital increase",
	} {
		if !strings.Contains(text, piece) {
			t.Errorf("the report lacks %q", piece)
		}
	}
	for _, control := range []string{"Try it", "Try an example", "Save for offline use"} {
		if strings.Contains(text, control) {
			t.Errorf("the report holds the button %q", control)
		}
	}
	p.Select("language", "fa")
	if _, text := printed(t, p); !strings.Contains(text, "۱۷") || strings.Contains(text, "Table") {
		t.Errorf("the Persian report: %.300s", text)
	}
}
