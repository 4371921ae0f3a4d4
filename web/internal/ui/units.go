package ui

import (
	"context"
	"slices"

	"tavan/engine/sheet"
)

// UnitOptions offers units by their names.
func UnitOptions(ctx context.Context, units []sheet.Unit) []Option {
	options := make([]Option, len(units))
	for i, unit := range units {
		options[i] = Option{Value: string(unit), Label: T(ctx, unit.Key())}
	}
	return options
}

// UnitOptionsWith offers every known unit, and after them the current one if it is not among them.
func UnitOptionsWith(ctx context.Context, current sheet.Unit) []Option {
	units := sheet.Units()
	if !slices.Contains(units, current) {
		units = append(units, current)
	}
	return UnitOptions(ctx, units)
}
