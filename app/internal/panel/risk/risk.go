// Package risk is the panel that says how sure the finish is, and what it hangs on.
package risk

import (
	"slices"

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
	"maoa/widgets/plots"
)

var (
	runCounts    = []int{1000, 10_000, 100_000}
	progressSize = fyne.NewSize(200, 8)
	runNames     = []string{"1,000 trials", "10,000 trials", "100,000 trials"}
)

const invitation = "Say how far durations may stray. The plan is then levelled thousands of times with other " +
	"durations, to show how likely its finish is, and which activities it hangs on. For a range of its own, " +
	"give an activity an optimistic and a pessimistic duration on the Activity tab."

// Panel shows the trials of the plan as it is. While it is in front, it makes them again after every change.
type Panel struct {
	bench *workbench.Workbench
	host  *panel.Host
	view  fyne.CanvasObject

	ranges     *rangeForm
	runs       *controls.Select
	run, safer *controls.Button

	heading     *widget.Label
	status      *widget.Label
	progress    *widget.ProgressBar
	progressRow *fyne.Container

	results           *fyne.Container
	distribution      *plots.Distribution
	activities, dates *plots.Ranking
	shown             *document.RiskReport
}

// New returns the panel.
func New(bench *workbench.Workbench, host *panel.Host) *Panel {
	p := &Panel{bench: bench, host: host, progress: controls.NewProgressBar()}
	p.ranges = newRangeForm(host.Dialogs, p.runTrials)
	p.runs = host.Dialogs.NewSelect(runNames, runNames[1], func(i int) { bench.Risk.SetRuns(runCounts[i]) })
	p.run = controls.NewButton("Run trials", nil, p.runTrials)
	p.safer = controls.NewButton("Make it safer", nil, bench.Risk.MakeSafer)
	p.heading = controls.Heading("How sure is the finish?")
	p.status = controls.Paragraph("")
	stop := controls.NewButton("Stop", theme.MediaStopIcon(), bench.Risk.Stop)
	p.progressRow = container.NewHBox(container.NewCenter(container.NewGridWrap(progressSize, p.progress)), stop)

	selectOne := func(id project.ID) {
		bench.Select(chart.Select(id))
		host.Inspect(false)
	}
	p.distribution = plots.NewDistribution()
	p.activities, p.dates = plots.NewRanking(selectOne), plots.NewRanking(selectOne)
	p.results = container.New(resultsLayout{}, p.distribution, p.activities, p.dates)

	buttons := container.NewHBox(p.runs, p.run, p.safer)
	settings := container.NewHBox(p.ranges.view, buttons)
	status := container.NewBorder(nil, nil, nil, p.progressRow, p.status)
	top := controls.TightColumn(p.heading, container.NewHScroll(settings), controls.WithHeight(stop.MinSize().Height, status))
	p.view = controls.Inset(8, container.NewBorder(top, nil, nil, nil, p.results))

	bench.Subscribe(workbench.Opened, p.ranges.forget)
	host.Follow(p.Name(), workbench.SceneChanged|workbench.SearchChanged|workbench.RiskChanged, p.refresh)
	host.Follow(p.Name(), workbench.SelectionChanged, p.showSelection)
	host.Follow(p.Name(), workbench.RiskChanged|workbench.RiskProgressed, func() {
		if a := bench.Risk.Current(); a != nil {
			p.progress.SetValue(a.Progress)
		}
	})
	return p
}

// Name implements panel.Panel.
func (p *Panel) Name() panel.Name { return panel.Risk }

// Content implements panel.Panel.
func (p *Panel) Content() fyne.CanvasObject { return p.view }

// Focus implements panel.Panel.
func (p *Panel) Focus() { p.host.Canvas.Focus(p.run) }

// runTrials makes the typed range the plan's, and the trials afresh.
func (p *Panel) runTrials() {
	typed, err := p.ranges.read()
	if err != nil {
		p.bench.Warn(widgets.Sentence(err))
		return
	}
	p.bench.Dismiss()
	if typed != p.bench.Document().Project.Uncertainty {
		p.bench.Apply("Change the range of durations", func(d *document.Draft) { d.Uncertainty = typed })
	} else if p.obstacle() == "" {
		p.bench.Risk.Assess()
	}
}

// obstacle says why there can be no trials now, if that is so.
func (p *Panel) obstacle() string {
	doc := p.bench.Document()
	switch err := doc.RiskObstacle(); {
	case p.bench.Optimiser.Running():
		return "The trials will run when Optimise has ended."
	case err != nil:
		return widgets.Sentence(err)
	case !doc.Project.HasUncertainty():
		return invitation
	}
	return ""
}

func (p *Panel) refresh() {
	plan := p.bench.Document().Project
	obstacle, a := p.obstacle(), p.bench.Risk.Current()
	if obstacle == "" && a == nil {
		p.bench.Risk.Assess() // which calls back
		return
	}
	if a == nil {
		a = &workbench.Assessment{}
	}
	p.ranges.show(plan)
	p.runs.ShowOptions(runNames, slices.Index(runCounts, p.bench.Risk.Runs()))
	if p.run.Importance = widget.MediumImportance; !plan.HasUncertainty() {
		p.run.Importance = widget.HighImportance
	}
	p.run.Refresh()
	controls.SetVisible(p.heading, !plan.HasUncertainty())
	controls.SetVisible(p.runs, plan.HasUncertainty())
	controls.SetVisible(p.safer, plan.HasUncertainty())
	controls.SetEnabled(p.safer, obstacle == "" && a.Report != nil && !a.Running)
	controls.SetVisible(p.progressRow, a.Running)
	p.status.TextStyle.Bold = a.Verdict != "" && obstacle == ""
	if obstacle == "" {
		obstacle = describe(a)
	}
	p.status.SetText(obstacle)
	p.showReport(a.Report)
	p.view.Refresh()
}

func describe(a *workbench.Assessment) string {
	switch {
	case a.Err != nil:
		return widgets.Sentence(a.Err)
	case a.Running && a.Report != nil:
		return "Searching for an order that is as short, and bears delay better…"
	case a.Running:
		return "Running the trials…"
	case a.Report == nil:
		return "Stopped before the first trial."
	case a.Verdict != "":
		return a.Verdict
	}
	return a.Report.Summary()
}

func (p *Panel) showReport(report *document.RiskReport) {
	controls.SetVisible(p.results, report != nil)
	if report == nil || report == p.shown {
		return
	}
	p.shown = report
	drawn := report.Chart()
	p.distribution.Set(drawn)
	p.activities.Set(drawn.Activities)
	p.dates.Set(drawn.Dates)
	controls.SetVisible(p.dates, len(drawn.Dates.Lines) > 0)
}

func (p *Panel) showSelection() {
	var id project.ID
	if row, rows := p.bench.CurrentRow(), p.bench.Document().Project.Activities; row < len(rows) {
		id = rows[row].ID
	}
	p.activities.ShowSelected(id)
	p.dates.ShowSelected(id)
}
