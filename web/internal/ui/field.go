package ui

import (
	"context"
	"strings"

	"github.com/a-h/templ"

	"tavan/engine/problem"
	"tavan/engine/sheet"
	"tavan/web/i18n"
)

// Field describes a control that holds text.
type Field struct {
	ID, Label string
	// Value is written as the user types. For a value of another type, pass new(text) and convert it in After.
	Value *string
	// After, if set, is told the new value.
	After       func(value string)
	Hint        string // explains the term, below the control
	Unit        string
	Placeholder string
	Problems    problem.List // of this field alone: see [problem.List.Of]
	HideLabel   bool         // the label is only read aloud, as in a table's cell
	ViewOnly    bool         // it changes what is shown, and not the form
}

// Option is one choice of a [Select] or of [Radios].
type Option struct {
	Value, Label string
	Hint         string // for Radios
}

// Toggle describes a checkbox. Its fields mean what those of a [Field] do.
type Toggle struct {
	ID, Label string
	Value     *bool
	After     func(on bool)
	Hint      string
	HideLabel bool
	ViewOnly  bool
}

// Content says what is typed into a field or a grid's column.
type Content uint8

// The kinds of content. Amounts and Digits are shown as understood, in the reader's digits, unless being edited.
const (
	Amounts Content = iota // any number
	Words
	Digits // years, dates and seeds, which take no separators
)

// understood returns typed text as the reader would write it, or "" where that adds nothing.
func (c Content) understood(l *i18n.Locale, typed string) string {
	shown := typed
	switch c {
	case Amounts:
		if f, err := sheet.ParseNumber(typed); err == nil && f.Known && !strings.ContainsAny(typed, "%٪") {
			shown = l.Exact(f.Value)
		}
	case Digits:
		shown = l.Digits(typed)
	case Words:
	}
	if shown == typed {
		return ""
	}
	return shown
}

func (c Content) dir() string {
	if c == Words {
		return "auto"
	}
	return "ltr"
}

func (f Field) on(ctx context.Context, id string) templ.OrderedAttributes {
	env := scopeOf(ctx).env
	attributes := On(ctx, id, Input(func(value string) {
		*f.Value = value
		if f.After != nil {
			f.After(value)
		}
		if !f.ViewOnly {
			env.Changed()
		}
	}))
	if f.Problems.Failed() {
		attributes = append(attributes, templ.OrderedAttributes{{Key: "aria-invalid", Value: "true"}}...)
	}
	if f.Hint != "" || len(f.Problems) > 0 {
		attributes = append(attributes, templ.OrderedAttributes{{Key: "aria-describedby", Value: f.ID + "-notes"}}...)
	}
	return attributes
}

func (t Toggle) field() Field {
	return Field{ID: t.ID, Hint: t.Hint, ViewOnly: t.ViewOnly, Value: new(""), After: func(value string) {
		*t.Value = value == "true"
		if t.After != nil {
			t.After(*t.Value)
		}
	}}
}

// withCurrent adds a value that is none of the options, so that a list never hides what the form holds.
func withCurrent(options []Option, value string) []Option {
	for _, o := range options {
		if o.Value == value {
			return options
		}
	}
	return append([]Option{{Value: value, Label: value}}, options...)
}
