package ui

import (
	"cmp"
	"context"
	"slices"

	"tavan/engine/intake"
	"tavan/engine/problem"
	"tavan/engine/sheet"
	"tavan/web/host"
	"tavan/worker"
	"tavan/worker/files"
)

// Importer brings tables from files or a pasted block into a case. Tables that read without doubt are applied at
// once, as one step to undo. Otherwise it shows what is wrong or unknown, lets the user map columns by hand, and
// changes nothing until they agree. Keep one in the screen, and show it with [Import].
type Importer struct {
	// Schemas are the tables that the files may hold.
	Schemas []intake.Schema
	// Unit, if set, returns the unit that amounts are converted to.
	Unit func() sheet.Unit
	// TableKey and ColumnKey return the catalogue keys that name a schema and one of its columns.
	TableKey  func(schema string) string
	ColumnKey func(schema, id string) string
	// Apply puts the tables that were found, in the order of Schemas, into the form.
	Apply func(tables []intake.Import)
	// Check, if set, adds a table's own findings to its Problems after each reading. It must use nothing but the table.
	Check func(table *intake.Import)
	// Label, if set, is the catalogue key of a plain button that stands in place of the drop zone.
	Label string
	// Cases, if set, is given the case files among those chosen.
	Cases func(files []host.File)

	task    Task
	draft   *draft       // awaiting the user's word
	notices problem.List // of the last import applied
}

// draft is files that have been decoded, and what was made of them.
type draft struct {
	grids   [][]sheet.Grid // by schema
	refused problem.List   // files that could not be decoded
	mapping []intake.Mapping
	unknown [][]intake.Unknown // by schema, as first found: a column stays listed once it is mapped
	tables  []intake.Import    // by schema
}

func (im *Importer) options() intake.Options {
	if im.Unit == nil {
		return intake.Options{}
	}
	return intake.Options{Unit: im.Unit()}
}

// Take reads files in the background. [Import] calls it for its own file input.
func (im *Importer) Take(env *Env, chosen []host.File) {
	im.draft, im.notices = nil, nil
	if im.Cases != nil && slices.ContainsFunc(chosen, isCaseFile) {
		im.Cases(slices.DeleteFunc(slices.Clone(chosen), func(f host.File) bool { return !isCaseFile(f) }))
		if chosen = slices.DeleteFunc(slices.Clone(chosen), isCaseFile); len(chosen) == 0 {
			return
		}
	}
	options := im.options()
	env.Start(&im.task, func(ctx context.Context, progress worker.Progress) (func(), error) {
		if err := sheet.CheckCount(len(chosen)); err != nil {
			return nil, err
		}
		var all []sheet.Grid
		var refused problem.List
		for i, file := range chosen {
			grids, err := decode(ctx, env.Files, file)
			if ctx.Err() != nil {
				return nil, ctx.Err()
			}
			all, refused = append(all, grids...), append(refused, problem.From(err)...)
			progress(float64(i+1) / float64(len(chosen)))
		}
		d := im.newDraft(options, all, refused)
		return func() { im.offer(env, d) }, nil
	})
}

// Reading reports whether files are still being read.
func (im *Importer) Reading() bool { return im.task.Running() }

func decode(ctx context.Context, pool *worker.Pool, file host.File) ([]sheet.Grid, error) {
	read, err := Read(file)
	if err != nil {
		return nil, err
	}
	return files.Grids(ctx, pool, read)
}

// Paste returns the Paste of a [Sheet]: a block that begins with a table's headings is imported like a file.
func (im *Importer) Paste(env *Env) func(row, column int, text string) bool {
	return func(_, _ int, text string) bool {
		grid := sheet.Pasted(text)
		if !slices.ContainsFunc(im.Schemas, func(s intake.Schema) bool { return headed(grid, s) }) {
			return false
		}
		im.notices = nil
		im.offer(env, im.newDraft(im.options(), []sheet.Grid{grid}, nil))
		return true
	}
}

// headed reports whether one of a block's first rows names two of the schema's columns.
func headed(grid sheet.Grid, schema intake.Schema) bool {
	const titles = 5
	for _, row := range grid.Rows[:min(len(grid.Rows), titles)] {
		named := 0
		for _, cell := range row {
			if _, ok := schema.Match(cell.Text); ok {
				named++
			}
		}
		if named >= 2 {
			return true
		}
	}
	return false
}

func (im *Importer) newDraft(options intake.Options, grids []sheet.Grid, refused problem.List) *draft {
	d := &draft{grids: intake.Sort(grids, im.Schemas...), refused: refused}
	im.read(d, options)
	for _, table := range d.tables {
		d.unknown = append(d.unknown, table.Unknown)
	}
	return d
}

// read makes the draft's tables. Where the case has no unit, the first that a table states serves for all.
func (im *Importer) read(d *draft, options intake.Options) {
	options.Mapping = d.mapping
	d.tables = make([]intake.Import, len(im.Schemas))
	for i, schema := range im.Schemas {
		if len(d.grids[i]) == 0 {
			continue
		}
		d.tables[i] = schema.Read(d.grids[i], options)
		options.Unit = cmp.Or(options.Unit, d.tables[i].Unit)
		if im.Check != nil {
			im.Check(&d.tables[i])
		}
	}
}

func (d *draft) problems() problem.List {
	all := slices.Clone(d.refused)
	for _, table := range d.tables {
		all = append(all, table.Problems...)
	}
	if len(d.found()) == 0 {
		return all
	}
	// A template's sheet may be left empty when another is filled in.
	return slices.DeleteFunc(all, func(p problem.Problem) bool { return p.Code == "intake.no_rows" })
}

// found returns the tables that have rows.
func (d *draft) found() []intake.Import {
	return slices.DeleteFunc(slices.Clone(d.tables), func(t intake.Import) bool { return len(t.Table.Rows) == 0 })
}

func (d *draft) mapped(header string) string {
	if i := slices.IndexFunc(d.mapping, func(m intake.Mapping) bool { return m.Header == header }); i >= 0 {
		return d.mapping[i].ID
	}
	return ""
}

func (im *Importer) offer(env *Env, d *draft) {
	im.draft = d
	if len(d.found()) > 0 && !d.problems().Failed() && len(slices.Concat(d.unknown...)) == 0 {
		im.apply(env)
	} else {
		env.Focus(im.task.id + "-review")
	}
}

func (im *Importer) remap(header, id string) {
	d := im.draft
	d.mapping = slices.DeleteFunc(d.mapping, func(m intake.Mapping) bool { return m.Header == header })
	d.mapping = append(d.mapping, intake.Mapping{Header: header, ID: id})
	im.read(d, im.options())
}

// apply puts the draft into the form. A cell that could not be read goes in as written, and the grid marks it.
func (im *Importer) apply(env *Env) {
	tables, rows := im.draft.found(), 0
	for _, table := range tables {
		rows += len(table.Table.Rows)
	}
	im.notices = slices.DeleteFunc(im.draft.problems(), func(p problem.Problem) bool {
		return p.Severity == problem.Error && p.Place.Row > 0
	})
	im.draft = nil
	env.Undoable(problem.Note("ui.imported", problem.Count(rows)), func() { im.Apply(tables) })
}

func (im *Importer) columnOptions(ctx context.Context, schema intake.Schema) []Option {
	options := []Option{{Label: T(ctx, "ui.leave_out")}}
	for _, c := range schema.Columns {
		options = append(options, Option{Value: c.ID, Label: T(ctx, im.ColumnKey(schema.Name, c.ID))})
	}
	return options
}
