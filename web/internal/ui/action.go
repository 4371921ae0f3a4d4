package ui

import (
	"context"
	"strings"

	"github.com/a-h/templ"

	"tavan/web/host"
)

// Action answers one kind of event.
type Action struct {
	Kind host.Kind
	Do   func(host.Event)
}

// Actions is what the controls of the frame on show do, by their ids.
type Actions map[string][]Action

// Run runs the action of an event, and reports whether there was one: an element can go while its event is on the way.
func (a Actions) Run(event host.Event) bool {
	for _, action := range a[event.ID] {
		if action.Kind == event.Kind {
			action.Do(event)
			return true
		}
	}
	return false
}

// On returns the attributes that give an element an id and actions, for a control that the kit lacks:
//
//	<button type="button" { ui.On(ctx, "id", ui.Click(do))... }>
func On(ctx context.Context, id string, actions ...Action) templ.OrderedAttributes {
	s := scopeOf(ctx)
	if s.printing {
		return nil
	}
	s.actions[id] = actions
	kinds := make([]string, len(actions))
	for i, action := range actions {
		kinds[i] = string(action.Kind)
	}
	return templ.OrderedAttributes{{Key: "id", Value: id}, {Key: "data-testid", Value: id}, {Key: "data-on", Value: strings.Join(kinds, " ")}}
}

// ID returns the attributes that give an element an id and the same test id. It gives none for "", and none in
// a report, which stands in the document beside the screen.
func ID(ctx context.Context, id string) templ.OrderedAttributes {
	if id == "" || Printing(ctx) {
		return nil
	}
	return templ.OrderedAttributes{{Key: "id", Value: id}, {Key: "data-testid", Value: id}}
}

// Click is the action of a press.
func Click(do func()) Action { return Action{host.Click, func(host.Event) { do() }} }

// Input is the action of a changed value.
func Input(do func(value string)) Action {
	return Action{host.Input, func(e host.Event) { do(e.Value) }}
}
