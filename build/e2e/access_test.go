package e2e

import (
	"fmt"
	"testing"

	"tavan/build/internal/browser"
)

var screens = []string{"capacity", "consortium", "strength", "agency", "camel"}

// look is a way to see the page. The languages differ in which scheme goes with which width, so that every pair is seen.
type look struct {
	width int
	dark  bool
}

var looks = map[string][]look{
	"fa": {{360, false}, {1280, true}},
	"en": {{360, true}, {1280, false}},
	"ar": {{360, true}, {1280, false}},
}

// TestAccessibility runs axe-core for WCAG 2.2 AA, and looks for sideways scroll, on every screen: empty, with its
// example, under each of its tabs with all folded sections open, and on its page about the method.
func TestAccessibility(t *testing.T) {
	for language, looks := range looks {
		t.Run(language, func(t *testing.T) {
			p := browser.Open(t, browser.Options{Language: language})
			for _, screen := range screens {
				t.Run(screen, func(t *testing.T) {
					p.ReportTo(t)
					a := auditor{t, p, looks, map[string]bool{}}
					p.Go("#/" + screen)
					a.inspect("empty")
					p.Click(screen + "-example")
					a.inspectTabs("example")
					p.Go("#/" + screen + "/about")
					a.inspect("about")
				})
			}
			t.Run("shell", func(t *testing.T) {
				p.ReportTo(t)
				a := auditor{t, p, looks, map[string]bool{}}
				p.Go("#/capacity")
				p.Click("case-new")
				p.Click("cases")
				a.inspect("cases")
				p.Go("#/about")
				p.Click("erase")
				a.inspect("about")
			})
		})
	}
}

type auditor struct {
	t        *testing.T
	p        *browser.Page
	looks    []look
	reported map[string]bool
}

func (a auditor) inspect(state string) {
	a.t.Helper()
	a.p.Settle()
	a.p.Unfold()
	a.p.Settle()
	for _, look := range a.looks {
		a.p.Resize(look.width, 900)
		a.p.SetDark(look.dark)
		faults := a.p.Violations()
		if pixels := a.p.Overflow(); pixels > 0 {
			faults = append(faults, fmt.Sprintf("the page scrolls sideways by %d pixels", pixels))
		}
		for _, fault := range faults {
			if !a.reported[fault] {
				a.t.Errorf("%s, %+v: %s", state, look, fault)
			}
			a.reported[fault] = true
		}
	}
}

// inspectTabs inspects the screen as it is, and then under every tab that has not yet been on show.
func (a auditor) inspectTabs(state string) {
	a.t.Helper()
	seen := []string{}
	for {
		a.inspect(state)
		var shown []string
		a.p.Eval(&shown, `all(".tabs > [aria-pressed=true]").map((tab) => tab.id)`)
		seen = append(seen, shown...)
		// The last comes first, so that tabs inside a tab are seen before it is left.
		a.p.Eval(&state, `all(".tabs > button").map((tab) => tab.id).findLast((id) => !$0.includes(id)) ?? ""`, seen)
		if state == "" {
			return
		}
		a.p.Click(state)
	}
}

func TestTheSplashIsAccessible(t *testing.T) {
	p := browser.Open(t, browser.Options{Before: `delete window.WebAssembly`, NoWait: true})
	wantExplanation(t, p, "unsupported")
	auditor{t, p, looks["fa"], map[string]bool{}}.inspect("splash")
}

func TestTheAuditCanFail(t *testing.T) {
	p := browser.Open(t, browser.Options{Before: takeGlue, Width: 360})
	p.Eval(nil, `frame('<p style="width: 500px; color: #ddd; background: #fff">Pale and wide</p>')`)
	if faults := p.Violations(); len(faults) != 1 || p.Overflow() == 0 {
		t.Errorf("found %q, and %d pixels of sideways scroll", faults, p.Overflow())
	}
}
