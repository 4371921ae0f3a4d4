package decode

import (
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

func TestEveryEncodingReadsAsUTF8Does(t *testing.T) {
	unicodes := []encoding.Encoding{
		unicode.UTF8, unicode.UTF8BOM, utf32.UTF32(utf32.LittleEndian, utf32.UseBOM),
		unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), unicode.UTF16(unicode.BigEndian, unicode.UseBOM),
		unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
	}
	for text, codePage := range map[string]encoding.Encoding{
		"بانك,سال\nپاسارگاد نمونه,1403":         charmap.Windows1256,
		"bank,year\nدي,1403":                    charmap.Windows1256,
		"bank,year\nCrédit Überall São João,15": charmap.Windows1252,
		"bank,loans\nA,1\u00a0234\nB,–":         charmap.Windows1252,
		"bank,loans\nSø,1\nAçã,2":               charmap.Windows1252,
	} {
		for _, enc := range append(unicodes, codePage) {
			data, err := enc.NewEncoder().String(text)
			if err != nil {
				t.Fatal(err)
			}
			wantGrids(t, data, strings.NewReplacer(",", "¦", "\n", "¶").Replace(text))
		}
	}
}

func TestDamagedUTF8NamesItsRow(t *testing.T) {
	for _, damage := range []string{"\xd8", "\x00"} {
		if place := wantRefusal(t, "بانک,سال\nالبرز,1403\nدن"+damage+",1403\n", "sheet.damaged_text"); place.Row != 3 {
			t.Errorf("placed at %+v", place)
		}
	}
}

func BenchmarkCSV(b *testing.B) {
	benchmarkGrids(b, strings.Repeat("شعبه مرکزی,1403/12/30"+strings.Repeat(",12345.67", 18)+"\r\n", 24_000))
}
