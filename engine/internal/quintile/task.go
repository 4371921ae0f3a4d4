package quintile

import (
	"tavan/engine/internal/weighing"
	"tavan/engine/montecarlo"
)

// strips is how many strips a tile has. A survey looks at one of them for each item.
const strips = weighing.Tile / weighing.Strip

// Start returns a function that does one task of the plan. Its part is valid until the next call.
func (p Plan) Start() func(task int) Part {
	w := &workspace{settings: p.Settings}
	return func(task int) Part {
		sweep, first, end := p.locate(task)
		if s := &p.Sweeps[sweep]; w.Sweep != s {
			w.Sweep, w.scenarios = s, weighing.NewScenarios(&s.Model)
		}
		if p.Survey {
			return Part{Sweep: sweep, Counts: w.survey(first, end)}
		}
		above := w.count(first, end)
		return Part{Sweep: sweep, Counts: above, Cells: w.cells}
	}
}

type workspace struct {
	*Sweep
	settings  montecarlo.Settings
	scenarios *weighing.Scenarios
	sieve     weighing.Sieve
	histogram weighing.Histogram
	cells     []uint32
}

// survey estimates the histogram of all values in some tiles, from one strip an item chosen at random.
// It sees every scenario, so it is far closer than a look at all the items in a sixteenth of the scenarios:
// one scenario moves all items together. A tile that is not full is counted whole.
func (w *workspace) survey(first, end int) []int32 {
	clear(w.histogram[:])
	chosen := make([]int32, w.Model.Items())
	for tile := first; tile < end; tile++ {
		n := w.scenarios.Draw(w.settings, tile)
		montecarlo.NewStream(w.settings.Seed, "survey of "+w.Model.Purpose, tile).FillIntN(chosen, strips)
		for item, strip := range chosen {
			if n < weighing.Tile {
				w.scenarios.Evaluate(&w.sieve.Values, item, 0, weighing.Tile)
				w.histogram.Add(w.sieve.Values[:n], 1)
				continue
			}
			from := int(strip) * weighing.Strip
			w.scenarios.Evaluate(&w.sieve.Values, item, from, from+weighing.Strip)
			w.histogram.Add(w.sieve.Values[from:from+weighing.Strip], strips)
		}
	}
	return w.histogram.Within(w.Windows[0])
}

// count returns how many values of some tiles lie above each window, by item, and lists those inside in w.cells.
func (w *workspace) count(first, end int) []int32 {
	above := make([]int32, len(w.Windows)*w.Model.Items())
	w.cells = w.cells[:0]
	for tile := first; tile < end; tile++ {
		n := w.scenarios.Draw(w.settings, tile)
		for item := range w.Model.Items() {
			w.countItem(above, item, n)
		}
	}
	return above
}

// countItem skips each window that the item cannot reach or cannot miss, whatever the weights.
func (w *workspace) countItem(above []int32, item, scenarios int) {
	items, least, most := w.Model.Items(), int(w.Model.Least[item]), int(w.Model.Most[item])
	evaluated, cell := false, 0
	for k, window := range w.Windows {
		count := 0
		switch {
		case least >= window.Edge(window.Bins):
			count = scenarios
		case most >= window.Low:
			if !evaluated {
				w.scenarios.Evaluate(&w.sieve.Values, item, 0, weighing.Tile)
				w.sieve.Load()
				evaluated = true
			}
			count, w.cells = w.sieve.Sift(window, uint32(cell+item*window.Bins), w.cells)
		}
		above[k*items+item] += int32(count)
		cell += items * window.Bins
	}
}
