package maoa

import "testing"

func TestABudgetOfSchedulesKeepsAPassLinear(t *testing.T) {
	var s search
	s.Schedules = 10
	if !s.patient(5_000) {
		t.Error("a pass was hurried that a plan of 10,000 activities may need")
	}
	if s.patient(50_000) {
		t.Error("a pass may look past half of a plan of 100,000 activities for each of them")
	}
}
