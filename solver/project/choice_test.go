package project_test

import (
	"slices"
	"strings"
	"testing"

	"maoa/solver/project"
	"maoa/solver/project/projecttest"
)

func parseNeeds(text string) ([]project.Demand, error) {
	return project.ParseDemands(text, func(name string) bool { return name == "A | B" })
}

func TestNotationOfChoices(t *testing.T) {
	for text, want := range map[string]string{
		"Painter[1-4]": "Painter[1-4]", "Painter [2 – 3]": "Painter[2-3]", "Painter[2-2]": "Painter[2]",
		"Ann | Ben|Ann": "Ann|Ben", "Ann|Ben|Cy[2]; Crane": "Ann|Ben|Cy[2];Crane", "A | B": "A | B",
	} {
		if demands, err := parseNeeds(text); err != nil || project.FormatDemands(demands) != want {
			t.Errorf("%q is %q (%v), want %q", text, project.FormatDemands(demands), err, want)
		}
	}
	for _, text := range []string{"Painter[0-4]", "Painter[4-1]", "Painter[1.5-3]", "Painter[1-]"} {
		if demands, err := parseNeeds(text); err == nil {
			t.Errorf("%q was read as %v", text, demands)
		}
	}
}

func withSkills(needs string) *project.Project {
	p := projecttest.Plan("Ann;Ben;Budget[9]", "Frame|1d")
	p.Resources[0].Skills, p.Resources[1].Skills, p.Resources[2].UsedUp = []string{"Weld"}, []string{"Weld"}, true
	p.Activities[0].Demands, _ = parseNeeds(needs)
	return p
}

func TestACrewSharesOutItsWork(t *testing.T) {
	a := withSkills("Weld[2-7]").Activities[0]
	a.SetWork(600)
	var durations []project.Work
	for _, mode := range a.Modes() {
		durations = append(durations, mode.Duration)
	}
	if want := []project.Work{300, 200, 150, 120, 100, 86}; a.Duration != 300 || !slices.Equal(durations, want) {
		t.Errorf("the durations are %d and %v", a.Duration, durations)
	}
}

func TestAResolvedPlanHoldsThePeopleChosen(t *testing.T) {
	p := withSkills("Ann[0.5];Weld[1-2];Budget[4]")
	chosen := project.Timetable{{Choice: project.Choice{Mode: 2, Assigned: []project.Assignment{
		{Resource: "Ann", As: "Weld", Amount: project.One}, {Resource: "Ben", As: "Weld", Amount: project.One},
	}}}}
	before := p.Clone()
	resolved := p.Resolved(chosen)
	if a := resolved.Activities[0]; project.FormatDemands(a.Demands) != "Ann[1.5];Ben" || a.Duration != 240 {
		t.Errorf("it holds %v for %d", a.Demands, a.Duration)
	}
	if err := resolved.Validate(); err != nil || resolved.HasChoices() || !p.Equal(before) {
		t.Errorf("it is not a plain plan beside the first: %v", err)
	}
	if used := chosen.Consumption(p); !slices.Equal(used, []project.Amount{0, 0, 4 * project.One}) {
		t.Errorf("it uses up %v", used)
	}
}

func TestMalformedChoicesAreRefused(t *testing.T) {
	fixed := func(c project.Choice) *project.Project {
		p := withSkills("Weld")
		p.Activities[0].Fixed = c
		return p
	}
	for want, p := range map[string]*project.Project{
		"“Ann|Zoe” does not exist":    withSkills("Ann|Zoe"),
		"two crew ranges":             withSkills("Weld[1-2];Ann[1-2]"),
		"cannot be a crew":            withSkills("Budget[1-2]"),
		"cannot be one of those":      withSkills("Ann|Budget"),
		"by less than 200":            withSkills("Ann[1-900]"),
		"fixed to way 2, but has 1":   fixed(project.Choice{Mode: 2}),
		"fixed for it do not fit its": fixed(project.Choice{Assigned: []project.Assignment{{Resource: "Ann", As: "Fit", Amount: 1}}}),
	} {
		if err := p.Validate(); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}
