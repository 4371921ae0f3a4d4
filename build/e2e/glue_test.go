package e2e

import (
	"testing"

	"github.com/go-rod/rod/lib/input"
	"github.com/google/go-cmp/cmp"

	"tavan/build/internal/browser"
)

// takeGlue keeps the page's own program from the document, so that a test can play its part: frame(html, focus)
// shows a frame, events lists what the glue has reported, and the frame in answer, if any, follows each event.
const takeGlue = `
let forProgram;
Object.defineProperty(globalThis, "tavanPage", {
	configurable: true,
	get: () => forProgram,
	set(glue) {
		forProgram = { ...glue, show() {}, listen() {}, started: () => performance.mark("usable") };
		window.frame = (html, focus = "") => glue.show(html, "Title", "en", "ltr", "", "", focus);
		window.events = [];
		glue.listen((kind, id, value, files = []) => {
			events.push([kind, id, value, ...files.map((file) => file.name)].join("|"));
			if (window.answer) frame(window.answer);
		});
	},
});`

// stage is a page whose frames come from the test.
type stage struct {
	*browser.Page
	t *testing.T
}

func (s stage) show(html string) {
	s.Eval(nil, `(events.length = 0, window.answer = "", frame($0))`, html)
}

func (s stage) answerWith(html string) { s.Eval(nil, `window.answer = $0`, html) }

func (s stage) wantEvents(want ...string) {
	s.t.Helper()
	s.Until(`events.length >= $0`, len(want))
	var got []string
	s.Eval(&got, `events.splice(0)`)
	if diff := cmp.Diff(want, got); diff != "" {
		s.t.Errorf("events (-want +got):\n%s", diff)
	}
}

func (s stage) want(expression, want string) {
	s.t.Helper()
	var got string
	if s.Eval(&got, `String(`+expression+`)`); got != want {
		s.t.Errorf("%s is %q, want %q", expression, got, want)
	}
}

func TestGlue(t *testing.T) {
	p := browser.Open(t, browser.Options{Before: takeGlue})
	for name, test := range map[string]func(stage){
		"events":          reportsEventsToWhoeverListens,
		"typing":          leavesTypingAlone,
		"changed value":   showsAValueThatTheStateChanged,
		"refused changes": undoesChangesThatThePageRefuses,
		"paste":           reportsOnlyPastedBlocks,
		"grid":            movesWithinAGridsColumn,
		"files":           takesChosenAndDroppedFiles,
		"focus":           bringsTheFocusIntoView,
		"licences":        fillsInTheLicences,
	} {
		t.Run(name, func(t *testing.T) {
			p.ReportTo(t)
			s := stage{p, t}
			s.show("")
			test(s)
		})
	}
}

func reportsEventsToWhoeverListens(s stage) {
	s.show(`<button id="deaf">a</button> <button id="b" data-on="click"><b id="inner">b</b></button>
		<p id="row" data-on="click"><input id="tick" type="checkbox" data-on="input"></p>
		<select id="list" data-on="input"><option>x<option>y</select>`)
	s.Click("deaf")
	s.Click("inner")
	s.Click("tick")
	s.Select("list", "y")
	s.Go("#/somewhere")
	s.wantEvents("click|b|", "input|tick|true", "input|list|y", "route||#/somewhere")
}

func field(value string) string { return `<input id="a" data-on="input paste" value="` + value + `">` }

func leavesTypingAlone(s stage) {
	s.show(`<div>` + field("1400") + `</div>`)
	s.Focus("a")
	s.Eval(nil, `find("a").setSelectionRange(1, 1)`)
	// The answer tidies the value, and moves the field.
	s.answerWith(`<p>A message</p><section>` + field("tidied") + `</section>`)
	s.Keys("۲3")
	s.show(`<p>Another message</p><section>` + field("tidied") + `</section>`)
	s.want(`[document.activeElement.id, find("a").value, find("a").selectionStart]`, "a,1۲3400,3")
}

func showsAValueThatTheStateChanged(s stage) {
	s.show(field("") + `<textarea id="b" data-on="input"></textarea>`)
	s.answerWith(field("12") + `<textarea id="b" data-on="input"></textarea>`)
	s.Type("a", "12")
	s.answerWith(field("7") + `<textarea id="b" data-on="input"></textarea>`)
	s.Paste("a", "7\t8")
	s.want(`find("a").value`, "7")

	s.answerWith(field("7") + `<textarea id="b" data-on="input">typed</textarea>`)
	s.Type("b", "typed")
	s.show(field("") + `<textarea id="b" data-on="input">undone</textarea>`)
	s.want(`[find("a").value, find("b").value, document.activeElement.id]`, ",undone,b")
}

func undoesChangesThatThePageRefuses(s stage) {
	const controls = `<input id="tick" type="checkbox" data-on="input">
		<input id="r1" name="r" type="radio" data-on="input" checked> <input id="r2" name="r" type="radio" data-on="input">
		<select id="list" data-on="input"><option>x<option selected>y<option>z</select>`
	s.show(controls)
	s.answerWith(controls)
	s.Click("tick")
	s.Click("r2")
	s.Select("list", "z")
	s.want(`[find("tick").checked, find("r1").checked, find("r2").checked, find("list").value]`, "false,true,false,y")
}

func reportsOnlyPastedBlocks(s stage) {
	s.show(field(""))
	s.Paste("a", "1\t2\r\n")
	s.Paste("a", "1\n2")
	s.Paste("a", "12\r\n") // one cell, as Excel copies it
	s.wantEvents("paste|a|1\t2\r\n", "paste|a|1\n2", "input|a|12")
}

func movesWithinAGridsColumn(s stage) {
	s.show(`<table data-grid><thead><tr><th>a<th>b<tbody>
		<tr><td><input id="a1"><td><input id="b1"><tr><th colspan="2">A heading<tr><td><input id="a2"><td><input id="b2">
		<tr><td><input id="a3"><td><input id="b3" value="text"></table>`)
	s.Focus("b1")
	for _, step := range []struct {
		key  input.Key
		want string
	}{{input.ArrowUp, "b1"}, {input.Enter, "b2"}, {input.ArrowDown, "b3"}, {input.ArrowDown, "b3"}, {input.ArrowUp, "b2"}} {
		s.Press(step.key)
		s.want(`document.activeElement.id`, step.want)
	}
}

func takesChosenAndDroppedFiles(s stage) {
	file := banksFile(s.t)
	s.show(`<p hidden><input id="unseen" type="file" data-on="files" data-drop></p>
		<p style="margin-top: 200px"><input id="f" type="file" data-on="files" data-drop multiple></p>`)
	for range 2 {
		s.Upload("f", file)
		s.wantEvents("files|f||" + banksFileName)
	}
	s.Drop(file)
	s.wantEvents("files|f||" + banksFileName)
	s.want(`document.documentElement.className`, "")
}

func bringsTheFocusIntoView(s stage) {
	s.Eval(nil, `frame($0, "a")`, `<p style="height: 3000px"></p>`+field(""))
	s.want(`[document.activeElement.id, scrollY > 2000]`, "a,true")
	s.Eval(nil, `frame($0, "h")`, `<p>Menu</p><h1 id="h" tabindex="-1">Title</h1><p style="height: 4000px"></p>`)
	s.want(`[document.activeElement.id, scrollY]`, "h,0")
}

func fillsInTheLicences(s stage) {
	s.show(`<pre id="licences"></pre>`)
	s.WaitText("licences", "SIL OPEN FONT LICENSE")
	s.show(`<p>Something new</p><pre id="licences"></pre>`)
	s.want(`find("licences").textContent.includes("idiomorph")`, "true")
}
