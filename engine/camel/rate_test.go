package camel

import (
	"slices"
	"testing"

	"tavan/engine/figure"
)

func rate(record Record) Assessment {
	standard := Standard()
	return Rate(record, &standard)
}

// strong returns an inspection whose every ratio rates 1.
func strong() Record {
	record := Record{Kind: OnSite, Management: Strong}
	for r, x := range [NumRatios]float64{7, 13, 2, 3, 20, 12, 1, 82, 48, 1.9, 51, 44, 19} {
		record.Ratios[r] = figure.Of(x)
	}
	return record
}

func TestAComponentIsTheBandedMeanOfItsRatios(t *testing.T) {
	record := strong()
	record.Ratios[CapitalRatio] = figure.Of(8.5)       // 1 and 2
	record.Ratios[NPFRatio] = figure.Of(12)            // 3 and four of 1
	record.Ratios[FinancingToDeposits] = figure.Of(90) // 5 and two of 1
	a := rate(record)
	if want := (Profile{2, 1, 1, 1, 2}); a.Profile != want || a.Means[Assets] != (Mean{7, 5}) {
		t.Errorf("got %v with assets %v, want %v", a.Profile, a.Means[Assets], want)
	}
}

func TestAComponentWithMissingRatiosIsRatedOnTheRest(t *testing.T) {
	record := strong()
	record.Ratios[ROA] = figure.Figure{}
	record.Ratios[ExpenseRatio] = figure.Of(90)
	a := rate(record)
	if a.Profile[Earnings] != Fair || a.Rating(CAMEL) != Strong {
		t.Errorf("earnings %d and CAMEL %d, want 3 and 1", a.Profile[Earnings], a.Rating(CAMEL))
	}
	if !a.Partial(Earnings) || a.Partial(Capital) || !slices.Equal(a.lacking(Earnings), []Ratio{ROA}) {
		t.Errorf("earnings lack %v, want only ROA flagged", a.lacking(Earnings))
	}
}

func TestAComponentWithNoRatiosGivesNoComposite(t *testing.T) {
	record := strong()
	for _, r := range Liquidity.Ratios() {
		record.Ratios[r] = figure.Figure{}
	}
	a := rate(record)
	if a.Rating(CAMEL) != Unrated || a.Rating(CAEL) != Unrated || !slices.Equal(a.Profile.missing(CAEL), []Component{Liquidity}) {
		t.Errorf("CAMEL %d, CAEL %d, missing %v", a.Rating(CAMEL), a.Rating(CAEL), a.Profile.missing(CAEL))
	}
}

func TestWithoutManagementThereIsOnlyCAEL(t *testing.T) {
	record := strong()
	record.Management = Unrated
	if a := rate(record); a.Rating(CAMEL) != Unrated || a.Basis() != CAEL || a.Final() != Strong {
		t.Errorf("CAMEL %d, basis %v, final %d", a.Rating(CAMEL), a.Basis(), a.Final())
	}
}

func TestAnOverrideNeedsAReasonAndKeepsTheComputedRating(t *testing.T) {
	record := strong()
	record.Overrides[Assets] = Override{Rating: Unsatisfactory}
	if a := rate(record); a.Profile[Assets] != Strong {
		t.Errorf("an override without a reason gave %d", a.Profile[Assets])
	}
	record.Overrides[Assets].Reason = "collateral is not registered"
	a := rate(record)
	if a.Profile[Assets] != Unsatisfactory || a.Means[Assets].Rating() != Strong || a.Rating(CAMEL) != Satisfactory {
		t.Errorf("assets %d, computed %d, CAMEL %d", a.Profile[Assets], a.Means[Assets].Rating(), a.Rating(CAMEL))
	}
}

func TestRatiosOverNoCapitalRate5(t *testing.T) {
	for _, capital := range []float64{0, -3} {
		record := strong()
		record.Ratios[CapitalRatio] = figure.Of(capital)
		record.Ratios[CustomerExposure] = figure.Of(-40)
		record.Ratios[ClassifiedRatio] = figure.Figure{}
		a := rate(record)
		for _, r := range []Ratio{OffBalanceMultiple, CustomerExposure, FixedAssetsRatio, ClassifiedRatio} {
			if got := a.Rated[r]; got.Rating != Unsatisfactory || got.Flags != NoCapital {
				t.Errorf("capital ratio %v: %s is %+v", capital, r.ID(), got)
			}
		}
		if a.Rated[NPFRatio].Rating != Strong {
			t.Errorf("capital ratio %v changed a ratio that is not over capital", capital)
		}
	}
}

func TestANegativeRatioOverCapitalNeverRates1(t *testing.T) {
	var record Record
	record.Ratios[FixedAssetsRatio] = figure.Of(-80)
	if got := rate(record).Rated[FixedAssetsRatio]; got.Rating != Unsatisfactory {
		t.Errorf("got %+v", got)
	}
}
