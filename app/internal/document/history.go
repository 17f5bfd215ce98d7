package document

import (
	"slices"

	"maoa/solver/project"
)

// History reaches back at least 20 steps, and further while the steps hold fewer rows than this.
const leastSteps, mostRows = 20, 5_000_000

// step is a state that can be returned to. It holds only the activities that differ from those of the
// state after it, so that a long history of a large plan stays small.
type step struct {
	label      string
	state      State
	serial     int
	head, tail int // how many activities at each end are shared
}

// commonEnds counts the equal activities at the front and then at the back.
func commonEnds(a, b []project.Activity) (head, tail int) {
	shorter := min(len(a), len(b))
	for head < shorter && a[head].Equal(&b[head]) {
		head++
	}
	for tail < shorter-head && a[len(a)-1-tail].Equal(&b[len(b)-1-tail]) {
		tail++
	}
	return head, tail
}

// leave records the present state as a step back from next.
func (d *Document) leave(label string, next *project.Project) step {
	s, p := step{label: label, state: d.State, serial: d.serial}, *d.Project
	s.head, s.tail = commonEnds(p.Activities, next.Activities)
	p.Activities = slices.Clone(p.Activities[s.head : len(p.Activities)-s.tail])
	s.state.Project = &p
	s.state.Schedule, s.state.scheduler = nil, nil // travel makes them again
	return s
}

func (d *Document) commit(label string, next State, key any) {
	if key == nil || key != d.merging {
		d.undo = append(d.undo, d.leave(label, next.Project))
	}
	d.issued++
	d.State, d.serial, d.redo, d.merging = next, d.issued, nil, key
	rows := 0
	for i, s := range slices.Backward(d.undo) {
		// An activity takes about ten times the memory of its booking.
		if rows += len(s.state.Timetable) + 10*len(s.state.Project.Activities); rows > mostRows && len(d.undo)-i > leastSteps {
			d.undo = slices.Delete(d.undo, 0, i+1)
			break
		}
	}
}

func (d *Document) travel(from, to *[]step) {
	if len(*from) == 0 {
		return
	}
	s, now := (*from)[len(*from)-1], d.Project.Activities
	p := *s.state.Project
	p.Activities = slices.Concat(now[:s.head], p.Activities, now[len(now)-s.tail:])
	*from, *to = (*from)[:len(*from)-1], append(*to, d.leave(s.label, &p))
	d.State = NewState(&p, s.state.Settings).Booked(s.state.Timetable)
	d.Faults, d.serial, d.merging = s.state.Faults, s.serial, nil
	d.levelling, d.fixedBefore = s.state.levelling, s.state.fixedBefore
}

// Undo takes back the last step, if there is one.
func (d *Document) Undo() { d.travel(&d.undo, &d.redo) }

// Redo repeats the last step that was undone, if there is one.
func (d *Document) Redo() { d.travel(&d.redo, &d.undo) }

// UndoLabel names what Undo would take back, or is empty.
func (d *Document) UndoLabel() string { return lastLabel(d.undo) }

// RedoLabel names what Redo would repeat, or is empty.
func (d *Document) RedoLabel() string { return lastLabel(d.redo) }

func lastLabel(steps []step) string {
	if len(steps) == 0 {
		return ""
	}
	return steps[len(steps)-1].label
}
