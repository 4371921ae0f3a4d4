// Package version names the build, for the command, the page and whatever they print.
package version

// Version is set by the linker: -X tavan/engine/version.Version=1.0.0.
var Version = "dev"
