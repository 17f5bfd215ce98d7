package solver

import (
	"fmt"
	"slices"
	"strings"

	"maoa/solver/internal/rcpsp"
	"maoa/solver/project"
)

func (n *network) fault(kind project.FaultKind, rows []int, format string, args ...any) project.Fault {
	fault := project.Fault{Kind: kind, Message: fmt.Sprintf(format, args...)}
	for _, row := range rows {
		fault.Activities = append(fault.Activities, n.project.Activities[row].ID)
	}
	return fault
}

func (n *network) label(row int) string { return n.project.Activities[row].Label() }

// labels names the rows, leaving out the middle of a long list.
func (n *network) labels(rows []int) []string {
	const most = 12
	var labels []string
	for i, row := range rows {
		if len(rows) <= most || i < most-2 || i == len(rows)-1 {
			labels = append(labels, n.label(row))
		} else if i == most-2 {
			labels = append(labels, fmt.Sprintf("%d more", len(rows)-most+1))
		}
	}
	return labels
}

func (n *network) when(w project.Work) string {
	return n.project.Calendar.FormatTime(n.line.Time(w, project.Start), project.Start)
}

func (n *network) reportEarlyPin(v *node, driver int) {
	rows, cause := []int{v.row}, "the plan's start"
	if driver >= 0 {
		rows = append(rows, n.nodes[driver].row)
		cause = "its link from " + n.label(rows[1])
		if role := n.nodes[driver].role; role == startGate || role == finishGate {
			cause = "a link into its phase " + n.label(rows[1])
		}
	} else if v.release > 0 {
		cause = "a “not before” date"
	}
	pin := n.project.Calendar.FormatLimit(n.project.Activities[v.row].Pin, project.Start)
	n.faults = append(n.faults, n.fault(project.PinClash, rows,
		"%s is pinned to %s, but %s keeps it from starting before %s. Move the pin or remove it.", n.label(v.row), pin, cause, n.when(v.head)))
}

// shortages lists the activities that need more of a resource than it ever has.
func (n *network) shortages(capacities [][]project.Step) project.Faults {
	most := map[string]project.Amount{}
	for k, steps := range capacities {
		name := n.project.Resources[k].Name
		for _, step := range steps {
			most[name] = max(most[name], step.Level)
		}
	}
	var faults project.Faults
	for row, v := range n.nodeOf {
		if v < 0 || n.nodes[v].duration == 0 {
			continue
		}
		for _, d := range n.project.Activities[row].Demands {
			if d.Amount > most[d.Resource] {
				fault := n.fault(project.Shortage, []int{row}, "%s needs %s of “%s”, which has %s. Raise the capacity or lower the need.",
					n.label(row), d.Amount, d.Resource, most[d.Resource])
				fault.Needed = d
				faults = append(faults, fault)
			}
		}
	}
	return faults
}

func (n *network) pinCollision(resource *project.Resource, at project.Work, capacity project.Amount) project.Fault {
	var rows []int
	var load project.Amount
	for _, v := range n.nodes {
		if need := n.project.Activities[v.row].Needs(resource.Name); v.pinned && need > 0 && v.pin <= at && at < v.pin+v.duration {
			rows, load = append(rows, v.row), load+need
		}
	}
	slices.Sort(rows)
	verb := "are pinned so that together they need"
	if len(rows) == 1 {
		verb = "is pinned so that it needs"
	}
	return n.fault(project.PinClash, rows, "%s %s %s of “%s” at %s, when it has %s. Move a pin or remove it.",
		strings.Join(n.labels(rows), " and "), verb, load, resource.Name, n.when(at), capacity)
}

// breach explains why the job cannot start until t, past its hard limit. claim says how sure that is.
func (m *model) breach(j int, t rcpsp.Tick, claim string) project.Fault {
	v := &m.nodes[j]
	if v.pinned {
		return m.fault(project.PinClash, []int{v.row}, "%s is pinned to %s, but %s: resources hold up the work before it until %s. Move the pin or remove it.",
			m.label(v.row), m.when(v.pin), claim, m.when(m.work(t)))
	}
	a := &m.project.Activities[v.row]
	return m.fault(project.Shortage, []int{v.row}, "%s needs %s for %s, but %s: that much is not free for that long. Extend the extra capacity or lower the need.",
		a.Label(), project.FormatDemands(a.Demands), m.project.Calendar.Describe(a.Duration), claim)
}

// breaches explains the hard limits that a search could not meet.
func (m *model) breaches(x *rcpsp.Solution) project.Faults {
	var faults project.Faults
	for j, t := range x.Start {
		if t > m.problem.Jobs[j].Latest {
			faults = append(faults, m.breach(j, t, "no schedule was found that allows it"))
		}
	}
	return faults
}
