package simulate

import (
	"context"

	"tavan/engine/capacity"
	"tavan/worker"
)

var capacityJob = worker.Job[capacity.Plan, capacity.Tally]{Name: "capacity"}

// Capacity runs the confidence simulation of an investor's capacity. Progress may be nil.
func Capacity(ctx context.Context, pool *worker.Pool, plan capacity.Plan, progress worker.Progress) (*capacity.Tally, error) {
	tally, blocks := new(capacity.Tally), plan.Blocks()
	err := capacityJob.Run(ctx, pool, plan, blocks, func(block int, part capacity.Tally) {
		tally.Add(&part)
		if progress != nil {
			progress(float64(block+1) / float64(blocks))
		}
	})
	if err != nil {
		return nil, err
	}
	return tally, nil
}

func capacityHandlers() []worker.Handler {
	return []worker.Handler{capacityJob.Handler(func(plan capacity.Plan) func(int) (capacity.Tally, error) {
		sampler := capacity.NewSampler(plan)
		return func(block int) (capacity.Tally, error) { return sampler.Block(block), nil }
	})}
}
