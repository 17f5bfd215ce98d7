package project

import "testing"

func TestWaysNumberModesAsAChoiceDoes(t *testing.T) {
	a := Activity{Duration: 60, Demands: []Demand{{"Painter", 2 * One, 4 * One}}, OtherModes: make([]Mode, 2)}
	for i, want := range []Way{{0, 2 * One}, {0, 3 * One}, {0, 4 * One}, {1, 0}, {2, 0}} {
		if got := a.WayOf(Choice{Mode: i + 1}); got != want || a.ModeNumber(want) != i+1 {
			t.Errorf("mode %d is the way %v, and %v is mode %d", i+1, got, want, a.ModeNumber(want))
		}
	}
	if nearest, gone := a.ModeNumber(Way{Crew: 9 * One}), a.ModeNumber(Way{Index: 3}); nearest != 3 || gone != 0 {
		t.Errorf("too large a crew is mode %d, and a way that it lacks is mode %d", nearest, gone)
	}
}
