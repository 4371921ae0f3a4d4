package problem

import (
	"errors"
	"fmt"
	"testing"
)

func TestCellNames(t *testing.T) {
	for column, want := range map[int]string{0: "", 1: "A7", 26: "Z7", 27: "AA7", 702: "ZZ7", 16384: "XFD7"} {
		if got := (Place{Row: 7, Column: column}).Cell(); got != want {
			t.Errorf("column %d: got %q, want %q", column, got, want)
		}
	}
}

func TestFromFindsTheProblemsInAnError(t *testing.T) {
	one := Warn("a.b", Year(1403)).In("age")
	for _, c := range []struct {
		err  error
		want string
	}{
		{nil, ""},
		{fmt.Errorf("wrapped: %w", one), "age: a.b: 1403"},
		{List{one, New("c.d")}, "age: a.b: 1403\nc.d"},
		{errors.New("disk"), "common.unexpected: disk"},
	} {
		if got := From(c.err).Error(); got != c.want {
			t.Errorf("got %q, want %q", got, c.want)
		}
	}
}
