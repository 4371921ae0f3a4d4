package browser

import (
	"os"
	"testing"
)

// Shared returns the path of a file in ../shared, such as "data/us-banks.csv", and skips the test where it is absent.
func Shared(t testing.TB, name string) string {
	t.Helper()
	path := Project(t).Path("../shared/" + name)
	if _, err := os.Stat(path); err != nil {
		t.Skipf("skipped: ../shared/%s is absent", name)
	}
	return path
}
