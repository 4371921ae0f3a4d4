package charset

import (
	"bytes"
	"io"
	"strings"
	"testing"

	"golang.org/x/net/html/charset"
)

func TestReadsAsTheOriginalDoes(t *testing.T) {
	read := func(open func(string, io.Reader) (io.Reader, error), label string) []byte {
		r, err := open(label, strings.NewReader("a\x00\xd8\xa8\xc8\x80\x06\x27"))
		if err != nil {
			t.Fatal(err)
		}
		text, err := io.ReadAll(r)
		if err != nil {
			t.Fatal(err)
		}
		return text
	}
	for label := range encodings {
		label = strings.ToUpper(label)
		if got, want := read(NewReaderLabel, label), read(charset.NewReaderLabel, label); !bytes.Equal(got, want) {
			t.Errorf("%s: got %q, want %q", label, got, want)
		}
	}
	if _, err := NewReaderLabel("shift_jis", nil); err == nil {
		t.Error("an encoding that it lacks was accepted")
	}
}
