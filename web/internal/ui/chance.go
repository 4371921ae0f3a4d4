package ui

import (
	"context"

	"tavan/engine/problem"
)

// Chance writes a share of scenarios as a whole percentage, without rounding a rare event to never or a
// near certainty to always. Never is left blank, so that a table of shares shows where they lie.
func Chance(ctx context.Context, share float64) string {
	switch l := L(ctx); {
	case share == 0:
		return ""
	case share < 0.005:
		return l.T("chance.under", problem.Text(l.Percent(0.01, 0)))
	case share >= 0.995 && share < 1:
		return l.T("chance.over", problem.Text(l.Percent(0.99, 0)))
	default:
		return l.Percent(share, 0)
	}
}

// ChanceTone colours a share of scenarios by how likely it is.
func ChanceTone(share float64) Tone {
	switch {
	case share >= 0.25:
		return Best
	case share >= 0.05:
		return Good
	default:
		return Neutral
	}
}

// ChanceColumn returns a column of shares of scenarios.
func ChanceColumn(ctx context.Context, title string, share func(row int) float64) Column {
	column := PercentColumn(ctx, title, 0, share)
	column.Text = func(row int) string { return Chance(ctx, share(row)) }
	return column
}

// TextColumn returns a column of words, whose title is the message with the key.
func TextColumn(ctx context.Context, key string, text func(row int) string) Column {
	return Column{Title: T(ctx, key), Text: text}
}
