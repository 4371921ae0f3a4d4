package montecarlo

import (
	"math"

	"tavan/engine/figure"
	"tavan/engine/problem"
)

// The defaults and limits of every simulation.
const (
	DefaultScenarios = 100_000
	MaxScenarios     = 10_000_000
	DefaultSeed      = 1
	MaxSeed          = 999_999_999_999_999 // fifteen digits, all that a spreadsheet keeps
)

// The fields at which problems with the settings are placed.
const (
	ScenariosField = "scenarios"
	SeedField      = "seed"
)

// Settings say how long a simulation is and which random numbers it uses.
type Settings struct {
	Scenarios int    `json:"scenarios"`
	Seed      uint64 `json:"seed"`
}

// Defaults returns the settings used when the user gives none.
func Defaults() Settings { return Settings{Scenarios: DefaultScenarios, Seed: DefaultSeed} }

// SettingsOf returns the settings for two figures as the user typed them. A blank, or a figure
// that is reported as a problem, takes its default.
func SettingsOf(scenarios, seed figure.Figure) (Settings, problem.List) {
	s := Defaults()
	var problems problem.List
	if whole(scenarios, 1, MaxScenarios) {
		s.Scenarios = int(scenarios.Value)
	} else if scenarios.Known {
		problems = append(problems, problem.New("montecarlo.scenarios_range", problem.Count(MaxScenarios)).In(ScenariosField))
	}
	if whole(seed, 0, MaxSeed) {
		s.Seed = uint64(seed.Value)
	} else if seed.Known {
		problems = append(problems, problem.New("montecarlo.seed_range").In(SeedField))
	}
	return s, problems
}

func whole(f figure.Figure, least, most float64) bool {
	return f.Known && f.Value >= least && f.Value <= most && f.Value == math.Trunc(f.Value)
}

// Check returns what is out of range in s.
func (s Settings) Check() problem.List {
	_, problems := SettingsOf(figure.Of(float64(s.Scenarios)), figure.Of(float64(s.Seed)))
	return problems
}

// Blocks returns how many blocks of the given size hold the scenarios. A method fixes its size
// for good, since a seed's result depends on it.
func (s Settings) Blocks(size int) int { return (s.Scenarios + size - 1) / size }

// InBlock returns how many scenarios a block holds: size, or fewer in the last block.
func (s Settings) InBlock(block, size int) int { return max(0, min(size, s.Scenarios-block*size)) }
