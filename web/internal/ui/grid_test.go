package ui_test

import (
	"context"
	"strings"
	"testing"

	"github.com/a-h/templ"

	"tavan/engine/intake"
	"tavan/engine/sheet"
	"tavan/web/internal/ui"
	"tavan/web/internal/uitest"
)

var loans = intake.Schema{Name: "loans", Columns: []intake.Column{
	{ID: "bank", Required: true}, {ID: "loans", Kind: intake.Amount, Required: true},
}}

// editor shows a grid with an importer, and returns a function that gives the rows as they now stand.
func editor(t *testing.T) (*uitest.Page, func() [][]string) {
	t.Helper()
	var table *sheet.Table
	importer := ui.Importer{
		Schemas:   []intake.Schema{loans},
		TableKey:  func(string) string { return "ui.first" },
		ColumnKey: func(_, _ string) string { return "ui.last" },
		Apply:     func(tables []intake.Import) { *table = tables[0].Table },
	}
	p := show(t, "en", func(_ context.Context, env *ui.Env, form *sheet.Table) templ.Component {
		table = form
		cells := loans.Cells(*form)
		for _, row := range cells.Rows() {
			cells.Number(row, "loans")
		}
		grid := ui.SheetOf("g", "Loans", form, func(id string) ui.GridColumn { return ui.GridColumn{Title: id} }, cells.Problems())
		grid.Paste = importer.Paste(env)
		return templ.Join(ui.Import("files", &importer, ""), ui.Grid(grid))
	})
	return p, func() [][]string { return table.Rows }
}

func TestAPastedBlockGrowsTheGridAndCanBeUndone(t *testing.T) {
	p, rows := editor(t)
	p.Type("g-0-0", "kept")
	p.Paste("g-0-1", "1\r\n2\r\n3\r\n")
	expect(t, "pasted", rows(), [][]string{{"kept", "1"}, {"", "2"}, {"", "3"}})
	p.Click("undo")
	expect(t, "undone", rows(), [][]string{{"kept"}})
	p.Paste("g-0-1", "1\t2\n")
	expect(t, "told of the cell left out", p.Shows("ui.pasted_part"), true)
}

func TestAProblemLeadsToItsCellOnAnotherPage(t *testing.T) {
	p, _ := editor(t)
	p.Paste("g-0-0", strings.Repeat("A\t1\n", 24)+"B\tmuch\n")
	expect(t, "place", p.Text("g-problem-0"), "row 25, loans:")
	p.Click("g-problem-0")
	expect(t, "cell", [3]string{p.Frame().Focus, p.Value("g-24-1"), p.Attr("g-24-1", "aria-invalid")}, [3]string{"g-24-1", "much", "true"})
}

func TestCleanTablesAreImportedAtOnce(t *testing.T) {
	p, rows := editor(t)
	p.Choose("files", sheet.File{Name: "a.csv", Data: []byte("Loans;Bank\n1.234,5;A\n")})
	expect(t, "from a file", rows(), [][]string{{"A", "1234.5"}})
	p.Paste("g-0-1", "loans\tbank\n7\tB\n")
	expect(t, "from a block with headings", rows(), [][]string{{"B", "7"}})
}

func TestADoubtfulImportChangesNothingUntilItIsAccepted(t *testing.T) {
	p, rows := editor(t)
	p.Type("g-0-0", "mine")
	file := sheet.File{Name: "a.csv", Data: []byte("bank,credit\nA,5\n")}
	p.Choose("files", file)
	p.Click("files-discard")
	expect(t, "discarded", rows(), [][]string{{"mine"}})
	p.Choose("files", file)
	p.Type("files-map-0-0", "loans")
	expect(t, "mapped", rows(), [][]string{{"mine"}})
	p.Click("files-apply")
	expect(t, "applied", rows(), [][]string{{"A", "5"}})
}

func TestTablesImportedTogetherShareAUnitAndMayBeEmpty(t *testing.T) {
	other := func(name string) intake.Schema {
		return intake.Schema{Name: name, Columns: []intake.Column{loans.Columns[0], {ID: name, Kind: intake.Amount, Required: true}}}
	}
	var amounts []string
	importer := ui.Importer{Schemas: []intake.Schema{loans, other("deposits"), other("equity")}, Apply: func(tables []intake.Import) {
		for _, table := range tables {
			amounts = append(amounts, table.Table.At(0, 1))
		}
	}}
	p := show(t, "en", func(context.Context, *ui.Env, *sheet.Table) templ.Component { return ui.Import("files", &importer, "") })
	p.Choose("files",
		sheet.File{Name: "a.csv", Data: []byte("bank,loans (million rials)\nA,5\n")},
		sheet.File{Name: "b.csv", Data: []byte("bank,deposits (billion rials)\nA,2\n")},
		sheet.File{Name: "c.csv", Data: []byte("bank,equity\n")})
	expect(t, "in millions", amounts, []string{"5", "2000"})
}
