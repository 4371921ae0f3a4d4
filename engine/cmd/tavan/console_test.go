package main

import (
	"slices"
	"strings"
	"testing"
	"time"

	"tavan/engine/problem"
	"tavan/web/i18n"
)

func testConsole() (con *console, stdout, stderr *strings.Builder) {
	stdout, stderr = new(strings.Builder), new(strings.Builder)
	return &console{stdout: stdout, stderr: stderr, words: i18n.For("en")}, stdout, stderr
}

func TestProblemsAreWordedWithTheirPlace(t *testing.T) {
	con, _, stderr := testConsole()
	fault := problem.New("common.unexpected", problem.Text("a\x1b[2Jb")).In("seed")
	note := problem.Note("command.not_found").At(problem.Place{File: "a.csv"})
	if err := con.check(problem.List{note}); err != nil {
		t.Fatal(err)
	}
	if code := con.fail(con.check(slices.Repeat(problem.List{fault}, maxReported+2))); code != exitBadInput {
		t.Errorf("exit %d", code)
	}
	want := "note: a.csv: there is no such file or folder\n" +
		strings.Repeat("error: seed: Something unexpected went wrong: a [2Jb\n", maxReported) + "error: and 2 more.\n"
	if stderr.String() != want {
		t.Errorf("got %s", stderr)
	}
}

func TestProgressSpeaksOnceASecond(t *testing.T) {
	con, _, stderr := testConsole()
	var now time.Time
	progress := con.progressBy(func() time.Time { return now })
	for step := 1; step <= 10; step++ {
		now = now.Add(250 * time.Millisecond)
		progress(float64(step) / 10)
	}
	if stderr.String() != "40% done\n80% done\n" {
		t.Errorf("got %q", stderr)
	}
}
