package shell_test

import (
	"strings"
	"testing"

	"tavan/web/internal/uitest"
)

func expect[T comparable](t *testing.T, what string, got, want T) {
	t.Helper()
	if got != want {
		t.Errorf("%s: got %v, want %v", what, got, want)
	}
}

func TestRoutes(t *testing.T) {
	p := uitest.Open(t, "en", methods...)
	for fragment, want := range map[string]string{
		"": "#/capacity", "#/camel": "#/camel", "#/camel/": "#/camel", "#/camel/about": "#/camel/about",
		"#/about": "#/about", "#/nowhere": "#/capacity",
	} {
		p.Go(fragment)
		expect(t, fragment, p.Frame().Route, want)
		expect(t, "focus", p.Frame().Focus, "title")
	}
}

func TestPersianIsTheDefaultAndAChoiceIsRemembered(t *testing.T) {
	for browser, want := range map[string]string{"de-DE": "fa rtl", "en-GB": "en ltr", "ar-SD": "ar rtl"} {
		frame := uitest.Open(t, browser, methods...).Frame()
		expect(t, browser, frame.Language+" "+frame.Dir, want)
	}
	p := uitest.Open(t, "en", methods...)
	p.Type("language", "ar")
	p.Click("theme")
	p.Reload()
	expect(t, "language and theme", p.Frame().Language+" "+p.Frame().Theme, "ar dark")
}

func TestTheWelcomeIsForAFirstVisit(t *testing.T) {
	p := uitest.Open(t, "fa", methods...)
	expect(t, "at first", p.Has("welcome"), true)
	p.Type("note", "x")
	p.Reload()
	expect(t, "on coming back to a case", p.Has("welcome"), false)
}

func TestTheWelcomeDoesNotMoveTheFormWhileItIsTypedIn(t *testing.T) {
	p := uitest.Open(t, "fa", methods...)
	p.Type("note", "x")
	flush(p)
	expect(t, "after the first save", p.Has("welcome"), true)
}

func TestAFaultInAScreenLosesNoWork(t *testing.T) {
	for _, note := range []string{"break the update", "break the view"} {
		p := uitest.Open(t, "en", methods...)
		p.AllowUnexpected = true
		p.Type("note", note)
		expect(t, "reported", p.Shows("common.unexpected"), true)
		p.Click("cases")
		expect(t, "in the case file", strings.Contains(string(p.Download("case-download").Data), note), true)
	}
}

func TestTheReportStandsOnlyWhilePrinting(t *testing.T) {
	p := uitest.Open(t, "en", methods...)
	p.Click("capacity-example")
	if report := p.Report(); !strings.Contains(report, "Example (invented data)") || strings.Contains(report, "Add a row") {
		t.Errorf("the report reads %q", report)
	}
	expect(t, "afterwards", p.Has("report"), false)
}
