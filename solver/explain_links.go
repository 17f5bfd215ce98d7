package solver

import (
	"fmt"

	"maoa/solver/project"
)

// readiness is when links and dates let an activity start, and those of them that decide it.
type readiness struct {
	at     project.Time
	holds  []string
	causes []int
}

func (e *explainer) readiness() readiness {
	ready := readiness{at: e.plan.Origin()}
	// Two limits with no work between them hold the activity equally.
	compare := func(t project.Time) int {
		from, to := min(t, ready.at), max(t, ready.at)
		if e.p.Activities[e.row].Duration > 0 && e.hours.Work(e.row, project.Interval{Start: from, Finish: to}) == 0 {
			return 0
		}
		return int(t - ready.at)
	}
	consider := func(t project.Time, describe func() string, causes ...int) {
		order := compare(t)
		if order > 0 {
			ready = readiness{}
		}
		if order >= 0 {
			ready.holds, ready.causes = append(ready.holds, describe()), append(ready.causes, causes...)
		}
		if order > 0 || t > ready.at {
			ready.at = t
		}
	}
	begun := e.p.Activities[e.row].Progress.Begun()
	if begun {
		ready.at = max(ready.at, e.hours.Resume(e.row))
	} else if status := e.p.StatusDate; status.Set && status.At >= ready.at {
		consider(e.plan.StartFrom(e.row, status.At), func() string { return "for the status date, " + e.when(status.At) })
	}
	rows, parents := e.p.Rows(), e.p.Parents()
	for holder := e.row; holder >= 0; holder = parents[holder] {
		a := &e.p.Activities[holder]
		through := func(how string) string {
			if holder == e.row {
				return ""
			}
			return ", " + how + " its phase " + a.Label()
		}
		if t := e.plan.StartFrom(e.row, a.NotBefore.At); !begun && a.NotBefore.Set && a.NotBefore.At > e.plan.Origin() {
			consider(t, func() string { return "for the “not before” date, " + e.when(t) + through("set on") })
		}
		for _, link := range a.Predecessors {
			if t, binds := e.plan.Allows(e.t, e.row, holder, link); binds {
				from := rows[link.From]
				consider(t, func() string { return e.describeLink(link, from) + through("by a link to") }, from)
			}
		}
	}
	return ready
}

func (e *explainer) describeLink(link project.Link, from int) string {
	fromEdge, toEdge := link.Type.Edges()
	label := e.p.Activities[from].Label()
	size := max(link.Lag, -link.Lag)
	length := e.p.Calendar.Describe(size)
	if link.Elapsed {
		length = project.DescribeElapsed(size)
	}
	offset := "when"
	if link.Lag > 0 {
		offset = length + " after"
	} else if link.Lag < 0 {
		offset = length + " before"
	}
	happens := [...]string{"starts", "finishes"}[fromEdge]
	switch {
	case toEdge == project.Finish:
		return fmt.Sprintf("so as to finish %s %s %s", offset, label, happens)
	case link.Lag == 0:
		return fmt.Sprintf("for %s to %s", label, [...]string{"start", "finish"}[fromEdge])
	}
	return fmt.Sprintf("until %s %s %s", offset, label, happens)
}
