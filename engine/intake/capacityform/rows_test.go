package capacityform

import (
	"testing"

	"tavan/engine/capacity"
	"tavan/engine/figure"
	"tavan/engine/intake/statements"
)

func row(company string, year int, item statements.Item, amount float64) statements.Row {
	r := statements.Row{Company: company, Year: year}
	r.Values[item].Figure = figure.Of(amount)
	return r
}

func TestEveryItemReachesItsOwnColumn(t *testing.T) {
	for item := range statements.Items {
		got := MarketOf([]statements.Row{row("A", 1403, item, 7)}).Firm("A").Statements(1403)[0]
		if own, ok := itemByID(item.ID()); !ok || got[own] != figure.Of(7) {
			t.Errorf("%s: got %v", item.ID(), got)
		}
	}
}

func TestNewFiguresWinAndTheOthersStay(t *testing.T) {
	var f Form
	f.AddPeers([]statements.Row{row("فولاد ملی", 1403, statements.Revenue, 1), row("فولاد ملی", 1403, statements.TotalAssets, 5)})
	changed := f.AddPeers([]statements.Row{row("فولاد ملي", 1403, statements.Revenue, 2)})
	got := readMarket(f.Peers).Firms[0].Statements(1403)[0]
	if changed != 1 || len(f.Peers.Rows) != 1 || got[capacity.Revenue].Value != 2 || got[capacity.TotalAssets].Value != 5 {
		t.Errorf("%d changed in %v", changed, f.Peers)
	}
}

func TestFilingsLoadOneAtATimeInAnyOrder(t *testing.T) {
	filing := func(year int) *Firm {
		return MarketOf([]statements.Row{
			row("A", year, statements.Revenue, float64(year)), row("A", year-1, statements.Revenue, float64(year-1)),
		}).Firms[0]
	}
	for _, years := range [][2]int{{1402, 1403}, {1403, 1402}} {
		var f Form
		f.AddStatements(filing(years[0]), years[0], 1410)
		f.AddStatements(filing(years[1]), years[1], years[0])
		if f.Year != "1403" || f.Company != "A" || f.Statements[capacity.Revenue] != [3]string{"1403", "1402", "1401"} {
			t.Errorf("%v: got %+v", years, f)
		}
	}
}
