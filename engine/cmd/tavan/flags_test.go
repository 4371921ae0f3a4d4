package main

import (
	"strings"
	"testing"

	"github.com/alecthomas/kong"

	"tavan/engine/montecarlo"
)

func parseSimulation(args ...string) (simulationFlags, error) {
	var flags simulationFlags
	_, err := kong.Must(&flags, kong.WithHyphenPrefixedParameters(true)).Parse(args)
	return flags, err
}

func TestNumberFlagsAreReadAsFieldsAre(t *testing.T) {
	flags, err := parseSimulation("--scenarios", "۲۰٬۰۰۰", "--workers=۳")
	if err != nil {
		t.Fatal(err)
	}
	settings, err := flags.settings(montecarlo.Settings{Scenarios: 5000, Seed: 7})
	if want := (montecarlo.Settings{Scenarios: 20000, Seed: 7}); settings != want || err != nil || flags.pool().Size() != 3 {
		t.Errorf("got %+v, %v, %d workers", settings, err, flags.pool().Size())
	}
	scenarios, seed := "old", "old"
	flags.Scenarios.fill(&scenarios)
	flags.Seed.fill(&seed)
	if scenarios != "20000" || seed != "old" {
		t.Errorf("filled %q and %q", scenarios, seed)
	}
}

func TestBadNumberFlagsAreNamed(t *testing.T) {
	for _, args := range [][]string{{"--seed", "NaN"}, {"--workers", "0"}, {"--workers", "1.5"}} {
		_, err := parseSimulation(args...)
		if err == nil {
			t.Fatalf("%q was accepted", args)
		}
		con, _, stderr := testConsole()
		code := con.fail(usageError{err})
		if text := stderr.String(); code != exitBadUsage || !strings.HasPrefix(text, "error: "+args[0]+": ") ||
			strings.Contains(text, "sheet.") || strings.Contains(text, "command.") {
			t.Errorf("%q: exit %d, %s", args, code, text)
		}
	}
	flags, _ := parseSimulation("--scenarios", "-5")
	if _, err := flags.settings(montecarlo.Defaults()); err == nil {
		t.Error("-5 scenarios were accepted")
	}
}
