package app

import (
	"context"
	"net/url"
	"sync"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"maoa/app/internal/document"
	"maoa/solver"
	"maoa/solver/project"
	"maoa/widgets"
	"maoa/widgets/chart"
)

// environment is what a window needs from outside, so that tests can supply their own.
type environment struct {
	// post runs a function on the window's goroutine. All of window's fields belong to that goroutine.
	post           func(func())
	files          fileChooser
	openURL        func(*url.URL) error
	recoveryFolder string
}

// The views, in the order of their tabs.
const (
	ganttView = iota
	networkView
	resourcesView
	whatIfView
)

// The side pane's tabs, in order.
const (
	solverTab = iota
	activityTab
)

type window struct {
	fyne.Window
	environment
	app   fyne.App
	prefs preferences

	// doc is nil while the welcome screen shows.
	doc       *document.Document
	warnings  []string // of its import
	autosaver *document.Autosaver
	selection widgets.Selection
	// The scenes of the document's state, each made when first needed.
	levelled, unlevelled func() *chart.Scene

	// life ends when the window closes, and with it all background work.
	life       context.Context
	end        context.CancelFunc
	sheet      *sheet // the top dialog, or nil
	confirming *sheet // the latest that asked about unsaved work
	choosing   bool   // a native dialog is open
	opening    int    // counts requests to open a file, so that only the latest takes effect
	// exports are waited for, so that closing never leaves one unwritten.
	exports sync.WaitGroup
	// abandoned says that the user chose to close without saving.
	abandoned bool

	commands  *commands
	board     *widgets.Board
	network   *widgets.Network
	resources *resourcesPanel
	whatIf    *whatIfPanel
	optimiser *optimiser
	inspector *inspector
	messages  *messages
	finder    *finder

	views, side     *container.AppTabs
	sidePane        *fyne.Container
	ignoreResources *widget.Check
	workspace       fyne.CanvasObject
}

func newWindow(a fyne.App, env environment) *window {
	w := &window{Window: a.NewWindow(appName), environment: env, app: a, prefs: preferences{a.Preferences()}}
	w.life, w.end = context.WithCancel(context.Background())
	a.Settings().SetTheme(plannerTheme{theme.DefaultTheme(), w.prefs.appearance()})
	w.autosaver = document.NewAutosaver(env.recoveryFolder, func(err error) {
		w.send(func() { w.messages.warn("Autosave failed, so a crash would lose your changes: " + err.Error()) })
	})
	w.board, w.network, w.messages = widgets.NewBoard(), widgets.NewNetwork(), newMessages(w)
	w.resources, w.whatIf, w.optimiser, w.inspector, w.finder = newResourcesPanel(w), newWhatIfPanel(w), newOptimiser(w), newInspector(w), newFinder(w)
	w.commands = newCommands(w)
	w.connectViews()
	w.layOut()
	w.SetContent(w.welcome())
	w.SetMainMenu(w.commands.menu)
	w.SetMaster()
	w.SetCloseIntercept(w.requestClose)
	w.SetOnDropped(w.dropped)
	w.Canvas().SetOnTypedKey(w.typedKeyUnfocused)
	w.Canvas().SetOnTypedRune(w.typedRuneUnfocused)
	w.Resize(w.prefs.size())
	w.commands.refresh()
	return w
}

// send posts from background work, unless the window has closed: Fyne would then run it on the caller.
func (w *window) send(f func()) {
	if w.life.Err() == nil {
		w.post(func() {
			if w.life.Err() == nil {
				f()
			}
		})
	}
}

func (w *window) layOut() {
	w.views = container.NewAppTabs(
		container.NewTabItem("Gantt", w.board), container.NewTabItem("Network", w.network),
		container.NewTabItem("Resources", w.resources.view), container.NewTabItem("What if", w.whatIf.view),
	)
	w.views.OnSelected = func(*container.TabItem) {
		w.refreshView()
		w.focusView()
	}
	w.side = container.NewAppTabs(container.NewTabItem("Solver", w.optimiser.view), container.NewTabItem("Activity", w.inspector.view))
	w.side.OnSelected = func(*container.TabItem) {
		w.leaveSide()
		w.inspector.refresh()
	}
	w.sidePane = container.NewBorder(nil, nil, widget.NewSeparator(), nil, withWidth(256, w.side))
	w.ignoreResources = widget.NewCheck("Ignore resources", func(bool) {
		w.refresh()
		w.showView(ganttView)
	})
	// The tabs leave the right of their row free.
	beside := container.NewBorder(container.NewBorder(nil, nil, nil, container.NewHBox(w.finder.view, w.ignoreResources)), nil, nil, nil)
	centre := container.NewBorder(w.messages.banner, nil, nil, nil, container.NewStack(w.views, beside))
	top := tightColumn(inset(3, w.commands.toolbar()), widget.NewSeparator())
	w.SetPadded(false)
	bottom := tightColumn(widget.NewSeparator(), w.messages.statusBar)
	w.workspace = container.NewStack(container.NewBorder(top, bottom, nil, w.sidePane, centre), w.messages.toastLayer)
}

// show replaces the document. recovery is the copy that it came from, or nil.
func (w *window) show(doc *document.Document, warnings []string, recovery *document.Recovery) {
	w.optimiser.forget()
	w.whatIf.forget()
	w.doc, w.warnings, w.selection = doc, warnings, widgets.Select()
	w.renewScenes()
	w.autosaver.Track(doc, recovery)
	w.messages.clear()
	w.ignoreResources.Checked = false
	w.ignoreResources.Refresh()
	w.board.Open(w.scene())
	w.network.Reset()
	w.resources.forget()
	if w.Content() != w.workspace {
		w.SetContent(w.workspace)
	}
	w.side.SelectIndex(solverTab)
	w.showView(ganttView)
	w.refresh()
}

func (w *window) renewScenes() {
	w.levelled, w.unlevelled = sync.OnceValue(w.doc.Scene), sync.OnceValue(w.doc.UnlevelledScene)
}

// scene returns what the Gantt chart shows.
func (w *window) scene() *chart.Scene {
	if w.ignoreResources.Checked {
		return w.unlevelled()
	}
	return w.levelled()
}

// changed follows every change of the document.
func (w *window) changed() {
	w.renewScenes()
	w.autosaver.Track(w.doc, nil)
	w.optimiser.planChanged()
	w.selection = w.selection.Within(w.scene())
	w.refresh()
}

func (w *window) refresh() {
	w.refreshTitle()
	w.board.SetScene(w.scene())
	w.optimiser.refresh()
	w.messages.refresh()
	w.refreshView()
}

func (w *window) refreshTitle() {
	title := w.doc.Name + " — " + appName
	if w.doc.Modified() {
		title = "*" + title
	}
	if w.Title() != title {
		w.SetTitle(title)
	}
}

// refreshView brings the view that is showing up to date; the others wait until they are.
func (w *window) refreshView() {
	switch w.views.SelectedIndex() {
	case networkView:
		w.network.SetScene(w.unlevelled())
	case resourcesView:
		w.resources.refresh()
	case whatIfView:
		w.whatIf.refresh()
	}
	w.selectOnly(w.selection)
}

// selectOnly makes one selection that of every view.
func (w *window) selectOnly(s widgets.Selection) {
	w.selection = s
	var reason *project.Reason
	if row, found := w.scene().Row(s.Current); found && len(s.IDs) == 1 && len(w.doc.Faults) == 0 {
		reason = new(solver.Explain(w.doc.Project, w.scene().Schedule, row))
	}
	w.board.SetSelection(s, reason)
	if w.views.SelectedIndex() == networkView {
		w.network.SetSelection(s)
	}
	w.inspector.reason = reason
	w.inspector.refresh()
	w.commands.refresh()
}

func (w *window) showView(view int) {
	w.views.SelectIndex(view)
	w.focusView()
}

func (w *window) focusView() {
	switch w.views.SelectedIndex() {
	case ganttView:
		w.Canvas().Focus(w.board)
	case networkView:
		w.Canvas().Focus(w.network)
	case resourcesView:
		w.resources.focus()
	case whatIfView:
		w.whatIf.focus()
	}
}

func (w *window) showSide(tab int) {
	if !w.sidePane.Visible() {
		w.toggleSide()
	}
	w.side.SelectIndex(tab)
}

// leaveSide takes the keyboard from a field that is about to be hidden.
func (w *window) leaveSide() {
	if _, typing := w.Canvas().Focused().(*widgets.Field); typing && w.views.SelectedIndex() != resourcesView {
		w.focusView()
	}
}

func (w *window) toggleSide() {
	w.leaveSide()
	w.sidePane.Hidden = !w.sidePane.Hidden
	w.workspace.Refresh()
}

func (w *window) requestClose() {
	w.confirmLoss(func() {
		w.abandoned = true
		w.prefs.setSize(w.Canvas().Size())
		w.end()
		w.Close()
	})
}

// shutDown ends background work. After a signal nobody was asked, so unsaved work stays to be recovered.
func (w *window) shutDown() {
	w.end()
	if w.exports.Wait(); w.abandoned {
		w.autosaver.Abandon()
	} else {
		w.autosaver.Close()
	}
}
