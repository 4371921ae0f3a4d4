package review

import (
	"tavan/engine/intake/statements"
	"tavan/web/internal/ui"
)

// A flag is something about a row that the user may want to look at.
type flag struct {
	id    string
	tone  ui.Tone
	holds func(*statements.Row) bool
}

func hasValue(state statements.State) func(*statements.Row) bool {
	return func(r *statements.Row) bool { return r.Has(state) }
}

// allFlags lists the flags, gravest first.
var allFlags = []flag{
	{"conflict", ui.Worst, hasValue(statements.Conflict)},
	{"unreadable", ui.Worst, hasValue(statements.Unreadable)},
	{"unbalanced", ui.Poor, func(r *statements.Row) bool { return len(r.Imbalances()) > 0 }},
	{"missing", ui.Fair, func(r *statements.Row) bool { return !r.Interim() && r.Missing() > 0 && !r.BalanceOnly() }},
	{"restated", ui.Accent, hasValue(statements.Restated)},
	{"corrected", ui.Accent, hasValue(statements.Corrected)},
	{"balance_only", ui.Neutral, (*statements.Row).BalanceOnly},
	{"interim", ui.Neutral, (*statements.Row).Interim},
	{"left_out", ui.Neutral, func(r *statements.Row) bool { return r.Of.LeftOut }},
}

func (f flag) key() string { return "review.flag." + f.id }

// flags has a bit for each of allFlags.
type flags uint16

func (f flags) has(index int) bool { return f&(1<<index) != 0 }

// flagsOf returns a row's flags. Nothing else matters of a row that is left out.
func flagsOf(r *statements.Row) flags {
	if r.Of.LeftOut {
		return 1 << (len(allFlags) - 1)
	}
	var found flags
	for i, f := range allFlags {
		if f.holds(r) {
			found |= 1 << i
		}
	}
	return found
}

// flagged returns the indices of the rows that have a flag.
func (d *draft) flagged(index int) []int {
	var rows []int
	for i, f := range d.flags {
		if f.has(index) {
			rows = append(rows, i)
		}
	}
	return rows
}

// shown returns the indices of the rows that the filter lets through, and the filter in force: none once no row has its flag.
func (d *draft) shown() (rows []int, filter string) {
	for index, f := range allFlags {
		if f.id == d.filter {
			rows = d.flagged(index)
		}
	}
	if len(rows) > 0 {
		return rows, d.filter
	}
	rows = make([]int, len(d.flags))
	for i := range rows {
		rows[i] = i
	}
	return rows, ""
}

// stateFlag returns the flag that names a value's state, if one does.
func stateFlag(r *statements.Row, item statements.Item) (flag, bool) {
	id := map[statements.State]string{
		statements.Conflict: "conflict", statements.Unreadable: "unreadable", statements.Restated: "restated", statements.Corrected: "corrected",
	}[r.Values[item].State]
	if id == "" && !r.Interim() && r.Lacks(item) {
		id = "missing"
	}
	for _, f := range allFlags {
		if f.id == id {
			return f, true
		}
	}
	return flag{}, false
}
