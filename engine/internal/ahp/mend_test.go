package ahp

import (
	"testing"

	"pgregory.net/rapid"
)

func TestATransposedJudgmentIsNamedFirst(t *testing.T) {
	m := upper(4, 2, 4, 1./8, 2, 4, 2) // consistent, had the third been 8
	first := m.Mends()[0].Changes
	if len(first) != 1 || first[0].I != 0 || first[0].J != 3 || first[0].To <= 1 {
		t.Fatalf("first mend %+v, want item 0 turned to outweigh item 3", first)
	}
	m.Set(0, 3, Move(first[0].To, -1))
	if m.ratio() <= Acceptable {
		t.Errorf("%v moves further than needed", first[0].To)
	}
}

func TestACycleNeedsSeveralChanges(t *testing.T) {
	mends := upper(3, 9, 1./9, 9).Mends()
	if len(mends) != 1 || len(mends[0].Changes) < 2 || mends[0].Ratio > Acceptable {
		t.Errorf("mends %+v, want one of several changes that passes", mends)
	}
}

type failer interface{ Fatalf(string, ...any) }

func checkMends(t failer, m Matrix) {
	mends := m.Mends()
	if (len(mends) > 0) != (m.ratio() > Acceptable) {
		t.Fatalf("%v: CR %v, yet %d mends", m, m.ratio(), len(mends))
	}
	for _, mend := range mends {
		mended := m.clone()
		for _, c := range mend.Changes {
			mended.Set(c.I, c.J, c.To)
		}
		if got := mended.ratio(); got != mend.Ratio || got > Acceptable || mended.Judged() != m.Judged() {
			t.Fatalf("%v: mend %+v gives CR %v", m, mend, got)
		}
	}
}

func TestEveryMatrixOfThreeIsMended(t *testing.T) {
	for a := 0; a <= lastStep; a++ { // the other half are mirror images
		for b := -lastStep; b <= lastStep; b++ {
			for c := -lastStep; c <= lastStep; c++ {
				checkMends(t, upper(3, Move(1, a), Move(1, b), Move(1, c)))
			}
		}
	}
}

func TestMendsKeepTheirPromise(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) { checkMends(t, anyMatrix(t, 4)) })
}
