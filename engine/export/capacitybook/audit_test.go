package capacitybook

import (
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"tavan/engine/capacity"
	"tavan/engine/export"
	"tavan/engine/figure"
	"tavan/engine/intake/capacityform"
	"tavan/engine/internal/invented"
	"tavan/engine/sheet"
	"tavan/web/i18n"
)

func randomCase(seed uint64, peers int, given bool) capacityform.Case {
	in, firms := invented.Case(seed, peers)
	in.Required = figure.Figure{Value: 2000, Known: seed%3 > 0}
	ind := capacity.NewIndustry(firms)
	if given {
		stats := ind.Statistics(in.Readings)
		stats[0][4] = capacity.Benchmark{}
		ind = capacity.GivenIndustry(stats)
	}
	return capacityform.Case{Company: "Invented", Unit: sheet.MillionRial, Input: in, Industry: ind}
}

func stated(values map[capacity.Item]float64) (s capacity.Statement) {
	for item, value := range values {
		s[item] = figure.Of(value)
	}
	return s
}

// onLimits stands on a limit wherever it can, in figures that binary arithmetic rounds: in the latest year Z″ is 2.6
// and each ratio is on a limit of its benchmark; the year before is on the cap of ratio 10; the third has no debt.
func onLimits(deviations float64) capacityform.Case {
	in := capacity.Input{Year: 1403, Statements: [capacity.Years]capacity.Statement{
		stated(map[capacity.Item]float64{
			capacity.TotalAssets: 1.3, capacity.TotalLiabilities: 0.65, capacity.CurrentAssets: 1000000.41, capacity.CurrentLiabilities: 1000000.1,
			capacity.RetainedEarnings: 0, capacity.EBIT: 0, capacity.Revenue: 0.7, capacity.OperatingExpenses: -0.1, capacity.OperatingProfit: 0.3,
			capacity.PretaxProfit: 0.21, capacity.OperatingCashFlow: 0.07, capacity.NetCashFlow: 0.1,
		}),
		stated(map[capacity.Item]float64{capacity.TotalAssets: 3.3, capacity.Equity: 1.5}),
		stated(map[capacity.Item]float64{capacity.TotalAssets: 5, capacity.TotalLiabilities: 0}),
	}}
	var stats capacity.Statistics
	for year := range stats {
		figures := in.Statements[year].Figures()
		for i, ratio := range capacity.Ratios(in.Readings) {
			mean := (ratio.Of(&figures).Value - deviations*0.6) * (1 + float64(i%3-1)*1e-14)
			stats[year][i] = capacity.Benchmark{Mean: mean, Deviation: 0.6, Known: true}
		}
	}
	return capacityform.Case{Input: in, Industry: capacity.GivenIndustry(stats)}
}

// retyped returns a book with another's values typed into its input cells. Its formulas keep their old cached values.
func retyped(book, other export.Book) export.Book {
	for s, sh := range book.Sheets {
		for r, row := range sh.Rows {
			for c := range row {
				if row[c].Style == export.Input {
					row[c] = other.Sheets[s].Rows[r][c]
				}
			}
		}
	}
	return book
}

// compare checks every formula's value in a file against the engine's, which a book holds as cached values.
func compare(t *testing.T, name string, file *excelize.File, want export.Book) {
	t.Helper()
	for _, s := range want.Sheets {
		rows, err := file.GetRows(s.Name, excelize.Options{RawCellValue: true})
		if err != nil {
			t.Fatal(err)
		}
		table := sheet.Table{Rows: rows}
		for r, row := range s.Rows {
			for c, cell := range row {
				got := table.At(r, c)
				x, err := strconv.ParseFloat(got, 64)
				same := got == cell.Text
				if cell.Kind == export.KindNumber {
					same = err == nil && math.Abs(x-cell.Number) <= 1e-9*math.Abs(cell.Number)+1e-13
				}
				if cell.Formula != "" && !same {
					t.Errorf("%s, %s!%s: got %q, want %+v", name, s.Name, at(r+1, c+1), got, cell)
					return
				}
			}
		}
	}
}

func TestChangedInputsRecalculateToTheEnginesResult(t *testing.T) {
	var books, wanted []export.Book
	seen := map[capacity.Status]bool{}
	add := func(from, to capacityform.Case) {
		words := i18n.All()[len(books)%len(i18n.All())]
		wanted = append(wanted, Audit(words, to))
		books = append(books, retyped(Audit(words, from), wanted[len(wanted)-1]))
		for _, year := range capacity.Assess(to.Input, to.Industry).Years {
			seen[year.Credit.Status] = true
			for _, score := range year.Scores {
				seen[score.Status] = true
			}
		}
	}
	for seed := range uint64(16) {
		peers, given := 2+int(seed)%7, seed%4 == 3
		add(randomCase(seed+100, peers, given), randomCase(seed, peers, given))
	}
	for _, deviations := range []float64{-1, -0.5, 0, 0.5, 1} {
		add(randomCase(1, 5, true), onLimits(deviations))
	}
	withoutA := randomCase(2, 3, false)
	withoutA.Input.Statements[0][capacity.TotalAssets] = figure.Figure{}
	add(randomCase(3, 3, false), withoutA)
	if len(seen) != 8 {
		t.Errorf("the cases have only the statuses %v", seen)
	}
	for i, file := range recalculated(t, books) {
		compare(t, "book "+strconv.Itoa(i), file, wanted[i])
	}
}

// named returns the cell of a defined name.
func named(t *testing.T, book export.Book, name string) export.Cell {
	t.Helper()
	for _, s := range book.Sheets {
		for r, row := range s.Rows {
			for c, cell := range row {
				if slices.Contains(book.Names, export.Name{Name: name, Ref: "'" + s.Name + "'!" + fixed(r+1, c+1)}) {
					return cell
				}
			}
		}
	}
	t.Fatalf("no cell is named %s", name)
	return export.Cell{}
}

func TestTheDocumentedNames(t *testing.T) {
	c := randomCase(4, 5, false)
	for _, words := range i18n.All() {
		book := Audit(words, c)
		for name, want := range map[string]float64{
			"obtainable_loans":         c.Input.Obtainable,
			"latest_total_liabilities": c.Input.Statements[0][capacity.TotalLiabilities].Value,
			"free_capacity":            capacity.Assess(c.Input, c.Industry).Free.Least,
		} {
			if got := named(t, book, name); got.Number != want || want == 0 || (got.Formula != "") != (name == "free_capacity") {
				t.Errorf("%s, %s: got %+v, want %v", words.Code(), name, got, want)
			}
		}
		if book.RTL != (words.Code() != "en") {
			t.Errorf("%s: right-to-left is %v", words.Code(), book.RTL)
		}
	}
}

func TestUsersTextStaysOutOfFormulasAndEveryMessageExists(t *testing.T) {
	const name = `=HYPERLINK("x")`
	c := randomCase(4, 5, false)
	c.Company, c.Industry.Peers()[1].Name = name, name
	for _, words := range i18n.All() {
		for _, s := range Audit(words, c).Sheets {
			for _, cell := range slices.Concat(s.Rows...) {
				if text := cell.Text + cell.Formula; strings.Contains(cell.Formula, "HYPERLINK") || strings.Contains(text, i18n.Missing) {
					t.Errorf("%s, %s: %s", words.Code(), s.Name, text)
				}
			}
		}
	}
}

func BenchmarkAudit(b *testing.B) {
	c, words := randomCase(4, 60, false), i18n.For("fa")
	for b.Loop() {
		Audit(words, c)
	}
}
