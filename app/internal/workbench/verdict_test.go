package workbench_test

import (
	"slices"
	"strings"
	"testing"

	"maoa/app/internal/document"
	"maoa/solver/project"
	"maoa/solver/project/projecttest"
)

func TestTheVerdictOutlastsARearrangement(t *testing.T) {
	r, b := open(t, projecttest.Plan("Crane", "A|2d||Crane", "B|2d||Crane", "Free|1d"))
	r.Optimise()
	delay := func(days project.Time) {
		b.Apply("Rearrange", func(d *document.Draft) {
			d.Timetable = slices.Clone(r.Doc().Timetable)
			d.Timetable[2].Start += days * project.Time(d.Calendar.DayLength)
			d.Timetable[2].Finish += days * project.Time(d.Calendar.DayLength)
		})
	}
	delay(1)
	if got := b.Optimiser.Verdict(); b.Optimiser.Current() != nil || !strings.HasSuffix(got, "Proved optimal.") {
		t.Errorf("with the same finish: %q", got)
	}
	delay(3)
	if got := b.Optimiser.Verdict(); got != "Optimise found a schedule that is 1 day shorter." {
		t.Errorf("with a later finish: %q", got)
	}
}
