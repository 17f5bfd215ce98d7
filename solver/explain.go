package solver

import (
	"fmt"
	"slices"
	"strings"

	"maoa/solver/project"
)

// Explain says why a row of a valid schedule starts when it does.
func Explain(p *project.Project, s project.Schedule, row int) project.Reason {
	e := explainer{p: p, s: s, line: p.Calendar.Timeline(), row: row}
	a, start := &p.Activities[row], s[row].Start
	switch {
	case p.IsPhase(row):
		first := row + 1
		for p.IsPhase(first) || s[first].Start > start {
			first++
		}
		return project.Reason{Text: fmt.Sprintf("The phase starts with %s.", p.Activities[first].Label()), Causes: []int{first}, Ready: start}
	case a.Pin.Set:
		return project.Reason{Text: fmt.Sprintf("It is pinned to %s.", e.when(start)), Ready: start}
	}
	ready, holds, causes := e.limits()
	if ready >= start {
		if len(holds) == 0 {
			return project.Reason{Text: "It starts with the plan: nothing holds it back.", Ready: start}
		}
		return project.Reason{Text: "It waits " + joinAnd(holds) + ".", Causes: causes, Ready: start}
	}
	reason := project.Reason{Ready: ready}
	var waits []string
	for _, d := range a.Demands {
		if wait, holders := e.shortage(d); wait != "" {
			waits, reason.Resources = append(waits, wait), append(reason.Resources, d.Resource)
			reason.Causes = append(reason.Causes, holders...)
		}
	}
	slices.Sort(reason.Causes)
	reason.Causes = slices.Compact(reason.Causes)
	reason.Text = fmt.Sprintf("It could start %s earlier, but ", p.Calendar.Describe(start-ready))
	if len(waits) == 0 {
		reason.Text += "has kept its place; Optimise may move it."
	} else {
		reason.Text += "waits " + strings.Join(waits, "; and ") + "."
	}
	return reason
}

type explainer struct {
	p    *project.Project
	s    project.Schedule
	line *project.Timeline
	row  int
}

func (e *explainer) when(w project.Work) string {
	return e.p.Calendar.DescribeTime(e.line, e.line.Time(w, project.Start), project.Start)
}

// joinAnd lists up to four items, and counts the rest.
func joinAnd(items []string) string {
	const most = 4
	if len(items) > most {
		items = append(items[:most-1:most-1], fmt.Sprintf("%d more", len(items)-most+1))
	}
	if last := len(items) - 1; last > 0 {
		return strings.Join(items[:last], ", ") + " and " + items[last]
	}
	return strings.Join(items, "")
}

// limits returns the earliest start that links and dates allow, and those of them that decide it.
func (e *explainer) limits() (ready project.Work, holds []string, causes []int) {
	consider := func(t project.Work, hold string, cause ...int) {
		if t > ready {
			ready, holds, causes = t, nil, nil
		}
		if t == ready {
			holds, causes = append(holds, hold), append(causes, cause...)
		}
	}
	rows, parents := e.p.Rows(), e.p.Parents()
	for holder := e.row; holder >= 0; holder = parents[holder] {
		a, through := &e.p.Activities[holder], ""
		if holder != e.row {
			through = ", set on its phase " + a.Label()
		}
		if t := e.line.Work(a.NotBefore.At); a.NotBefore.Set && t > 0 {
			consider(t, "for the “not before” date, "+e.when(t)+through)
		}
		for _, link := range a.Predecessors {
			from := rows[link.From]
			fromEdge, toEdge := link.Type.Edges()
			t := e.s[from].At(fromEdge) + link.Lag - project.Work(toEdge)*e.p.Activities[e.row].Duration
			if t >= ready {
				consider(t, e.describeLink(link, from)+strings.Replace(through, "set on", "by a link to", 1), from)
			}
		}
	}
	return ready, holds, causes
}

func (e *explainer) describeLink(link project.Link, from int) string {
	fromEdge, toEdge := link.Type.Edges()
	label, verb := e.p.Activities[from].Label(), [...]string{"start", "finish"}[fromEdge]
	offset := "when"
	if link.Lag > 0 {
		offset = e.p.Calendar.Describe(link.Lag) + " after"
	} else if link.Lag < 0 {
		offset = e.p.Calendar.Describe(-link.Lag) + " before"
	}
	ending := [...]string{"starts", "finishes"}[fromEdge]
	switch {
	case toEdge == project.Finish:
		return fmt.Sprintf("so as to finish %s %s %s", offset, label, ending)
	case link.Lag == 0:
		return fmt.Sprintf("for %s to %s", label, verb)
	}
	return fmt.Sprintf("until %s %s %s", offset, label, ending)
}

// shortage says whether the demand is what keeps the activity from starting a moment earlier.
func (e *explainer) shortage(d project.Demand) (wait string, holders []int) {
	start := e.s[e.row].Start
	if e.p.Activities[e.row].Duration == 0 {
		return "", nil
	}
	resource := &e.p.Resources[e.p.ResourceIndex()[d.Resource]]
	var capacity, used project.Amount
	for _, step := range resource.CapacitySteps(e.line) {
		if step.From < start {
			capacity = step.Level
		}
	}
	var names []string
	for row, span := range e.s {
		a := &e.p.Activities[row]
		if span.Start < start && start <= span.Finish && !e.p.IsPhase(row) && a.Needs(d.Resource) > 0 {
			used, holders, names = used+a.Needs(d.Resource), append(holders, row), append(names, a.Label())
		}
	}
	switch {
	case used+d.Amount <= capacity:
		return "", nil
	case capacity == 0:
		return fmt.Sprintf("for “%s”, which is away until %s", d.Resource, e.when(start)), nil
	case d.Amount > capacity:
		return fmt.Sprintf("for “%s” (it needs %s), which has only %s until %s", d.Resource, d.Amount, capacity, e.when(start)), nil
	case min(d.Amount, used) == capacity: // each takes all of it
		return fmt.Sprintf("for “%s”, held by %s", d.Resource, joinAnd(names)), holders
	}
	need := fmt.Sprintf("%s of %s", d.Amount, capacity)
	if d.Amount == capacity {
		need = "all of it"
	}
	return fmt.Sprintf("for “%s” (it needs %s), with %s held by %s", d.Resource, need, used, joinAnd(names)), holders
}
