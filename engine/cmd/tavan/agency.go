package main

import (
	"context"
	"errors"
)

type agencyCommand struct {
	Files []string `arg:"" name:"file" help:"Input files."`

	outputFlags
}

// Run carries out the command.
func (cmd *agencyCommand) Run(_ context.Context, _ *console) error {
	return errors.ErrUnsupported
}
