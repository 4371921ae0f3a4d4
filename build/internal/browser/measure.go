package browser

import (
	"time"

	"github.com/go-rod/rod/lib/proto"
)

// Timing is how the page answered an action, by its own clock.
type Timing struct {
	Done   time.Duration // from the action's first event until the condition held and the page was laid out
	Freeze time.Duration // the longest stretch meanwhile in which the page could not have answered the user
}

// Time measures an action, such as a click or a key, until a condition holds. The condition is an expression as
// for Eval, and is tried whenever the document changes.
func (p *Page) Time(action func(), condition string, args ...any) Timing {
	p.t.Helper()
	p.Eval(nil, `void (window.timing = new Promise((resolve) => {
		const listening = new AbortController();
		for (const type of ["click", "input", "change", "paste", "drop"]) {
			addEventListener(type, begin, { capture: true, signal: listening.signal });
		}
		function begin() {
			listening.abort();
			const start = performance.now();
			let beat = start, freeze = 0;
			const pulse = () => {
				const now = performance.now();
				freeze = Math.max(freeze, now - beat);
				beat = now;
			};
			const timer = setInterval(pulse, 16);
			const observer = new MutationObserver(() => {
				if (!(`+condition+`)) return;
				observer.disconnect();
				clearInterval(timer);
				document.body.offsetHeight;
				pulse();
				resolve({ Done: Math.round((beat - start) * 1e6), Freeze: Math.round(freeze * 1e6) });
			});
			observer.observe(document.body, { subtree: true, childList: true, attributes: true, characterData: true });
		}
	}))`, args...)
	action()
	var timing Timing
	p.Eval(&timing, `window.timing`)
	return timing
}

// WorkerMemory returns the size in bytes of each running worker's WebAssembly memory. Such memory never shrinks,
// so this is the most that the worker has held.
func (p *Page) WorkerMemory() (sizes []int) {
	p.t.Helper()
	for _, worker := range p.workers() {
		prototype, err := proto.RuntimeEvaluate{Expression: "WebAssembly.Memory.prototype"}.Call(worker)
		check(p.t, err)
		found, err := proto.RuntimeQueryObjects{PrototypeObjectID: prototype.Result.ObjectID}.Call(worker)
		check(p.t, err)
		size, err := proto.RuntimeCallFunctionOn{
			ObjectID:            found.Objects.ObjectID,
			FunctionDeclaration: `function () { return this.reduce((sum, memory) => sum + memory.buffer.byteLength, 0) }`,
		}.Call(worker)
		check(p.t, err)
		sizes = append(sizes, size.Result.Value.Int())
	}
	return sizes
}

func (p *Page) workers() (workers []proto.Client) {
	p.t.Helper()
	p.do(proto.TargetSetAutoAttach{AutoAttach: true, Flatten: true}) // a worker answers only once its page reports it
	b := p.profile.Timeout(Patience)
	targets, err := proto.TargetGetTargets{}.Call(b)
	check(p.t, err)
	for _, target := range targets.TargetInfos {
		if target.Type == "worker" && target.BrowserContextID == b.BrowserContextID {
			session, err := proto.TargetAttachToTarget{TargetID: target.TargetID, Flatten: true}.Call(b)
			check(p.t, err)
			workers = append(workers, b.PageFromSession(session.SessionID))
		}
	}
	return workers
}
