package quintile

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	"tavan/engine/internal/weighing"
)

func TestATallyCountsAlikeFoldedOrNotAndStaysInItsRoom(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		const items = 2
		windows := []weighing.Window{{Bins: rapid.IntRange(1, 100).Draw(t, "bins")}, {Bins: 3}}
		tally, all := newTally(items, windows), make([][]uint16, len(windows)*items)
		w := &workspace{Sweep: &Sweep{population(weighing.Sum, 1, items).Model, windows}, inside: make([][]uint16, len(all))}
		parts := rapid.IntRange(1, 12).Draw(t, "parts")
		for range parts {
			for row := range all {
				w.inside[row] = rapid.SliceOfN(rapid.Uint16Max(uint16(windows[row/items].Bins-1)), 0, 40).Draw(t, "inside")
				all[row] = append(all[row], w.inside[row]...)
			}
			inside, pooled := w.gather()
			if tally.add(Part{Counts: []int32{1, 1, 1, 1}, Pooled: pooled, Inside: inside}); tally.listed > tally.room {
				t.Fatalf("keeps %d bytes of lists, with room for %d", tally.listed, tally.room)
			}
		}
		for k, window := range windows {
			edge := rapid.IntRange(0, window.Bins).Draw(t, "edge")
			var want []int32
			for _, bins := range all[k*items:][:items] {
				want = append(want, int32(parts+len(slices.DeleteFunc(bins, func(bin uint16) bool { return int(bin) < edge }))))
			}
			from, below := tally.from(k, edge), tally.below(k, 1000)[edge]
			if !slices.Equal(from, want) || below != int64(2000-want[0]-want[1]) {
				t.Fatalf("window %d has %v from edge %d and %d below it, want %v and the rest of 2000", k, from, edge, below, want)
			}
		}
	})
}
