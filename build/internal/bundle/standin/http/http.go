// Package http stands in for net/http in the page's copies of templ and excelize. It has only what lets them compile.
package http

import (
	"context"
	"io"
)

// The types that templ's middleware names. The page has none of them.
type (
	// Flusher is as in net/http.
	Flusher interface{ Flush() }
	// Handler is as in net/http.
	Handler interface {
		ServeHTTP(ResponseWriter, *Request)
	}
	// ResponseWriter is part of that of net/http.
	ResponseWriter interface {
		io.Writer
		Header() interface{ Set(key, value string) }
	}
	// Request is part of that of net/http.
	Request struct {
		URL         struct{ Path string }
		Context     func() context.Context
		WithContext func(context.Context) *Request
	}
)

// DetectContentType returns the type of unknown content. excelize asks it only about a file embedded in a workbook,
// and the page embeds none.
func DetectContentType([]byte) string { return "application/octet-stream" }
