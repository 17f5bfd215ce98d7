// Package optimiser is the Solver panel: the settings of a search, and how it goes.
package optimiser

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"maoa/app/internal/controls"
	"maoa/app/internal/document"
	"maoa/app/internal/panel"
	"maoa/app/internal/workbench"
	"maoa/solver/project"
	"maoa/widgets"
	"maoa/widgets/chart"
)

// Panel shows the workbench's optimiser.
type Panel struct {
	// Button starts and stops a search. It is for the window to place.
	Button *controls.Button

	bench *workbench.Workbench
	host  *panel.Host
	view  *fyne.Container

	sliders        *sliders
	plot           *widgets.Plot
	progress       *widget.ProgressBar
	counts, record *widget.Label
}

// New returns the panel. It keeps up even behind another tab, since its button is always in sight.
func New(bench *workbench.Workbench, host *panel.Host) *Panel {
	p := &Panel{
		bench:    bench,
		host:     host,
		sliders:  newSliders(bench),
		plot:     widgets.NewPlot(130),
		progress: controls.NewProgressBar(),
		counts:   widgets.NewNote(""),
		record:   widgets.NewNote(""),
	}
	p.Button = controls.NewButton("Optimise", theme.MediaPlayIcon(), p.startOrStop)
	p.Button.Importance = widget.HighImportance
	p.record.Importance = widget.LowImportance
	more := controls.NewFold("More", p.sliders.more)
	more.OnToggled = func() {
		host.LeaveSide()
		p.view.Refresh()
	}

	settings := controls.Inset(4, controls.TightColumn(p.sliders.view, more.View))
	search := controls.Inset(4, controls.TightColumn(p.plot, p.counts, p.progress, p.record))
	p.view = container.New(yieldingLayout{}, container.NewVScroll(settings), search)

	bench.Subscribe(workbench.SearchBegan, func() { host.RaiseSide(panel.Solver) })
	const searches = workbench.SearchBegan | workbench.SearchChanged
	bench.Subscribe(workbench.SceneChanged|workbench.SettingsChanged|searches, p.refresh)
	return p
}

// Name implements panel.Panel.
func (p *Panel) Name() panel.Name { return panel.Solver }

// Content implements panel.Panel.
func (p *Panel) Content() fyne.CanvasObject { return p.view }

// Focus implements panel.Panel.
func (p *Panel) Focus() { p.host.Canvas.Focus(p.sliders.auto) }

func (p *Panel) startOrStop() {
	if o := p.bench.Optimiser; o.Running() {
		o.Stop()
	} else if p.host.CommitTyping() {
		o.Start()
	}
}

func (p *Panel) refresh() {
	running := p.bench.Optimiser.Running()
	current := p.bench.Optimiser.Current()
	p.showButton(running)
	p.sliders.refresh(current)
	p.showSearch(current)
	p.showRecord(running, current)
	controls.SetVisible(p.progress, running)
	p.view.Layout.Layout(p.view.Objects, p.view.Size())
}

func (p *Panel) showButton(running bool) {
	text, icon := "Optimise", theme.MediaPlayIcon()
	if running {
		text, icon = "Stop", theme.MediaStopIcon()
	}
	if p.Button.Text != text {
		p.Button.Text = text
		p.Button.SetIcon(icon)
	}
	controls.SetEnabled(p.Button, len(p.bench.Document().Project.Activities) > 0)
}

// showSearch shows the search whose schedule the document has, which may be nil.
func (p *Panel) showSearch(s *workbench.Search) {
	controls.SetVisible(p.plot, s != nil && s.Result.Schedules > 0)
	switch {
	case s == nil && p.bench.Document().Project.HasCosts() && p.bench.Levelled().HasChoices():
		p.progress.SetValue(0)
		controls.SetText(p.counts, "Optimise searches for a shorter schedule, and then for cheaper ways and people.")
	case s == nil:
		p.progress.SetValue(0)
		controls.SetText(p.counts, "Optimise searches for a shorter schedule. More effort gives it longer to look.")
	case s.Result.Optimal && s.Result.Schedules == 0:
		controls.SetText(p.counts, "No search was needed: this schedule cannot be bettered.")
	default:
		p.progress.SetValue(s.Result.Spent)
		p.plot.Set(chart.Plot{
			Title:         "Best, in " + document.DaysName(s.Project),
			XTitle:        "Seconds",
			Samples:       slices.Clone(s.Samples),
			Steps:         true,
			Marked:        -1,
			Reference:     document.Days(s.Project, s.Result.LowerBound),
			ReferenceName: "lower bound",
		})
		tried := document.CountSchedules(s.Result.Schedules)
		seconds := max(0.01, s.Result.Elapsed.Seconds())
		controls.SetText(p.counts, fmt.Sprintf("%s tried in %.2f s.", tried, seconds))
	}
}

// showRecord lists the searches that have ended, once there is one besides that in the plot.
func (p *Panel) showRecord(running bool, current *workbench.Search) {
	var lines []string
	others := false
	for _, s := range p.bench.Optimiser.Earlier() {
		lines = append(lines, summary(s))
		others = others || s != current
	}
	controls.SetText(p.record, strings.Join(lines, "\n"))
	controls.SetVisible(p.record, others && !running)
}

// summary tells a search from others. It gives the start too, since each goes on from the one before.
func summary(s *workbench.Search) string {
	name := variantNames[s.Settings.Variant]
	if used := s.Result.Parameters; !isAuto(s.Settings) && used.Groups > 0 {
		name += fmt.Sprintf(" %d×%d", used.Groups, used.GroupSize)
	}
	effort := strings.TrimSuffix(document.DescribeEffort(s.Settings), " schedules")
	length := func(schedule project.Schedule) float64 {
		return math.Round(100*document.Days(s.Project, schedule.Makespan())) / 100
	}
	return fmt.Sprintf("%s, %s: %v to %v", name, effort, length(s.Schedule), length(s.Result.Schedule))
}
