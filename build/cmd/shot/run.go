package main

import (
	"log"
	"os"
	"runtime"
)

// run stands in for a test: it is a browser.T.
type run struct {
	cleanups []func()
	status   int
}

func (r *run) Helper() {}

func (r *run) Cleanup(f func()) { r.cleanups = append(r.cleanups, f) }

func (r *run) Errorf(format string, args ...any) {
	log.Printf(format, args...)
	r.status = 1
}

func (r *run) Fatalf(format string, args ...any) {
	r.Errorf(format, args...)
	runtime.Goexit()
}

func (r *run) TempDir() string {
	folder, err := os.MkdirTemp("", "tavan")
	r.check(err)
	r.Cleanup(func() { _ = os.RemoveAll(folder) })
	return folder
}

func (r *run) check(err error) {
	if err != nil {
		r.Fatalf("%v", err)
	}
}
