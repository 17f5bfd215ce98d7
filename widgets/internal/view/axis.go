package view

import (
	"iter"
	"math"
	"strconv"
	"time"

	"maoa/solver/project"
	"maoa/widgets/internal/draw"
)

// Axis maps time to the distance from the chart's left edge.
type Axis struct {
	Origin float64 // the time at the edge
	Scale  float64 // units to a minute
}

// From about three centuries across a screen to about two hours.
const leastScale, mostScale = 1e-5, 8

// X returns the distance of a time from the edge.
func (a Axis) X(t project.Time) float64 { return (float64(t) - a.Origin) * a.Scale }

// Time is the inverse of X.
func (a Axis) Time(x float64) project.Time { return project.Time(math.Round(a.Origin + x/a.Scale)) }

// Zoom scales around x, which keeps its time.
func (a Axis) Zoom(factor, x float64) Axis {
	scale := max(min(leastScale, a.Scale), min(mostScale, a.Scale*factor))
	return Axis{a.Origin + x/a.Scale - x/scale, scale}
}

// Pan moves what is shown to the right by dx.
func (a Axis) Pan(dx float64) Axis { return Axis{a.Origin - dx/a.Scale, a.Scale} }

// FitAxis shows an interval across a width, with a margin.
func FitAxis(i project.Interval, width float64) Axis {
	margin := min(22, width/4)
	scale := min(mostScale, max(1, width-2*margin)/float64(max(1, i.Finish-i.Start)))
	return Axis{float64(i.Start) - margin/scale, scale}
}

// period is a division of the calendar, with labels from the longest to the shortest.
type period struct {
	length  project.Time // nominal
	months  int
	room    float64 // the width that the shortest label needs
	layouts []string
	// namesStart says that a label is true only of where its cell begins, as 2020 is of a decade.
	namesStart bool
	above      int // the index of the period in the upper row
}

var periods = []period{
	{length: 15, room: 42, layouts: []string{"15:04"}, namesStart: true, above: 3},
	{length: project.Hour, room: 24, layouts: []string{"15:04", "15"}, namesStart: true, above: 3},
	{length: 4 * project.Hour, room: 24, layouts: []string{"15:04", "15"}, namesStart: true, above: 3},
	{length: project.Day, room: 19, layouts: []string{"Mon 2 Jan 2006", "Mon 2 Jan", "Mon 2", "2"}, above: 5},
	{length: 7 * project.Day, room: 22, layouts: []string{"2 Jan", "2"}, namesStart: true, above: 5},
	{length: 30 * project.Day, months: 1, room: 30, layouts: []string{"January 2006", "Jan 2006", "Jan"}, above: 7},
	{length: 91 * project.Day, months: 3, room: 28, layouts: []string{"Jan"}, namesStart: true, above: 7},
	{length: 365 * project.Day, months: 12, room: 30, layouts: []string{"2006"}, above: -1},
	{length: 3652 * project.Day, months: 120, room: 36, layouts: []string{"2006"}, namesStart: true, above: -1},
	{length: 365_000 * project.Day, months: 12_000, layouts: []string{"2006"}, above: -1},
}

// cells yields the periods that overlap an interval.
func (p *period) cells(shown project.Interval) iter.Seq[project.Interval] {
	const firstMonday = 4 * project.Day
	return func(yield func(project.Interval) bool) {
		at := shown.Start - ((shown.Start-firstMonday)%p.length+p.length)%p.length
		month := 12*shown.Start.Clock().Year() + int(shown.Start.Clock().Month()) - 1
		monthStart := func() project.Time {
			return project.TimeOf(time.Date(0, time.Month(month+1), 1, 0, 0, 0, 0, time.UTC))
		}
		if p.months > 0 {
			month -= month % p.months
			at = monthStart()
		}
		for at < shown.Finish {
			next := at + p.length
			if p.months > 0 {
				month += p.months
				next = monthStart()
			}
			if !yield(project.Interval{Start: at, Finish: next}) {
				return
			}
			at = next
		}
	}
}

func (s *Sheet) finestPeriod() *period {
	i := 0
	for float64(periods[i].length)*s.Axis.Scale < periods[i].room {
		i++
	}
	return &periods[i]
}

func (s *Sheet) shown() project.Interval {
	return project.Interval{Start: s.Axis.Time(0) - 1, Finish: s.Axis.Time(s.Gantt().Width()) + 1}
}

// niceStep returns the least of 1, 2, 5, 10, 20... that is at least a value.
func niceStep(least float64) float64 {
	power := math.Pow(10, math.Floor(math.Log10(least)))
	for _, factor := range []float64{1, 2, 5} {
		if factor*power >= least {
			return factor * power
		}
	}
	return 10 * power
}

// countedStep returns the spacing of ticks on an axis without dates, and the unit to count in.
func (s *Sheet) countedStep() (step, unit project.Time, name string) {
	c := &s.Scene.Project.Calendar
	least := 46 / s.Axis.Scale
	unit, name = project.Time(c.DayLength), "Working days from the start"
	if c.Periods {
		name = "Periods"
	} else if least < float64(unit)/4 {
		unit, name = project.Hour, "Working hours from the start"
	}
	return project.Time(niceStep(max(1, least/float64(unit)))) * unit, unit, name
}

// ticks yields the times of the vertical rules.
func (s *Sheet) ticks(yield func(project.Time) bool) {
	shown := s.shown()
	if s.Scene.Project.Calendar.Dated {
		s.finestPeriod().cells(shown)(func(cell project.Interval) bool { return yield(cell.Start) })
		return
	}
	step, _, _ := s.countedStep()
	for t := max(0, shown.Start/step*step); t < shown.Finish && yield(t); {
		t += step
	}
}

func (s *Sheet) drawAxis(c draw.Canvas) {
	area := s.axisArea()
	c.Clip(area)
	c.Fill(area, s.Palette.Header)
	upper, lower := area, area
	upper.Bottom, lower.Top = area.Middle().Y, area.Middle().Y
	if s.Scene.Project.Calendar.Dated {
		s.markHolidays(c, lower)
		finest := s.finestPeriod()
		s.drawPeriods(c, lower, finest, false)
		if finest.above >= 0 {
			s.drawPeriods(c, upper, &periods[finest.above], true)
		}
		return
	}
	_, unit, name := s.countedStep()
	caption := s.besideFlag(upper.Inset(8, 0), draw.Width(name, smallFont))
	draw.Label(c, caption, name, smallFont, draw.Left, s.Palette.Muted)
	for t := range s.ticks {
		x, text := s.x(t), strconv.FormatInt(int64(t/unit), 10)
		c.Fill(draw.Rect{Left: x, Top: area.Bottom - 5, Right: x + 1, Bottom: area.Bottom}, s.Palette.Link)
		if half := draw.Width(text, smallFont)/2 + 1; x-half > area.Left && x+half < area.Right {
			box := draw.Rect{Left: x - 40, Top: lower.Top - 4, Right: x + 41, Bottom: lower.Bottom - 4}
			draw.Label(c, box, text, smallFont, draw.Centre, s.Palette.Ink)
		}
	}
}

// drawPeriods labels each cell within its visible part, or not at all.
func (s *Sheet) drawPeriods(c draw.Canvas, band draw.Rect, p *period, upper bool) {
	font, ink, align, layouts := smallFont, s.Palette.Muted, draw.Centre, p.layouts
	if upper {
		font, ink, align = draw.Font{Size: smallFont.Size, Bold: true}, s.Palette.Ink, draw.Left
	} else {
		// All cells of the lower row take one form: the longest that fits even a wide date.
		wide := time.Date(2020, time.May, 20, 20, 0, 0, 0, time.UTC)
		fits := func(layout string) bool {
			return len(layout) <= len("Mon 2") && draw.Width(wide.Format(layout), font)+10 <= float64(p.length)*s.Axis.Scale
		}
		for len(layouts) > 1 && !fits(layouts[0]) {
			layouts = layouts[1:]
		}
		layouts = layouts[:1]
		if p.namesStart {
			align = draw.Left
		}
	}
	for cell := range p.cells(s.shown()) {
		box := draw.Rect{Left: s.x(cell.Start), Top: band.Top, Right: s.x(cell.Finish), Bottom: band.Bottom}
		c.Fill(draw.Rect{Left: box.Left, Top: box.Top, Right: box.Left + 1, Bottom: box.Bottom}, s.Palette.Rule)
		if p.namesStart && box.Left < band.Left {
			continue
		}
		box = box.Within(band)
		if box.Left += 2; align == draw.Left {
			box.Left += 2
		}
		for _, layout := range layouts {
			text, place := cell.Start.Clock().Format(layout), box
			width := draw.Width(text, font)
			if upper {
				place = s.besideFlag(box, width)
			}
			if width <= place.Width()-1 {
				draw.Label(c, place, text, font, align, ink)
				break
			}
		}
	}
}
