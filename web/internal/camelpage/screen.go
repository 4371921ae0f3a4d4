// Package camelpage is the camel screen.
package camelpage

import (
	"github.com/a-h/templ"

	"tavan/engine/casefile"
	"tavan/engine/export"
	"tavan/web/internal/ui"
)

type form struct{}

// Method returns the screen's definition.
func Method() ui.Method {
	return ui.Define(ui.Definition[form]{
		ID:      casefile.Camel,
		Blank:   func() form { return form{} },
		Example: func(export.Words) form { return form{} },
		New:     func(*ui.Env, *form) ui.Screen { return &screen{} },
		About:   templ.NopComponent,
	})
}

type screen struct{}

func (s *screen) Update()                 {}
func (s *screen) View() templ.Component   { return templ.NopComponent }
func (s *screen) Report() templ.Component { return templ.NopComponent }
