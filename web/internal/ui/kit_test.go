package ui_test

import (
	"context"
	"io"
	"testing"

	"github.com/a-h/templ"
	"github.com/google/go-cmp/cmp"

	"tavan/engine/casefile"
	"tavan/engine/sheet"
	"tavan/web/internal/ui"
	"tavan/web/internal/uitest"
)

type view func(ctx context.Context, env *ui.Env, form *sheet.Table) templ.Component

// bench is a screen that shows one component over a table.
type bench struct {
	env  *ui.Env
	form *sheet.Table
	view view
}

func (b bench) Update()                 {}
func (b bench) Report() templ.Component { return b.View() }

func (b bench) View() templ.Component {
	return templ.ComponentFunc(func(ctx context.Context, w io.Writer) error { return b.view(ctx, b.env, b.form).Render(ctx, w) })
}

func show(t *testing.T, language string, v view) *uitest.Page {
	t.Helper()
	return uitest.Open(t, language, ui.Define(ui.Definition[sheet.Table]{
		ID:    casefile.Capacity,
		Blank: func() sheet.Table { return sheet.Table{Columns: []string{"bank", "loans"}} },
		New:   func(env *ui.Env, form *sheet.Table) ui.Screen { return bench{env, form, v} },
	}))
}

func expect[T any](t *testing.T, what string, got, want T) {
	t.Helper()
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("%s (-want +got):\n%s", what, diff)
	}
}

func TestANumberIsShownAsUnderstoodAndKeptAsTyped(t *testing.T) {
	var typed string
	p := show(t, "fa", func(context.Context, *ui.Env, *sheet.Table) templ.Component {
		return ui.Number(ui.Field{ID: "x", Value: &typed})
	})
	for text, shown := range map[string]string{"1,234": "۱٬۲۳۴", "1.234": "۱٫۲۳۴", "(۱۲۰۰)": "−۱٬۲۰۰", "12abc": ""} {
		p.Type("x", text)
		expect(t, text, [2]string{p.Value("x"), p.Text("screen-capacity")}, [2]string{text, shown})
	}
}

func TestFileNames(t *testing.T) {
	for name, want := range map[string]string{"../a:b?": "a-b", " . ": "tavan", "سد \u202eکارون": "سد-کارون"} {
		expect(t, name, ui.FileName(name), want)
	}
}
