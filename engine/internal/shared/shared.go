// Package shared gives tests the outside data and reference cases kept in ../shared, beside the checkout.
package shared

import (
	"os"
	"path/filepath"
	"testing"
)

// Path returns the path of a file such as "data/us-banks.csv", and skips the test where it is absent.
func Path(t testing.TB, name string) string {
	t.Helper()
	root, err := os.Getwd()
	if err != nil {
		t.Fatal(err)
	}
	for !exists(filepath.Join(root, "go.mod")) && root != filepath.Dir(root) {
		root = filepath.Dir(root)
	}
	path := filepath.Join(root, "..", "shared", name)
	if !exists(path) {
		t.Skipf("skipped: ../shared/%s is absent", name)
	}
	return path
}

// Read returns the content of the file that Path names.
func Read(t testing.TB, name string) []byte {
	t.Helper()
	data, err := os.ReadFile(Path(t, name))
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func exists(path string) bool {
	_, err := os.Stat(path)
	return err == nil
}
