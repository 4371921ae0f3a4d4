package e2e

import (
	"testing"

	"tavan/build/internal/browser"
)

func TestTheWelcomeFitsAPhoneAndEachCardLeadsToItsMethod(t *testing.T) {
	for language, method := range map[string]string{"fa": "capacity", "en": "agency", "ar": "camel"} {
		p := browser.Open(t, browser.Options{Language: language, Width: 360, Height: 740})
		var bottom float64
		if p.Eval(&bottom, `find("welcome").getBoundingClientRect().bottom`); bottom > 740 {
			t.Errorf("%s: the welcome ends at %v pixels", language, bottom)
		}
		p.Click("choose-" + method)
		p.WaitGone("welcome")
		p.Until(`find($0 + "-example") && location.hash == "#/" + $0 && document.activeElement.id == "title"`, method)
		p.Close()
	}
}
