package e2e

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"tavan/build/internal/browser"
	"tavan/engine/intake/statements"
	"tavan/engine/intake/statements/statementstest"
	"tavan/engine/sheet"
)

// onDisk writes files into a new folder, and returns their paths.
func onDisk(t *testing.T, files ...sheet.File) []string {
	t.Helper()
	folder, paths := t.TempDir(), make([]string, len(files))
	for i, f := range files {
		paths[i] = filepath.Join(folder, f.Name)
		if err := os.WriteFile(paths[i], f.Data, 0o600); err != nil {
			t.Fatal(err)
		}
	}
	return paths
}

func textFile(name, content string) sheet.File { return sheet.File{Name: name, Data: []byte(content)} }

// filings returns two years' downloads of each of some invented firms, named by number as Codal's are.
// The first firm's later filing restates the earlier.
func filings(firms int) []sheet.File {
	var files []sheet.File
	for i := range 2 * firms {
		f := statementstest.Filing{Firm: i / 2, Year: 1402 + i%2, Audited: true}
		if i == 1 {
			f.Restatement = 5000
		}
		files = append(files, sheet.File{Name: fmt.Sprint(7000+i, ".xls"), Data: f.Download()})
	}
	return files
}

func wantReviewed(t *testing.T, p *browser.Page, files, companies int) {
	t.Helper()
	p.Settle()
	if f, c := p.Number("review-file-count"), p.Number("review-company-count"); f != float64(files) || c != float64(companies) {
		t.Fatalf("%v files of %v companies, want %d of %d: %s", f, c, files, companies, p.Text("main"))
	}
}

func TestSixtyFilingsBecomeAnIndustryAndItsBenchmark(t *testing.T) {
	all := filings(30)
	dropped := slices.Concat(all[:40], []sheet.File{{Name: "more.zip", Data: statementstest.Zip(all[40:]...)}, textFile("old.xls", "\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1")})
	p := browser.Open(t, browser.Options{Route: "#/capacity"})
	p.Drop(onDisk(t, dropped...)...)
	p.WaitText("review-skipped", "old.xls")
	wantReviewed(t, p, 60, 30)

	p.Click("review-show-restated")
	p.Click("review-open-2-equity")
	p.WaitText("review-figure-equity-origin", "7001.xls")
	p.Click("review-back")
	p.Click("review-tabs-companies")
	p.Type("review-name-0", "Ours")
	p.Click("review-include-1")
	p.Until(`find("review-company-count").dataset.value == "29"`)
	p.Click("review-apply")

	p.Select("capacity-pick", "Ours")
	p.WaitText("capacity-peers", "29")
	free := p.Number("capacity-free")
	if equity := statementstest.Invent(0, 1403, 12)[statements.Equity].Value; free == 0 || !strings.Contains(strings.ReplaceAll(fieldTexts(p), ",", ""), sheet.FormatNumber(equity)) {
		t.Fatalf("the capacity is %v, and the equity %v is not among %s", free, equity, fieldTexts(p))
	}

	// Another user has only the firm's own filings, and the table that the first one published.
	for _, format := range []string{"csv", "xlsx"} {
		table, data := p.Download("capacity-benchmark-" + format)
		if format == "csv" && bytes.Contains(data, []byte("Ours")) {
			t.Errorf("the table names a firm:\n%s", data)
		}
		other := browser.Open(t, browser.Options{Route: "#/capacity"})
		other.Upload("capacity-own-files", onDisk(t, all[:2]...)...)
		other.Click("review-apply")
		other.Upload("capacity-files", table)
		other.Until(`Math.abs(find("capacity-free")?.dataset.value - $0) < 1e-6`, free)
		other.Close()
	}
}

func fieldTexts(p *browser.Page) (texts string) {
	p.Eval(&texts, `all("main input").map(field => field.value).join(" ")`)
	return texts
}

func TestTheReviewTakesCorrectionsAndIsAccessible(t *testing.T) {
	paths := onDisk(t,
		textFile("a.csv", "نماد,سال مالی,جمع دارایی‌ها,جمع بدهی‌ها,حقوق مالکانه,کارکرد\nالف,1403,900,500,400,۷۰۰\nب,1403,#REF!,10,5,80\n"),
		textFile("b.csv", "نماد,سال مالی,حقوق مالکانه\nالف,1403,450\nپ,1402,3\n"), textFile("scan.pdf", "%PDF-1.7"))
	for _, o := range []browser.Options{{Language: "fa", Width: 390}, {Language: "ar", Dark: true}} {
		o.Route = "#/capacity"
		p := browser.Open(t, o)
		audit := func(state string) {
			t.Helper()
			if found, over := p.Violations(), p.Overflow(); len(found) > 0 || over > 0 {
				t.Errorf("%s, %s: %d pixels too wide, and %q", o.Language, state, over, found)
			}
		}
		p.Upload("capacity-files", paths...)
		p.Wait("review-show-conflict")
		audit("figures")
		p.Click("review-tabs-unknown")
		p.Select("review-map-0", "revenue")
		p.Until(`find("review-map-0").value == "revenue"`)
		p.Settle()
		audit("columns")
		p.Click("review-tabs-companies")
		p.Type("review-name-2", "ب")
		p.Wait(`[data-code="review.joined"]`)
		audit("companies")
		p.Click("review-tabs-figures")
		p.Click("review-open-0")
		p.Wait("review-row")
		audit("a row")
		p.Click("review-figure-equity-use-0")
		p.Type("review-figure-retained_earnings", "(۱۲۰)")
		p.Click("review-done")
		p.WaitGone("review-show-conflict")
		p.Select("review-unstated", "billion_toman")
		wantReviewed(t, p, 2, 2)
		p.Click("review-apply")
		_, data := p.Download("capacity-peers-template-csv")
		rows := slices.DeleteFunc(csvCells(t, data), func(cell string) bool { return cell == "" })
		if want := "الف 1403 900 500 400 -120 700 ب 1402 3 ب 1403 10 5 80"; !strings.HasSuffix(strings.Join(rows, " "), want) || p.Value("capacity-unit") != "billion_toman" {
			t.Errorf("%s: the peers are %q in %s, want %s", o.Language, rows, p.Value("capacity-unit"), want)
		}
		p.Close()
	}
}

func TestACancelledDiscardedOrRefusedImportChangesNothing(t *testing.T) {
	// While held is set, the page waits for a file's bytes as it would on a slow disk.
	p := browser.Open(t, browser.Options{Route: "#/capacity", Before: `const read = Blob.prototype.arrayBuffer;
		File.prototype.arrayBuffer = async function () { await window.held; return read.call(this) }`})
	p.Click("capacity-example")
	free, paths := p.Number("capacity-free"), onDisk(t, filings(2)...)

	p.Eval(nil, `void (window.held = new Promise(resolve => window.release = resolve))`)
	p.Drop(paths...)
	p.Wait("review-progress")
	p.Click("review-cancel")
	p.Wait("review-cancelled")
	p.Eval(nil, `release()`)

	p.Drop(paths...)
	p.Click("review-discard")

	large := onDisk(t, textFile("large.csv", ""))[0]
	if err := os.Truncate(large, sheet.MaxFileBytes+1); err != nil {
		t.Fatal(err)
	}
	p.Upload("capacity-files", large)
	p.WaitText(`[data-code="sheet.file_too_large"]`, "large.csv")
	if got := p.Number("capacity-free"); got != free {
		t.Errorf("the capacity was %v and is %v", free, got)
	}
}

func TestRealFilesGoThroughTheReview(t *testing.T) {
	p := browser.Open(t, browser.Options{Route: "#/capacity", Language: "fa"})
	for _, c := range []struct {
		names     string
		companies int
	}{
		{"codal/download-1403.xls codal/old-layout-1394.xlsx codal/vendor-balance-sheet.csv codal/vendor-income-statement.csv", 3},
		{"tehran-companies.csv", 422},
		{"us-companies.csv", 372},
	} {
		var paths []string
		for name := range strings.FieldsSeq(c.names) {
			paths = append(paths, browser.Shared(t, "data/"+name))
		}
		p.Upload("capacity-files", paths...)
		p.Wait("review")
		wantReviewed(t, p, len(paths), c.companies)
		p.Click("review-discard")
	}
}
