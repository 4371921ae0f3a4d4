package capacity

import (
	"math"
	"math/rand/v2"
	"strconv"

	"tavan/engine/figure"
	"tavan/engine/montecarlo"
	"tavan/engine/problem"
)

type amounts map[Item]float64

func statement(values amounts) (s Statement) {
	for item, value := range values {
		s[item] = figure.Of(value)
	}
	return s
}

// sound has the ratios 2, 0.5, 2.5, 0.5, 1.5, 5, 0.2, 0.12, 1.25, 2/3, 0.375 and 0.4, and a Z″ of 5.185.
func sound() Statement {
	return statement(amounts{
		TotalAssets: 1000, CurrentAssets: 600, CurrentLiabilities: 300, TotalLiabilities: 400, RetainedEarnings: 200,
		Revenue: 1500, OperatingExpenses: 75, OperatingProfit: 150, FinanceCost: 30, PretaxProfit: 120,
		OperatingCashFlow: 150, NetCashFlow: 60,
	})
}

func investor() Input {
	return Input{
		Year: 1403, Statements: [Years]Statement{sound(), sound(), sound()},
		Answers: [Maturity]figure.Figure{figure.Of(5), figure.Of(3), figure.Of(6)}, Age: figure.Of(12),
		Obtainable: 300, Received: [Years]float64{100, 0, 200}, Unreturned: 250,
	}
}

// uniform is an industry in which every ratio has mean 1 and deviation 1.
func uniform() *Industry {
	var stats Statistics
	for year := range stats {
		for ratio := range stats[year] {
			stats[year][ratio] = Benchmark{Mean: 1, Deviation: 1, Known: true}
		}
	}
	return GivenIndustry(stats)
}

// randomStatement scatters the sound firm's figures, and now and then turns a flow negative.
func randomStatement(random *rand.Rand) Statement {
	s := sound()
	for item := range Items {
		s[item].Value = math.Round(s[item].Value * (0.4 + 1.2*random.Float64()))
		if item >= OperatingProfit && random.IntN(6) == 0 {
			s[item].Value *= -1
		}
	}
	return s
}

func randomPeers(random *rand.Rand, n int) []Peer {
	peers := make([]Peer, n)
	for p := range peers {
		peers[p].Name = "peer " + strconv.Itoa(p+1)
		for year := range Years {
			peers[p].Statements[year] = randomStatement(random)
		}
	}
	return peers
}

func seeded(seed uint64) *rand.Rand { return rand.New(rand.NewPCG(seed, 1392)) }

func near(got, want float64) bool { return math.Abs(got-want) <= 1e-9*math.Abs(want) }

func settings(scenarios int) montecarlo.Settings {
	return montecarlo.Settings{Scenarios: scenarios, Seed: 7}
}

// said gives problems as text, for comparing.
func said(list problem.List) (lines []string) {
	for _, p := range list {
		lines = append(lines, p.Error())
	}
	return lines
}
