package capacity

import (
	"math"
	"testing"

	"tavan/engine/figure"
	"tavan/engine/montecarlo"
)

func planOf(t testing.TB, in Input, ind *Industry, scenarios int) Plan {
	t.Helper()
	r := Assess(in, ind)
	plan, err := NewPlan(in, ind, &r, settings(scenarios))
	if err != nil {
		t.Fatal(err)
	}
	return plan
}

func run(plan Plan) (tally Tally) {
	sampler := NewSampler(plan)
	for block := range plan.Blocks() {
		part := sampler.Block(block)
		tally.Add(&part)
	}
	return tally
}

// reassess is the simulation as it is defined: a new industry and a whole assessment for each draw.
func reassess(in Input, peers []Peer, plan Plan) (tally Tally) {
	for block := range plan.Blocks() {
		stream := montecarlo.NewStream(plan.Settings.Seed, "capacity peers", block)
		for range plan.Settings.InBlock(block, plan.blockSize()) {
			drawn := make([]Peer, len(peers))
			for i := range drawn {
				drawn[i] = peers[stream.IntN(len(peers))]
			}
			r := Assess(in, NewIndustry(drawn))
			n := 0.0
			for _, trial := range plan.Trials {
				c := trial.Cell
				points := r.Years[c.Year].Scores[c.Ratio].Points
				tally.Points[c.Year][c.Ratio][points]++
				n += Weight(c.Year) * float64(points)
			}
			tally.HalfPoints[int(2*n)]++
		}
	}
	return tally
}

func TestSamplerEqualsReassessingEveryDraw(t *testing.T) {
	every := func(peers []Peer, edit func(p int, s *Statement)) []Peer {
		for p := range peers {
			for year := range Years {
				edit(p, &peers[p].Statements[year])
			}
		}
		return peers
	}
	random := seeded(1)
	industries := map[string][]Peer{
		"ordinary":  randomPeers(random, 25),
		"two peers": randomPeers(random, 2),
		"blanks": every(randomPeers(random, 6), func(_ int, s *Statement) {
			s[random.IntN(int(Items))] = figure.Figure{}
		}),
		"wild outliers": every(randomPeers(random, 12), func(p int, s *Statement) {
			if p < 3 {
				s[NetCashFlow] = figure.Of([]float64{1e-7, -1e-7, 1e-25}[p])
				s[Revenue] = figure.Of([]float64{1e12, -1e12, 1e29}[p])
			}
		}),
		"the investor's twins": every(randomPeers(random, 5), func(_ int, s *Statement) { *s = sound() }),
		// Peers a tenth apart around the investor: many draws put it exactly on the mean or a band's end.
		"on limits": every(randomPeers(random, 3), func(p int, s *Statement) {
			*s = sound()
			s[CurrentAssets].Value += 30 * float64(p-1)
			s[Revenue].Value += 100 * float64(p)
			s[OperatingExpenses].Value += 7.5 * float64(2*p-1)
			s[TotalLiabilities].Value += 100 * float64(p-1)
		}),
		"closer than float32 sees": every(randomPeers(random, 5), func(p int, s *Statement) {
			*s = sound()
			s[CurrentAssets].Value += 30*float64(p-2) + 1e-7*float64(p%2)
			s[Revenue].Value += 1e-6 * float64(p-1)
		}),
	}
	for name, peers := range industries {
		for _, readings := range []Readings{{}, {DebtLow: true, NoCaps: true, NegativeZero: true}} {
			in := investor()
			in.Readings = readings
			plan := planOf(t, in, NewIndustry(peers), 300)
			if got, want := run(plan), reassess(in, peers, plan); got != want {
				t.Errorf("%s, %+v:\n got %v\nwant %v", name, readings, got.Points, want.Points)
			}
		}
	}
}

func TestSamplerWithNothingToSimulate(t *testing.T) {
	in := investor()
	in.Age = figure.Of(0.5)
	if tally := run(planOf(t, in, NewIndustry(randomPeers(seeded(2), 5)), 100)); tally.HalfPoints[0] != 100 {
		t.Errorf("a new firm scored: %v", tally.HalfPoints)
	}
}

// With two peers on either side of the investor, a draw is both low, both high, or one of each.
func TestSamplerMatchesTheBinomialShares(t *testing.T) {
	peers := []Peer{{}, {}}
	peers[0].Statements[0] = statement(amounts{CurrentAssets: 1, CurrentLiabilities: 1})
	peers[1].Statements[0] = statement(amounts{CurrentAssets: 3, CurrentLiabilities: 1})
	const scenarios = 20_000
	tally := run(planOf(t, investor(), NewIndustry(peers), scenarios))
	for points, want := range []float64{0.25, 0.5, 0.25} {
		if got := float64(tally.Points[0][0][points]) / scenarios; math.Abs(got-want) > 0.012 {
			t.Errorf("%d points in %v of scenarios, want %v", points, got, want)
		}
	}
}

// Saved cases rely on a seed's result, which must be the same on every platform and with either kernel.
func TestSeededResultIsFrozen(t *testing.T) {
	tally := run(planOf(t, investor(), NewIndustry(randomPeers(seeded(3), 60)), 6_000))
	sum := 0
	for halves, count := range tally.HalfPoints {
		sum += halves * count
	}
	if want := 887_306; sum != want {
		t.Errorf("the half points add up to %d, want %d", sum, want)
	}
}

func BenchmarkSampler(b *testing.B) {
	plan := planOf(b, investor(), NewIndustry(randomPeers(seeded(3), 60)), montecarlo.DefaultScenarios)
	for b.Loop() {
		run(plan)
	}
}
