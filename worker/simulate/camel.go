package simulate

import (
	"context"

	"tavan/engine/camel"
	"tavan/engine/montecarlo"
	"tavan/worker"
)

var camelTally = worker.Job[camel.Tally, []int32]{Name: "camel.tally"}

func camelHandlers() []worker.Handler {
	return []worker.Handler{camelTally.Handler(func(tally camel.Tally) func(int) ([]int32, error) {
		count := tally.Counter()
		return func(block int) ([]int32, error) { return count(block), nil }
	})}
}

// Camel finds how each mix's composite rating falls under random component weights.
func Camel(ctx context.Context, pool *worker.Pool, tally camel.Tally, progress worker.Progress) (*camel.Stability, error) {
	problems := append(tally.Weighting.Check(), montecarlo.CheckFloor(int(camel.NumComponents), tally.Weighting.Floor)...)
	if problems.Failed() {
		return nil, problems
	}
	total := make([]int32, len(tally.Mixes)*len(camel.Shares{}))
	blocks := tally.Blocks()
	err := camelTally.Run(ctx, pool, tally, blocks, func(block int, counts []int32) {
		for i, n := range counts {
			total[i] += n
		}
		progress(float64(block+1) / float64(blocks))
	})
	if err != nil {
		return nil, err
	}
	return tally.Stability(total), nil
}
