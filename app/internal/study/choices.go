package study

import (
	"slices"

	"maoa/solver"
	"maoa/solver/project"
)

// holdingBegun returns the plan with begun work fixed to the choices that it has in the present timetable, so that
// no scenario gains by changing the past. Where the timetable lacks them, levelling makes them.
func holdingBegun(p *project.Project, present project.Timetable) *project.Project {
	staff := p.Staff()
	chosen := func(a project.Activity) bool { return a.Progress.Begun() && staff.Chooses(&a) }
	if !slices.ContainsFunc(p.Activities, chosen) {
		return p
	}
	scheduler := solver.For(p)
	t, err := scheduler.Reschedule(present)
	if err != nil {
		if t, err = scheduler.Level(); err != nil {
			return p // it fails in its first search
		}
	}
	return fixingBegun(p, t)
}

// fixingBegun returns a plan whose begun work is fixed to a timetable's choices. It shares memory with p.
func fixingBegun(p *project.Project, t project.Timetable) *project.Project {
	fixed := *p
	fixed.Activities = slices.Clone(p.Activities)
	for row := range fixed.Activities {
		if a := &fixed.Activities[row]; a.Progress.Begun() && !p.IsPhase(row) {
			a.Fixed = t[row].Choice
		}
	}
	return &fixed
}

// restated returns a timetable with its choices as a plan with other skills must have them. A need that names a
// resource is assigned only while another can stand in, so it is given to that resource, or its people are dropped.
// The dates stay, whether or not they still hold.
func restated(p *project.Project, t project.Timetable) project.Timetable {
	t = slices.Clone(t)
	staff, index := p.Staff(), p.ResourceIndex()
	for row := range t {
		if p.IsPhase(row) {
			continue
		}
		choice := &t[row].Choice
		closed := func(one project.Assignment) bool { return !staff.Open(one.As) }
		choice.Assigned = slices.DeleteFunc(slices.Clone(choice.Assigned), closed)
		for _, need := range p.Activities[row].ModeOf(*choice).Demands {
			_, isResource := index[need.Resource]
			if isResource && staff.Open(need.Resource) && choice.Given(need.Resource) == 0 {
				itself := project.Assignment{Resource: need.Resource, As: need.Resource, Amount: need.Amount}
				choice.Assigned = append(choice.Assigned, itself)
			}
		}
	}
	return t
}
