package decode

import (
	"fmt"
	"strings"
	"testing"

	"tavan/engine/sheet"
)

func TestHTML(t *testing.T) {
	for page, want := range map[string]string{
		`<html><head><title>T</title><style>td{}</style></head><body><html><body><h3>
		Balance  sheet</h3><div>in <b>million</b> rials</div><table><tr><td>a</td><td> 1 </td></tr></table>
		<p>Next</p><table><tr><th>b<td>2<tr><td>c&amp;d&nbsp;</table>Note</body></html></body></html>`: "T¶Balance sheet¶in million rials¶a¦1§Next¶b¦2¶c&d§Note",

		`<table><tr><td rowspan=2>a<td colspan="2">b<td rowspan=3>c<tr><td>1<td>2<tr><td>3</table>`:             "a¦b¦←b¦c¶↑a¦1¦2¦↑c¶3¦¦¦↑c",
		`<table><tr><td rowspan=2 colspan=2>a<td>1<tr><td>2</table>`:                                            "a¦←a¦1¶↑a¦←a¦2",
		`<table><thead><tr><th rowspan=5>a<th>b</thead><tbody><tr><td>1<td colspan=x>2</table>`:                 "a¦b¶1¦2",
		`<table><tr><td>Title<table><tr><td>a<td>1</table></td></tr></table>`:                                   "Title¶a¦1",
		`<table><tr><td>a<br>b<td>12<sup>3</sup><td><input value="4"><input type=hidden value=5></table>`:       "a b¦12¦4",
		`<div>Name<span style="display:none"><span>x</span>y</span>!<select><option>z</select></div>`:           "Name!",
		`<table><tr><td>1<SPAN HIDDEN>9</SPAN><td>2<Label STYLE="color:red; DISPLAY : None">9</Label></table>`:  "1¦2",
		`<table><tr><td>1<span style="--display:none">2</span><td><span style="display:block">3</span></table>`: "12¦3",
		`<table><tr><td>&lt;img src=x onerror=f()&gt;<script>f("<td>")</script><!-- <td> --></table>`:           "<img src=x onerror=f()>",
		"<meta charset=windows-1256><table><td>\xc8\xc7\xe4\xdf</table>":                                        "بانك",
	} {
		wantGrids(t, page, want)
	}
}

func TestSavedPageGivesItsDatasource(t *testing.T) {
	const json = `{"title":"a \"}\" <b>","sheets":[{}]}`
	grids := wantGrids(t, `<html><div>Name</div><script>function f() {} var datasource = `+json+`; var more = {};</script>`, "Name§"+json)
	if len(grids) != 2 || grids[1].Sheet != sheet.Datasource {
		t.Errorf("got %+v", grids)
	}
}

const webArchive = "From: <Saved by Blink>\r\nMIME-Version: 1.0\r\nContent-Type: multipart/related;\r\n\tboundary=\"b\"\r\n\r\n" +
	"--b\r\nContent-Type: text/html\r\nContent-Transfer-Encoding: quoted-printable\r\n\r\n<table><td colspan=3D2>=D8=\r\n=A8</table>\r\n" +
	"--b\r\nContent-Type: text/css\r\n\r\ntd {}\r\n" +
	"--b\r\nContent-Type: text/html\r\nContent-Transfer-Encoding: base64\r\n\r\nPHA+YQ==\r\n--b--\r\n"

func TestWebArchive(t *testing.T) {
	wantGrids(t, webArchive, "ب¦←ب§a")
	wantRefusal(t, webArchive[:len(webArchive)-12], "sheet.damaged")
}

// BenchmarkHTML reads pages with the dense markup of a Codal download, which is about 350 KB.
func BenchmarkHTML(b *testing.B) {
	cell := `<td _ngcontent-abc-c3="" rowspan="1" colspan="1" class=""><span _ngcontent-abc-c3="" style="color: #055274;">۱۲,۳۴۵,۶۷۸ </span></td>`
	table := `<div class="table-title">عنوان جدول</div><table>` + strings.Repeat(`<tr _ngcontent-abc-c3=""><!---->`+strings.Repeat(cell, 6)+"</tr>", 20) + "</table>"
	for _, kilobytes := range []int{350, 3500} {
		b.Run(fmt.Sprint(kilobytes, "KB"), func(b *testing.B) { benchmarkGrids(b, "<html>"+strings.Repeat(table, kilobytes<<10/len(table))) })
	}
}
