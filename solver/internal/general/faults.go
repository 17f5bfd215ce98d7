package general

import (
	"fmt"
	"slices"
	"strings"

	"maoa/solver/internal/rcpsp"
	"maoa/solver/internal/worktime"
	"maoa/solver/project"
)

func (p *Plan) fault(kind project.FaultKind, rows []int, format string, args ...any) project.Fault {
	fault := project.Fault{Kind: kind, Message: fmt.Sprintf(format, args...)}
	for _, row := range rows {
		fault.Activities = append(fault.Activities, p.project.Activities[row].ID)
	}
	return fault
}

func (p *Plan) label(row int) string { return p.project.Activities[row].Label() }

// labels names the rows, leaving out the middle of a long list.
func (p *Plan) labels(rows []int) []string {
	const most = 12
	var labels []string
	for i, row := range rows {
		if len(rows) <= most || i < most-2 || i == len(rows)-1 {
			labels = append(labels, p.label(row))
		} else if i == most-2 {
			labels = append(labels, fmt.Sprintf("%d more", len(rows)-most+1))
		}
	}
	return labels
}

func (p *Plan) when(t Time) string { return p.project.Calendar.FormatTime(t, project.Start) }

// reportCycle records the loop from first to the end of path, which runs against the links.
func (p *Plan) reportCycle(path []int32, first int32) {
	const mostCycles = 20
	if len(p.LinkFaults) >= mostCycles {
		return
	}
	loop := append(slices.Clone(path[slices.Index(path, first):]), first)
	slices.Reverse(loop)
	var rows []int
	hint := "Remove one of these links."
	for _, j := range loop {
		rows = append(rows, p.nodes[j].row)
		if p.nodes[j].role != activity {
			hint = "A link on a phase binds its activities. Remove one of these links."
		}
	}
	way := strings.Join(p.labels(rows), " → ")
	p.LinkFaults = append(p.LinkFaults, p.fault(project.Cycle, rows[1:], "Links form a loop: %s. %s", way, hint))
}

// reportEarlyPin explains why the node cannot start until head.
func (p *Plan) reportEarlyPin(v *node, head Time) {
	rows, cause := []int{v.row}, "the plan's start"
	if v.release > p.line.Opening(p.origin) {
		cause = "a “not before” date"
	}
	for _, a := range v.preds {
		alone := *v
		alone.release, alone.preds = -never/2, []arc{a}
		dates, _ := alone.earliest(alone.limits(p.heads, nil), oneMinute)
		if dates[project.Start] < head {
			continue
		}
		driver := &p.nodes[a.from]
		rows = append(rows, driver.row)
		cause = "its link from " + p.label(driver.row)
		if driver.role == startGate || driver.role == finishGate {
			cause = "a link into its phase " + p.label(driver.row)
		}
		break
	}
	pin := p.project.Calendar.FormatLimit(p.project.Activities[v.row].Pin, project.Start)
	p.LinkFaults = append(p.LinkFaults, p.fault(project.PinClash, rows,
		"%s is pinned to %s, but %s keeps it from starting before %s. Move the pin or remove it.",
		p.label(v.row), pin, cause, p.when(head)))
}

// reportNoWorkingTime explains a stranded node, if calendars are why. Capacities have their own faults.
func (p *Plan) reportNoWorkingTime(v *node) {
	a := &p.project.Activities[v.row]
	if p.hours.Week(a).Weekly() > 0 {
		return
	}
	var owners []string
	advice := "Change a calendar, or who does it."
	if a.Calendar != "" {
		owners = append(owners, "its own calendar “"+a.Calendar+"”")
		advice = "Change a calendar, or let the activity ignore its resources' calendars."
	}
	for _, d := range a.Demands {
		week := "the project's calendar"
		if name := p.project.Resources[p.hours.Resource(d)].Calendar; name != "" {
			week = "“" + name + "”"
		}
		owners = append(owners, fmt.Sprintf("“%s” (on %s)", d.Resource, week))
	}
	p.LinkFaults = append(p.LinkFaults, p.fault(project.NoWorkingTime, []int{v.row},
		"%s can never be done: %s have too little working time in common. %s", a.Label(), strings.Join(owners, " and "), advice))
}

// shortages lists the activities that need more of a resource than it ever has.
func (p *Plan) shortages() project.Faults {
	most := make([]project.Amount, len(p.project.Resources))
	for k := range most {
		most[k] = highest(p.capacityFromOrigin(k))
	}
	var faults project.Faults
	for row, j := range p.nodeOf {
		if j < 0 || p.nodes[j].duration == 0 {
			continue
		}
		for _, d := range p.project.Activities[row].Demands {
			if has := most[p.hours.Resource(d)]; d.Amount > has {
				fault := p.fault(project.Shortage, []int{row},
					"%s needs %s of “%s”, which has %s. Raise the capacity or lower the need.", p.label(row), d.Amount, d.Resource, has)
				fault.Needed = d
				faults = append(faults, fault)
			}
		}
	}
	return faults
}

func (p *Plan) pinCollision(resource int, users []user, at Time) project.Fault {
	var rows []int
	var load project.Amount
	for _, u := range users {
		v := &p.nodes[u.node]
		if v.pin <= at && v.calendar.Next(at) == at && v.calendar.Between(v.pin, at) < v.duration {
			rows = append(rows, v.row)
			load += u.amount
		}
	}
	slices.Sort(rows)
	verb := "are pinned so that together they need"
	if len(rows) == 1 {
		verb = "is pinned so that it needs"
	}
	steps := p.hours.Capacity(resource)
	return p.fault(project.PinClash, rows, "%s %s %s of “%s” at %s, when it has %s. Move a pin or remove it.",
		strings.Join(p.labels(rows), " and "), verb, load, p.project.Resources[resource].Name, p.when(at),
		steps[worktime.StepAt(steps, at)].Level)
}

// breach explains why the node fits nowhere, or only from start, past its pin. claim says how sure that is.
func (p *Plan) breach(v *node, start Time, fits bool, claim string) project.Fault {
	a := &p.project.Activities[v.row]
	if fits {
		return p.fault(project.PinClash, []int{v.row},
			"%s is pinned to %s, but %s: the work before it is held up until %s. Move the pin or remove it.",
			a.Label(), p.when(v.pin), claim, p.when(start))
	}
	length := p.project.Calendar.Describe(a.Duration)
	if a.Elapsed {
		length = project.DescribeElapsed(a.Duration)
	}
	return p.fault(project.Shortage, []int{v.row},
		"%s needs %s for %s, but %s: that much is not free for that long. Extend the extra capacity or lower the need.",
		a.Label(), project.FormatDemands(a.Demands), length, claim)
}

// Breaches explains the hard limits that a search could not meet. It proves nothing, and says so.
func (p *Plan) Breaches(x *Solution) project.Faults {
	return p.breaches(x, "no schedule was found that allows it")
}

// Impossibility is Breaches once it is proved that every schedule misses some hard limit.
func (p *Plan) Impossibility(x *Solution) project.Faults {
	return p.breaches(x, "no schedule allows that together with the plan's other limits")
}

func (p *Plan) breaches(x *Solution, claim string) project.Faults {
	var faults project.Faults
	for j := range p.nodes {
		v, start := &p.nodes[j], x.Times[j][project.Start]
		if fits := !slices.Contains(x.stranded, int32(j)); !fits || start > v.pin {
			faults = append(faults, p.breach(v, start, fits, claim))
		}
	}
	return faults
}

func (p *Plan) tooLong(tick Work) project.Faults {
	return project.Faults{p.fault(project.TooLong, nil,
		"The plan is too long: its durations, lags and dates may add up to %d steps of %s. Round them to a larger step.",
		rcpsp.MaxHorizon, p.project.Calendar.FormatWork(tick))}
}

func (p *Plan) tooLongOnTheClock() project.Faults {
	const year = 365 * project.Day
	return project.Faults{p.fault(project.TooLong, nil,
		"The plan is too long: with pauses, elapsed times or several calendars it may take up to %d years.",
		Time(rcpsp.MaxHorizon)/year)}
}
