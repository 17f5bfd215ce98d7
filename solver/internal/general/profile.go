package general

import (
	"slices"

	"maoa/solver/internal/worktime"
	"maoa/solver/project"
)

// profile is what is free of one pool. Its first step is at -never and its last, a sentinel, at never.
// The others begin at moments when the pool can be used, so that a night never parts two equal steps.
type profile []worktime.Step

// locate returns the step that holds t.
func (f profile) locate(t Time) int {
	at := 0
	for count := len(f); count > 1; count -= count >> 1 {
		half := count >> 1
		at += half &^ int((t-f[at+half].From)>>63)
	}
	return at
}

// fit returns the first working time from first on at which the node finds enough free whenever it
// works, and a step to go on from. The step at must not lie after that time.
func (f profile) fit(v *node, amount project.Amount, first Work, at int) (Work, int) {
	from, last := at, len(f)-1
	for begins := first; at < last && begins < first+v.duration; {
		short := f[at].Level < amount
		at++
		for short && f[at].Level < amount {
			at++
		}
		ends := v.calendar.Work(f[at].From)
		// A shortage does no harm while the node is paused.
		if short && ends > max(first, begins) {
			first, from = ends, at
		}
		begins = ends
	}
	return first, from
}

// take subtracts an amount from one moment until another. The step at must not lie after from.
// It returns such a step for any later moment.
func (f *profile) take(amount project.Amount, from, to Time, at int) int {
	steps := *f
	for steps[at+1].From <= from {
		at++
	}
	if steps[at].From < from {
		at++
		steps = insert(steps, at, from)
	}
	end := at
	for ; steps[end].From < to; end++ {
		if steps[end+1].From > to {
			steps = insert(steps, end+1, to)
		}
		steps[end].Level -= amount
	}
	if steps[end].From < never && steps[end].Level == steps[end-1].Level {
		steps = slices.Delete(steps, end, end+1)
	}
	if steps[at].Level == steps[at-1].Level {
		steps = slices.Delete(steps, at, at+1)
	}
	*f = steps
	return at - 1
}

// insert adds at an index a copy of the step before it, beginning at t.
func insert(steps profile, at int, t Time) profile {
	steps = append(steps, worktime.Step{})
	copy(steps[at:], steps[at-1:])
	steps[at].From = t
	return steps
}

// hold takes a need out of the profile while a node works, and leaves it free in the node's pauses.
func (f *profile) hold(v *node, n *need, amount project.Amount, dates [2]Time, at int) {
	from, finish := dates[project.Start], dates[project.Finish]
	if n.idle != nil {
		for idle, last := n.idle.Work(from), n.idle.Work(finish); idle < last; idle = n.idle.Work(from) {
			pause := n.idle.Start(idle)
			at = f.take(amount, from, pause, at)
			from = v.calendar.Next(pause)
		}
	}
	f.take(amount, from, n.usable.Next(finish), at)
}

// snapped returns steps as a profile for a pool that is usable on a calendar.
func snapped(steps []worktime.Step, usable *calendar) profile {
	f := profile{{From: -never, Level: steps[0].Level}}
	for _, step := range steps[1:] {
		if step.From == never {
			break
		}
		if step.From = usable.Next(step.From); step.From == never {
			break
		}
		if f[len(f)-1].From == step.From {
			f = f[:len(f)-1]
		}
		if f[len(f)-1].Level != step.Level {
			f = append(f, step)
		}
	}
	return append(f, worktime.Step{From: never, Level: worktime.Plenty})
}
