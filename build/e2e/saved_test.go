package e2e

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"tavan/build/internal/browser"
)

// savedCases returns the text of all cases in the page's storage.
func savedCases(p *browser.Page) (text string) {
	p.Eval(&text, `Object.keys(localStorage).filter(k => k.startsWith("tavan.case.")).map(k => localStorage[k]).join()`)
	return text
}

func untilSaved(p *browser.Page, piece string) {
	p.Until(`Object.values(localStorage).some(text => text.includes($0))`, piece)
}

func TestEveryMethodsCaseSurvivesAReloadAndACaseFile(t *testing.T) {
	for _, method := range []string{"capacity", "consortium", "strength", "agency", "camel"} {
		t.Run(method, func(t *testing.T) {
			const fields = `[...all("main input[type=text], main select").map(e => e.value), ...all("main [data-value]").map(e => e.dataset.value)].join("|")`
			var want, reloaded, opened string
			p := browser.Open(t, browser.Options{Route: "#/" + method, Language: "fa"})
			p.Click(method + "-example")
			p.Settle()
			p.Type("case-name", "مناقصهٔ ۱")
			p.Eval(&want, fields)
			p.Reload() // at once, before typing has rested
			p.Settle()
			if p.Eval(&reloaded, fields); reloaded != want || !strings.HasPrefix(want, "مناقصهٔ ۱|") {
				t.Fatalf("the page held %q, and after a reload %q", want, reloaded)
			}
			p.Click("cases")
			path, _ := p.Download("case-download")
			p.Click("case-0-delete")
			p.Click("toast-undo")
			p.Settle()
			p.Eval(&reloaded, fields)

			other := browser.Open(t, browser.Options{Language: "fa"})
			other.Click("cases")
			other.Upload("case-open", path)
			other.Until(`location.hash == $0 && find("case-name").value != ""`, "#/"+method)
			other.Settle()
			other.Eval(&opened, fields)
			if reloaded != want || opened != want {
				t.Errorf("saved %q\nafter deleting and undoing %q\nfrom the file %q", want, reloaded, opened)
			}
		})
	}
}

func TestDamagedAndNewerCaseFilesReplaceNothing(t *testing.T) {
	p := browser.Open(t, browser.Options{})
	p.Click("capacity-example")
	free := p.Number("capacity-free")
	p.Click("cases")
	_, data := p.Download("case-download")
	before := savedCases(p)
	for reason, text := range map[string]string{
		"damaged": string(data[:len(data)/2]),
		"newer":   strings.Replace(string(data), `"version":1`, `"version":2`, 1),
	} {
		path := filepath.Join(t.TempDir(), "case.json")
		if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
		p.Upload("case-open", path)
		p.WaitText("message", reason)
		if p.Number("capacity-free") != free || savedCases(p) != before {
			t.Errorf("a %s file changed the work", reason)
		}
	}
}

func TestTwoTabsNeverOverwriteEachOther(t *testing.T) {
	first := browser.Open(t, browser.Options{Route: "#/consortium"})
	first.Type("case-name", "common")
	untilSaved(first, "common")
	second := first.NewTab("#/consortium")
	second.Type("case-name", "from the second")
	untilSaved(first, "from the second")
	first.Type("case-name", "from the first")
	first.Wait("case-forked")
	if cases := savedCases(first); !strings.Contains(cases, "from the first") || !strings.Contains(cases, "from the second") {
		t.Errorf("storage holds %s", cases)
	}
}

func TestFullOrBlockedStorageIsReported(t *testing.T) {
	for name, script := range map[string]string{
		"full":    `for (let size = 1 << 22, i = 0; size > 0; ) try { localStorage.setItem("f" + i++, "x".repeat(size)) } catch { size >>= 1 }`,
		"blocked": `Object.defineProperty(window, "localStorage", { get() { throw new DOMException("denied", "SecurityError") } })`,
	} {
		t.Run(name, func(t *testing.T) {
			p := browser.Open(t, browser.Options{Before: script})
			p.Click("capacity-example")
			p.WaitText("storage-problem", "Not saved")
			if _, data := p.Download("case-rescue"); p.Number("capacity-free") <= 0 || !strings.Contains(string(data), `"method":"capacity"`) {
				t.Errorf("the work is gone from the screen, or from its file: %.80s", data)
			}
		})
	}
}

func TestEraseEverything(t *testing.T) {
	p := browser.Open(t, browser.Options{})
	p.Click("capacity-example")
	p.Select("language", "fa")
	p.Click("go-about")
	p.Click("erase")
	p.Click("erase-confirm")
	p.Wait("message")
	p.Go("#/capacity")
	p.Reload()
	var keys []string
	if p.Eval(&keys, `Object.keys(localStorage)`); len(keys) > 0 || p.Count("capacity-free") > 0 {
		t.Errorf("left behind: %v", keys)
	}
}
