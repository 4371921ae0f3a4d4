package camelpage

import (
	"context"
	"strconv"

	"github.com/a-h/templ"

	"tavan/engine/camel"
	"tavan/engine/figure"
	"tavan/web/internal/ui"
)

// shortPage is the length of a list that stands beside others.
const shortPage = 10

// linkColumn heads a table with buttons (id-open-N) that open each row's assessment in the form.
func (s *screen) linkColumn(ctx context.Context, id, titleKey string, at func(row int) *camel.Assessment, label func(context.Context, *camel.Assessment) string) ui.Column {
	c := ui.TextColumn(ctx, titleKey, func(row int) string { return label(ctx, at(row)) })
	c.Cell = func(row int) templ.Component {
		target := at(row).Row
		return ui.Button(ui.Press{ID: id + "-open-" + strconv.Itoa(row), Label: label(ctx, at(row)), Look: ui.Link, Do: func() { s.open(target, unitTab) }})
	}
	return c
}

func (s *screen) nameColumn(ctx context.Context, id string, at func(row int) *camel.Assessment) ui.Column {
	return s.linkColumn(ctx, id, "camel.column.unit", at, s.nameOf)
}

func dateColumn(ctx context.Context, key string, at func(row int) *camel.Assessment) ui.Column {
	c := ui.TextColumn(ctx, key, func(row int) string { return dateOf(ctx, at(row)) })
	c.Value = func(row int) figure.Figure {
		return figure.Figure{Value: float64(at(row).Date.Days()), Known: !at(row).Date.IsZero()}
	}
	return c
}

// ratingColumn is a heat column of ratings.
func ratingColumn(ctx context.Context, title string, rating func(row int) camel.Rating) ui.Column {
	c := ui.FigureColumn(ctx, title, 0, func(row int) figure.Figure { return rating(row).Figure() })
	c.Tone = func(row int) ui.Tone { return tone(rating(row)) }
	return c
}

// meanColumn is a heat column of mean ratings.
func meanColumn(ctx context.Context, title string, spread func(row int) camel.Spread) ui.Column {
	c := ui.FigureColumn(ctx, title, 2, func(row int) figure.Figure { return spread(row).Mean() })
	c.Tone = func(row int) ui.Tone { return tone(spread(row).Rating()) }
	return c
}
