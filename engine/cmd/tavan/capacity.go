package main

import (
	"context"
	"errors"
)

type capacityCommand struct {
	Files []string `arg:"" name:"file" help:"Input files."`

	outputFlags
}

// Run carries out the command.
func (cmd *capacityCommand) Run(_ context.Context, _ *console) error {
	return errors.ErrUnsupported
}
