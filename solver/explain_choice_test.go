package solver

import (
	"testing"

	"maoa/solver/project"
)

func TestAPoolThatFillsTwoNeedsIsNamedOnce(t *testing.T) {
	p := project.New()
	p.Activities = []project.Activity{{ID: "1", Duration: 60}}
	chosen := project.Choice{Assigned: []project.Assignment{
		{Resource: "Crew", As: "Welder", Amount: project.One},
		{Resource: "Crew", As: "Fitter", Amount: project.One},
	}}
	const want = "It is done by “Crew”, which Optimise may change."
	if got := describeChoice(p, 0, chosen); got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
