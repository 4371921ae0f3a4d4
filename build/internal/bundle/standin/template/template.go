// Package template stands in for html/template in the page's copy of templ. It has only what lets that copy compile.
package template

import "io"

// HTML is as in html/template.
type HTML string

// Template is part of that of html/template. The page has none.
type Template struct{ Execute func(io.Writer, any) error }
