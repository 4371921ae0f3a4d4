package browser

import (
	"encoding/json"
	"errors"
	"fmt"
	"strconv"
	"strings"
	"time"

	"github.com/go-rod/rod/lib/proto"
)

// script wraps an expression so that it sees the arguments as $0, $1 and so on, and the functions all and find.
func script(expression string, args []any) (string, error) {
	values, err := json.Marshal(append([]any{}, args...))
	return `(async ([$0, $1, $2, $3]) => {
		const all = (target) => {
			const quoted = JSON.stringify(target);
			for (const selector of ["[data-testid=" + quoted + "]", "[id=" + quoted + "]", target]) {
				try {
					const found = document.querySelectorAll(selector);
					if (found.length > 0) return [...found];
				} catch {}
			}
			return [];
		};
		const find = (target) => all(target)[0];
		return (` + expression + `);
	})(` + string(values) + `)`, err
}

func (p *Page) evaluate(byValue bool, expression string, args []any) (*proto.RuntimeRemoteObject, error) {
	text, err := script(expression, args)
	if err != nil {
		return nil, err
	}
	reply, err := proto.RuntimeEvaluate{Expression: text, ReturnByValue: byValue, AwaitPromise: true}.Call(p.patient())
	if err != nil {
		return nil, err
	}
	if reply.ExceptionDetails != nil {
		return nil, errors.New(thrown(reply.ExceptionDetails))
	}
	return reply.Result, nil
}

// Eval evaluates a JavaScript expression, awaits it, and decodes its value into result as JSON, unless result is
// nil. The expression sees up to four args as $0 to $3, and may call find(target) and all(target).
func (p *Page) Eval(result any, expression string, args ...any) {
	p.t.Helper()
	value, err := p.evaluate(true, expression, args)
	check(p.t, err)
	if result != nil {
		check(p.t, json.Unmarshal([]byte(value.Value.JSON("", "")), result))
	}
}

// Until waits until an expression, written as for Eval, is truthy.
func (p *Page) Until(expression string, args ...any) {
	p.t.Helper()
	p.until(fmt.Sprint(expression, " ", args), expression, args...)
}

func (p *Page) until(what, expression string, args ...any) {
	p.t.Helper()
	var trouble error
	met := poll(func() bool {
		var value *proto.RuntimeRemoteObject
		// An error may only mean that the page is being loaded, so it counts as "not yet".
		value, trouble = p.evaluate(true, `(`+expression+`) ? "met" : find("#failed:not([hidden])") ? "failed" : ""`, args)
		if trouble == nil && value.Value.Str() == "failed" {
			p.t.Fatalf("the page failed while waiting for %s", what)
		}
		return trouble == nil && value.Value.Str() == "met"
	})
	if !met {
		p.t.Fatalf("waited in vain for %s (last error: %v)", what, trouble)
	}
}

// poll tries until it succeeds or Patience runs out, less often as time goes by.
func poll(try func() bool) bool {
	for start := time.Now(); time.Since(start) < Patience; time.Sleep(10*time.Millisecond + time.Since(start)/20) {
		if try() {
			return true
		}
	}
	return false
}

// Wait waits until the target exists.
func (p *Page) Wait(target string) {
	p.t.Helper()
	p.until(target, `find($0)`, target)
}

// WaitGone waits until the target does not exist.
func (p *Page) WaitGone(target string) {
	p.t.Helper()
	p.until(target+" to go", `!find($0)`, target)
}

// Settle waits until no background task runs: no file is being read or written, and no simulation is under way.
func (p *Page) Settle() {
	p.t.Helper()
	p.WaitGone("[data-busy]")
}

// WaitText waits until the target's text holds a piece of text.
func (p *Page) WaitText(target, piece string) {
	p.t.Helper()
	p.until(fmt.Sprintf("%q in %s", piece, target), `find($0)?.textContent.includes($1)`, target, piece)
}

// Count returns how many elements match the target now, without waiting.
func (p *Page) Count(target string) (n int) {
	p.t.Helper()
	p.Eval(&n, `all($0).length`, target)
	return n
}

// Visible reports whether the target is on show now, without waiting.
func (p *Page) Visible(target string) (visible bool) {
	p.t.Helper()
	p.Eval(&visible, `find($0)?.checkVisibility() ?? false`, target)
	return visible
}

// Text returns the target's text, with each run of white space as one space.
func (p *Page) Text(target string) string {
	p.t.Helper()
	return strings.Join(strings.Fields(p.read(target, `textContent`)), " ")
}

// Value returns what a control holds.
func (p *Page) Value(target string) string {
	p.t.Helper()
	return p.read(target, `value`)
}

// Attribute returns the value of one of the target's attributes, or "".
func (p *Page) Attribute(target, name string) string {
	p.t.Helper()
	return p.read(target, `getAttribute(`+strconv.Quote(name)+`)`)
}

// Number returns the target's data-value.
func (p *Page) Number(target string) float64 {
	p.t.Helper()
	x, err := strconv.ParseFloat(p.Attribute(target, "data-value"), 64)
	check(p.t, err)
	return x
}

func (p *Page) read(target, property string) (text string) {
	p.t.Helper()
	p.Wait(target)
	p.Eval(&text, `find($0).`+property, target)
	return text
}
