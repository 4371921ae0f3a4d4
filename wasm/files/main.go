//go:build js && wasm

// Command files is the module that reads and writes spreadsheets. It is too heavy to be part of the page's,
// and is started only when a file is first read or written.
package main

import (
	"tavan/wasm/internal/bridge"
	"tavan/worker/files/serve"
)

func main() { bridge.Serve(serve.Handlers()) }
