package web

import (
	"embed"
	"io/fs"
	"strings"
)

//go:embed assets
var assets embed.FS

// Styles returns the page's whole style sheet: the kit's files in the order of their names, then the screens'.
func Styles() string {
	var out strings.Builder
	for _, pattern := range []string{"assets/kit/*.css", "assets/*.css"} {
		names, _ := fs.Glob(assets, pattern)
		for _, name := range names {
			data, _ := assets.ReadFile(name)
			out.Write(data)
		}
	}
	return out.String()
}
