package capacity

import (
	"math"
	"strconv"
	"testing"

	"pgregory.net/rapid"

	"tavan/engine/figure"
)

func TestFiguresDeriveWhatTheFormulasUse(t *testing.T) {
	blank := figure.Figure{}
	for name, test := range map[string]struct {
		stated amounts
		item   Item
		want   figure.Figure
	}{
		"equity ignores the stated one":   {amounts{TotalAssets: 10, TotalLiabilities: 4, Equity: 9}, Equity, figure.Of(6)},
		"stated equity alone is not used": {amounts{Equity: 9}, Equity, blank},
		"liabilities from equity":         {amounts{TotalAssets: 10, Equity: 7}, TotalLiabilities, figure.Of(3)},
		"working capital":                 {amounts{CurrentAssets: 5, CurrentLiabilities: 8}, WorkingCapital, figure.Of(-3)},
		"EBIT adds the size of the cost":  {amounts{PretaxProfit: -5, FinanceCost: -8}, EBIT, figure.Of(3)},
		"a given EBIT wins":               {amounts{PretaxProfit: 5, FinanceCost: 8, EBIT: 1}, EBIT, figure.Of(1)},
		"a blank cost is not zero":        {amounts{PretaxProfit: 5}, EBIT, blank},
		"expenses are a size":             {amounts{OperatingExpenses: -4}, OperatingExpenses, figure.Of(4)},
		"total revenue defaults to sales": {amounts{Revenue: 4}, TotalRevenue, figure.Of(4)},
		"total revenue given apart":       {amounts{Revenue: 4, TotalRevenue: 5}, TotalRevenue, figure.Of(5)},
		"not a number":                    {amounts{Revenue: math.NaN()}, Revenue, blank},
	} {
		s := statement(test.stated)
		if got := s.Figures()[test.item]; got != test.want {
			t.Errorf("%s: got %v, want %v", name, got, test.want)
		}
	}
}

func TestDifferenceIsDecimal(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		decimals := rapid.IntRange(1, 6).Draw(t, "decimals")
		a := rapid.Int64Range(1e6, 1e14).Draw(t, "a")
		b := a - rapid.Int64Range(-1e14, 1e14).Draw(t, "gap")
		decimal := func(digits int64) float64 {
			x, _ := strconv.ParseFloat(strconv.FormatInt(digits, 10)+"e-"+strconv.Itoa(decimals), 64)
			return x
		}
		if got, want := difference(decimal(a), decimal(b)), decimal(a-b); got != want {
			t.Fatalf("got %v, want %v", got, want)
		}
	})
}
