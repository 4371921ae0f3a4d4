package ui_test

import (
	"context"
	"strconv"
	"strings"
	"testing"

	"github.com/a-h/templ"

	"tavan/engine/figure"
	"tavan/engine/sheet"
	"tavan/web/internal/ui"
	"tavan/web/internal/uitest"
)

// listing shows names with their row numbers as values, of which the first is blank.
func listing(t *testing.T, pageSize int, names ...string) (*uitest.Page, func() string) {
	t.Helper()
	p := show(t, "en", func(ctx context.Context, _ *ui.Env, _ *sheet.Table) templ.Component {
		return ui.Table(ui.Listing{ID: "t", Rows: len(names), Sortable: true, PageSize: pageSize, Columns: []ui.Column{
			{Title: "Name", Text: func(row int) string { return names[row] }},
			ui.FigureColumn(ctx, "Value", 0, func(row int) figure.Figure { return figure.Figure{Value: float64(row), Known: row > 0} }),
		}})
	})
	return p, func() string {
		var shown []string
		for _, row := range p.Rows("t") {
			shown = append(shown, row[0])
		}
		return strings.Join(shown, " ")
	}
}

func TestSorting(t *testing.T) {
	p, shown := listing(t, 0, "یزد", "b10", "پارس", "B۹", "تهران", "گیلان", "مشهد")
	p.Click("t-sort-0")
	expect(t, "by name", shown(), "B۹ b10 پارس تهران گیلان مشهد یزد")
	p.Click("t-sort-1")
	expect(t, "largest first", shown(), "مشهد گیلان تهران B۹ پارس b10 یزد")
	p.Click("t-sort-1")
	expect(t, "the blank stays last", shown(), "b10 پارس B۹ تهران گیلان مشهد یزد")
}

func TestPagesAndSearchDoNotShortenTheReport(t *testing.T) {
	names := []string{"بانک ملی"}
	for i := range 4 {
		names = append(names, "n"+strconv.Itoa(i))
	}
	p, shown := listing(t, 2, names...)
	for range 5 {
		p.Click("t-next")
	}
	expect(t, "last page", shown(), "n3")
	p.Type("t-search", "بانك ملي")
	expect(t, "found", shown(), "بانک ملی")
	expect(t, "report", strings.Contains(p.Report(), "n0 1 n1 2 n2 3 n3 4"), true)
}
