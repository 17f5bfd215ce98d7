//go:build linux

package windowtest

import (
	"slices"
	"testing"
)

func TestDeleteAllThatAFilterShows(t *testing.T) {
	d := newDesktop(t)
	d.launch()
	d.keys("ctrl+n")
	d.write("Dig\t5\t\t\nFence\t1\t\t\nPour\t3\t1\t\nSweep\t1\t2\t\n")
	d.keys("ctrl+shift+f", "Down", "Down", "Return") // Critical
	d.keys("ctrl+a", "Delete")
	d.keys("ctrl+shift+w", "ctrl+Home", "Right")
	d.write("Hedge\n")
	d.keys("ctrl+s")
	d.answer("site")
	var names []string
	for _, a := range d.read("site.maoa").Project.Activities {
		names = append(names, a.Name)
	}
	if !slices.Equal(names, []string{"Hedge", "Sweep"}) {
		t.Errorf("the plan holds %q", names)
	}
}
