package document

import (
	"slices"
	"testing"

	"maoa/solver/project"
	"maoa/solver/project/projecttest"
)

func startOn(t *testing.T, text string) func(*Draft) error {
	t.Helper()
	start, err := project.ParseDate(text, project.Start)
	if err != nil {
		t.Fatal(err)
	}
	return func(d *Draft) error {
		StartOn(d.Project, start)
		return nil
	}
}

func TestAnotherStartDateKeepsTheOrder(t *testing.T) {
	d := open(t, projecttest.Plan("Crew", "A|2d||Crew", "B|2d||Crew"))
	d.BeginRun().Offer(project.Timetable{d.Timetable[1], d.Timetable[0]})
	swapped := d.Schedule
	for _, start := range []string{"2027-03-01", "2030-01-07", "2020-01-06"} {
		if mustEdit(t, d, startOn(t, start)); !slices.Equal(d.Schedule, swapped) {
			t.Errorf("from %s the schedule is %v, want %v", start, d.Schedule, swapped)
		}
	}
}

func TestThePlanFinishesOnItsLastMilestonesDate(t *testing.T) {
	d := open(t, projecttest.Plan("", "Build|5d", "Opening|0|1"))
	mustEdit(t, d, startOn(t, "2027-03-01"))
	mustEdit(t, d, set(1, Pin, "2027-03-06"))
	if got, want := Finishes(d.Scene()), "Finishes Sat 6 Mar 2027, 5 days."; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
