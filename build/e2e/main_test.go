// Package e2e tests the built page in real browsers. See package browser for how to write a test.
package e2e

import (
	"os"
	"testing"

	"tavan/build/internal/browser"
)

func TestMain(m *testing.M) { os.Exit(browser.Main(m.Run)) }
