package document

import (
	"cmp"
	"fmt"
	"slices"

	"maoa/solver/project"
	"maoa/widgets/chart"
)

// Move is an activity that is still to be finished, and whose dates, way or people have changed.
type Move struct {
	ID            project.ID
	Before, After project.Interval
	// Shift is how much later its finish is, or its start if only that has changed, in the project's
	// working time. It is negative for earlier.
	Shift project.Work

	row      int
	edge     project.Edge
	rechosen bool
}

// Moves is what has changed between two states of a plan.
type Moves struct {
	// List has the largest shift first.
	List []Move
	// FinishBefore and Finish are the plan's. Baseline is its finish in the baseline, if it has one.
	FinishBefore, Finish project.Time
	Baseline             project.Limit

	before, after *chart.Scene
}

// Compare lists the activities of both states that have moved. A plan that gained or lost its start
// date in between has nothing to compare.
func Compare(before, after State) Moves {
	p := after.Project
	m := Moves{Finish: after.Timetable.Extent(p).Finish, Baseline: BaselineFinish(p)}
	if before.Project.Calendar.Dated != p.Calendar.Dated {
		before = after
	}
	m.FinishBefore = before.Timetable.Extent(before.Project).Finish
	m.before = chart.SceneOf(before.Project, before.Timetable, nil, nil)
	m.after = chart.SceneOf(p, after.Timetable, nil, nil)
	for row, booking := range after.Timetable {
		a := &p.Activities[row]
		old, found := m.before.Row(a.ID)
		if !found || p.IsPhase(row) || a.Progress.Finished() {
			continue
		}
		rechosen := choiceDiffers(m.before, old, m.after, row)
		if !rechosen && before.Timetable[old].Interval == booking.Interval {
			continue
		}
		move := Move{ID: a.ID, Before: before.Timetable[old].Interval, After: booking.Interval, row: row, edge: project.Finish}
		move.rechosen = rechosen
		if move.Before.Finish == move.After.Finish {
			if move.edge = project.Start; a.Progress.Begun() && !rechosen {
				continue // only its past was corrected
			}
		}
		move.Shift = m.after.Line.Work(move.After.At(move.edge)) - m.after.Line.Work(move.Before.At(move.edge))
		m.List = append(m.List, move)
	}
	slices.SortStableFunc(m.List, func(a, b Move) int { return cmp.Compare(max(b.Shift, -b.Shift), max(a.Shift, -a.Shift)) })
	return m
}

// BaselineFinish returns the plan's finish in its baseline.
func BaselineFinish(p *project.Project) (finish project.Limit) {
	for row := range p.Activities {
		if b := p.Activities[row].Baseline; b.Set && (!finish.Set || b.Finish > finish.At) {
			finish = project.LimitAt(b.Finish)
		}
	}
	return finish
}

// DescribeShift says how a time has changed, such as "2 days later". It is empty if it has not.
func DescribeShift(c *project.Calendar, from, to project.Time) string {
	switch {
	case to > from:
		return describeGain(c, from, to) + " later"
	case to < from:
		return describeGain(c, to, from) + " earlier"
	}
	return ""
}

// Summary says how many activities have moved, and what has become of the finish and the cost.
func (m Moves) Summary() string { return m.describeDates() + m.describeCost() }

func (m Moves) describeDates() string {
	c := &m.after.Project.Calendar
	text := Count(len(m.List), "activity has", "activities have") + " moved."
	if len(m.List) == 0 {
		text = "Nothing has moved."
	}
	if choices := DescribeRechosen(m.before, m.after); choices != "" {
		text += " " + choices
	}
	finish := "unchanged"
	if shift := DescribeShift(c, m.FinishBefore, m.Finish); shift != "" {
		finish = shift
	}
	text += " The finish is " + finish
	if !m.Baseline.Set {
		return text + "."
	}
	if shift := DescribeShift(c, m.Baseline.At, m.Finish); shift != "" {
		return fmt.Sprintf("%s, and %s than the baseline.", text, shift)
	}
	return text + ", and as in the baseline."
}

// Table returns a row of headings, and one of texts for each move.
func (m Moves) Table() [][]string {
	rows := [][]string{{"ID", "Name", "Was", "Now", "Change"}}
	for _, move := range m.List {
		old, _ := m.before.Row(move.ID)
		change := DescribeShift(&m.after.Project.Calendar, move.Before.At(move.edge), move.After.At(move.edge))
		switch {
		case change == "":
			change = "same dates"
		case move.edge == project.Start:
			change = "starts " + change
		}
		was, now := describeDates(m.before, old), describeDates(m.after, move.row)
		if move.rechosen {
			was = m.before.Cell(old, chart.Chosen) + "; " + was
			now = m.after.Cell(move.row, chart.Chosen) + "; " + now
		}
		name := m.after.Project.Activities[move.row].Name
		rows = append(rows, []string{string(move.ID), name, was, now, change})
	}
	return rows
}

func describeDates(scene *chart.Scene, row int) string {
	start, finish := scene.Cell(row, chart.Start), scene.Cell(row, chart.Finish)
	if start == finish {
		return start
	}
	return start + " to " + finish
}
