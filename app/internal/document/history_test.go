package document

import (
	"testing"

	"maoa/solver/project"
	"maoa/solver/project/projecttest"
)

// A step holds only what differs from the state next to it, so redoing it on another would garble the plan.
func TestANewChangeEndsRedo(t *testing.T) {
	changes := map[string]func(*testing.T, *Document){
		"an edit": func(t *testing.T, d *Document) { mustEdit(t, d, set(1, Name, "Other")) },
		"a setting": func(_ *testing.T, d *Document) {
			settings := d.Settings
			settings.Seed++
			d.SetSettings(settings)
		},
		"a search's schedule": func(_ *testing.T, d *Document) {
			d.BeginRun().Offer(project.Timetable{d.Timetable[1], d.Timetable[0]})
		},
	}
	for name, change := range changes {
		t.Run(name, func(t *testing.T) {
			d := open(t, projecttest.Plan("Crew", "A|1d||Crew", "B|1d||Crew"))
			mustEdit(t, d, set(0, Name, "Undone"))
			d.Undo()
			if d.RedoLabel() == "" {
				t.Fatal("there is nothing to redo after an undo")
			}

			change(t, d)
			if label := d.RedoLabel(); label != "" {
				t.Errorf("%q can still be redone", label)
			}
			d.Redo()
			if got := d.Project.Activities[0].Name; got != "A" {
				t.Errorf("redo brought back the name %q", got)
			}
		})
	}
}

func TestAnEditThatChangesNothingKeepsRedo(t *testing.T) {
	d := open(t, projecttest.Plan("", "A|1d"))
	mustEdit(t, d, set(0, Name, "Redone"))
	d.Undo()

	mustEdit(t, d, set(0, Name, "A"))
	if _, err := d.Edit("test", set(0, Duration, "soon")); err == nil {
		t.Fatal("the duration was accepted")
	}
	d.Redo()
	if got := d.Project.Activities[0].Name; got != "Redone" {
		t.Errorf("after redo the name is %q", got)
	}
}
