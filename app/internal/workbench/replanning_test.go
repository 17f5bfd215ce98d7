package workbench_test

import (
	"strings"
	"testing"

	"maoa/app/internal/document"
	"maoa/widgets/chart"
)

func TestAllOfItRemainingDoesNotBeginAnActivity(t *testing.T) {
	for _, left := range []string{"3d", "8d"} {
		r := chain(t)
		r.update("02", document.Update{AsPlanned: true})
		start := r.Doc().Timetable[3].Start
		r.Set(3, document.Remaining, left)
		p := r.Doc().Project
		if p.Activities[3].Progress.Begun() || r.Doc().Timetable[3].Start != start {
			t.Errorf("with %s remaining, it has the progress %+v", left, p.Activities[3].Progress)
		}
		if got := document.Duration.Text(p, 3); got != left {
			t.Errorf("with %s remaining, it takes %s", left, got)
		}
	}
}

func TestAReplanThatWinsTimeBackSaysWhatItComparesWith(t *testing.T) {
	r := track(t, "A|3d||Crew", "B|1d||Crew")
	r.Bench.KeepBaseline()
	r.Bench.Do("Add", func(d *document.Draft) error {
		d.Insert(2, "C")
		return d.Set(2, document.After, "2")
	})
	r.Optimise()
	r.wantNotice("Against the dates before your changes: 2 activities have moved. The finish is unchanged")
	r.Optimise()
	if text := r.Bench.Notice().Text; strings.Contains(text, "Against") {
		t.Errorf("after a search that gained nothing, the notice is %q", text)
	}
}

func TestAResourceHoldsUpNoFinishThatLinksAloneHold(t *testing.T) {
	for long, want := range map[string]bool{"3d": true, "4d": false} {
		r := track(t, "A|2d||Crew", "B|2d||Crew", "Long|"+long)
		if got := r.Bench.Scene().HoldsUp(0); got != want {
			t.Errorf("beside work of %s, that the crew holds up the finish is %v", long, got)
		}
	}
}

func TestWhyHereNamesSmoothingUntilItIsUndone(t *testing.T) {
	r := peakyRig(t)
	named := func() (count int) {
		for _, a := range r.Doc().Project.Activities {
			r.Bench.Select(chart.Select(a.ID))
			if strings.HasPrefix(r.Bench.Reason().Text, "Smoothing moved it here") {
				count++
			}
		}
		return count
	}
	r.smooth(false)
	if got := named(); got != 2 {
		t.Errorf("smoothing is named for %d activities, want the 2 that moved", got)
	}
	r.Bench.Undo()
	if got := named(); got != 0 {
		t.Errorf("after undoing, smoothing is named for %d activities", got)
	}
}
