package smoothing

import (
	"slices"
	"strings"
	"testing"

	"maoa/app/internal/document"
	"maoa/solver"
	"maoa/solver/project"
	"maoa/solver/project/projecttest"
)

func levelled(t *testing.T, resources string, rows ...string) document.State {
	t.Helper()
	state := document.NewState(projecttest.Plan(resources, rows...), project.DefaultSettings())
	timetable, err := state.Scheduler().Level()
	if err != nil {
		t.Fatal(err)
	}
	return state.Booked(timetable)
}

func TestTheSelectionsResourcesOrThePeakiestAreTicked(t *testing.T) {
	s := levelled(t, "Crane;Crew[9];Idle", "Phase", " Lift|4d||Crane", "A|1d||Crew", "B|2d||Crew")
	all := Candidates(s.Project, s.Timetable, nil)
	if len(all) != 2 || all[0].Peak != 200 || all[0].Mean != 150 || !slices.Equal(Ticked(all), []string{"Crew"}) {
		t.Errorf("with no selection: %+v of %d, with %q ticked", all[0], len(all), Ticked(all))
	}
	if strings.HasPrefix(Prospect(all), "No peak") || !strings.HasPrefix(Prospect(all[1:]), "No peak") {
		t.Errorf("the prospects are %q and, for the crane alone, %q", Prospect(all), Prospect(all[1:]))
	}
	ticked := Ticked(Candidates(s.Project, s.Timetable, map[project.ID]bool{"1": true}))
	if !slices.Equal(ticked, []string{"Crane"}) {
		t.Errorf("with the phase selected, %q are ticked", ticked)
	}
}

func TestTheWordsForAnOutcome(t *testing.T) {
	s := levelled(t, "Crew[9];Van[9];Crane", "A|1d||Crew", "B|1d|1|Van;Crane", "C|1d||Crew;Van")
	run := func(resource string) *Outcome {
		settings := project.Settings{Variant: project.Tuned, Schedules: 2000}
		o, err := Run(t.Context(), s, solver.SmoothOptions{Settings: settings, Resources: []string{resource}})
		if err != nil {
			t.Fatal(err)
		}
		return o
	}
	crew := run("Crew")
	for got, want := range map[string]string{
		crew.Summary():                        "The peak falls for “Crew” (2 to 1). 1 activity moves, and the finish stays.",
		crew.SideEffects():                    "Of the resources that were not chosen, the peak rises for “Van” (1 to 2).",
		crew.Comparison(crew.Peaks[0]).Remark: "Peak falls from 2 to 1, the least possible",
		run("Crane").Summary(): "No peak can be lower without a later finish or a missed date, " +
			"and no more even load was found.",
	} {
		if got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
