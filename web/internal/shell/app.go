// Package shell is the page around the screens: routes, languages, saved cases, undo and printing.
// It turns each event into an action, and the state that results into a frame.
package shell

import (
	"fmt"
	"slices"
	"strings"
	"sync"

	"tavan/engine/casefile"
	"tavan/engine/problem"
	"tavan/web/host"
	"tavan/web/i18n"
	"tavan/web/internal/store"
	"tavan/web/internal/ui"
	"tavan/worker"
)

// Config is the page's surroundings.
type Config struct {
	Host    host.Host
	Storage host.Storage
	// Languages is the browser's, in order of preference.
	Languages []string
	// Route is the address's fragment at the start.
	Route string
	// Simulations runs the jobs of package simulate, and Files those of package files.
	Simulations, Files *worker.Pool
}

// App is the whole page.
type App struct {
	config Config
	store  store.Store
	desks  []*desk

	turn    sync.Mutex // held by the action or render under way
	actions ui.Actions // of the frame on show
	busy    int        // background goroutines

	locale   *i18n.Locale
	theme    string
	desk     *desk // of the method in the route, or the last one that was
	page     page
	welcome  bool
	erasing  bool // "erase everything" awaits its confirmation
	printing bool
	focus    string
	message  message
	opening  ui.Task
}

// page is which of the pages is on show.
type page uint8

const (
	screenPage page = iota // "#/METHOD"
	methodPage             // "#/METHOD/about"
	aboutPage              // "#/about"
)

// message is the passing note at the foot of the window.
type message struct {
	problems problem.List
	undo     bool
}

// New returns the page of the given methods. The first is the default.
func New(config Config, methods ...ui.Method) *App {
	a := &App{config: config, store: store.New(config.Storage)}
	for _, method := range methods {
		a.desks = append(a.desks, &desk{app: a, method: method})
	}
	a.desk = a.desks[0]
	a.locale = i18n.For(append([]string{a.store.Preference(store.Language)}, config.Languages...)...)
	a.theme = a.store.Preference(store.Theme)
	a.welcome = a.store.Preference(store.Welcomed) == ""
	return a
}

// Start shows the first frame.
func (a *App) Start() { a.act(func() { a.route(a.config.Route) }) }

// Dispatch answers an event, and shows the frame that results before it returns.
func (a *App) Dispatch(event host.Event) {
	a.act(func() {
		switch event.Kind {
		case host.Route:
			a.message = message{}
			a.route(event.Value)
			a.focus = "title"
		case host.BeforePrint, host.AfterPrint:
			a.printing = event.Kind == host.BeforePrint
		case host.Hide:
			a.saveAll()
		case host.Stored:
			for _, d := range a.desks {
				d.saved = nil
			}
		default:
			a.message = message{}
			a.actions.Run(event)
		}
	})
}

// act runs an action in its turn.
func (a *App) act(action func()) {
	a.turn.Lock()
	defer a.turn.Unlock()
	a.guard(action)
	a.refresh()
}

// refresh brings the results up to date and renders.
func (a *App) refresh() {
	for _, d := range a.desks {
		a.guard(d.update)
	}
	a.render()
}

// guard shows a panic as a message. Left alone it would end the program, and the user's unsaved work with it.
func (a *App) guard(step func()) {
	defer func() {
		if cause := recover(); cause != nil {
			a.say(problem.From(fmt.Errorf("%v", cause))...)
		}
	}()
	step()
}

func (a *App) say(problems ...problem.Problem) { a.message = message{problems: problems} }

func (a *App) deskOf(method casefile.Method) *desk {
	if i := slices.IndexFunc(a.desks, func(d *desk) bool { return d.method.ID == method }); i >= 0 {
		return a.desks[i]
	}
	return nil
}

// route shows the page that a fragment names, or the default one.
func (a *App) route(fragment string) {
	name, rest, _ := strings.Cut(strings.TrimLeft(fragment, "#/"), "/")
	switch d := a.deskOf(casefile.Method(name)); {
	case name == "about":
		a.page = aboutPage
	case d == nil:
		a.desk, a.page = a.desks[0], screenPage
	case rest == "about":
		a.desk, a.page = d, methodPage
	default:
		a.desk, a.page = d, screenPage
	}
	a.erasing = false
	a.desk.resume()
}

func (a *App) saveAll() {
	for _, d := range a.desks {
		d.save()
	}
}

func (a *App) chooseLanguage(code string) {
	a.locale = i18n.For(code)
	a.store.Prefer(store.Language, a.locale.Code())
}

// nextTheme goes round from the system's theme to dark, to light and back.
func (a *App) nextTheme() {
	themes := []string{"", "dark", "light"}
	a.theme = themes[(slices.Index(themes, a.theme)+1)%len(themes)]
	a.store.Prefer(store.Theme, a.theme)
}

func (a *App) endWelcome() {
	a.welcome, a.focus = false, "title"
	a.store.Prefer(store.Welcomed, "yes")
}

// choose opens a method from its card. The link alone would do nothing for the method that is already on show.
func (a *App) choose(d *desk) {
	a.endWelcome()
	a.route(link(d.method.ID))
}

// erase removes every case and preference from the device and from memory.
func (a *App) erase() {
	for _, d := range a.desks {
		d.close()
		*d = desk{app: a, method: d.method}
	}
	a.say(problem.Note("shell.erased"))
	if err := a.store.Erase(); err != nil {
		a.say(problem.New("shell.erase_failed", problem.Text(err.Error())))
	}
	a.erasing, a.focus = false, "erase"
	a.desk.resume()
}
