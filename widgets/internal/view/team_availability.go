package view

import (
	"slices"

	"maoa/solver/project"
	"maoa/solver/project/hours"
	"maoa/widgets/internal/draw"
)

// drawAvailability draws what lies behind a resource's bars: time off, leave and overloads. A strip along the
// foot marks idle time. It goes by all of the resource's work, so that work which is not shown never looks idle.
func (t *Team) drawAvailability(c draw.Canvas, line int, columns []column) {
	const stripHeight = 3
	band := t.Band(line).Within(t.Gantt().Inset(0, -TierHeight))
	for _, col := range columns {
		switch area := t.across(col.reach, band); col.Absence {
		case hours.Off:
			drawTimeOff(c, area, t.Palette)
		case hours.Leave:
			drawLeave(c, area, t.Gantt(), faded(t.Palette.Link, 120), t.Palette)
		}
	}
	strip := t.Band(line)
	strip.Top, strip.Bottom = strip.Bottom-stripHeight-3, strip.Bottom-3
	for _, idle := range t.idleTimes(t.Lines[line].Resource, columns) {
		c.Fill(t.across(idle, strip), faded(t.Palette.Today, 60))
	}
	head := t.Band(line)
	head.Top, head.Bottom = head.Top+1, head.Top+1+stripHeight
	for _, col := range columns {
		if col.Overloaded {
			c.Fill(atLeast(t.across(col.Interval, band), 1), faded(t.Palette.Alarm, 45))
			c.Fill(atLeast(t.across(col.Interval, head), 1), t.Palette.Alarm)
		}
	}
}

// idleTimes returns when a resource is there with nothing to do, from the status date to the plan's finish.
func (t *Team) idleTimes(resource int, columns []column) (times []project.Interval) {
	if t.Scene.Project.Resources[resource].Unlimited {
		return nil
	}
	ahead := t.Scene.Extent()
	if status := t.Scene.Project.StatusDate; status.Set {
		ahead.Start = max(ahead.Start, status.At)
	}
	goesOn := false
	for _, col := range columns {
		idle := project.Interval{Start: max(col.Start, ahead.Start), Finish: min(col.Finish, ahead.Finish)}
		if idle.Start > col.Start && t.Scene.Line.Work(idle.Start) == t.Scene.Line.Work(idle.Finish) {
			continue // only the night after the status date is left of it
		}
		switch {
		case col.Load > 0 || col.Capacity == 0 || col.Absence != hours.Present || idle.Finish <= idle.Start:
			goesOn = false
		case goesOn:
			times[len(times)-1].Finish = idle.Finish
		default:
			times, goesOn = append(times, idle), true
		}
	}
	return times
}

// describeIdle gives the length of an idle time, if the resource keeps the project's hours to measure it in.
func (t *Team) describeIdle(resource int, idle project.Interval) string {
	if t.Scene.Project.Resources[resource].Calendar != "" {
		return "Idle"
	}
	return "Idle for " + t.Scene.Project.Calendar.Describe(t.Scene.Line.Work(idle.Finish)-t.Scene.Line.Work(idle.Start))
}

// labelAvailability names leave, and idle time between two pieces of work, where no bar or label is in the way.
func (t *Team) labelAvailability(c draw.Canvas, line int, columns []column, taken []draw.Rect) {
	const margin = 10
	k, plot, band := t.Lines[line].Resource, t.Gantt(), t.tierBand(line, 0)
	if k == Nobody {
		return
	}
	middleIsFree := func(area draw.Rect, text string) (box draw.Rect, free bool) {
		area.Left, area.Right = max(area.Left, plot.Left), min(area.Right, plot.Right)
		spare := area.Width() - draw.Width(text, smallFont)
		box = area.Inset(spare/2, 0)
		inTheWay := func(other draw.Rect) bool { return !other.Within(box.Inset(-margin, 0)).Empty() }
		return box, spare >= 2*margin && !slices.ContainsFunc(taken, inTheWay)
	}
	for _, col := range columns {
		if col.Absence != hours.Leave {
			continue
		}
		// The thread of a bar that pauses crosses the leave, and is no obstacle.
		area := t.across(col.reach, band)
		spills := func(other draw.Rect) bool { return other.Right > area.Left+1 && other.Right < area.Right }
		if col.Load == 0 && !slices.ContainsFunc(taken, spills) {
			t.labelLeave(c, area, plot, "Leave", t.Palette.Link)
		}
	}
	if len(taken) == 0 { // the same words on every empty line would say nothing
		return
	}
	for _, idle := range t.idleTimes(k, columns) {
		const leastWidth = 80
		if t.width(idle) < leastWidth {
			continue
		}
		text := t.describeIdle(k, idle)
		if box, free := middleIsFree(t.across(idle, band), text); free {
			labelWithin(c, box, plot, text, smallFont, faded(t.Palette.Muted, 190))
		}
	}
}
