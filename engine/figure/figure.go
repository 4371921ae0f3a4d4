// Package figure holds a number that may be missing, and compares numbers as decimal arithmetic would.
package figure

import (
	"encoding/json"
	"math"
)

// Figure is a number or a blank. The zero value is a blank, which is never the number 0.
// In JSON a blank is null, or absent under omitzero.
type Figure struct {
	Value float64
	Known bool
}

// Of returns the known figure x.
func Of(x float64) Figure { return Figure{Value: x, Known: true} }

// Or returns f if it is known, else other.
func (f Figure) Or(other Figure) Figure {
	if f.Known {
		return f
	}
	return other
}

// MarshalJSON writes the number, or null.
func (f Figure) MarshalJSON() ([]byte, error) {
	if !f.Known {
		return []byte("null"), nil
	}
	return json.Marshal(f.Value)
}

// UnmarshalJSON reads a number, or null.
func (f *Figure) UnmarshalJSON(data []byte) error {
	*f = Figure{Known: string(data) != "null"}
	return json.Unmarshal(data, &f.Value)
}

// tolerance is far above the rounding of a few float64 operations and far below any gap in real accounts.
const tolerance = 1e-12

// Compare returns -1, 0 or +1 as x is below, on or above limit. Values that differ only by
// floating-point rounding, such as 0.1+0.2 and 0.3, are equal.
func Compare(x, limit float64) int { return CompareAt(x, limit, 0) }

// CompareAt is Compare for values that came from subtracting terms of about the given size,
// whose rounding is relative to those terms and not to the difference.
func CompareAt(x, limit, size float64) int {
	gap := math.Abs(x - limit)
	switch {
	case x == limit, !math.IsInf(gap, 0) && gap <= tolerance*max(math.Abs(x), math.Abs(limit), size):
		return 0
	case x < limit:
		return -1
	default:
		return 1
	}
}
