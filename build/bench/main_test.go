// Package bench holds the benchmarks of the whole product, which `make bench` runs. A benchmark here takes its own
// samples, and reports its figures with ReportMetric.
package bench

import (
	"os"
	"slices"
	"testing"
	"time"

	"tavan/build/internal/browser"
)

func TestMain(m *testing.M) { os.Exit(browser.Main(m.Run)) }

// median returns the middle one of an odd number of samples.
func median(samples []time.Duration) time.Duration {
	return slices.Sorted(slices.Values(samples))[len(samples)/2]
}

// report adds a time to a benchmark's line, as "12.3 name-ms".
func report(b *testing.B, name string, d time.Duration) {
	b.ReportMetric(0, "ns/op") // which hides the meaningless time of the whole benchmark
	b.ReportMetric(float64(d)/float64(time.Millisecond), name+"-ms")
}
