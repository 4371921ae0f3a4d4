#!/bin/sh
# Runs a WebAssembly test program under Node. Go leaves such a program 8 kB for its arguments and environment
# together, which many shells exceed, so it gets only the variables that it needs.
exec env -i PATH="$PATH" TMPDIR="${TMPDIR:-/tmp}" \
	node --stack-size=8192 "$(go env GOROOT)/lib/wasm/wasm_exec_node.js" "$@"
