package statements_test

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"tavan/engine/intake/statements"
	"tavan/engine/problem"
	"tavan/engine/sheet"
)

// FuzzCodal gives any bytes to the reader. Each figure must be finite and come from a cell, and a file
// that gives nothing must say why.
func FuzzCodal(f *testing.F) {
	for _, name := range []string{"old-two-sided.csv", "table.csv", "transposed.csv", "vendor.csv"} {
		f.Add(fixture(f, name).Data)
	}
	interim := filing{Firm: 1, Year: 1403, Months: 6, CloseMonth: 9}
	var resaved strings.Builder
	for _, row := range interim.Resave() {
		resaved.WriteString(strings.Join(row, "\t") + "\n")
	}
	f.Add([]byte(resaved.String()))
	f.Add(interim.Pages()[2].Data)
	f.Add([]byte("company,item,1402,1403\nA,revenue,1,2\nindustry,x\nmonths,6,12\nBalance sheet\nB,equity,5,\n"))
	f.Add([]byte(`<html><h3>ترازنامه تلفیقی</h3><table><tr><th rowspan=2>شرح<th colspan=2>گروه<tr><th>۱۴۰۳/۱۲/۳۰<th>۱۴۰۳/۰۱/۰۱<tr><td>جمع دارایی‌ها<td>۵,۰۰۰<td>(۴)</table>`))
	f.Fuzz(func(t *testing.T, data []byte) {
		files := read(sheet.File{Name: "a", Data: data}, sheet.File{Name: "b", Data: data[:len(data)*3/4]})
		for _, file := range files {
			if len(file.Entries) == 0 && !file.Problems.Failed() {
				t.Fatalf("nothing was read, and no error says why: %v", file.Problems)
			}
		}
		set := statements.Merge(files, statements.Choices{Unit: sheet.Rial})
		for i := range set.Rows {
			checkRow(t, &set.Rows[i])
		}
	})
}

func checkRow(t *testing.T, r *statements.Row) {
	t.Helper()
	if r.Company == "" || r.Year == 0 || r.Months < 1 {
		t.Fatalf("a row of %q for %d months of %d", r.Company, r.Months, r.Year)
	}
	for item := range statements.Items {
		if f := r.Values[item].Figure; math.IsNaN(f.Value) || math.IsInf(f.Value, 0) || f.Known && r.Readings(item)[0].Place.Cell() == "" {
			t.Fatalf("%s = %v, from %v", item.ID(), f, r.Readings(item))
		}
	}
	for _, p := range append(r.Imbalances(), r.Disagreements()...) {
		for _, arg := range p.Args {
			if arg.Kind == problem.KindNumber && math.IsInf(arg.Number, 0) {
				t.Fatal(p)
			}
		}
	}
}

func BenchmarkFiling(b *testing.B) {
	for _, size := range []int{350_000, 3_500_000} {
		file := download("a.xls", filing{Firm: 1, Year: 1403, Size: size})
		b.Run(fmt.Sprint(size/1000, "KB"), func(b *testing.B) {
			b.SetBytes(int64(len(file.Data)))
			for b.Loop() {
				read(file)
			}
		})
	}
}

func BenchmarkTable(b *testing.B) {
	for _, rows := range []int{1100, 11_000} {
		var table strings.Builder
		header, row, _ := strings.Cut(string(fixture(b, "table.csv").Data), "\nInvented Roads,1402")
		row, _, _ = strings.Cut(row, "\n")
		table.WriteString(header)
		for i := range rows {
			fmt.Fprintf(&table, "\nFirm %d,%d%s", i/3, 1401+i%3, row)
		}
		file := text("a.csv", table.String())
		b.Run(fmt.Sprint("read/", rows), func(b *testing.B) {
			for b.Loop() {
				read(file)
			}
		})
		files := read(file)
		b.Run(fmt.Sprint("merge/", rows), func(b *testing.B) {
			for b.Loop() {
				statements.Merge(files, statements.Choices{})
			}
		})
	}
}
