package capacitypage

import (
	"context"
	"time"

	"tavan/engine/capacity"
	"tavan/engine/problem"
	"tavan/web/internal/ui"
	"tavan/worker"
	"tavan/worker/simulate"
)

// typingPause is how long the simulation waits for another key before it starts again.
const typingPause = 300 * time.Millisecond

// simulation keeps the confidence simulation in step with the case.
type simulation struct {
	task   ui.Task
	whyNot problem.List // why the case cannot be simulated

	subject assessment
	plan    *capacity.Plan  // of the subject
	tally   *capacity.Tally // of the plan, once it has run
	// last stays on show while its successor runs, so that the page does not jump under the user's typing.
	last *simulated
}

// simulated is a finished simulation with the assessment that it was of.
type simulated struct {
	assessment
	confidence capacity.Confidence
}

// follow runs the simulation of an assessment, unless the run at hand serves it too.
func (m *simulation) follow(env *ui.Env, a assessment) {
	plan, err := capacity.NewPlan(a.Input, a.Industry, &a.result, a.Settings)
	m.subject, m.whyNot = a, problem.From(err)
	switch {
	case err != nil:
		m.suspend()
		m.last = nil
	case m.plan == nil || !m.plan.Equal(plan):
		pause := typingPause
		if m.plan == nil && m.last == nil {
			pause = 0
		}
		m.plan, m.tally = &plan, nil
		m.start(env, pause)
	case m.tally != nil:
		m.sumUp()
	}
}

func (m *simulation) start(env *ui.Env, pause time.Duration) {
	plan := *m.plan
	env.StartAfter(pause, &m.task, func(ctx context.Context, progress worker.Progress) (func(), error) {
		tally, err := simulate.Capacity(ctx, env.Simulations, plan, progress)
		return func() {
			m.tally = tally
			m.sumUp()
		}, err
	})
}

func (m *simulation) sumUp() {
	m.last = &simulated{m.subject, m.tally.Confidence(m.subject.Input, &m.subject.result)}
}

// suspend stops the simulation until the next case to follow.
func (m *simulation) suspend() {
	m.task.Cancel()
	m.plan, m.tally = nil, nil
}

// confidence returns that of the case as it stands, or nil.
func (m *simulation) confidence() *capacity.Confidence {
	if m.tally == nil {
		return nil
	}
	return &m.last.confidence
}

// stopped reports whether the run was cancelled or failed.
func (m *simulation) stopped() bool { return m.plan != nil && m.tally == nil && !m.task.Running() }
