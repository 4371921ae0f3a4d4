package quintile

import (
	"tavan/engine/internal/weighing"
	"tavan/engine/montecarlo"
)

// A task holds about so many products of a weight and a coefficient. Each task costs the page's thread a message, so
// most are long; those of a pass's last sweep are short, so that no worker is left waiting long for another.
const (
	taskWork     = 48 << 20
	lastTaskWork = 16 << 20
)

// Plan is one pass over the scenarios of several populations. Its tasks can run anywhere, in any order.
type Plan struct {
	Settings montecarlo.Settings
	Survey   bool // a look at a sample of the values, rather than a count of them all
	Sweeps   []Sweep
}

// Sweep is one population's share of a pass: a survey's one window, or one for each limit still sought.
type Sweep struct {
	Model   weighing.Model
	Windows []weighing.Window
}

// Part is what one task found. Parts hold only counts, so their sum does not depend on their order.
type Part struct {
	Sweep int
	// Counts is a survey's histogram, or else how many values lie above each window, for each item.
	Counts []int32
	// Cells has an entry for each value inside a window: its place among all windows, items and bins.
	Cells []uint32
}

// Tasks returns how many tasks the pass has.
func (p Plan) Tasks() (tasks int) {
	for i := range p.Sweeps {
		tasks += p.tasksOf(&p.Sweeps[i])
	}
	return tasks
}

func (p Plan) tasksOf(s *Sweep) int {
	if s.Model.Items() == 0 || len(s.Windows) == 0 {
		return 0
	}
	items := s.Model.Items()
	if p.Survey {
		items /= 4
	}
	const drawing, counting = 8, 4 // their costs, in items and in weights
	work := (items + drawing) * (s.Model.Weights + counting) * weighing.Tile
	tiles := p.Settings.Blocks(weighing.Tile)
	each := max(1, taskWork/work)
	if s == &p.Sweeps[len(p.Sweeps)-1] {
		each = max(1, lastTaskWork/work)
	}
	return (tiles + each - 1) / each
}

// locate returns a task's sweep and its tiles, from first up to but not including end.
func (p Plan) locate(task int) (sweep, first, end int) {
	for {
		tasks := p.tasksOf(&p.Sweeps[sweep])
		if task < tasks {
			tiles := p.Settings.Blocks(weighing.Tile)
			return sweep, tiles * task / tasks, tiles * (task + 1) / tasks
		}
		sweep, task = sweep+1, task-tasks
	}
}
