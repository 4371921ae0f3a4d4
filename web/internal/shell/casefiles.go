package shell

import (
	"context"

	"tavan/engine/casefile"
	"tavan/engine/problem"
	"tavan/engine/sheet"
	"tavan/web/host"
	"tavan/web/internal/store"
	"tavan/web/internal/ui"
	"tavan/worker"
)

func (d *desk) download() {
	data, err := d.form.Encode(d.name)
	if err != nil {
		d.app.say(problem.From(err)...)
		return
	}
	d.app.config.Host.Download(sheet.File{Name: ui.FileName(d.title()) + ".tavan.json", Data: data})
}

// openFiles opens each case file as a new case, so that none replaces anything.
func (a *App) openFiles(files []host.File) {
	a.desk.env.Start(&a.opening, func(context.Context, worker.Progress) (func(), error) {
		var read []sheet.File
		var refused problem.List
		for _, file := range files {
			f, err := ui.Read(file)
			if err == nil {
				read = append(read, f)
			}
			refused = append(refused, problem.From(err)...)
		}
		return func() {
			for _, f := range read {
				for _, p := range problem.From(a.openFile(f.Data)) {
					p.Place.File = f.Name
					refused = append(refused, p)
				}
			}
			if refused != nil {
				a.say(refused...)
			}
		}, nil
	})
}

// openFile opens a case file on its method's desk, and goes there.
func (a *App) openFile(data []byte) error {
	file, err := casefile.Open(data)
	if err != nil {
		return err
	}
	d := a.deskOf(file.Method)
	if d == nil {
		return file.For(a.desk.method.ID)
	}
	form, err := d.method.Decode(file)
	if err != nil {
		return err
	}
	a.say(problem.Note("shell.opened", problem.Text(file.Name)))
	d.open(store.NewKey(file.Method), file.Name, form)
	d.edited()
	d.save()
	a.desk, a.page, a.focus, a.welcome = d, screenPage, "title", false
	return nil
}
