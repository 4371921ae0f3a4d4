// Package charset stands in for golang.org/x/net/html/charset in the page's copy of excelize. It leaves out the
// East Asian encodings, whose tables are large. A workbook's XML must be in UTF-8 or UTF-16 in any case.
package charset

import (
	"fmt"
	"io"
	"strings"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

var encodings = map[string]encoding.Encoding{
	"utf-8":        unicode.UTF8,
	"utf8":         unicode.UTF8,
	"utf-16":       unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM),
	"utf-16le":     unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM),
	"utf-16be":     unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
	"us-ascii":     charmap.Windows1252,
	"iso-8859-1":   charmap.Windows1252,
	"windows-1252": charmap.Windows1252,
	"windows-1256": charmap.Windows1256,
}

// NewReaderLabel returns a reader that turns input, in the encoding that the label names, into UTF-8.
func NewReaderLabel(label string, input io.Reader) (io.Reader, error) {
	e, ok := encodings[strings.ToLower(strings.TrimSpace(label))]
	if !ok {
		return nil, fmt.Errorf("unsupported charset: %q", label)
	}
	return e.NewDecoder().Reader(input), nil
}
