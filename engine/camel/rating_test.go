package camel

import (
	"slices"
	"testing"
)

func TestMeanIsBandedOnAndBesideEveryLimit(t *testing.T) {
	for hundredths, want := range map[int]Rating{
		100: 1, 149: 1, 150: 2, 249: 2, 250: 3, 349: 3, 350: 4, 449: 4, 450: 5, 500: 5,
	} {
		if got := (Mean{Total: hundredths, Count: 100}).Rating(); got != want {
			t.Errorf("%d hundredths rates %d, want %d", hundredths, got, want)
		}
	}
}

func TestComposites(t *testing.T) {
	for _, c := range []struct {
		profile     Profile
		camel, cael Rating
		missing     []Component
	}{
		{Profile{2, 2, 5, 2, 2}, 3, 2, nil},
		{Profile{2, 2, 1, 3, 3}, 2, 3, nil},
		{Profile{1, 1, 0, 2, 2}, 0, 2, []Component{Management}},
		{Profile{1, 0, 1, 1, 0}, 0, 0, []Component{Assets, Liquidity}},
	} {
		camel, cael := c.profile.Composite(CAMEL).Rating(), c.profile.Composite(CAEL).Rating()
		if missing := c.profile.missing(CAMEL); camel != c.camel || cael != c.cael || !slices.Equal(missing, c.missing) {
			t.Errorf("%v: CAMEL %d, CAEL %d, missing %v", c.profile, camel, cael, missing)
		}
	}
}
