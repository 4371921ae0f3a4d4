// Command page builds the page into one HTML file.
package main

import (
	"flag"
	"log"

	"tavan/build/internal/bundle"
	"tavan/build/internal/project"
)

func main() {
	log.SetFlags(0)
	var options bundle.Options
	flag.StringVar(&options.Version, "version", "", "the version that the page shows")
	flag.BoolVar(&options.Quick, "quick", false, "compress lightly")
	file := flag.String("o", "dist/index.html", "the file to write")
	flag.Parse()

	p, err := project.Find()
	if err != nil {
		log.Fatal(err)
	}
	if err := bundle.Write(p, options, *file); err != nil {
		log.Fatal(err)
	}
}
