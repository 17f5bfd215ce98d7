package storage

import (
	"math/rand/v2"
	"strings"
	"testing"

	"maoa/solver"
	"maoa/solver/project"
	"maoa/solver/project/plantest"
)

// eachFileWithChoices is eachValidFile for plans with modes, crew ranges, skills and a budget. Some choices are fixed.
func eachFileWithChoices(t *testing.T, dated bool, prepare func(*project.Project), visit func(seed uint64, f *File)) {
	t.Helper()
	rng := rand.New(rand.NewPCG(1, 2))
	withChoices := func(p *project.Project) {
		plantest.AddChoices(rng, p, 6, 60)
		prepare(p)
	}
	eachValidFile(t, dated, withChoices, func(seed uint64, f *File) {
		for row, booked := range f.Timetable {
			if rng.IntN(3) == 0 {
				f.Project.Activities[row].Fixed = booked.Choice
			}
		}
		visit(seed, f)
	})
}

func TestChoicesAreSavedAsTheyAre(t *testing.T) {
	content := fixture(t, "choices.maoa")
	f := mustParse(t, content)
	if again, err := encode(".maoa", f); err != nil || string(again) != content {
		t.Errorf("saved again, it is\n%s%v", again, err)
	}
	if err := solver.For(f.Project).Check(f.Timetable); err != nil {
		t.Error(err)
	}
	bare := strings.NewReplacer(`,"finish":"2027-03-03 17:00"`, "", `,"finish":"2027-03-08 17:00"`, "", `"duration":"6d",`, "")
	if got := mustParse(t, bare.Replace(content)); !got.Timetable.Equal(f.Timetable) || !got.Project.Equal(f.Project) {
		t.Errorf("without what can be worked out, the dates are\n%s", dates(got.Project, got.Timetable))
	}
	f.Schedule[2] = project.Span{Start: f.Schedule[2].Start + 480, Finish: f.Schedule[2].Finish + 480}
	if got := roundTrip(t, ".maoa", f); solver.For(got.Project).Check(got.Timetable) != nil {
		t.Errorf("a changed schedule loses the choices: %v", got.Timetable)
	}
}

func TestFaultsInChoicesAreNamed(t *testing.T) {
	content := fixture(t, "choices.maoa")
	for want, edit := range map[string][2]string{
		"“Fit” (2), other mode 1: “soon” is not a duration":   {`"8h"`, `"soon"`},
		"“Fit” (2), other mode 1: its duration and the":       {`"8h"`, `"8eh"`},
		"the work of “Paint” (3): “lots” is not a duration":   {`"48h"`, `"lots"`},
		"“Paint” (3): it is fixed to way 7, but has 4":        {`"fixed":{"mode":2}`, `"fixed":{"mode":7}`},
		"“Paint” (3): the range of “Painter” must rise":       {`"amount":1,"most":4`, `"amount":0.5,"most":4`},
		"what is fixed of “Weld” (1): each of those assigned": {`"as":"Welder",`, ``},
		"the schedule of “Fit” (2): its mode is -2":           {`17:00","mode":2`, `17:00","mode":-2`},
		"“Fit” (2): its resource “Ann|Bob” does not exist":    {`Ann|Ben`, `Ann|Bob`},
		"“Budget”: it is used up, so it cannot have skills":   {`"used_up"`, `"skills":["Pay"],"used_up"`},
		"line 22: resources.skills cannot be a JSON string":   {`["Welder","Fitter"]`, `"Welder"`},
	} {
		if _, err := parse(strings.Replace(content, edit[0], edit[1], 1)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func TestAProjectFileKeepsEveryChoice(t *testing.T) {
	for _, dated := range []bool{false, true} {
		eachFileWithChoices(t, dated, func(*project.Project) {}, func(seed uint64, f *File) {
			if got := roundTrip(t, ".maoa", f); !got.Project.Equal(f.Project) || !got.Timetable.Equal(f.Timetable) {
				t.Errorf("seed %d comes back changed", seed)
			}
		})
	}
}
