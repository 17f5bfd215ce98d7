package app

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"maoa/solver/project"
	"maoa/widgets"
	"maoa/widgets/chart"
)

// mostEarlier is how many ended searches are listed for comparison.
const mostEarlier = 3

// solverPanel shows the settings of a search and how it goes. It also owns the toolbar's Optimise button.
type solverPanel struct {
	window         *window
	view           *fyne.Container
	button         *button
	sliders        *solverSliders
	plot           *widgets.Plot
	progress       *widget.ProgressBar
	counts, record *widget.Label
}

func newSolverPanel(w *window, startOver, startOrStop func()) *solverPanel {
	p := &solverPanel{
		window: w, button: newButton("Optimise", theme.MediaPlayIcon(), startOrStop), sliders: newSolverSliders(w, newButton("Start over", theme.MediaReplayIcon(), startOver)),
		plot: widgets.NewPlot(130), progress: newProgressBar(), counts: widgets.NewNote(""), record: widgets.NewNote(""),
	}
	p.button.Importance, p.record.Importance = widget.HighImportance, widget.LowImportance
	more := p.sliders.more
	more.Hide()
	toggle := flatButton("More", theme.MenuExpandIcon(), nil)
	toggle.Alignment = widget.ButtonAlignLeading
	settings := container.NewVScroll(inset(4, tightColumn(p.sliders.view, toggle, more)))
	toggle.OnTapped = func() {
		w.leaveSide()
		more.Hidden = !more.Hidden
		toggle.SetIcon(map[bool]fyne.Resource{true: theme.MenuExpandIcon(), false: theme.MenuDropDownIcon()}[more.Hidden])
		p.view.Refresh()
	}
	p.view = container.New(yieldingLayout{}, settings, inset(4, tightColumn(p.plot, p.counts, p.progress, p.record)))
	return p
}

// yieldingLayout stacks a scroll above another object. The scroll shrinks so that the other stays whole.
type yieldingLayout struct{}

func (yieldingLayout) MinSize([]fyne.CanvasObject) fyne.Size { return fyne.Size{} }

func (yieldingLayout) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	const leastScroll = 120
	scroll, below := objects[0].(*container.Scroll), objects[1]
	below.Resize(fyne.NewSize(size.Width, below.Size().Height)) // wrapped text needs its width first
	below.Resize(fyne.NewSize(size.Width, below.MinSize().Height))
	scroll.Resize(fyne.NewSize(size.Width, max(leastScroll, min(scroll.Content.MinSize().Height, size.Height-below.Size().Height))))
	below.Move(fyne.NewPos(0, scroll.Size().Height))
}

func (p *solverPanel) focus() { p.window.Canvas().Focus(p.sliders.auto) }

func days(p *project.Project, w project.Work) float64 {
	return float64(w) / float64(p.Calendar.DayLength)
}

func daysName(p *project.Project) string {
	if p.Calendar.Periods {
		return "periods"
	}
	return "days"
}

// show brings the panel up to date. current is the search whose schedule the window shows, or nil.
func (p *solverPanel) show(running bool, current *search, earlier []*search) {
	text, icon := "Optimise", theme.MediaPlayIcon()
	if running {
		text, icon = "Stop", theme.MediaStopIcon()
	}
	if p.button.Text != text {
		p.button.Text = text
		p.button.SetIcon(icon)
	}
	setEnabled(p.button, len(p.window.doc.Project.Activities) > 0)
	p.sliders.refresh(current)
	p.showSearch(current)

	var lines []string
	for _, s := range earlier {
		lines = append(lines, s.summary())
	}
	setText(p.record, strings.Join(lines, "\n"))
	setVisible(p.record, !running && (len(earlier) > 1 || len(earlier) == 1 && earlier[0] != current))
	setVisible(p.progress, running)
	p.view.Layout.Layout(p.view.Objects, p.view.Size())
}

func (p *solverPanel) showSearch(s *search) {
	setVisible(p.plot, s != nil && s.result.Schedules > 0)
	switch {
	case s == nil:
		p.progress.SetValue(0)
		setText(p.counts, "Optimise searches for a shorter schedule. More effort gives it longer to look.")
	case s.result.Optimal && s.result.Schedules == 0:
		setText(p.counts, "No search was needed: this schedule cannot be bettered.")
	default:
		p.progress.SetValue(s.result.Spent)
		p.plot.Set(chart.Plot{
			Title: "Best, in " + daysName(s.Project), XTitle: "Seconds", Samples: slices.Clone(s.samples), Steps: true, Marked: -1,
			Reference: days(s.Project, s.result.LowerBound), ReferenceName: "lower bound",
		})
		setText(p.counts, fmt.Sprintf("%s tried in %.2f s.", countSchedules(s.result.Schedules), max(0.01, s.result.Elapsed.Seconds())))
	}
}

// summary tells a search from others. It gives the start too, since each goes on from the one before.
func (s *search) summary() string {
	name := variantNames[s.Settings.Variant]
	if used := s.result.Parameters; s.Settings.Parameters != (project.Parameters{}) && used.Groups > 0 {
		name += fmt.Sprintf(" %d×%d", used.Groups, used.GroupSize)
	}
	length := func(schedule project.Schedule) float64 {
		return math.Round(100*days(s.Project, schedule.Makespan())) / 100
	}
	return fmt.Sprintf("%s, %s: %v to %v", name, strings.TrimSuffix(describeEffort(s.Settings), " schedules"), length(s.Schedule), length(s.result.Schedule))
}
