package simulate

import (
	"context"

	"tavan/engine/agency"
	"tavan/engine/montecarlo"
	"tavan/worker"
)

var agencyJob = worker.Job[agency.Trial, agency.Tally]{Name: "agency.firmness"}

func agencyHandlers() []worker.Handler {
	return []worker.Handler{agencyJob.Handler(func(trial agency.Trial) func(int) (agency.Tally, error) {
		run := trial.Start()
		return func(block int) (agency.Tally, error) { return run(block), nil }
	})}
}

// Agency finds how firm a ranking of agent banks is when each judgment moves by up to one step of the scale.
func Agency(ctx context.Context, pool *worker.Pool, result agency.Result, settings montecarlo.Settings, progress worker.Progress) (agency.Firmness, error) {
	trial, problems := result.Trial(settings)
	if problems.Failed() {
		return agency.Firmness{}, problems
	}
	var tally agency.Tally
	err := agencyJob.Run(ctx, pool, trial, trial.Blocks(), func(block int, part agency.Tally) {
		tally.Add(part)
		progress(float64(block+1) / float64(trial.Blocks()))
	})
	if err != nil {
		return agency.Firmness{}, err
	}
	return result.Firmness(settings, tally), nil
}
