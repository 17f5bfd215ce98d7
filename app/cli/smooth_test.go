package cli

import (
	"strings"
	"testing"

	"maoa/solver/project"
	"maoa/solver/project/projecttest"
	"maoa/storage"
)

func TestSolveSmooths(t *testing.T) {
	inFolder(t, nil)
	p := projecttest.Plan("Crew[9]", "Long|6d", "A|2d||Crew[2]", "B|2d||Crew[2]", "C|2d||Crew[2]")
	if err := storage.Save("plan.maoa", &storage.File{Project: p, Settings: project.DefaultSettings()}); err != nil {
		t.Fatal(err)
	}
	const solve = "solve plan.maoa --schedules 5000 --smooth "
	succeed(t, solve+"crew --output smooth.maoa", "Crew 6 2 the least possible", "2 activities move")
	succeed(t, solve+"all --json", `"makespan":6,`, `{"resource":"Crew","before":6,"after":2,"least":true,"chosen":true}`)
	saved, err := storage.Open("smooth.maoa")
	if err != nil {
		t.Fatal(err)
	}
	if load := saved.Timetable.Schedule(p).Loads(p)[0]; len(load) != 2 || load[0].Level != 2*project.One {
		t.Errorf("the saved load is %v", load)
	}
	for flags, want := range map[string]string{"Crow": "the nearest: “Crew”", "Crew --ignore-resources": "levelled"} {
		if status, _, errs := run(t, solve+flags); status == 0 || !strings.Contains(errs, want) {
			t.Errorf("%s: status %d, %s", flags, status, errs)
		}
	}
}
