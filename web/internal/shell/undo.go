package shell

import (
	"slices"

	"tavan/engine/problem"
)

// undoSteps is how many imports and deletions of a method can be taken back.
const undoSteps = 20

// snapshot is a case as it stood before something was done to it.
type snapshot struct {
	done problem.Problem
	key  string
	data []byte
}

func (d *desk) snapshot(done problem.Problem) snapshot {
	data, err := d.form.Encode(d.name)
	if err != nil {
		panic(err) // a form holds only text, which always encodes
	}
	return snapshot{done: done, key: d.key, data: data}
}

// remember keeps the open case as it now stands, as a step to undo.
func (d *desk) remember(done problem.Problem) { d.push(d.snapshot(done)) }

func (d *desk) push(s snapshot) {
	d.undo = append(d.undo[max(0, len(d.undo)+1-undoSteps):], s)
	d.app.message = message{problems: problem.List{s.done}, undo: true}
}

// undoLast takes back the last step. Whatever was typed since then goes with it, so it can be redone.
func (d *desk) undoLast() {
	step := d.undo[len(d.undo)-1]
	d.undo = d.undo[:len(d.undo)-1]
	if step.key != d.key {
		d.app.say(problem.Note("shell.undone"))
		d.restore(step)
		return
	}
	redo, now := d.redo, d.snapshot(step.done)
	d.restore(step)
	d.redo = slices.Concat(redo, []snapshot{now})
	d.app.say(problem.Note("shell.undone"))
}

func (d *desk) redoLast() {
	step, rest := d.redo[len(d.redo)-1], d.redo[:len(d.redo)-1]
	d.remember(step.done)
	d.restore(step)
	d.redo = rest
}

// restore opens a snapshot. One that does not decode is a deleted case of another version, which goes back as it was.
func (d *desk) restore(s snapshot) {
	name, form, err := d.decode(s.data)
	if err != nil {
		d.saved = nil
		if d.app.store.Save(s.key, string(s.data)) != nil {
			d.app.say(problem.New("shell.storage_failed"))
		}
		return
	}
	d.open(s.key, name, form)
	d.edited()
	d.save()
	d.app.focus = "case-name"
}
