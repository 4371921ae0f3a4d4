package wire

import (
	"errors"
	"testing"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"
)

type sample struct {
	Name   string
	On     bool
	Counts [][5]uint32
	Values []float32
	Rows   [][]string
	Zero   *float64
	ByYear map[int][]byte
	Pair   [2]struct {
		Text string
		N    int16
	}
}

func TestValuesComeBackWhole(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		want := rapid.Make[sample]().Draw(t, "value")
		got, err := Decode[sample](Encode(want))
		if diff := cmp.Diff(want, got); err != nil || diff != "" {
			t.Fatalf("error %v, difference:\n%s", err, diff)
		}
	})
}

func TestCutOrPaddedMessagesAreRefused(t *testing.T) {
	data := Encode(sample{Name: "بانک", Values: []float32{1, 2}, Rows: [][]string{{"a"}, nil}, Zero: new(0.0)})
	for n := range data {
		if _, err := Decode[sample](data[:n]); !errors.Is(err, ErrDamaged) {
			t.Errorf("the first %d of %d bytes gave %v", n, len(data), err)
		}
	}
	if _, err := Decode[sample](append(data, 0)); !errors.Is(err, ErrDamaged) {
		t.Errorf("a byte too many gave %v", err)
	}
}

func TestUnexportedFieldsAreNotDroppedSilently(t *testing.T) {
	defer func() {
		if recover() == nil {
			t.Error("no panic")
		}
	}()
	Encode(struct{ hidden int }{1})
}
