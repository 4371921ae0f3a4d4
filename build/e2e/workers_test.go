package e2e

import (
	"testing"

	"tavan/build/internal/browser"
)

// sabotage returns a script that makes the first few workers meet a fate when they are asked for their second block.
// Workers counts those started, and struck those that met it.
func sabotage(victims, fate string) string {
	return `window.workers = window.struck = 0;
	window.Worker = class extends Worker {
		messages = 0;
		constructor(address) {
			super(address);
			workers++;
		}
		postMessage(message, transfer) {
			if (++this.messages !== 3 || struck >= ` + victims + `) return super.postMessage(message, transfer);
			struck++;
			` + fate + `;
		}
	};`
}

const (
	crash = `this.terminate(); setTimeout(() => this.dispatchEvent(new ErrorEvent("error")))`
	// A message that is not bytes makes the worker's Go program panic and exit.
	goPanic = `super.postMessage({})`
)

func confidence(t *testing.T, options browser.Options) (*browser.Page, string) {
	t.Helper()
	p := browser.Open(t, options)
	simulateCapacity(p)
	return p, p.Text("capacity-confidence")
}

func TestASimulationHasOneResultWhateverBefallsItsWorkers(t *testing.T) {
	p, want := confidence(t, browser.Options{Cores: 1})
	p.Close()
	for _, c := range []struct {
		name, before string
		proof        string // that the case was what it says
	}{
		{"one for each core", sabotage("0", ""), `workers === 3`},
		{"there are none", `delete window.Worker`, `true`},
		{"they fail as they load", `const Real = Worker; window.workers = 0;
			window.Worker = function () { workers++; return new Real(URL.createObjectURL(new Blob(["throw 1"]))) }`, `workers >= 3`},
		{"one crashes", sabotage("1", crash), `struck === 1 && workers === 4`},
		{"one panics", sabotage("1", goPanic), `struck === 1 && workers === 4`},
	} {
		t.Run(c.name, func(t *testing.T) {
			p, got := confidence(t, browser.Options{Cores: 3, Before: c.before})
			if got != want {
				t.Errorf("got %q, want %q", got, want)
			}
			p.Until(c.proof)
			if c.name == "one panics" {
				p.ExpectComplaints()
			}
		})
	}
}

func TestWorkersThatKeepDyingGiveAMessage(t *testing.T) {
	p := browser.Open(t, browser.Options{Cores: 1, Before: sabotage("Infinity", crash)})
	p.Click("capacity-example")
	p.Wait(`[data-code="worker.died"]`)
	if p.Count("capacity-confidence") != 0 || p.Count("capacity-free") != 1 {
		t.Error("the capacity should stand, without a confidence")
	}
}

func TestFilesAreReadInThePageWithoutWorkers(t *testing.T) {
	p := browser.Open(t, browser.Options{Route: "#/strength", Before: `delete window.Worker`})
	p.Upload("strength-files", banksFile(t))
	waitForBanks(p)
}
