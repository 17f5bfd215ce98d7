package project_test

import (
	"slices"
	"testing"

	"maoa/solver/project"
)

// The program itself does not call Schedule.Loads, but programs written against 1.0.0 may.
func TestAScheduleLoadsAResourceWithTheSumOfItsNeeds(t *testing.T) {
	p := project.New()
	p.Resources = []project.Resource{{Name: "Crew"}}
	p.Activities = []project.Activity{
		{ID: "1", Demands: []project.Demand{{Resource: "Crew", Amount: 2}}},
		{ID: "2", Demands: []project.Demand{{Resource: "Crew", Amount: 3}}},
	}
	got := project.Schedule{{Start: 0, Finish: 20}, {Start: 10, Finish: 30}}.Loads(p)[0]
	want := []project.Step{{From: 0, Level: 2}, {From: 10, Level: 5}, {From: 20, Level: 3}, {From: 30}}
	if !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}
