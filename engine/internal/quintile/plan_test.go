package quintile

import (
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"tavan/engine/internal/weighing"
	"tavan/engine/montecarlo"
)

func sweepOf(items int) Sweep {
	return Sweep{population(weighing.Sum, 1, items).Model, make([]weighing.Window, 1)}
}

func TestTasksCoverEachTileOnce(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		plan := Plan{
			Settings: montecarlo.Settings{Scenarios: rapid.IntRange(1, 2_000_000).Draw(t, "scenarios")},
			Survey:   rapid.Bool().Draw(t, "survey"), Workers: rapid.IntRange(0, 64).Draw(t, "workers"),
		}
		var want []int
		for _, items := range rapid.SliceOfN(rapid.SampledFrom([]int{0, 1, 242, 20_000}), 1, 3).Draw(t, "items") {
			plan.Sweeps, want = append(plan.Sweeps, sweepOf(items)), append(want, min(items, 1)*plan.Settings.Blocks(weighing.Tile))
		}
		reached, shares := make([]int, len(want)), 0.0
		for _, task := range plan.tasks() {
			if task.first != reached[task.sweep] || task.end <= task.first {
				t.Fatalf("%+v follows tile %d", task, reached[task.sweep])
			}
			reached[task.sweep], shares = task.end, shares+task.share
		}
		if !slices.Equal(reached, want) || slices.Max(want) > 0 && math.Abs(shares-1) > 1e-9 {
			t.Fatalf("reached the tiles %v with shares of %v, want %v and 1", reached, shares, want)
		}
	})
}

func TestTasksAreFewAndEndShort(t *testing.T) {
	plan := Plan{Settings: montecarlo.Defaults(), Sweeps: slices.Repeat([]Sweep{sweepOf(242)}, 6), Workers: 2}
	tasks := plan.tasks()
	if last := tasks[len(tasks)-2:]; len(tasks) > 25 || last[0].share > 0.012 || last[1].share > 0.012 {
		t.Errorf("%d tasks end with %+v, want at most 25, and the last two near a hundredth of the work", len(tasks), last)
	}
}
