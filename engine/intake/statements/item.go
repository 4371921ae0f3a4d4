package statements

// Item is one line of a company's statements.
type Item uint8

// The items: those of the balance sheet, then the income statement, then the cash flow statement.
const (
	TotalAssets Item = iota
	CurrentAssets
	CurrentLiabilities
	TotalLiabilities
	Equity
	RetainedEarnings
	Revenue
	TotalRevenue
	OperatingExpenses
	OperatingProfit
	FinanceCost
	EBIT
	PretaxProfit
	OperatingCashFlow
	NetCashFlow

	// Items is the number of items, so that "for item := range Items" visits each.
	Items
)

var itemIDs = [Items]string{
	"total_assets", "current_assets", "current_liabilities", "total_liabilities", "equity", "retained_earnings",
	"revenue", "total_revenue", "operating_expenses", "operating_profit", "finance_cost", "ebit", "pretax_profit",
	"operating_cash_flow", "net_cash_flow",
}

// ID returns the item's name in tables and JSON, such as "total_assets".
func (i Item) ID() string { return itemIDs[i] }

// Key returns the catalogue key of the item's caption.
func (i Item) Key() string { return "statements.item." + i.ID() }

// isBalance reports whether the item is a stock on a date, not a flow over a period.
func (i Item) isBalance() bool { return i <= RetainedEarnings }

// isExpense reports whether the item is kept as a size, whichever sign the file gave it.
func (i Item) isExpense() bool { return i == OperatingExpenses || i == FinanceCost }

// statement returns the statement that the item belongs to.
func (i Item) statement() statement {
	switch {
	case i.isBalance():
		return balanceSheet
	case i < OperatingCashFlow:
		return incomeStatement
	default:
		return cashFlows
	}
}
