package document

import (
	"fmt"
	"strings"
	"testing"

	"maoa/solver/project"
	"maoa/solver/project/projecttest"
)

// slipped records that the first activity, begun on time, has three days left after its planned two.
func slipped(d *Draft) error {
	start := d.Calendar.Timeline().Time(0, project.Start)
	d.Tolerant, d.StatusDate = true, project.LimitAt(start.Midnight()+2*project.Day)
	d.Activities[0].Progress = project.Progress{Start: project.LimitAt(start), Remaining: 3 * 480}
	return nil
}

func TestASlipIsListedAgainstTheOldDatesAndTheBaseline(t *testing.T) {
	d := open(t, projecttest.Plan("", "Dig|2d", "Pour|1d|1", "Paint|1d|||from=3d"))
	mustEdit(t, d, startOn(t, "2027-03-01"))
	mustEdit(t, d, func(draft *Draft) error {
		draft.KeepBaseline(d.Timetable)
		return nil
	})
	before := d.State
	mustEdit(t, d, slipped)
	moves := Compare(before, d.State)
	if got, want := moves.Summary(), "2 activities have moved. The finish is 2 days later, and 2 days later than the baseline."; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
	want := "[[1 Dig 1 Mar 2027 to 2 Mar 2027 1 Mar 2027 to 5 Mar 2027 3 days later] [2 Pour 3 Mar 2027 8 Mar 2027 3 days later]]"
	if got := fmt.Sprint(moves.Table()[1:]); got != want {
		t.Errorf(" got %s\nwant %s", got, want)
	}
	if got, want := Compare(before, before).Summary(), "Nothing has moved. The finish is unchanged, and as in the baseline."; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestWhatHasHappenedIsNeverRefusedForAPin(t *testing.T) {
	d := open(t, projecttest.Plan("", "Dig|2d", "Visit|1d|1||pin=3d", "Handover|1d|2||pin=9d"))
	mustEdit(t, d, startOn(t, "2027-03-01"))
	draft, err := d.Edit("Progress", slipped)
	if err != nil || len(d.Faults) > 0 || len(draft.Notes) != 1 || !strings.Contains(draft.Notes[0], "“Visit” (2) keeps its date") {
		t.Fatalf("got %v, %+v", err, draft)
	}
	if got := Finishes(d.Scene()); !strings.HasSuffix(got, "Overruns 1 pin.") {
		t.Errorf("the status bar says %q", got)
	}
	if a := d.Project.Activities; !a[1].FirmPin || a[2].FirmPin {
		t.Error("just the pin that clashes should be firm")
	}
}
