package ui_test

import (
	"context"
	"testing"

	"github.com/a-h/templ"

	"tavan/engine/problem"
	"tavan/engine/sheet"
	"tavan/web/internal/ui"
	"tavan/worker"
)

func TestOnlyTheLatestUncancelledRunIsApplied(t *testing.T) {
	var task ui.Task
	var applied []int
	var failure error
	runs, release := 0, make(chan struct{})
	p := show(t, "en", func(_ context.Context, env *ui.Env, _ *sheet.Table) templ.Component {
		start := func() {
			runs++
			run, release, err := runs, release, failure
			env.Start(&task, func(context.Context, worker.Progress) (func(), error) {
				<-release
				return func() { applied = append(applied, run) }, err
			})
		}
		return templ.Join(ui.Button(ui.Press{ID: "run", Do: start}), ui.TaskStatus("job", &task, "Working"))
	})
	finish := func() {
		close(release)
		p.Settle()
		release = make(chan struct{})
	}

	p.Click("run")
	p.Click("run")
	finish()
	expect(t, "restarted", applied, []int{2})

	p.Click("run")
	p.Click("job-cancel")
	finish()
	expect(t, "cancelled", p.Has("job-cancelled"), true)

	p.Click("run")
	p.Click("case-new")
	finish()

	failure = problem.New("ui.no_rows")
	p.Click("run")
	finish()
	expect(t, "failed", p.Shows("ui.no_rows"), true)
	expect(t, "in all", applied, []int{2})
}
