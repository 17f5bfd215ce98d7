package document

import (
	"maoa/solver"
	"maoa/solver/project"
	"maoa/storage"
)

// statedChoices returns a timetable with the choices that an imported file states. The solver supplies those that
// are missing or impossible: to fit the file's dates if it can, and otherwise in their order.
func statedChoices(f *storage.File) project.Timetable {
	p := f.Project
	given := make(project.Timetable, len(p.Activities))
	for row := range given {
		given[row].Choice = f.Chosen[p.Activities[row].ID]
	}
	given = statedDates(f, p.Resolved(given)).WithChoicesOf(given)
	scheduler := solver.For(p)
	if scheduler.Check(given) == nil || holdsButForResources(p, given) {
		return given
	}
	if staffed, err := solver.For(heldTo(p, given)).Level(); err == nil {
		return staffed
	}
	if completed, err := scheduler.Reschedule(given); err == nil {
		return completed
	}
	earliest, _ := scheduler.Earliest() // faults are reported by whoever schedules the plan
	return earliest
}

// heldTo returns the plan with a timetable's starts pinned and its choices fixed, so that only its gaps are open.
// Nothing else bears on who is free, so links and limits are gone, and work under way is pinned whole.
func heldTo(p *project.Project, t project.Timetable) *project.Project {
	held, staff := p.Clone(), p.Staff()
	held.StatusDate = project.Limit{}
	for row, booked := range t {
		a := &held.Activities[row]
		if staff.Allows(a, booked.Choice) {
			a.Fixed = booked.Choice
		}
		a.Predecessors, a.NotBefore, a.Deadline = nil, project.Limit{}, project.Limit{}
		if !p.IsPhase(row) && !a.LevelOfEffort && !a.Progress.Finished() && a.Duration > 0 {
			a.Pin, a.FirmPin, a.Progress = project.LimitAt(booked.Start), false, project.Progress{}
		}
	}
	return held
}
