package general

import (
	"cmp"
	"slices"

	"maoa/solver/internal/menu"
	"maoa/solver/internal/worktime"
	"maoa/solver/project"
)

// CompileOpen compiles a plan that has choices, whose menu has no faults. A job of the menu becomes an open
// node: it has its shortest duration, no needs, and every hour in which anyone could do it. So what the plan
// says of links and dates holds for every choice, and a pass gives each open node its real shape.
func CompileOpen(source *project.Project, m *menu.Menu) *Plan {
	return withResources(compileLinks(openProject(source, m), m))
}

// OpenCriticalPath is CriticalPath for such a plan, or its LinkFaults.
func OpenCriticalPath(source *project.Project, m *menu.Menu) (Time, project.Faults) {
	p := compileLinks(openProject(source, m), m)
	return p.CriticalPath(), p.LinkFaults
}

func openProject(source *project.Project, m *menu.Menu) *project.Project {
	base := source.Resolved(m.Settled)
	for _, job := range m.Jobs {
		shortest := slices.MinFunc(job.Modes, func(a, b menu.Mode) int { return cmp.Compare(a.Duration, b.Duration) })
		a := &base.Activities[job.Row]
		a.Duration, a.Demands = shortest.Duration, nil
	}
	return base
}

// jobAt returns a row's job, or nil if it has no choice.
func (p *Plan) jobAt(row int) *menu.Job {
	if p.menu == nil {
		return nil
	}
	i, found := slices.BinarySearchFunc(p.menu.Jobs, row, func(job menu.Job, row int) int { return job.Row - row })
	if !found {
		return nil
	}
	return &p.menu.Jobs[i]
}

// anyHours returns when a job might work, in any mode.
func (p *Plan) anyHours(job *menu.Job) (c *calendar) {
	for i := range job.Modes {
		hours := p.menu.Calendar(p.hours, &p.project.Activities[job.Row], &job.Modes[i])
		c = p.hours.Either(cmp.Or(c, hours), hours)
	}
	return c
}

// lengthOf returns a mode's duration on its node's calendar.
func (p *Plan) lengthOf(row int, mode *menu.Mode) Work {
	return p.hours.Measure(&p.project.Activities[row], mode.Duration)
}

// eachOption visits every amount of a resource that a mode may take: at once, and in all.
func eachOption(mode *menu.Mode, visit func(resource int, piece, most project.Amount)) {
	for _, hold := range mode.Holds {
		visit(hold.Resource, hold.Amount, hold.Amount)
	}
	for _, need := range mode.Needs {
		for _, k := range need.Candidates {
			visit(k, need.Amount, need.Amount*project.Amount(need.Count))
		}
	}
}

// openUses returns, for each resource, a pool that has only what the open nodes may ask of it.
func (p *Plan) openUses() []pool {
	uses := make([]pool, len(p.project.Resources))
	if p.menu == nil {
		return uses
	}
	for _, job := range p.menu.Jobs {
		a := &p.project.Activities[job.Row]
		for i := range job.Modes {
			eachOption(&job.Modes[i], func(k int, piece, most project.Amount) {
				use := &uses[k]
				hours := p.hours.Both(p.hours.Frame(a, true), p.hours.Allows(a, k, piece))
				use.usable = p.hours.Either(cmp.Or(use.usable, hours), hours)
				use.total, use.unit = use.total+most, worktime.GCD(use.unit, piece)
			})
		}
	}
	return uses
}

// steady reports whether a job works just when the project does, whatever is chosen.
func (p *Plan) steady(job *menu.Job) bool {
	a, steady := &p.project.Activities[job.Row], true
	for i := range job.Modes {
		mode := &job.Modes[i]
		steady = steady && p.menu.Calendar(p.hours, a, mode) == p.office && p.lengthOf(job.Row, mode) == mode.Duration
		eachOption(mode, func(k int, _, most project.Amount) {
			hours := p.hours.Both(p.hours.Frame(a, true), p.hours.Allows(a, k, min(most, max(1, p.menu.Most[k]))))
			steady = steady && hours == p.office && len(p.capacityFromOrigin(k)) == 1
		})
	}
	return steady
}

// surePin returns a node's pin, or never if it is open and starts at the pin only when its people next work.
func (p *Plan) surePin(v *node) Time {
	if v.open && v.pinned() && !p.steady(p.jobAt(v.row)) {
		return never
	}
	return v.pin
}

// earliestOpen returns a start and a finish that no shape of an open node beats. They need not belong together.
func (v *node) earliestOpen(limits [2]Time, grain Work) (dates [2]Time, fits bool) {
	// A finish may then come before a pause, and a pause of its real calendar may be of any length.
	if slices.ContainsFunc(v.preds, func(a arc) bool { return a.works != nil }) {
		limits[project.Finish] = -never
	}
	if dates, fits = v.at(v.firstWork(limits, grain)); !fits {
		return v.stranded(limits), false
	}
	dates[project.Start] = v.calendar.Next(limits[project.Start])
	return dates, true
}
