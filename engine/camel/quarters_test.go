package camel

import (
	"slices"
	"testing"
)

func TestRatingsByQuarter(t *testing.T) {
	result := survey([]Assessment{
		offSite("1404/01/01", 1), offSite("1404/03/31", 2), inspection("1404/02/10", 4, 4), offSite("1403/12/30", 3),
		named("", "undated", offSite("", 5)),
	}, Options{})
	if got := result.Quarters(); !slices.Equal(got, []Quarter{{1403, 4}, {1404, 1}}) {
		t.Errorf("got %v", got)
	}
	if offSite, onSite := result.Units[0].History.In(Quarter{1404, 1}); offSite != 2 || onSite != 4 {
		t.Errorf("got %d and %d", offSite, onSite)
	}
}
