package bench

import (
	"slices"
	"strconv"
	"testing"
	"time"

	"tavan/build/internal/browser"
)

// openFLR opens a case with all 372 firms of the table loaded, 62 of them peers, and a shortfall to advise on.
func openFLR(b *testing.B) *browser.Page {
	p := browser.Open(b, browser.Options{Language: "fa", Cores: 2})
	p.Upload("capacity-files", browser.Shared(b, "data/us-companies.csv"))
	p.Click("review-apply")
	p.Select("capacity-pick", "FLR")
	for _, answer := range []string{"m1-3", "m2-6", "m3-6"} {
		p.Click("capacity-" + answer)
	}
	p.Type("capacity-age", "30")
	p.Type("capacity-required", "3000")
	p.Settle()
	return p
}

// BenchmarkCapacityTyping times an edit until the new result is laid out: of a loan, and of a figure in the
// statements, which also changes the industry's statistics.
func BenchmarkCapacityTyping(b *testing.B) {
	p := openFLR(b)
	for _, field := range []struct{ name, id string }{{"loan", "capacity-obtainable"}, {"statement", "capacity-statements-3-0"}} {
		var times []time.Duration
		for i := range 41 {
			before := p.Attribute("capacity-free", "data-value")
			times = append(times, p.Time(func() { p.Type(field.id, strconv.Itoa(4600+i)) }, `find("capacity-free").dataset.value != $0`, before).Done)
		}
		p.Settle()
		report(b, field.name, median(times))
		report(b, field.name+"-p90", slices.Sorted(slices.Values(times))[len(times)*9/10])
	}
}

// BenchmarkCapacityConfidence times 100,000 scenarios over 62 peers, from the click until they are laid out.
func BenchmarkCapacityConfidence(b *testing.B) {
	p := openFLR(b)
	var times []time.Duration
	var freeze time.Duration
	for seed := range 9 {
		p.Type("capacity-seed", strconv.Itoa(seed+2))
		p.Eval(nil, `find("capacity-simulation-cancel").click()`) // within the pause that waits for another key
		time.Sleep(600 * time.Millisecond)                        // for the edit to be saved, which is no part of the simulation
		timing := p.Time(func() { p.Click("capacity-simulate") }, `find("capacity-confidence")`)
		times, freeze = append(times, timing.Done), max(freeze, timing.Freeze)
	}
	report(b, "click-to-result", median(times))
	report(b, "longest-freeze", freeze)
}
