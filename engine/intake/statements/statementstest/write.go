package statementstest

import (
	"archive/zip"
	"bytes"
	"fmt"
	"strings"

	"tavan/engine/problem"
	"tavan/engine/sheet"
)

// Download returns the filing as Codal's "Excel" download: HTML within HTML, which names no company.
func (f Filing) Download() []byte {
	var body strings.Builder
	const group = 3
	if f.Consolidated {
		for _, s := range newStatements {
			writeSection(&body, s.title+" تلفيقي", "", f.table(s, group, grouped))
		}
	}
	for _, s := range newStatements {
		writeSection(&body, s.title, unitNote, f.table(s, 1, grouped))
	}
	forecast := [][]string{{"شرح", "سال مالي منتهي به " + f.end(f.Year+1, 12).String()}, {"درآمدهاي عملياتي", "9,999"}, {"هزينه هاي مالي", "(999)"}}
	for range 20 {
		forecast = append(forecast, []string{"فروش محصول نمونه", "12,345", "67,890", "(1,234)", "0", "5,678", "42"})
	}
	for done := false; !done; done = body.Len() >= f.Size {
		writeSection(&body, "خلاصه اطلاعات گزارش تفسیری - صفحه 1", unitNote, forecast)
	}
	return []byte(`<html xmlns:x="urn:schemas-microsoft-com:office:excel"><head><meta name="Excel Workbook Frameset"></head><body>` +
		`<html><head><style>table td { text-align: center }</style></head><body>` + body.String() + `</body></html></body></html>`)
}

func writeSection(w *strings.Builder, title, note string, rows [][]string) {
	fmt.Fprintf(w, "<div><hr><h3>\n%s\n</h3><hr></div><app-statement><div class=\"table-title\">%[1]s</div><div>%s</div><table>", title, note)
	for _, row := range rows {
		w.WriteString(`<tr _ngcontent-c3=""><!---->`)
		for _, text := range row {
			fmt.Fprintf(w, `<td _ngcontent-c3="" rowspan="1" colspan="1" class=""><span _ngcontent-c3="" style="color: #055274;">%s </span></td>`, persianDigits(text))
		}
		w.WriteString("</tr>")
	}
	w.WriteString("</table></app-statement>")
}

// Resave returns the rows of the one sheet that Excel makes of a download, with figures as plain numbers.
func (f Filing) Resave() [][]string {
	var rows [][]string
	for _, s := range newStatements {
		rows = append(rows, nil, []string{s.title}, nil, nil, []string{s.title}, []string{unitNote})
		rows = append(rows, f.table(s, 1, plain)...)
	}
	return rows
}

// Pages returns the filing as a browser saves it:
// a page each for cash flows, income and the balance sheet, its figures in a script.
func (f Filing) Pages() []sheet.File {
	var pages []sheet.File
	for i, s := range newStatements {
		if strings.HasSuffix(s.title, "جامع") {
			continue
		}
		var cells []string
		for row, texts := range f.table(s, 1, plain) {
			for column, text := range texts {
				cells = append(cells, fmt.Sprintf(`{"address":"%s%d","isVisible":true,"value":"%s"}`, problem.ColumnName(column+1), row+1, text))
			}
		}
		cells = append(cells, `{"address":"H1","isVisible":false,"value":"1390/12/29"}`, `{"address":"H4","isVisible":false,"value":"7"}`)
		page := fmt.Sprintf(savedPage, f.months(), f.current().end, f.Name(), f.end(f.Year, 12), s.title, unitNote, strings.Join(cells, ","))
		pages = append(pages, sheet.File{Name: fmt.Sprintf("Decision%d.html", i), Data: []byte(page)})
	}
	return pages
}

const savedPage = `<!DOCTYPE html><html><head><title>صورت‌های مالی %d ماهه منتهی به %s</title></head><body>
<select><option>صورت سود و زیان<option>صورت وضعیت مالی</select>
<div><div>شرکت:</div><div><span>%s</span><span style="display:none;">تاریخ نامعتبر</span></div></div>
<div><div>سرمایه ثبت شده:</div><div>1,400</div></div><div><div>نماد:</div><div>نمونه</div></div>
<div><div>سال مالی منتهی به:</div><div><bdo dir="ltr">%s</bdo></div></div>
<script>var datasource = {"sheets":[{"title_Fa":"%s","tables":[{"title_Fa":"%[5]s","description":"%s","cells":[%s]}]}]};</script></body></html>`

// Zip returns an archive of files.
func Zip(files ...sheet.File) []byte {
	var archive bytes.Buffer
	w := zip.NewWriter(&archive)
	for _, f := range files {
		member, err := w.Create(f.Name)
		if err == nil {
			_, err = member.Write(f.Data)
		}
		if err != nil {
			panic(err)
		}
	}
	if err := w.Close(); err != nil {
		panic(err)
	}
	return archive.Bytes()
}
