package main

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/gzip"
	"fmt"
	"io"
	"io/fs"
	"testing"

	"github.com/google/go-cmp/cmp"
)

var members = []file{{name: "tavan", data: []byte("program"), runs: true}, {name: "docs/a.md", data: []byte("text")}}

var listing = []string{"r/tavan -rwxr-xr-x 2000-01-01 00:00 program", "r/docs/a.md -rw-r--r-- 2000-01-01 00:00 text"}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func line(name string, info fs.FileInfo, content io.Reader) string {
	return fmt.Sprintf("%s %s %s %s", name, info.Mode(), info.ModTime().UTC().Format("2006-01-02 15:04"), must(io.ReadAll(content)))
}

func TestTarballKeepsModesAndHasAFixedDate(t *testing.T) {
	r := tar.NewReader(must(gzip.NewReader(bytes.NewReader(must(tarball("r", members))))))
	var got []string
	for header, err := r.Next(); err == nil; header, err = r.Next() {
		got = append(got, line(header.Name, header.FileInfo(), r))
	}
	if diff := cmp.Diff(listing, got); diff != "" {
		t.Error(diff)
	}
}

func TestZipKeepsModesAndHasAFixedDate(t *testing.T) {
	data := must(zipped("r", members))
	var got []string
	for _, member := range must(zip.NewReader(bytes.NewReader(data), int64(len(data)))).File {
		got = append(got, line(member.Name, member.FileInfo(), must(member.Open())))
	}
	if diff := cmp.Diff(listing, got); diff != "" {
		t.Error(diff)
	}
}

func TestChecksumsAreInTheFormOfSha256sum(t *testing.T) {
	// The digest of "abc" is the first example of FIPS 180-2.
	const want = "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad  a.txt\n"
	if got := string(checksums([]file{{name: "a.txt", data: []byte("abc")}})); got != want {
		t.Errorf("got %q", got)
	}
}
