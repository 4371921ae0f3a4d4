package shell

import (
	"cmp"
	"errors"
	"slices"
	"strings"
	"time"

	"tavan/engine/casefile"
	"tavan/engine/problem"
	"tavan/web/i18n"
	"tavan/web/internal/store"
	"tavan/web/internal/ui"
)

// savePause is how long typing must rest before the case is written. Leaving the page writes it at once.
const savePause = 400 * time.Millisecond

// desk is one method with its open case.
type desk struct {
	app    *App
	method ui.Method

	key, name string
	form      ui.Case
	screen    ui.Screen // nil until the method is first visited
	env       *ui.Env
	view      *ui.ViewState

	stale   bool // the screen has not been updated since the form changed
	unsaved bool // the form differs from what is stored
	failure problem.List
	forked  bool // another tab changed the case, so this one went on under a new key
	timer   *time.Timer

	listing    bool        // the list of cases is on show
	saved      []savedCase // nil until listed
	undo, redo []snapshot
}

// savedCase is an entry of the list of cases. One that cannot be opened has a problem, and is left as it is.
type savedCase struct {
	ui.SavedCase
	problems problem.List
}

// resume opens the case that was last open, or a blank one, unless one is open already.
func (d *desk) resume() {
	if d.screen != nil {
		return
	}
	d.open(store.NewKey(d.method.ID), "", d.method.Blank())
	if key := d.app.store.Preference(store.LastOpen(d.method.ID)); key != "" {
		d.openSaved(key)
	}
	if _, err := d.app.store.Keys(d.method.ID); err != nil {
		d.failure = problem.List{problem.Warn("shell.storage_blocked")}
	}
}

// open puts a form on the desk as a case that storage does not hold yet. A case that could not be saved
// is kept among the steps to undo, so that opening another does not lose it.
func (d *desk) open(key, name string, form ui.Case) {
	if key != d.key {
		if d.save(); d.unsaved {
			d.remember(problem.Warn("shell.left_unsaved", problem.Text(d.title())))
		}
		d.view, d.forked, d.unsaved, d.redo = &ui.ViewState{}, false, false, nil
	}
	d.close()
	d.key, d.name, d.form = key, name, form
	d.env = ui.NewEnv(screenShell{d}, d.app.config.Simulations, d.app.config.Files, d.view)
	d.screen, d.stale = form.Open(d.env), true
}

func (d *desk) close() {
	if d.env != nil {
		d.env.Close()
	}
	if d.timer != nil {
		d.timer.Stop()
	}
}

func (d *desk) update() {
	if d.stale {
		d.stale = false
		d.screen.Update()
	}
}

// decode returns the name and form in a case file's bytes.
func (d *desk) decode(data []byte) (string, ui.Case, error) {
	file, err := casefile.Open(data)
	if err == nil {
		err = file.For(d.method.ID)
	}
	if err != nil {
		return "", ui.Case{}, err
	}
	form, err := d.method.Decode(file)
	return file.Name, form, err
}

func (d *desk) openSaved(key string) {
	text, err := d.app.store.Load(key)
	if err != nil || text == "" {
		d.saved = nil
		return
	}
	name, form, err := d.decode([]byte(text))
	if err != nil {
		d.app.say(problem.From(err)...)
		return
	}
	d.open(key, name, form)
	d.app.store.Opened(key, text)
	d.app.welcome = false
	d.app.store.Prefer(store.LastOpen(d.method.ID), key)
}

func (d *desk) openBlank() {
	d.open(store.NewKey(d.method.ID), "", d.method.Blank())
	d.app.store.Prefer(store.LastOpen(d.method.ID), d.key)
}

// openExample opens the example as a case of its own, so that it never replaces the user's work.
// An untouched copy that is already on the device serves again.
func (d *desk) openExample() {
	d.save()
	d.app.welcome = false
	name, form := d.app.locale.T("shell.example_name"), d.method.Example(d.app.locale)
	data, err := form.Encode(name)
	for _, c := range d.list() {
		if c.File.Name != name {
			continue
		}
		if text, _ := d.app.store.Load(c.Key); err == nil && text == string(data) {
			d.openSaved(c.Key)
			return
		}
	}
	d.open(store.NewKey(d.method.ID), name, form)
	d.edited()
	d.save()
}

// isExample reports whether the case still bears the example's name, in any language.
func (d *desk) isExample() bool {
	return slices.ContainsFunc(i18n.All(), func(l *i18n.Locale) bool { return d.name != "" && d.name == l.T("shell.example_name") })
}

func (d *desk) title() string {
	return cmp.Or(strings.TrimSpace(d.name), d.app.locale.T("shell.untitled"))
}

// edited notes that the case must be saved, and does so once typing rests.
func (d *desk) edited() {
	d.unsaved, d.redo = true, nil
	if d.timer != nil {
		d.timer.Stop()
	}
	d.timer = time.AfterFunc(savePause, d.saveLater)
}

// saveLater renders only if saving changed what is shown, which it seldom does.
func (d *desk) saveLater() {
	d.app.turn.Lock()
	defer d.app.turn.Unlock()
	key, known, failed := d.key, d.app.store.Holds(d.key), d.failure != nil
	d.app.guard(d.save)
	if key != d.key || !known || failed != (d.failure != nil) {
		d.app.render()
	}
}

// save writes the case if it has changed. Where another tab has written it meanwhile, both versions are kept.
func (d *desk) save() {
	if !d.unsaved {
		return
	}
	err := d.write()
	if errors.Is(err, store.ErrChanged) {
		d.key, d.name, d.forked = store.NewKey(d.method.ID), d.app.locale.T("shell.copy_name", problem.Text(d.title())), true
		err = d.write()
	}
	if err != nil {
		d.failure = problem.List{problem.New("shell.storage_failed")}
		return
	}
	d.unsaved, d.failure, d.saved = false, nil, nil
	d.app.store.Prefer(store.LastOpen(d.method.ID), d.key)
}

func (d *desk) write() error {
	data, err := d.form.Encode(d.name)
	if err != nil {
		return err
	}
	return d.app.store.Save(d.key, string(data))
}

// list returns the method's cases on the device, by name.
func (d *desk) list() []savedCase {
	if d.saved != nil {
		return d.saved
	}
	keys, _ := d.app.store.Keys(d.method.ID) // blocked storage has its own banner
	d.saved = make([]savedCase, len(keys))
	for i, key := range keys {
		text, _ := d.app.store.Load(key)
		file, err := casefile.Open([]byte(text))
		d.saved[i] = savedCase{ui.SavedCase{Key: key, File: file}, problem.From(err)}
	}
	slices.SortFunc(d.saved, func(a, b savedCase) int {
		return cmp.Or(strings.Compare(a.File.Name, b.File.Name), strings.Compare(a.Key, b.Key))
	})
	return d.saved
}

// delete removes a case from the device, as a step that can be undone.
func (d *desk) delete(key, title string) {
	d.save()
	text, err := d.app.store.Load(key)
	if err == nil {
		err = d.app.store.Delete(key)
	}
	if err != nil {
		d.app.say(problem.Warn("shell.storage_blocked"))
		return
	}
	d.saved = nil
	done := problem.Note("shell.deleted", problem.Text(title))
	if key == d.key {
		d.remember(done)
		d.unsaved = false
		d.openBlank()
	} else {
		d.push(snapshot{done: done, key: key, data: []byte(text)})
	}
	d.app.focus = "cases"
}
