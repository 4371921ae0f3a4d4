package e2e

import (
	"bytes"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"tavan/build/internal/browser"
)

const camelBranches = `شعبه;بانک;تاریخ;رتبهٔ مدیریت;نسبت کفایت سرمایه;نسبت تسهیلات غیرجاری;بازده دارایی‌ها;نسبت نقدینگی داخلی
بازار;سپیدار;۱۴۰۳/۰۲/۱۰;۲;۸/۵;۷;۱;۱۳
بازار;سپیدار;۱۴۰۴/۰۲/۱۵;۴;۷/۵;۱۲;۰/۵;۱۱
بندر;سپیدار;۱۴۰۴/۰۳/۳۱;;۴;۲۲;(۱);۶
مرکزی;سپیدار;۱۴۰۴/۰۳/۳۱;;۱۲;۳;۲;۱۶
`

func camelFile(t *testing.T, text string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "branches.csv")
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

// camelRows returns a table's rows, with a space between cells.
func camelRows(p *browser.Page, table string) (rows []string) {
	p.Wait(table)
	p.Eval(&rows, `[...find($0).rows].map(row => [...row.cells].map(cell => cell.textContent.trim()).join(" "))`, table)
	return rows
}

// camelPages counts a PDF's pages.
func camelPages(pdf []byte) int {
	return bytes.Count(pdf, []byte("/Type /Page")) - bytes.Count(pdf, []byte("/Type /Pages"))
}

func TestCamelFromAFileToTheInspectionSummary(t *testing.T) {
	p := browser.Open(t, browser.Options{Route: "#/camel"})
	p.Upload("camel-files", camelFile(t, camelBranches))
	if warned := p.Number("camel-warned"); warned != 2 {
		t.Errorf("%v units are warned of, want 2", warned)
	}
	p.Click("camel-table-open-0")
	p.WaitText("camel-stability", "still 3")
	p.Click("camel-tab-summary")
	summary := camelRows(p, "camel-summary")
	for _, want := range []string{"Date 1404/02/15 1403/02/10", "Management 4 2", "Total 16 10", "Final rating 3 (CAMEL) 2 (CAMEL)"} {
		if !slices.Contains(summary, want) {
			t.Errorf("%q is not in %q", want, summary)
		}
	}
	for scope, want := range map[string]int{"one": 1, "warned": 2, "all": 3} {
		p.Select("camel-scope", scope)
		if got := camelPages(p.PDF()); got != want {
			t.Errorf("%s prints on %d pages, want %d", scope, got, want)
		}
	}
}

func TestCamelRatesTheReferenceUnits(t *testing.T) {
	path := browser.Shared(t, "cases/camel-units.csv")
	p := browser.Open(t, browser.Options{Route: "#/camel"})
	p.Upload("camel-files", path)
	rows := camelRows(p, "camel-table")
	for _, want := range []string{"In the gaps 3 3 3 3 3 4 3 3 ", "Weak management 3 2 2 5 2 2 3 2 "} {
		if !slices.ContainsFunc(rows, func(row string) bool { return strings.HasPrefix(row, want) }) {
			t.Errorf("%q is not in %q", want, rows)
		}
	}
}

func TestCamelFormFollowsTheKeys(t *testing.T) {
	p := browser.Open(t, browser.Options{Route: "#/camel", Language: "fa"})
	for _, field := range [][2]string{{"capital_ratio", "۸/۵"}, {"npf_ratio", "۱۲"}, {"roa", "۰٫۵"}, {"internal_liquidity", "11.5"}} {
		p.Focus("camel-" + field[0])
		p.Keys(field[1])
		if got := p.Value("camel-" + field[0]); got != field[1] || p.Focused() != "camel-"+field[0] {
			t.Errorf("typed %q and got %q, with the keyboard in %s", field[1], got, p.Focused())
		}
	}
	p.Until(`find("camel-cael").dataset.value == 3`)
	p.Select("camel-management", "1")
	p.Until(`find("camel-camel").dataset.value == 2`)
	p.Reload()
	p.Until(`find("camel-rating")?.dataset.value == 2`)
}

func TestCamelSummaryKeepsToOnePageHoweverMuchIsWritten(t *testing.T) {
	const columns = "unit,bank,date,management,capital_ratio,npf_ratio,off_balance_multiple,roa,internal_liquidity," +
		"capital_override,capital_reason,assets_override,assets_reason,earnings_override,earnings_reason,liquidity_override,liquidity_reason," +
		"remarks,prepared_by,reviewed_by,factors_unmet\n"
	const factors = "C1 C2 C3 C4 C5 A1 A2 A3 A4 A5 E1 E2 E3 E4 L1 L2 L3 L4 L5"
	for language, words := range map[string]string{"en": "Collateral was overvalued. ", "fa": "وثیقه‌ها بیش از ارزش ثبت شده است. ", "ar": "الضمانات مقوَّمة بأكثر من قيمتها. "} {
		long := strings.Repeat(words, 100)
		row := func(unit, date, reason, remarks, unmet string) string {
			return unit + ",Bank " + long + "," + date + ",4,8,10,12,0.4,5" + strings.Repeat(",4,"+reason, 4) + "," + remarks + "," + long + "," + long + "," + unmet + "\n"
		}
		// The second unit has as much prose as is still set in full size.
		table := columns + row(long, "1404/02/15", long, long, factors) + row(long, "1403/02/15", "x", "", "") +
			row("B", "1404/02/15", "x", string([]rune(long)[:750]), "")
		p := browser.Open(t, browser.Options{Route: "#/camel", Language: language})
		p.Upload("camel-files", camelFile(t, table))
		p.Wait("camel-table")
		p.Click("camel-tab-summary")
		p.Select("camel-scope", "all")
		p.Settle()
		if got := camelPages(p.PDF()); got != 2 {
			t.Errorf("%s: two units print on %d pages", language, got)
		}
		p.Select("camel-row", "2")
		p.Select("camel-scope", "one")
		if got := camelPages(p.PDF()); got != 1 {
			t.Errorf("%s: under the report's heading, the second unit prints on %d pages", language, got)
		}
		p.Close()
	}
}
