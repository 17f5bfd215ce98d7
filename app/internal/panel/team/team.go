// Package team is the panel with a row for each resource, and the dialog that reassigns work.
package team

import (
	"reflect"

	"fyne.io/fyne/v2"

	"maoa/app/internal/panel"
	"maoa/app/internal/workbench"
	"maoa/widgets"
)

// Panel connects the chart to the workbench.
type Panel struct {
	bench *workbench.Workbench
	host  *panel.Host
	chart *widgets.Team
	// stale says that the chart's rows are not those of the workbench's scene.
	stale  bool
	filter workbench.Filter
}

var (
	_ panel.Chart   = (*Panel)(nil)
	_ panel.Renamer = (*Panel)(nil)
)

// New returns the panel. It must be made after the one whose dates the chart shares.
func New(bench *workbench.Workbench, host *panel.Host, chart *widgets.Team) *Panel {
	p := &Panel{bench: bench, host: host, chart: chart}
	chart.Events = host.ChartEvents()
	chart.OnReassign = func(rows []int, from, to string) { bench.Reassign(rows, from, to) }
	chart.Obstacle = p.obstacle
	chart.OnWeeks = p.moveFilter
	chart.OnShortcut = host.Canvas.(fyne.Shortcutable).TypedShortcut
	const rowsChanged = workbench.Opened | workbench.SceneChanged | workbench.ShownChanged
	bench.Subscribe(workbench.Opened, chart.Reset)
	bench.Subscribe(rowsChanged, func() { p.stale = true })
	host.Follow(panel.Team, rowsChanged|workbench.SelectionChanged, p.refresh)
	return p
}

func (p *Panel) refresh() {
	if p.stale {
		var keep func(row int) bool
		if p.bench.Filter().On() {
			keep = p.bench.Shows
		}
		p.chart.SetScene(p.bench.Scene(), keep, p.bench.Filter().Resource)
		p.stale = false
	}
	if filter := p.bench.Filter(); !reflect.DeepEqual(filter, p.filter) { // what it picks comes first
		p.filter = filter
		p.chart.ScrollToTop()
	}
	p.chart.SetSelection(widgets.Selection(p.bench.Selection()))
}

// moveFilter moves the weeks that a filter keeps to, since any others would look empty.
func (p *Panel) moveFilter(weeks int, fromThisWeek bool) bool {
	filter := p.bench.Filter()
	if filter.Weeks == 0 {
		return false
	}
	if fromThisWeek {
		filter.Later = 0
	}
	filter.Later += weeks
	p.bench.SetFilter(filter)
	return true
}

func (p *Panel) obstacle(rows []int, from, to string) string {
	obstacle := p.bench.ObstacleTo(rows, from, to)
	switch {
	case obstacle == nil:
		return ""
	case obstacle.Remedy != "":
		return obstacle.Cause + " Drop it here to be offered: " + obstacle.Remedy + "."
	}
	return obstacle.Cause
}

// Name implements panel.Panel.
func (p *Panel) Name() panel.Name { return panel.Team }

// Content implements panel.Panel.
func (p *Panel) Content() fyne.CanvasObject { return p.chart }

// Focus implements panel.Panel.
func (p *Panel) Focus() { p.host.Canvas.Focus(p.chart) }

// Zoom implements panel.Chart.
func (p *Panel) Zoom(factor float64) { p.chart.Zoom(factor) }

// Fit implements panel.Chart.
func (p *Panel) Fit() { p.chart.Fit() }

// Rename implements panel.Renamer. A bar cannot be typed in, so the inspector does it.
func (p *Panel) Rename() { p.host.Inspect(true) }
