package main

import (
	"errors"
	"io"
	"io/fs"
	"os"

	"tavan/engine/casefile"
	"tavan/engine/problem"
	"tavan/engine/sheet"
	"tavan/engine/sheet/decode"
)

// load reads a file. One over the size limit is refused unread, and a pipe is read no further than the limit.
func (c *console) load(path string) (sheet.File, error) {
	unreadable := func(err error) (sheet.File, error) {
		return sheet.File{}, problem.New("command.cannot_read", reason(err)).At(problem.Place{File: path})
	}
	file, err := os.Open(path)
	if err != nil {
		return unreadable(err)
	}
	defer func() { _ = file.Close() }() // nothing was written
	info, err := file.Stat()
	if err != nil {
		return unreadable(err)
	}
	if err := sheet.CheckSize(path, info.Size()); err != nil {
		return sheet.File{}, err
	}
	data, err := io.ReadAll(io.LimitReader(file, sheet.MaxFileBytes+1))
	if err != nil {
		return unreadable(err)
	}
	c.inputs = append(c.inputs, info)
	return sheet.File{Name: path, Data: data}, sheet.CheckSize(path, int64(len(data)))
}

// reason says why a file could not be used, in the reader's language where the cause is a common one.
func reason(err error) problem.Arg {
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return problem.Term("command.not_found")
	case errors.Is(err, fs.ErrPermission):
		return problem.Term("command.not_permitted")
	}
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathErr.Err
	}
	return problem.Text(err.Error())
}

// grids reads a file of tables in any format.
func (c *console) grids(path string) ([]sheet.Grid, error) {
	file, err := c.load(path)
	if err != nil {
		return nil, err
	}
	return decode.Grids(file)
}

// openCase returns the name and form in a case file, for which casefile.Is holds. It refuses another method's.
func openCase[Form any](file sheet.File, method casefile.Method) (name string, form Form, err error) {
	opened, err := casefile.Open(file.Data)
	if err == nil {
		err = opened.For(method)
	}
	if err == nil {
		form, err = casefile.Decode[Form](opened)
	}
	if err != nil {
		return "", form, inFile(file.Name, problem.From(err))
	}
	return opened.Name, form, nil
}

// inFile names the file in those problems that name none.
func inFile(name string, problems problem.List) problem.List {
	for i := range problems {
		if problems[i].Place.File == "" {
			problems[i].Place.File = name
		}
	}
	return problems
}
