// Package invented makes seeded random investors and peers for tests.
package invented

import (
	"math"
	"math/rand/v2"
	"strconv"

	"tavan/engine/capacity"
	"tavan/engine/figure"
)

// Case returns an investor and n peers. Across seeds it covers losses, negative equity, blanks, zero denominators,
// young firms, a bureau score, every reading, amounts of any size, and an investor that is its own first peer.
func Case(seed uint64, n int) (capacity.Input, []capacity.Peer) {
	r := rand.New(rand.NewPCG(seed, 1392))
	unit := []float64{0.01, 1, 1, 1e9}[r.IntN(4)]
	peers := make([]capacity.Peer, n)
	for p := range peers {
		peers[p] = capacity.Peer{Name: "Peer " + strconv.Itoa(p+1), Statements: statements(r, unit)}
	}
	amount := func(most int) float64 { return float64(r.IntN(most)) * unit }
	in := capacity.Input{
		Year: 1403, Statements: statements(r, unit), Age: figure.Of([]float64{0.5, 1, 2, 3.5, 5, 9, 10, 25, 25, 25}[r.IntN(10)]),
		Obtainable: amount(3000), Received: [capacity.Years]float64{amount(900), 0, amount(900)}, Unreturned: amount(2000),
	}
	for q := range in.Answers {
		if r.IntN(10) > 0 {
			in.Answers[q] = figure.Of(float64(capacity.Question(q).Choices()[r.IntN(3)]))
		}
	}
	for reading := range capacity.ReadingCount {
		*in.Readings.Switch(reading) = r.IntN(4) == 0
	}
	if r.IntN(5) == 0 {
		in.Bureau = figure.Of(float64(r.IntN(15)))
	}
	if n > 0 && r.IntN(2) == 0 {
		peers[0].Statements = in.Statements
	}
	return in, peers
}

func statements(r *rand.Rand, unit float64) (years [capacity.Years]capacity.Statement) {
	between := func(low, high float64) float64 { return math.Round(low + (high-low)*r.Float64()) }
	for year := range years {
		assets := between(5000, 15000)
		debt, sales := between(0.2*assets, 1.05*assets), between(0.3*assets, 1.6*assets)
		earned, interest := between(-0.04*sales, 0.2*sales), between(0, 0.05*debt)
		pretax := earned - interest + between(0, 0.02*assets)
		values := [capacity.Items]float64{
			capacity.TotalAssets: assets, capacity.CurrentAssets: between(0.3*assets, 0.9*assets),
			capacity.TotalLiabilities: debt, capacity.CurrentLiabilities: between(0.4*debt, debt),
			capacity.Equity: assets - debt, capacity.RetainedEarnings: between(-0.1*assets, 0.3*assets),
			capacity.Revenue: sales, capacity.TotalRevenue: sales + between(0, 100),
			capacity.OperatingExpenses: between(0.03*sales, 0.15*sales) * float64(1-2*r.IntN(2)),
			capacity.OperatingProfit:   earned, capacity.FinanceCost: -interest,
			capacity.EBIT: pretax + interest, capacity.PretaxProfit: pretax,
			capacity.OperatingCashFlow: between(-0.03*assets, 0.15*assets),
			capacity.NetCashFlow:       between(-0.02*assets, 0.05*assets) * float64(min(r.IntN(20), 1)),
		}
		for item := range capacity.Items {
			optional := item == capacity.Equity || item == capacity.TotalRevenue || item == capacity.EBIT
			if optional && r.IntN(2) == 0 || r.IntN(40) == 0 {
				continue
			}
			value := values[item] * unit
			if unit < 1 {
				value = values[item] / (1 / unit) // the float nearest to the decimal
			}
			years[year][item] = figure.Of(value)
		}
	}
	return years
}
