package e2e

import (
	"os"
	"path/filepath"
	"testing"

	"tavan/build/internal/browser"
)

// simulateCapacity loads the capacity example and waits for its simulation.
func simulateCapacity(p *browser.Page) {
	p.Go("#/capacity")
	p.Click("capacity-example")
	p.Wait("capacity-confidence")
}

const banksFileName = "banks.csv"

// banksFile writes a small table for the strength screen, and returns its path.
func banksFile(t *testing.T) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), banksFileName)
	if err := os.WriteFile(path, []byte("bank,year\nAlborz,1403\n"), 0o644); err != nil {
		t.Fatal(err)
	}
	return path
}

// waitForBanks waits until the strength screen shows that it has read banksFile, which has no column to rate by.
func waitForBanks(p *browser.Page) { p.Wait(`[data-code="strength.no_criteria"]`) }
