package advice

import (
	"math"

	"tavan/engine/capacity"
)

// Move is a transaction that changes the latest year's statements by double entry, so that they still balance.
type Move string

// The moves. Where two reach a threshold with the same amount, the earlier in the table below is advised.
const (
	Refinance      Move = "refinance"       // short-term debt becomes long-term
	Collect        Move = "collect"         // receivables become cash
	CollectToRepay Move = "collect_repay"   // receivables are collected and repay short-term loans
	Repay          Move = "repay"           // cash repays short-term loans
	CutExpenses    Move = "cut_expenses"    // the saving is kept in cash, before tax
	Sell           Move = "sell"            // more sales at the present margin; the profit is kept in cash, before tax
	ConvertDebt    Move = "convert_debt"    // current liabilities become share capital
	RaiseCapital   Move = "raise_capital"   // shareholders pay in cash
	SellAssets     Move = "sell_assets"     // non-current assets are sold for cash at book value
	BuyAssets      Move = "buy_assets"      // cash buys non-current assets
	Borrow         Move = "borrow_longterm" // a long-term loan is received in cash
)

// entries is what each figure gains for each unit of a move's amount. Expenses count by their size.
type entries [capacity.Items + 1]float64

// lever is a move as it acts on one firm.
type lever struct {
	move    Move
	entries entries
	reach   float64 // the largest amount that counts as within reach; not positive if the move is impossible
}

// Short names for the table of moves.
const (
	assets, current       = capacity.TotalAssets, capacity.CurrentAssets
	liabilities, shortDue = capacity.TotalLiabilities, capacity.CurrentLiabilities
	equity, retained      = capacity.Equity, capacity.RetainedEarnings
	operating, netCash    = capacity.OperatingCashFlow, capacity.NetCashFlow
)

var cashCapital = entries{assets: 1, current: 1, equity: 1, netCash: 1}

// profit returns the entries of operating profit that is earned in cash and kept.
func profit(x float64) entries {
	return entries{
		capacity.OperatingProfit: x, capacity.EBIT: x, capacity.PretaxProfit: x,
		retained: x, equity: x, assets: x, current: x, operating: x, netCash: x,
	}
}

// levers returns the moves open to a firm. Within reach is: a quarter of total assets and half of the balance
// that a move draws on, a quarter of operating expenses, or half of sales. A blank figure allows nothing.
func levers(f *capacity.Figures) []lever {
	quarter := f[assets].Value / 4
	ofCurrent, ofShortDue := min(quarter, f[current].Value/2), min(quarter, f[shortDue].Value/2, f[liabilities].Value/2)
	ofFixed := 0.0
	if f[current].Known {
		ofFixed = min(quarter, (f[assets].Value-f[current].Value)/2)
	}
	saving := profit(1)
	saving[capacity.OperatingExpenses] = -1
	return []lever{
		{Refinance, entries{shortDue: -1}, ofShortDue},
		{Collect, entries{operating: 1, netCash: 1}, ofCurrent},
		{CollectToRepay, entries{operating: 1, assets: -1, current: -1, liabilities: -1, shortDue: -1}, min(ofCurrent, ofShortDue)},
		{Repay, entries{netCash: -1, assets: -1, current: -1, liabilities: -1, shortDue: -1}, min(ofCurrent, ofShortDue)},
		{CutExpenses, saving, f[capacity.OperatingExpenses].Value / 4},
		selling(f),
		{ConvertDebt, entries{liabilities: -1, shortDue: -1, equity: 1}, ofShortDue},
		{RaiseCapital, cashCapital, quarter},
		{SellAssets, entries{current: 1, netCash: 1}, ofFixed},
		{BuyAssets, entries{current: -1, netCash: -1}, ofCurrent},
		{Borrow, entries{assets: 1, current: 1, liabilities: 1, netCash: 1}, quarter},
	}
}

// selling is never advised to a firm that sells at a loss.
func selling(f *capacity.Figures) lever {
	sales, earned := f[capacity.Revenue].Value, f[capacity.OperatingProfit].Value
	if sales <= 0 || earned <= 0 {
		return lever{move: Sell}
	}
	e := profit(earned / sales)
	e[capacity.Revenue], e[capacity.TotalRevenue] = 1, 1
	e[capacity.OperatingExpenses] = f[capacity.OperatingExpenses].Value / sales
	return lever{Sell, e, sales / 2}
}

// slope returns what a figure gains for each unit of the amount.
func (l *lever) slope(item capacity.Item) float64 {
	if item == capacity.WorkingCapital {
		return l.entries[current] - l.entries[shortDue]
	}
	return l.entries[item]
}

// apply returns the input after the move. Blank figures stay blank, and the new ones are short enough to type.
func (l *lever) apply(in capacity.Input, amount float64) capacity.Input {
	for item := range capacity.Items {
		stated, entry := &in.Statements[0][item], l.entries[item]*amount
		if !stated.Known || entry == 0 {
			continue
		}
		if math.Abs(l.entries[item]) != 1 {
			entry = math.Copysign(roundUp(math.Abs(entry), digitPlace(math.Abs(entry), 4)), entry)
		}
		if item == capacity.OperatingExpenses && stated.Value < 0 {
			entry = -entry
		}
		stated.Value = sum(stated.Value, entry)
	}
	if l.move == Borrow {
		in.Received[0] = sum(in.Received[0], amount)
	}
	return in
}
