package montecarlo

import (
	"testing"

	"tavan/engine/figure"
)

func TestSettingsOf(t *testing.T) {
	if got, problems := SettingsOf(figure.Figure{}, figure.Figure{}); got != Defaults() || problems != nil {
		t.Errorf("blanks give %v, %v", got, problems)
	}
	if got, problems := SettingsOf(figure.Of(MaxScenarios), figure.Of(0)); got != (Settings{MaxScenarios, 0}) || problems != nil {
		t.Errorf("the limits give %v, %v", got, problems)
	}
	for _, bad := range [][2]float64{{0, -1}, {MaxScenarios + 1, MaxSeed + 1}, {2.5, 0.5}} {
		_, problems := SettingsOf(figure.Of(bad[0]), figure.Of(bad[1]))
		if !problems.Of(ScenariosField).Failed() || !problems.Of(SeedField).Failed() {
			t.Errorf("%v gives %v, want an error at each field", bad, problems)
		}
	}
	if !(Settings{}).Check().Has("montecarlo.scenarios_range") {
		t.Error("no scenarios at all were accepted")
	}
}

func TestBlocksHoldEveryScenarioOnce(t *testing.T) {
	for _, scenarios := range []int{1, 999, 1000, 1001, 100_000} {
		s, total := Settings{Scenarios: scenarios}, 0
		for block := range s.Blocks(1000) {
			if s.InBlock(block, 1000) == 0 {
				t.Errorf("block %d of %d scenarios is empty", block, scenarios)
			}
			total += s.InBlock(block, 1000)
		}
		if total != scenarios {
			t.Errorf("blocks hold %d of %d scenarios", total, scenarios)
		}
	}
}
