package solver_test

import (
	"fmt"
	"strings"
	"testing"

	"maoa/solver"
	"maoa/solver/project"
	"maoa/solver/project/projecttest"
)

func TestEveryEngineRefusesAScheduleOfAnotherPlan(t *testing.T) {
	for name, change := range map[string]func(*project.Activity){
		"plain":    func(*project.Activity) {},
		"spanning": func(a *project.Activity) { a.LevelOfEffort = true },
		"choosing": func(a *project.Activity) { a.OtherModes = []project.Mode{{Duration: 60}} },
	} {
		p := projecttest.Plan("Crew", "Dig|2d||Crew", "Pour|1d||Crew", "Watch|1d")
		change(&p.Activities[2])
		s := solver.For(p)
		for _, rows := range []int{1, 5} {
			other := make(project.Timetable, rows)
			errs := map[string]error{"Check": s.Check(other)}
			_, errs["Reschedule"] = s.Reschedule(other)
			_, errs["Leeways"] = s.Leeways(other)
			_, errs["EarliestLeeways"] = s.EarliestLeeways(other)
			_, errs["Timetable"] = s.Timetable(make(project.Schedule, rows))
			options := solver.Options{Settings: project.Settings{Variant: project.Tuned, Schedules: 50}}
			options.From = make(project.Schedule, rows)
			if _, err := s.Solve(t.Context(), options); err != nil {
				t.Errorf("%s: a search should pass over From, but gives %v", name, err)
			}
			options.Near = other
			_, errs["Solve"] = s.Solve(t.Context(), options)
			for method, err := range errs {
				if want := fmt.Sprintf("has %d rows and the plan 3", rows); err == nil || !strings.Contains(err.Error(), want) {
					t.Errorf("%s: %s gives %v, want %s", name, method, err, want)
				}
			}
		}
	}
}
