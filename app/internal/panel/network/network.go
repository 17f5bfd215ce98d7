// Package network is the panel with the activity-on-node diagram.
package network

import (
	"fyne.io/fyne/v2"

	"maoa/app/internal/panel"
	"maoa/app/internal/workbench"
	"maoa/widgets"
)

// Panel connects the diagram to the workbench.
type Panel struct {
	bench   *workbench.Workbench
	host    *panel.Host
	diagram *widgets.Network
}

var (
	_ panel.Chart   = (*Panel)(nil)
	_ panel.Renamer = (*Panel)(nil)
)

// New returns the panel.
func New(bench *workbench.Workbench, host *panel.Host) *Panel {
	p := &Panel{bench: bench, host: host, diagram: widgets.NewNetwork()}
	p.diagram.Events = host.ChartEvents()
	p.diagram.OnAdd = p.add
	bench.Subscribe(workbench.Opened, p.diagram.Reset)
	host.Follow(p.Name(), workbench.SceneChanged|workbench.ShownChanged|workbench.SelectionChanged, p.refresh)
	return p
}

func (p *Panel) refresh() {
	p.diagram.SetScene(p.bench.Unlevelled())
	p.diagram.SetSchedule(p.bench.Levelled(), p.bench.Shows)
	p.diagram.SetSelection(widgets.Selection(p.bench.Selection()))
}

func (p *Panel) add() {
	end := len(p.bench.Document().Project.Activities)
	if p.bench.InsertActivity(end) {
		p.Rename()
	}
}

// Name implements panel.Panel.
func (p *Panel) Name() panel.Name { return panel.Network }

// Content implements panel.Panel.
func (p *Panel) Content() fyne.CanvasObject { return p.diagram }

// Focus implements panel.Panel.
func (p *Panel) Focus() { p.host.Canvas.Focus(p.diagram) }

// Zoom implements panel.Chart.
func (p *Panel) Zoom(factor float64) { p.diagram.Zoom(factor) }

// Fit implements panel.Chart.
func (p *Panel) Fit() { p.diagram.Fit() }

// Rename implements panel.Renamer. A node cannot be typed in, so the inspector does it.
func (p *Panel) Rename() { p.host.Inspect(true) }
