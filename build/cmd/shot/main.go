// Command shot takes screenshots of the page, after steps given as arguments:
//
//	go run ./build/cmd/shot -route '#/capacity' -lang fa,en -width 390,1280 click=capacity-example
//
// The steps are click=TARGET, wait=TARGET, go=ROUTE, upload=TARGET=FILE,FILE, type=TARGET=TEXT, select=TARGET=VALUE
// and unfold; each waits for the tasks that it starts. A tall page is cut into several pictures. It prints their paths, and any sideways scroll.
package main

import (
	"flag"
	"fmt"
	"log"
	"os"
	"slices"
	"strconv"
	"strings"

	"tavan/build/internal/browser"
	"tavan/build/internal/project"
)

var (
	route     = flag.String("route", "", "the route to open")
	languages = flag.String("lang", "fa", "languages, separated by commas")
	widths    = flag.String("width", "1280", "widths in pixels, separated by commas")
	height    = flag.Int("height", 1800, "the greatest height of one picture")
	dark      = flag.Bool("dark", false, "use the dark scheme")
	axe       = flag.Bool("axe", false, "also print what axe-core finds")
	pdf       = flag.Bool("pdf", false, "also print the page to PDF")
	prefix    = flag.String("o", ".cache/shots/page", "the start of each file's path")
)

func main() {
	log.SetFlags(0)
	flag.Parse()
	os.Exit(browser.Main(func() int {
		r := &run{}
		done := make(chan struct{})
		go func() {
			defer close(done)
			for language := range strings.SplitSeq(*languages, ",") {
				shoot(r, language)
			}
		}()
		<-done
		for _, cleanup := range slices.Backward(r.cleanups) {
			cleanup()
		}
		return r.status
	}))
}

func shoot(r *run, language string) {
	p := browser.Open(r, browser.Options{Route: *route, Language: language, Dark: *dark})
	defer p.Close()
	for _, step := range flag.Args() {
		take(r, p, step)
		p.Settle()
	}
	for text := range strings.SplitSeq(*widths, ",") {
		width, err := strconv.Atoi(text)
		r.check(err)
		p.Resize(width, 900)
		for i, picture := range p.Pictures(*height) {
			path := fmt.Sprintf("%s-%s-%d-%d.png", *prefix, language, width, i+1)
			r.check(project.WriteFile(path, picture))
			fmt.Println(path)
		}
		if pixels := p.Overflow(); pixels > 0 {
			fmt.Printf("scrolls sideways by %d pixels\n", pixels)
		}
		if *axe {
			fmt.Println("axe-core:", strings.Join(p.Violations(), "\n"))
		}
	}
	if *pdf {
		path := fmt.Sprintf("%s-%s.pdf", *prefix, language)
		r.check(project.WriteFile(path, p.PDF()))
		fmt.Println(path)
	}
}

func take(r *run, p *browser.Page, step string) {
	verb, rest, _ := strings.Cut(step, "=")
	target, value, _ := strings.Cut(rest, "=")
	switch verb {
	case "click":
		p.Click(rest)
	case "wait":
		p.Wait(rest)
	case "go":
		p.Go(rest)
	case "upload":
		p.Upload(target, strings.Split(value, ",")...)
	case "type":
		p.Type(target, value)
	case "select":
		p.Select(target, value)
	case "unfold":
		p.Unfold()
	default:
		r.Fatalf("%q is not a step", step)
	}
}
