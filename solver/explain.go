package solver

import (
	"fmt"
	"slices"
	"strings"

	"maoa/solver/internal/general"
	"maoa/solver/project"
	"maoa/solver/project/hours"
	"maoa/solver/project/prose"
)

func (s *plain) Explain(t project.Timetable, row int) project.Reason {
	plan, err := s.plan()
	if err != nil {
		return project.Reason{Text: err.Error()}
	}
	e := explainer{p: s.project, plan: plan, hours: s.hours(), line: s.project.Calendar.Timeline(), t: t, row: row}
	_, e.remaining = e.hours.Parts(row, t[row].Interval)
	reason := e.explainStart()
	reason.Ready = e.line.Work(reason.ReadyAt)
	if pauses := e.describePauses(); pauses != "" {
		reason.Text += " " + pauses
	}
	return reason
}

type explainer struct {
	p     *project.Project
	plan  *general.Plan
	hours *hours.Plan
	line  *project.Timeline
	t     project.Timetable
	row   int
	// remaining is the part of its booking that is still to come.
	remaining project.Interval
}

func (e *explainer) explainStart() project.Reason {
	a, start := &e.p.Activities[e.row], e.t[e.row].Start
	switch {
	case e.p.IsPhase(e.row):
		first := e.row + 1
		for e.p.IsPhase(first) || e.t[first].Start > start {
			first++
		}
		text := fmt.Sprintf("The phase starts with %s.", e.p.Activities[first].Label())
		return project.Reason{Text: text, Causes: []int{first}, ReadyAt: start}
	case a.Progress.Finished():
		return project.Reason{Text: "It is finished, so it stays on its actual dates.", ReadyAt: start}
	case a.Progress.Begun():
		return e.explainResume()
	case e.p.Pinned(e.row) && a.FirmPin:
		text := fmt.Sprintf("It is pinned firmly to %s, whatever its links and resources say.", e.when(start))
		return project.Reason{Text: text, ReadyAt: start}
	case e.p.Pinned(e.row):
		if absence, _ := e.describeAbsence(a.Pin.At, start); absence != "" {
			text := fmt.Sprintf("It is pinned to %s, but waits %s.", e.when(a.Pin.At), absence)
			return project.Reason{Text: text, ReadyAt: start}
		}
		return project.Reason{Text: fmt.Sprintf("It is pinned to %s.", e.when(start)), ReadyAt: start}
	}
	return e.explainWait()
}

// explainResume keeps ReadyAt at the actual start, since nothing before that is a wait.
func (e *explainer) explainResume() project.Reason {
	reason := e.explainWait()
	reason.ReadyAt = e.t[e.row].Start
	rest := strings.Replace(reason.Text, "It could start", "It could go on", 1)
	if rest == unhindered {
		rest = "It goes on from " + e.when(e.remaining.Start) + "."
	}
	reason.Text = fmt.Sprintf("It began on %s. The rest%s", e.when(reason.ReadyAt), strings.TrimPrefix(rest, "It"))
	return reason
}

const unhindered = "It starts with the plan: nothing holds it back."

// explainWait says what the remaining work waits for.
func (e *explainer) explainWait() project.Reason {
	ready, start := e.readiness(), e.remaining.Start
	if soonest, _ := e.hours.From(e.row, e.plan.Opens(e.row, ready.at)); soonest.Start < start {
		return e.explainDelay(soonest.Start)
	}
	reason := project.Reason{Causes: ready.causes, ReadyAt: start}
	absence, absent := e.describeAbsence(ready.at, start)
	if absence != "" {
		reason.ReadyAt, reason.Resources = e.line.Time(e.line.Work(ready.at), project.Start), absent
	}
	switch {
	case len(ready.holds) == 0 && absence == "":
		reason.Text = unhindered
	case len(ready.holds) == 0:
		reason.Text = "It waits " + absence + "."
	case absence == "":
		reason.Text = "It waits " + prose.ShortList(ready.holds) + "."
	default:
		reason.Text = "It waits " + prose.ShortList(ready.holds) + ", and then " + absence + "."
	}
	return reason
}

// explainDelay says what keeps the activity from starting when it first could.
func (e *explainer) explainDelay(soonest project.Time) project.Reason {
	reason := project.Reason{ReadyAt: soonest}
	earlier := e.describeBetween(soonest, e.remaining.Start)
	if a := &e.p.Activities[e.row]; a.AsLateAsPossible && !a.Progress.Begun() {
		reason.Text = fmt.Sprintf("It could start %s earlier, but is set to be as late as possible.", earlier)
		return reason
	}
	var waits []string
	for _, d := range e.p.Activities[e.row].Demands {
		if wait, holders := e.shortage(d); wait != "" {
			waits = append(waits, wait)
			reason.Resources = append(reason.Resources, d.Resource)
			reason.Causes = append(reason.Causes, holders...)
		}
	}
	slices.Sort(reason.Causes)
	reason.Causes = slices.Compact(reason.Causes)
	reason.Text = fmt.Sprintf("It could start %s earlier, but ", earlier)
	if len(waits) == 0 {
		reason.Text += "keeps its place. Optimise moves it only if that gives a better schedule."
	} else {
		reason.Text += "waits " + strings.Join(waits, "; and ") + "."
	}
	return reason
}

func (e *explainer) when(t project.Time) string {
	return e.p.Calendar.DescribeTime(e.line, t, project.Start)
}

// describeBetween counts the project's working time or, where there is none, the clock's.
func (e *explainer) describeBetween(from, to project.Time) string {
	if work := e.line.Work(to) - e.line.Work(from); work > 0 {
		return e.p.Calendar.Describe(work)
	}
	return project.DescribeElapsed(project.Work(to - from))
}

// shortage says whether the demand is what keeps the activity from starting a working minute earlier.
func (e *explainer) shortage(d project.Demand) (wait string, holders []int) {
	if e.p.Activities[e.row].Duration == 0 {
		return "", nil
	}
	start := e.remaining.Start
	before, _ := e.hours.Until(e.row, start)
	minute := project.Interval{Start: before.Finish - 1, Finish: before.Finish}
	resource := &e.p.Resources[e.p.ResourceIndex()[d.Resource]]
	capacity, onLeave := resource.Capacity, false
	for _, c := range resource.Changes {
		if c.From <= minute.Start && minute.Start < c.To {
			capacity, onLeave = c.Capacity, c.Capacity == 0
		}
	}
	if resource.Unlimited && !onLeave {
		return "", nil
	}
	var used project.Amount
	var names []string
	for row, booking := range e.t {
		if booking.Start > minute.Start || booking.Finish < minute.Finish || e.p.IsPhase(row) {
			continue
		}
		a := &e.p.Activities[row]
		if a.Needs(d.Resource) == 0 || e.hours.Work(row, minute) == 0 {
			continue
		}
		if _, remaining := e.hours.Parts(row, booking.Interval); remaining.Start <= minute.Start {
			used += a.Needs(d.Resource)
			holders, names = append(holders, row), append(names, a.Label())
		}
	}
	switch {
	case used+d.Amount <= capacity:
		return "", nil
	case capacity == 0:
		return fmt.Sprintf("for “%s”, which is away until %s%s", d.Resource, e.when(start), e.unbroken()), nil
	case d.Amount > capacity:
		return fmt.Sprintf("for “%s” (it needs %s), which has only %s until %s",
			d.Resource, d.Amount, capacity, e.when(start)), nil
	case min(d.Amount, used) == capacity: // each takes all of it
		return fmt.Sprintf("for “%s”, held by %s", d.Resource, prose.ShortList(names)), holders
	}
	need := fmt.Sprintf("%s of %s", d.Amount, capacity)
	if d.Amount == capacity {
		need = "all of it"
	}
	return fmt.Sprintf("for “%s” (it needs %s), with %s held by %s", d.Resource, need, used, prose.ShortList(names)), holders
}

// unbroken tells why leave puts the whole activity off.
func (e *explainer) unbroken() string {
	if e.p.Activities[e.row].Elapsed {
		return "; elapsed time cannot pause for leave"
	}
	return "; it is set never to cross leave"
}
