package capacityform

import (
	"slices"
	"strconv"

	"tavan/engine/capacity"
	"tavan/engine/figure"
	"tavan/engine/intake/statements"
	"tavan/engine/sheet"
)

// The columns of a peers table that this package writes: these, then the items.
const (
	companyColumn = iota
	yearColumn
	industryColumn
	firstItemColumn
)

// MarketOf returns the firms of rows read from files, which must be whole years.
func MarketOf(rows []statements.Row) *Market {
	var f Form
	f.AddPeers(rows)
	return readMarket(f.Peers)
}

// AddPeers merges rows read from files, which must be whole years, into the peers table. Where the table
// already has a company's year, the new figures win and the others stay. It returns how many figures changed.
func (f *Form) AddPeers(rows []statements.Row) (changed int) {
	type key struct {
		company string
		year    int
	}
	table, index := standard(f.Peers), map[key]int{}
	for i, row := range table.Rows {
		year, _ := sheet.ParseYear(row[yearColumn]) // a bad year matches nothing, and is reported on reading
		index[key{sheet.Fold(row[companyColumn]), year.Year}] = i
	}
	for _, row := range rows {
		k := key{sheet.Fold(row.Company), row.Year}
		if _, seen := index[k]; !seen {
			cells := make([]string, len(table.Columns))
			cells[companyColumn], cells[yearColumn] = row.Company, strconv.Itoa(row.Year)
			index[k], table.Rows = len(table.Rows), append(table.Rows, cells)
		}
		changed += merge(table.Rows[index[k]], row)
	}
	f.Peers = table
	return changed
}

func merge(cells []string, row statements.Row) (changed int) {
	if row.Industry != "" {
		cells[industryColumn] = row.Industry
	}
	for item, value := range row.Values {
		if cell := &cells[firstItemColumn+item]; value.Figure.Known {
			if old, _ := sheet.ParseNumber(*cell); old.Known && figure.Compare(old.Value, value.Figure.Value) != 0 {
				changed++
			}
			*cell = sheet.FormatNumber(value.Figure.Value)
		}
	}
	return changed
}

// standard returns a copy of a peers table with every column of the schema, in its order.
func standard(old sheet.Table) sheet.Table {
	table := sheet.Table{Rows: make([][]string, len(old.Rows))}
	for _, column := range peersSchema.Columns {
		table.Columns = append(table.Columns, column.ID)
		at := old.Column(column.ID)
		for i := range table.Rows {
			table.Rows[i] = append(table.Rows[i], old.At(i, at))
		}
	}
	return table
}

// Pick makes a firm the investor, with its statements for the three years that end with the latest.
func (f *Form) Pick(firm *Firm, latest int) {
	f.Company, f.Year = firm.Name, strconv.Itoa(latest)
	for year, statement := range firm.Statements(latest) {
		f.Statements.Set(year, statement)
	}
}

// ConvertFrom takes every amount to be in another unit, and rewrites it in the form's own.
// It reports false, and changes nothing, if the two are of unrelated currencies.
func (f *Form) ConvertFrom(from sheet.Unit) bool {
	if _, ok := sheet.Convert(1, from, f.Unit); !ok {
		return false
	}
	f.Peers.Rows = slices.Clone(f.Peers.Rows)
	for i, row := range f.Peers.Rows {
		f.Peers.Rows[i] = slices.Clone(row)
	}
	for _, text := range f.amounts() {
		if amount, err := sheet.ParseNumber(*text); err == nil && amount.Known {
			converted, _ := sheet.Convert(amount.Value, from, f.Unit)
			*text = sheet.FormatNumber(converted)
		}
	}
	return true
}

// HasAmounts reports whether anything in the form is counted in its unit.
func (f *Form) HasAmounts() bool {
	return slices.ContainsFunc(f.amounts(), func(text *string) bool { return !sheet.IsBlank(*text) })
}

func (f *Form) amounts() []*string {
	texts := []*string{&f.Obtainable, &f.Unreturned, &f.Required}
	for year := range capacity.Years {
		texts = append(texts, &f.Received[year])
		for item := range capacity.Items {
			texts = append(texts, &f.Statements[item][year])
		}
	}
	for item := range capacity.Items {
		column := f.Peers.Column(item.ID())
		for _, row := range f.Peers.Rows {
			if column >= 0 && column < len(row) {
				texts = append(texts, &row[column])
			}
		}
	}
	return texts
}
