package weighing

import (
	"math"
	"testing"

	"pgregory.net/rapid"
)

func TestAGrainOfKeysIsWithinTheTolerance(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		share := rapid.Float64Range(0, 1).Draw(t, "share")
		for kind, scale := range map[Kind][2]float64{Closeness: {0, 1}, Sum: {1, 4}} {
			value := scale[0] + share*scale[1]
			if far := kind.Value(kind.Key(value) - 1<<kind.Grain()); !(math.Abs(far-value) < 1e-5*scale[1]) {
				t.Fatalf("kind %d: a grain below %v is %v", kind, value, far)
			}
		}
	})
}
