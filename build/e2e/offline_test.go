package e2e

import (
	"bytes"
	"testing"

	"tavan/build/internal/browser"
)

// A copy that equals the built file, byte for byte, holds nothing that the user entered.
func TestSaveForOfflineUse(t *testing.T) {
	address := staticHost(t)
	for _, from := range []string{"a hosted page", "a saved copy"} {
		p := browser.Open(t, browser.Options{Address: address})
		simulateCapacity(p)
		path, page := p.Download("save-offline")
		if !bytes.Equal(page, builtPage(t)) {
			t.Fatalf("the copy from %s differs from the page as built", from)
		}
		address = browser.FileAddress(path)
		p.Close()
	}
}

// Save Page As writes out the document as it stands, with a comment that says where it came from.
func TestACopyMadeBySavePageAsStarts(t *testing.T) {
	p := browser.Open(t, browser.Options{Address: staticHost(t), Language: "fa"})
	simulateCapacity(p)
	var document string
	p.Eval(&document, `"<!DOCTYPE html>\n<!-- saved from url=(0014)about:internet -->\n" + document.documentElement.outerHTML`)
	p.Close()
	address := saved(t, bytes.ReplaceAll([]byte(document), []byte("\n"), []byte("\r\n"))) // as on Windows

	p = browser.Open(t, browser.Options{Address: address})
	if p.Count("capacity-confidence") != 0 {
		t.Error("the saved frame is still on show")
	}
	simulateCapacity(p)
	if _, page := p.Download("save-offline"); !bytes.Equal(page, builtPage(t)) {
		t.Error("the copy that it saves for offline use differs from the page as built")
	}
	p.Close()

	old := browser.Open(t, browser.Options{Address: address, Before: `delete window.WebAssembly`, NoWait: true})
	wantExplanation(t, old, "unsupported")
}
