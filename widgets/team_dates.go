package widgets

import (
	"time"

	"fyne.io/fyne/v2"

	"maoa/solver/project"
	"maoa/widgets/internal/draw"
	"maoa/widgets/internal/view"
	"maoa/widgets/roster"
)

// stretch is how much wider the same dates are here than on the board.
func (t *Team) stretch() float64 {
	return max(1, t.view.Gantt().Width()) / max(1, t.board.sheet.Gantt().Width())
}

func (t *Team) setAxis(axis view.Axis) {
	axis.Scale /= t.stretch()
	t.board.setAxis(axis)
	t.arrange()
}

// Fit shows the whole plan.
func (t *Team) Fit() {
	t.board.Fit()
	t.arrange()
}

// Zoom scales time around the pointer if it is over the chart, and otherwise around the selected bar or the middle.
func (t *Team) Zoom(factor float64) {
	plot := t.view.Gantt()
	x := plot.Middle().X
	if t.hovering && t.at.X > plot.Left {
		x = t.at.X
	} else if place, found := t.current(); found {
		if left := t.view.BarAt(place).Left; left > plot.Left && left < plot.Right {
			x = left
		}
	}
	t.zoomAround(factor, x)
}

// zoomAround zooms the board's own axis, so that both charts have its limits.
func (t *Team) zoomAround(factor, x float64) {
	t.setAxis(t.view.Axis)
	t.board.setAxis(t.board.sheet.Axis.Zoom(factor, max(0, x-t.view.GridWidth)/t.stretch()))
	t.arrange()
}

func (t *Team) pan(dx, dy float64) {
	if t.view.RowScroll -= dy; dx != 0 {
		t.setAxis(t.view.Axis.Pan(dx))
	}
	t.arrange()
}

// Scrolled implements fyne.Scrollable.
func (t *Team) Scrolled(e *fyne.ScrollEvent) {
	const speed = 2 * view.TierHeight / 25.0
	t.hideTip()
	if factor, zooming := wheelZoom(e); zooming {
		t.zoomAround(factor, float64(e.Position.X))
	} else {
		t.pan(speed*float64(e.Scrolled.DX), speed*float64(e.Scrolled.DY))
	}
}

// reveal pans, unfolds and scrolls until a row's bar on a line is in view.
func (t *Team) reveal(line, row int) {
	v := &t.view
	width, dates := v.Gantt().Width(), v.Scene.Dates[row]
	if v.Axis.X(dates.Finish) < 0 || v.Axis.X(dates.Start) > width {
		t.setAxis(v.Axis.Pan(width/4 - v.Axis.X(dates.Start)))
	}
	if _, drawn := v.PlaceOn(line, row); !drawn && v.Lines[line].Deep && !v.Unfolded[v.ResourceName(line)] {
		v.ToggleFold(line)
	}
	if place, drawn := v.PlaceOn(line, row); drawn {
		t.revealBand(v.BarAt(place).Inset(0, -8))
	}
}

func (t *Team) revealBand(band draw.Rect) {
	plot := t.view.Gantt()
	t.view.RowScroll += overhang(band.Top, band.Bottom, plot.Top, plot.Bottom)
	t.arrange()
}

func (t *Team) thisWeek() project.Interval {
	p, now := t.view.Scene.Project, roster.Present(t.view.Scene, project.TimeOf(time.Now()))
	if p.Calendar.Dated {
		return roster.Week(now)
	}
	length := project.Time(p.Calendar.WeekLength)
	return project.Interval{Start: now / length * length, Finish: (now/length + 1) * length}
}

// showWeek fills the chart with the week that is so many after this one.
func (t *Team) showWeek(ahead int) {
	if t.OnWeeks != nil && t.OnWeeks(ahead, true) {
		return
	}
	week := t.thisWeek()
	shift := project.Time(ahead) * (week.Finish - week.Start)
	week.Start, week.Finish = week.Start+shift, week.Finish+shift
	t.jumpTo(view.FitAxis(week, t.view.Gantt().Width()))
}

func (t *Team) stepWeeks(weeks int) {
	if t.OnWeeks != nil && t.OnWeeks(weeks, false) {
		return
	}
	week := t.thisWeek()
	t.jumpTo(t.view.Axis.Pan(-float64(weeks) * float64(week.Finish-week.Start) * t.view.Axis.Scale))
}

// jumpTo shows other dates, with rows no taller than their work needs.
func (t *Team) jumpTo(axis view.Axis) {
	t.setAxis(axis)
	t.view.StackTightly()
	t.arrange()
}

// weekButton stands above the names.
type weekButton struct {
	label string
	box   draw.Rect
	press func()
}

var weekButtonFont = draw.Font{Size: 11.5, Bold: true}

// weekButtons returns those that there is room for.
func (t *Team) weekButtons() []weekButton {
	const padding, gap = 5, 3
	buttons := []weekButton{
		{label: "This week", press: func() { t.showWeek(0) }},
		{label: "Next week", press: func() { t.showWeek(1) }},
		{label: "‹", press: func() { t.stepWeeks(-1) }},
		{label: "›", press: func() { t.stepWeeks(1) }},
	}
	room := t.view.Headings().Inset(6, 8)
	for i := range buttons {
		box := room
		box.Right = box.Left + max(8, draw.Width(buttons[i].label, weekButtonFont)) + 2*padding
		if box.Right > room.Right+2 {
			return buttons[:i/2*2] // they come in pairs
		}
		buttons[i].box, room.Left = box, box.Right+gap
	}
	return buttons
}

func (t *Team) weekButtonAt(at draw.Point) (weekButton, bool) {
	for _, button := range t.weekButtons() {
		if button.box.Holds(at) {
			return button, true
		}
	}
	return weekButton{}, false
}

func (t *Team) paintWeekButtons(c draw.Canvas) {
	palette := t.view.Palette
	for _, button := range t.weekButtons() {
		draw.Box(c, button.box, 5, palette.Rule)
		draw.Box(c, button.box.Inset(1, 1), 4, palette.Paper)
		draw.Label(c, button.box, button.label, weekButtonFont, draw.Centre, palette.Accent)
	}
}
