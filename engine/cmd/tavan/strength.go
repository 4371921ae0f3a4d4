package main

import (
	"context"
	"errors"
)

type strengthCommand struct {
	Files []string `arg:"" name:"file" help:"Input files."`

	outputFlags
}

// Run carries out the command.
func (cmd *strengthCommand) Run(_ context.Context, _ *console) error {
	return errors.ErrUnsupported
}
