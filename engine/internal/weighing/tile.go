// Package weighing evaluates many items under many random weights, a tile of scenarios at a time.
//
// Its kernels come twice: on the simd package, and in plain Go. Both round after every operation,
// in the same order, so they agree to the last bit at any vector width.
package weighing

const (
	// Tile is the number of scenarios that share a random stream. A few columns of this length fit
	// the first-level cache. Seeded results depend on it.
	Tile = 1024
	// Strip is the least run of scenarios that a kernel can work on: four of the widest vectors.
	Strip = 64
)

// Column holds one number for each scenario of a tile.
type Column [Tile]float32

// Tally holds one count for each scenario of a tile.
type Tally [Tile]int32

// cuts holds one random point of the unit interval, in steps of 2^-32, for each scenario of a tile.
type cuts [Tile]uint32

// codes holds the code of each scenario of a tile: scenario i at 2i, and scenario Tile/2 + i at 2i+1.
type codes [Tile]int16

// marks holds one bit for each code, in an order that depends on how many codes a vector holds.
type marks [Tile / 64]uint64

// scenario returns the scenario that a bit of marks stands for. Each lane of 16 vectors fills 16 bits.
func scenario(bit, lanes int) int {
	word := bit >> 4
	at := word&-lanes*16 + bit&15*lanes + word&(lanes-1)
	return (at>>1 + at&1*(Tile/2)) & (Tile - 1)
}
