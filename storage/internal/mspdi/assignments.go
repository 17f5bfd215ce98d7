package mspdi

import (
	"math"
	"strings"

	"maoa/solver/project"
	"maoa/solver/project/hours"
	"maoa/storage/internal/report"
	"maoa/storage/internal/xmlfile"
)

// booking is an assignment of a work resource to a scheduled task.
type booking struct {
	*xmlfile.Lined[assignment]
	row      int
	resource string
}

// readAssignments gives each task its resources by their Units, which followWork then corrects.
func (r *reader) readAssignments(resources assignable) {
	for i := range r.doc.Assignments {
		lined := &r.doc.Assignments[i]
		in := &lined.Value
		r.Line = lined.Line
		uid := strings.TrimSpace(in.ResourceUID)
		row, scheduled := r.rowOfUID[strings.TrimSpace(in.TaskUID)]
		if !scheduled {
			continue
		}
		a := &r.p.Activities[row]
		if r.Number("an assignment's LevelingDelay", in.LevelingDelay, 0) != 0 {
			r.levelled[row] = true
		}
		if r.Int("ResourceUID", uid, 0) <= 0 {
			continue
		}
		if name, work := resources.work[uid]; work {
			amount, _ := r.amount("Units", in.Units)
			report.AddDemand(a, name, amount)
			r.bookings = append(r.bookings, booking{lined, row, name})
		} else if name, known := resources.other[uid]; known {
			r.notes.About(a, "its material or cost resource “%s” was dropped, but for its cost: "+
				"only work resources limit a schedule", name)
		} else {
			r.notes.About(a, "an assignment was dropped: there is no resource with UID %s", uid)
		}
	}
}

// alone returns an activity that works as one of a's assignments does in MS Project: without the others.
func alone(a *project.Activity, resource string) project.Activity {
	ignores := a.Calendar != "" && a.IgnoresResourceCalendars
	return project.Activity{
		Calendar: a.Calendar, IgnoresResourceCalendars: ignores, Elapsed: a.Elapsed, Pauses: !ignores,
		Demands: []project.Demand{{Resource: resource, Amount: leastAmount}},
	}
}

// followWork sets each need to the assignment's work over the task's duration. MS Project leaves Units
// as they were first entered, whatever becomes of those two.
func (r *reader) followWork() {
	apart := project.Project{Calendar: r.p.Calendar, Calendars: r.p.Calendars, Resources: r.p.Resources}
	statesWork := false // some tools write none as zero
	for _, b := range r.bookings {
		r.Line = b.Line
		apart.Activities = append(apart.Activities, alone(&r.p.Activities[b.row], b.resource))
		work, _ := r.tally("an assignment's Work", b.Value.Work)
		statesWork = statesWork || work > 0
	}
	times, needs := hours.Of(&apart), make([]project.Amount, len(r.bookings))
	for i, b := range r.bookings {
		r.Line = b.Line
		needs[i] = r.need(b, statesWork, func(during project.Interval) project.Work { return times.Work(i, during) })
	}
	for _, b := range r.bookings {
		r.p.Activities[b.row].Demands = nil
	}
	for i, b := range r.bookings {
		report.AddDemand(&r.p.Activities[b.row], b.resource, needs[i])
	}
}

// need returns what an assignment holds throughout its task. ownTime measures the time in which it can work.
func (r *reader) need(b booking, statesWork bool, ownTime func(project.Interval) project.Work) project.Amount {
	a := &r.p.Activities[b.row]
	units, exact := r.amount("Units", b.Value.Units)
	covered := r.coverage(b, ownTime)
	work, duration, known := r.workOf(b, ownTime)
	if !known || !statesWork {
		work = covered * duration * float64(units) / float64(project.One)
	}
	hundredths := float64(project.One) * work / max(1, duration)
	// Writers round work to minutes, and Units to hundredths or less.
	agrees := math.Abs(hundredths-float64(units)) <= max(0.5, float64(project.One)/max(1, duration))
	if agrees || duration == 0 || r.p.IsPhase(b.row) {
		if !exact {
			r.notes.About(a, "its need for “%s” was rounded to %s", b.resource, units)
		}
		return units
	}
	if work == 0 {
		r.notes.About(a, "its assignment of “%s” has no work left, and was dropped", b.resource)
		return 0
	}
	// Rounding down keeps six sixths within one.
	const nearly, most = 0.05, 1e15
	need := max(leastAmount, project.Amount(min(hundredths+nearly, most)))
	if covered < 1 {
		r.notes.About(a, "its assignment of “%s” covers only part of it; the work was spread over all of it, "+
			"as a need of %s", b.resource, need)
	} else if need != units {
		r.notes.About(a, "its need for “%s” is %s, which follows the assignment's work rather than its units of %s",
			b.resource, need, units)
	}
	return need
}

// coverage returns the share of its task that an assignment spans.
func (r *reader) coverage(b booking, ownTime func(project.Interval) project.Work) float64 {
	whole, hasDates := r.statedDates(&r.p.Activities[b.row])
	start := r.date("an assignment's Start", b.Value.Start)
	finish := r.finishDate("an assignment's Finish", b.Value.Finish)
	if !hasDates || !start.Set || !finish.Set || finish.At <= start.At {
		return 1
	}
	part, all := ownTime(project.Interval{Start: start.At, Finish: finish.At}), ownTime(whole)
	if part == 0 || part+roundingSlack >= all {
		return 1
	}
	return float64(part) / float64(all)
}

// workOf returns an assignment's work and the time that its task gives it, in minutes: of work under way,
// what remains of both. Overtime lies outside that time, and so is left out.
func (r *reader) workOf(b booking, ownTime func(project.Interval) project.Work) (work, duration float64, known bool) {
	a, t, in := &r.p.Activities[b.row], &r.tasks[b.row].Value, &b.Value
	work, known = r.tally("an assignment's Work", in.Work)
	overtime, _ := r.tally("an assignment's OvertimeWork", in.OvertimeWork)
	if dates, hasDates := r.statedDates(a); hasDates && r.workApart(a, t, dates) && !r.ours {
		return max(0, work-overtime), float64(ownTime(dates)), known
	}
	if s := r.actuals[b.row]; known && s.underWay() && a.Duration > 0 {
		if left, tracked := r.remainingWork(b, work); tracked {
			overtime, _ = r.tally("an assignment's RemainingOvertimeWork", in.RemainingOvertimeWork)
			return max(0, left-overtime), float64(s.remainingOf(a)), true
		}
	}
	return max(0, work-overtime), float64(a.Duration), known
}

// remainingWork reports false if the file tracks only the task, and leaves the assignment at all or nothing.
func (r *reader) remainingWork(b booking, work float64) (left float64, tracked bool) {
	done, doneKnown := r.tally("an assignment's ActualWork", b.Value.ActualWork)
	left, leftKnown := r.tally("an assignment's RemainingWork", b.Value.RemainingWork)
	if !leftKnown {
		left = max(0, work-done)
	}
	untouched := doneKnown && left == work && r.actuals[b.row].start.Set
	return left, done > 0 || 0 < left && left < work || untouched
}
