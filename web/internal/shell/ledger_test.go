package shell_test

import (
	"context"
	"io"

	"github.com/a-h/templ"

	"tavan/engine/casefile"
	"tavan/engine/export"
	"tavan/engine/sheet"
	"tavan/web/internal/ui"
)

// ledger is a small screen for testing the shell: a field and a grid.
type ledger struct {
	Note  string      `json:"note"`
	Table sheet.Table `json:"table"`
}

func (l *ledger) Update() {
	if l.Note == "break the update" {
		panic(l.Note)
	}
}

func (l *ledger) Report() templ.Component { return l.View() }

func (l *ledger) View() templ.Component {
	return templ.ComponentFunc(func(ctx context.Context, w io.Writer) error {
		if l.Note == "break the view" {
			panic(l.Note)
		}
		column := func(id string) ui.GridColumn { return ui.GridColumn{Title: id} }
		return templ.Join(
			ui.Text(ui.Field{ID: "note", Label: "Note", Value: &l.Note}),
			ui.Grid(ui.SheetOf("grid", "Grid", &l.Table, column, nil)),
			ui.FileInput(ui.Picker{ID: "files", Label: "Files"}),
		).Render(ctx, w)
	})
}

func method(id casefile.Method) ui.Method {
	return ui.Define(ui.Definition[ledger]{
		ID:    id,
		Blank: func() ledger { return ledger{Table: sheet.Table{Columns: []string{"a", "b"}}} },
		Example: func(export.Words) ledger {
			return ledger{Note: "invented", Table: sheet.Table{Columns: []string{"a", "b"}, Rows: [][]string{{"1", "2"}, {"3", "4"}}}}
		},
		New:   func(_ *ui.Env, form *ledger) ui.Screen { return form },
		About: templ.Raw("<p>The source.</p>"),
	})
}

var methods = []ui.Method{method(casefile.Capacity), method(casefile.Camel)}
