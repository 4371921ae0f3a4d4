package web

import (
	"tavan/web/internal/agencypage"
	"tavan/web/internal/camelpage"
	"tavan/web/internal/capacitypage"
	"tavan/web/internal/consortiumpage"
	"tavan/web/internal/strengthpage"
	"tavan/web/internal/ui"
)

// methods lists the screens in the order of the menu.
func methods() []ui.Method {
	return []ui.Method{capacitypage.Method(), consortiumpage.Method(), strengthpage.Method(), agencypage.Method(), camelpage.Method()}
}
