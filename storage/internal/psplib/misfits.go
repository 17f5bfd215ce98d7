package psplib

import (
	"fmt"
	"slices"

	"maoa/solver/project"
)

// misfits lists what a plan has that a PSPLIB file cannot hold, naming the first case of each kind.
type misfits struct {
	found []string
	seen  map[string]bool
}

func misfitsOf(p *project.Project, withModes bool) []string {
	m, staff := misfits{seen: map[string]bool{}}, p.Staff()
	for row := range p.Activities {
		a := &p.Activities[row]
		m.checkActivity(p, row)
		m.note(!withModes && a.HasModes(), "ways to do an activity (a .mm file can)", a.Label())
		if !p.IsPhase(row) {
			m.checkModes(a, staff, p.Calendar.DayLength)
		}
	}
	hasModes := slices.ContainsFunc(p.Activities, func(a project.Activity) bool { return a.HasModes() })
	for _, r := range p.Resources {
		label := "“" + r.Name + "”"
		m.note(r.Unlimited, "unlimited resources", label)
		m.note(!r.Unlimited && r.Capacity%project.One != 0, "fractional capacities", label)
		m.note(len(r.Changes) > 0, "capacities that change", label)
		m.note(r.Calendar != "", "resources with calendars of their own", label)
		m.note(r.UsedUp && (!withModes || !hasModes), "resources that are used up, without ways to choose from", label)
	}
	if p.StatusDate.Set {
		m.found = append(m.found, "status date")
	}
	return m.found
}

func (m *misfits) note(misfit bool, kind, where string) {
	if misfit && !m.seen[kind] {
		m.seen[kind], m.found = true, append(m.found, fmt.Sprintf("%s, such as in %s", kind, where))
	}
}

func (m *misfits) checkActivity(p *project.Project, row int) {
	a := &p.Activities[row]
	label := a.Label()
	m.note(p.IsPhase(row), "phases", label)
	m.note(a.NotBefore.Set || a.Pin.Set || a.Deadline.Set, "date limits", label)
	m.note(a.Progress.Begun() && !p.IsPhase(row), "progress", label)
	m.note(a.AsLateAsPossible, "activities that are as late as possible", label)
	m.note(p.IsLevelOfEffort(row), "level-of-effort activities", label)
	m.note(a.Elapsed, "elapsed durations", label)
	m.note(a.Calendar != "", "activities with calendars of their own", label)
	m.note(!a.Fixed.IsZero(), "fixed choices", label)
	for _, link := range a.Predecessors {
		m.note(link.Type != project.FS, "links other than finish-to-start", label)
		m.note(link.Lag != 0, "lags", label)
	}
}

func (m *misfits) checkModes(a *project.Activity, staff *project.Staff, period project.Work) {
	label := a.Label()
	for _, mode := range a.Modes() {
		m.note(!a.Elapsed && mode.Duration%period != 0, "durations that are not whole days", label)
		for _, d := range mode.Demands {
			m.note(d.Amount%project.One != 0, "fractions of a resource", label)
			m.note(staff.Open(d.Resource), "skills and alternatives", label)
		}
	}
}
