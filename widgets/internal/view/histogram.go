package view

import (
	"math"
	"sort"

	"maoa/solver/project"
	"maoa/solver/project/hours"
	"maoa/widgets/chart"
	"maoa/widgets/internal/draw"
)

// laneAt returns the place of the histogram at a height, which may be past the last.
func (s *Sheet) laneAt(y float64) int {
	return int(math.Floor((y - s.Lanes().Top + s.LaneScroll) / LaneHeight))
}

func (s *Sheet) laneOrder() []int {
	if s.LaneOrder == nil {
		return s.Scene.Ranked()
	}
	return s.LaneOrder
}

// ResourceAt returns the resource whose histogram is at a height.
func (s *Sheet) ResourceAt(y float64) (resource int, found bool) {
	order, lane := s.laneOrder(), s.laneAt(y)
	if lane < 0 || lane >= len(order) {
		return 0, false
	}
	return order[lane], true
}

func (s *Sheet) drawLanes(c draw.Canvas) {
	if s.LanesHeight <= 0 {
		return
	}
	plots := s.Lanes()
	names := s.part(false, plots.Top, plots.Bottom)
	c.Clip(names)
	c.Fill(names, s.Palette.Header)
	c.Clip(plots)
	s.drawBackdrop(c, plots)
	order := s.laneOrder()
	last := min(len(order)-1, s.laneAt(plots.Bottom-0.01))
	for lane := max(0, s.laneAt(plots.Top)); lane <= last; lane++ {
		k := order[lane]
		l, r := s.Scene.Lane(k), &s.Scene.Project.Resources[k]
		top := plots.Top + float64(lane)*LaneHeight - s.LaneScroll
		foot := top + LaneHeight - 1
		c.Clip(draw.Rect{Left: names.Left, Top: plots.Top, Right: plots.Right, Bottom: plots.Bottom})
		c.Fill(draw.Rect{Left: names.Left, Top: foot, Right: plots.Right, Bottom: foot + 1}, s.Palette.Rule)
		plot := draw.Rect{Left: plots.Left, Top: top + 6, Right: plots.Right, Bottom: foot}
		scaleWidth := s.drawScale(c, names, plot, l)
		s.drawLaneName(c, names, draw.Rect{Left: names.Left + 10, Top: top, Right: names.Right - scaleWidth - 8}, k)

		c.Clip(plots)
		columns := s.columnsInView(l)
		s.drawAbsence(c, plot, columns)
		s.drawLoad(c, plot, l, columns)
		if !r.Unlimited {
			s.drawCapacity(c, plot, l, columns)
		}
		s.drawShare(c, plot, l, r.Name)
	}
	s.drawStatusLine(c, plots)
}

// heightOf returns where an amount is drawn.
func heightOf(l *chart.Lane, plot draw.Rect, amount project.Amount) float64 {
	return plot.Bottom - plot.Height()*float64(amount)/float64(max(1, l.Highest))
}

// column is a stretch as it is drawn. Its load is drawn over its own interval, and its capacity and
// absence over reach. The columns' reaches leave no gaps.
type column struct {
	chart.Stretch
	reach project.Interval
}

// columnsInView returns what can be told apart at this zoom.
func (s *Sheet) columnsInView(l *chart.Lane) []column {
	// Neighbours out of view decide how far those in view reach.
	const neighbours = 3
	all, shown := l.Stretches, s.shown()
	from := sort.Search(len(all), func(i int) bool { return all[i].Start > shown.Start })
	to := sort.Search(len(all), func(i int) bool { return all[i].Start >= shown.Finish })
	pixel := project.Time(1 / s.Axis.Scale)
	var columns []column
	for i := max(0, from-neighbours); i < min(len(all), to+neighbours); i++ {
		next := all[i]
		if next.Absence == hours.Off && !s.showsTimeOff(next.Interval, next.Routine) {
			if isLull(all, i) {
				continue
			}
			next.Absence = hours.Present
		}
		if last := len(columns) - 1; last >= 0 && next.Finish <= columns[last].Start+pixel && i < len(all)-1 {
			columns[last].Stretch = merged(columns[last].Stretch, next)
		} else {
			columns = append(columns, column{Stretch: next})
		}
	}
	closeGaps(columns)
	return columns
}

// isLull reports whether a stretch shows nothing that its neighbours would not, if they were joined.
func isLull(all []chart.Stretch, i int) bool {
	if i == 0 || i == len(all)-1 {
		return false
	}
	return all[i].Load <= min(all[i-1].Load, all[i+1].Load, all[i].Capacity)
}

// merged joins stretches narrower than a unit, keeping the worse, so that no work or overload is hidden.
func merged(first, second chart.Stretch) chart.Stretch {
	excess := func(s chart.Stretch) project.Amount {
		if !s.Overloaded {
			return 0
		}
		return s.Load - s.Capacity
	}
	worse := first
	if excess(second) > excess(first) || excess(second) == excess(first) && second.Load > first.Load {
		worse = second
	}
	worse.Interval = project.Interval{Start: first.Start, Finish: second.Finish}
	return worse
}

// closeGaps shares out the nights and weekends between columns. A load that goes on next morning is
// drawn through the night, as its bars are.
func closeGaps(columns []column) {
	for i := range columns {
		columns[i].reach = columns[i].Interval
	}
	for i := 1; i < len(columns); i++ {
		before, after := &columns[i-1], &columns[i]
		border := borderBetween(before.Stretch, after.Stretch)
		before.reach.Finish, after.reach.Start = border, border
		if after.Load > 0 {
			before.Finish = after.Start
		}
	}
}

// borderBetween gives leave its days whole, and time off all the gap that is left.
func borderBetween(before, after chart.Stretch) project.Time {
	switch {
	case after.Absence == hours.Leave:
		return max(before.Finish, after.Start.Midnight())
	case before.Absence == hours.Leave:
		return min(after.Start, (before.Finish-1).Midnight()+project.Day)
	case after.Absence == hours.Off:
		return before.Finish
	}
	return after.Start
}

func (s *Sheet) drawAbsence(c draw.Canvas, plot draw.Rect, columns []column) {
	for _, col := range columns {
		switch band := s.across(col.reach, plot); col.Absence {
		case hours.Off:
			drawTimeOff(c, band, s.Palette)
		case hours.Leave:
			drawLeave(c, band, s.Lanes(), s.Palette.Link, s.Palette)
			if col.Load == 0 {
				s.labelLeave(c, band, s.Lanes(), "Leave", s.Palette.Link)
			}
		}
	}
}

func (s *Sheet) drawLoad(c draw.Canvas, plot draw.Rect, l *chart.Lane, columns []column) {
	for _, col := range columns {
		within := atLeast(s.across(col.Interval, plot), 1)
		within.Top = heightOf(l, plot, col.Load)
		if col.Overloaded {
			within.Top = heightOf(l, plot, col.Capacity)
		}
		if status := s.Scene.Project.StatusDate; status.Set && col.Start < status.At {
			past := within
			past.Right = min(within.Right, s.x(status.At))
			c.Fill(past, s.Palette.Done)
			within.Left = past.Right
		}
		c.Fill(within, s.Palette.Load)
	}
	// Overloads come last, so that a narrow one is not painted over.
	for _, col := range columns {
		if !col.Overloaded {
			continue
		}
		excess := atLeast(s.across(col.Interval, plot), 1)
		excess.Top, excess.Bottom = heightOf(l, plot, col.Load), heightOf(l, plot, col.Capacity)
		c.Fill(excess, s.Palette.Alarm)
	}
}

// drawCapacity draws a line that drops for leave, breaks for time off, and runs on past the last column.
func (s *Sheet) drawCapacity(c draw.Canvas, plot draw.Rect, l *chart.Lane, columns []column) {
	var line []draw.Point
	for i, col := range columns {
		left, right := s.x(col.reach.Start), s.x(col.reach.Finish)
		if i == len(columns)-1 {
			right = max(right, plot.Right)
		} else if col.Absence == hours.Off {
			draw.Path(c, line, 1, s.Palette.Phase)
			line = line[:0]
			continue
		}
		y := heightOf(l, plot, col.Capacity) - 0.5
		if last := len(line) - 1; last >= 0 && line[last].Y == y {
			line[last].X = right
		} else {
			line = append(line, draw.Point{X: left, Y: y}, draw.Point{X: right, Y: y})
		}
	}
	draw.Path(c, line, 1, s.Palette.Phase)
}

// drawShare marks what the selected activities hold.
func (s *Sheet) drawShare(c draw.Canvas, plot draw.Rect, l *chart.Lane, resource string) {
	const most = 200
	if len(s.Selected) > most {
		return
	}
	for id := range s.Selected {
		row, found := s.Scene.Row(id)
		if !found || s.Scene.Spans(row) {
			continue
		}
		held := plot
		held.Top = heightOf(l, plot, s.Scene.Project.Activities[row].Needs(resource))
		if held.Empty() {
			continue
		}
		for part := range s.partsInView(row) {
			c.Fill(s.across(part, held), s.Palette.Accent)
		}
	}
}
