package app

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"maoa/app/internal/capacitydialog"
	"maoa/app/internal/controls"
	"maoa/app/internal/panel"
	"maoa/app/internal/panel/find"
	"maoa/app/internal/panel/gantt"
	"maoa/app/internal/panel/inspector"
	"maoa/app/internal/panel/messages"
	"maoa/app/internal/panel/optimiser"
	"maoa/app/internal/panel/show"
	"maoa/app/internal/progressdialog"
	"maoa/app/internal/smoothdialog"
	"maoa/app/internal/workbench"
)

// window lays the panels out, and connects the menus to them.
type window struct {
	fyne.Window
	app   fyne.App
	prefs preferences

	bench    *workbench.Workbench
	host     *panel.Host
	files    *files
	commands *commands
	smoother *workbench.Smoother

	// The panels that the menus or the toolbar use.
	gantt     *gantt.Panel
	optimiser *optimiser.Panel
	inspector *inspector.Panel
	find      *find.Box
	show      *show.Controls
	messages  *messages.Messages

	// workspace replaces the welcome screen once there is a plan.
	workspace fyne.CanvasObject
}

func newWindow(a fyne.App, bench *workbench.Workbench, sys system) *window {
	w := &window{Window: a.NewWindow(appName), app: a, prefs: preferences{a.Preferences()}, bench: bench}
	applyTheme(a, w.prefs.appearance())
	bench.Locality = w.prefs.locality(sys.locales)
	bench.KeepViewsIn(w.prefs)
	w.host = panel.NewHost(bench, w.Canvas())
	w.files = newFiles(bench, w.host, w.prefs, sys)
	w.commands = newCommands(bench, w.host)
	w.smoother = workbench.NewSmoother(bench)
	w.smoother.Again = w.askSmoothing
	w.layOut()

	// After the panels have subscribed, so that these find them up to date.
	bench.Subscribe(workbench.Opened, w.showWorkspace)
	bench.Subscribe(workbench.SceneChanged|workbench.SettingsChanged|workbench.Saved, w.refreshTitle)
	bench.Subscribe(workbench.SceneChanged, w.refreshIgnoreResources)
	bench.Subscribe(workbench.ProgressUpdated, w.showTracking)
	bench.Subscribe(workbench.MovesWanted, w.showMoves)
	bench.Subscribe(workbench.CapacitiesWanted, func() { capacitydialog.Ask(bench, w.host) })
	bench.Subscribe(workbench.Anything, w.commands.refresh)
	w.host.OnViewChanged = w.viewChanged
	w.host.OnMenu = w.commands.popUp
	w.files.onRemembered = w.refreshRecent

	w.SetPadded(false)
	w.SetContent(welcome(w.commands, w.files))
	w.SetMainMenu(w.commands.menu)
	w.SetMaster()
	w.SetCloseIntercept(w.requestClose)
	w.SetOnDropped(w.files.dropped)
	w.Resize(w.prefs.size())
	w.commands.refresh()
	return w
}

func (w *window) layOut() {
	bench, host := w.bench, w.host
	w.gantt = gantt.New(bench, host)
	w.optimiser = optimiser.New(bench, host)
	w.inspector = inspector.New(bench, host)
	w.gantt.PickDatesWith(w.inspector.PickDate)
	w.find = find.New(bench, host)
	w.show = show.New(bench, host)
	host.Frame = w.show.Frame
	w.messages = messages.New(bench, host)

	side := []panel.Panel{
		w.optimiser,
		w.inspector,
	}
	viewTabs, sidePane := host.Arrange(w.views(), side)
	w.buildMenus()

	// The tabs leave the right of their row free.
	tools := container.NewBorder(nil, nil, nil, container.NewHBox(w.show.View, w.gantt.IgnoreResources))
	tabs := container.NewStack(viewTabs, container.NewBorder(tools, nil, nil, nil))
	centre := container.NewBorder(w.messages.Banner, nil, nil, nil, tabs)
	top := controls.TightColumn(controls.Inset(3, w.commands.toolbar(w.find.View, w.optimiser.Button)), widget.NewSeparator())
	bottom := controls.TightColumn(widget.NewSeparator(), w.messages.StatusBar)
	w.workspace = container.NewStack(container.NewBorder(top, bottom, nil, sidePane, centre), w.messages.ToastLayer)
}

func (w *window) viewChanged() {
	w.commands.refresh()
	w.show.Refresh()
	w.refreshIgnoreResources()
}

// refreshIgnoreResources shows that box where it changes what is drawn, and wherever it is ticked.
func (w *window) refreshIgnoreResources() {
	if w.bench.Document() == nil {
		return
	}
	matters := w.host.Chart() != nil && len(w.bench.Document().Project.Resources) > 0
	controls.SetVisible(w.gantt.IgnoreResources, matters || w.bench.IgnoresResources())
}

func (w *window) showWorkspace() {
	if w.Content() != w.workspace {
		w.SetContent(w.workspace)
	}
	w.host.Reset()
}

// showTracking puts the grid where the exceptions to an update are typed.
func (w *window) showTracking() {
	w.bench.IgnoreResources(false)
	w.host.Show(panel.Gantt)
	w.gantt.ShowTracking()
}

func (w *window) showMoves() { progressdialog.ShowMoves(w.bench, w.host) }

func (w *window) askSmoothing(ticked []string) { smoothdialog.Ask(w.bench, w.smoother, w.host, ticked) }

func (w *window) refreshTitle() {
	doc := w.bench.Document()
	title := doc.Name + " — " + appName
	if doc.Modified() {
		title = "*" + title
	}
	if w.Title() != title {
		w.SetTitle(title)
	}
}

func (w *window) requestClose() {
	w.files.confirmLoss(func() {
		w.prefs.setSize(w.Canvas().Size())
		w.bench.Abandon()
		w.Close()
	})
}
