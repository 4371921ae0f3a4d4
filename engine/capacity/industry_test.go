package capacity

import (
	"testing"

	"github.com/google/go-cmp/cmp"
	"gonum.org/v1/gonum/stat"

	"tavan/engine/figure"
)

// withCurrentRatios returns peers whose only ratio is the first, in the latest year.
func withCurrentRatios(pairs ...[2]float64) []Peer {
	peers := make([]Peer, len(pairs))
	for p, pair := range pairs {
		peers[p].Name = string(rune('A' + p))
		peers[p].Statements[0] = statement(amounts{CurrentAssets: pair[0], CurrentLiabilities: pair[1]})
	}
	return peers
}

func TestStatisticsAgreeWithGonum(t *testing.T) {
	ind := NewIndustry(randomPeers(seeded(5), 40))
	for year, benchmarks := range ind.Statistics(Readings{}) {
		for ratio, b := range benchmarks {
			var values []float64
			for _, f := range ind.Values(year, ratio, Readings{}) {
				if f.Known {
					values = append(values, f.Value)
				}
			}
			if mean, deviation := stat.MeanStdDev(values, nil); !near(b.Mean, mean) || !near(b.Deviation, deviation) {
				t.Errorf("year %d, ratio %d: got %+v, want %v and %v", year, ratio, b, mean, deviation)
			}
		}
	}
}

func TestWhichPeersCount(t *testing.T) {
	peers := withCurrentRatios([2]float64{1, 1}, [2]float64{3, 1}, [2]float64{5, 0}, [2]float64{1, -1}, [2]float64{9, 1})
	peers[4].Statements[0][CurrentAssets] = figure.Figure{}
	ind := NewIndustry(peers)
	if got, want := ind.Statistics(Readings{})[0][0], (Benchmark{Mean: 1, Deviation: 2, Peers: 3, Known: true}); got != want {
		t.Errorf("got %+v, want %+v", got, want)
	}
	if got := ind.Statistics(Readings{NegativeZero: true})[0][0]; got.Mean != 2 || got.Peers != 2 {
		t.Errorf("without negative denominators: %+v", got)
	}
}

func TestOnePeerCannotBeScoredAgainst(t *testing.T) {
	r := Assess(investor(), NewIndustry(withCurrentRatios([2]float64{1, 1})))
	if got := r.Years[0].Scores[0].Status; got != NoBenchmark || r.N != (Range{0, MaxN}) {
		t.Errorf("status %s, N %v", got, r.N)
	}
}

// The others have mean 2 and deviation 1, so a fourth peer at 4 moves the mean by exactly half of that.
func TestOutlierOnAndBesideItsLimit(t *testing.T) {
	for value, want := range map[float64][]Outlier{3.999: nil, 4: nil, 4.001: {{"D", []Cell{{0, 0}}}}, 1e15: {{"D", []Cell{{0, 0}}}}} {
		ind := NewIndustry(withCurrentRatios([2]float64{1, 1}, [2]float64{2, 1}, [2]float64{3, 1}, [2]float64{value, 1}))
		var got []Outlier
		for _, o := range ind.Outliers(Readings{}) {
			if o.Name == "D" {
				got = append(got, o)
			}
		}
		if diff := cmp.Diff(want, got); diff != "" {
			t.Errorf("at %v: %s", value, diff)
		}
	}
}

func BenchmarkNewIndustry(b *testing.B) {
	peers := randomPeers(seeded(5), 370)
	for b.Loop() {
		NewIndustry(peers)
	}
}
