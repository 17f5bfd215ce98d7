package worktime

import (
	"slices"

	"maoa/solver/project"
)

const hoursInWeek = 7 * 24

// week is the working minutes from one Thursday to the next, since day 0 was a Thursday.
type week struct {
	id int // in its store
	// shifts are in order, with gaps between them. An empty one at the week's end stops every scan.
	shifts []shift
	// byHour holds the first shift that has not ended when each hour begins.
	byHour [hoursInWeek]uint16
}

// shift is in minutes from the week's beginning.
type shift struct {
	from, to int32
	before   int32 // the work before it
}

// newWeek takes the minutes at which work starts and stops, by turns.
func newWeek(id int, edges []int32) *week {
	w := &week{id: id}
	var total int32
	for pair := range slices.Chunk(edges, 2) {
		w.shifts = append(w.shifts, shift{pair[0], pair[1], total})
		total += pair[1] - pair[0]
	}
	w.shifts = append(w.shifts, shift{int32(weekMinutes), int32(weekMinutes), total})
	var at uint16
	for hour := range int32(hoursInWeek) {
		for w.shifts[at].to <= hour*int32(project.Hour) {
			at++
		}
		w.byHour[hour] = at
	}
	return w
}

func (w *week) total() Work { return Work(w.shifts[len(w.shifts)-1].before) }

// shiftAt returns the shift that holds the minute, or else the next.
func (w *week) shiftAt(minute int32) *shift {
	at := w.byHour[uint32(minute)/uint32(project.Hour)]
	for w.shifts[at].to <= minute {
		at++
	}
	return &w.shifts[at]
}

func (w *week) before(minute int32) Work {
	s := w.shiftAt(minute)
	return Work(s.before + max(0, minute-s.from))
}

func (w *week) works(minute int32) bool { return w.shiftAt(minute).from <= minute }

func (w *week) nextBreak(minute int32) Time {
	if s := w.shiftAt(minute); s.from <= minute {
		return Time(s.to)
	}
	return Time(minute)
}

// minute is the inverse of before, for less work than the week has.
func (w *week) minute(work int32) Time {
	at := 0
	for count := len(w.shifts); count > 1; count -= count / 2 {
		if half := count / 2; w.shifts[at+half].before <= work {
			at += half
		}
	}
	return Time(w.shifts[at].from + work - w.shifts[at].before)
}

func (w *week) edges() []int32 {
	var edges []int32
	for _, s := range w.shifts[:len(w.shifts)-1] {
		edges = append(edges, s.from, s.to)
	}
	return edges
}

// appendShift adds a shift after the others, joining it to one that it touches.
func appendShift(edges []int32, from, to int32) []int32 {
	if last := len(edges) - 1; last >= 0 && edges[last] == from {
		edges[last] = to
		return edges
	}
	return append(edges, from, to)
}
