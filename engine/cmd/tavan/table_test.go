package main

import (
	"testing"

	"tavan/engine/export"
	"tavan/web/i18n"
)

func TestTablesLineUp(t *testing.T) {
	var s export.Sheet
	s.Add(export.Text("Ranking").With(export.Title))
	s.AddHeader("Bank", "Year", "Amount", "Share")
	s.Add(export.Text("آب\u200cراه"), export.Int(1403), export.Number(-1234.5).As(export.Amount), export.Number(0.5).As(export.Percent))
	s.Add(export.Text("a\nb"), export.Int(1402), export.Cell{})
	s.Add(export.Text("A note runs on past the columns above it.").With(export.Note))
	want := "Ranking\n-------\n" +
		"Bank   Year     Amount   Share\n" +
		"-----  ----  ---------  ------\n" +
		"آب\u200cراه  1403  -1,234.50  50.00%\n" +
		"a b    1402\n" +
		"A note runs on past the columns above it.\n"
	if got := tables(i18n.For("en"), []export.Sheet{s, {}, s}); got != want+"\n"+want {
		t.Errorf("got\n%s", got)
	}
}
