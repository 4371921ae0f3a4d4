package simulate

import (
	"testing"

	"tavan/engine/camel"
	"tavan/engine/montecarlo"
	"tavan/engine/problem"
	"tavan/worker"
)

func camelTallyOf(scenarios int, floor float64) camel.Tally {
	return camel.Tally{
		Weighting: camel.Weighting{Settings: montecarlo.Settings{Scenarios: scenarios, Seed: 7}, Floor: floor},
		Mixes:     []camel.Mix{{0, 1, 2, 2, 4}, {2, 2, 2, 2, 5}},
	}
}

func TestCamelIsTheSameOnAnyNumberOfWorkers(t *testing.T) {
	tally := camelTallyOf(25_001, 0.01)
	// Frozen, so that a seed keeps its result. The closed form gives 0.514, 0.431, 0.055 and 0.0003.
	want := camel.Shares{0, 12804.0 / 25001, 10841.0 / 25001, 1353.0 / 25001, 3.0 / 25001}
	for _, workers := range []int{1, 2, 7} {
		done := 0.0
		got, err := Camel(t.Context(), worker.Local(workers, camelHandlers()), tally, func(f float64) { done = f })
		if err != nil {
			t.Fatal(err)
		}
		if shares := got.Shares[tally.Mixes[1]]; shares != want || done != 1 {
			t.Errorf("%d workers: %#v at progress %v", workers, shares, done)
		}
	}
}

func TestCamelRefusesAFloorThatLeavesNothingToDraw(t *testing.T) {
	_, err := Camel(t.Context(), worker.Local(1, camelHandlers()), camelTallyOf(10, 0.2), func(float64) {})
	if !problem.From(err).Has("montecarlo.floor_too_high") {
		t.Errorf("got %v", err)
	}
}
