package document

import (
	"maoa/solver"
	"maoa/solver/project"
	"maoa/storage"
)

// statedChoices returns a timetable with the choices that an imported file states. The solver supplies those that
// are missing or impossible, taking the rows in the order of the file's dates.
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
	if completed, err := scheduler.Reschedule(given); err == nil {
		return completed
	}
	earliest, _ := scheduler.Earliest() // faults are reported by whoever schedules the plan
	return earliest
}
