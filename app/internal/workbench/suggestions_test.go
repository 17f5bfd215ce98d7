package workbench_test

import (
	"strings"
	"testing"

	"maoa/app/internal/document"
	"maoa/app/internal/workbench"
	"maoa/app/internal/workbench/workbenchtest"
	"maoa/solver/project"
	"maoa/solver/project/projecttest"
)

// dayOffNearTheEnd has Ben away on the 29th of 30 days, and work that never crosses leave.
func dayOffNearTheEnd(rows ...string) *project.Project {
	const day = 480
	p := projecttest.Plan("Ben", append([]string{"Build|30d||Ben"}, rows...)...)
	p.Resources[0].Changes = []project.CapacityChange{{From: 28 * day, To: 29 * day}}
	return p
}

// awaitSuggestion waits until the background work has had its say, and returns that.
func awaitSuggestion(r *workbenchtest.Rig) string {
	heard := false
	r.Bench.Subscribe(workbench.SuggestionChanged, func() { heard = true })
	r.Until("the suggestion", func() bool { return heard })
	if s := r.Bench.Suggestion(); s != nil {
		return s.Text
	}
	return ""
}

func TestPausingIsOfferedWithItsGainAndIsOneStep(t *testing.T) {
	r, b := open(t, dayOffNearTheEnd())
	r.Set(0, document.Name, "Renamed while it is worked out")
	if text := awaitSuggestion(r); !strings.Contains(text, "would finish 28 days sooner") {
		t.Fatalf("it suggests %q", text)
	}
	b.Suggestion().Accept()
	if got := b.Notice().Text; got != "1 activity now pauses over leave. Takes 31 days." {
		t.Errorf("the notice is %q", got)
	}
	if b.Suggestion() != nil || b.CanLetWorkPause() {
		t.Error("it is still offered")
	}
	b.Undo()
	if got := document.Finishes(b.Levelled()); got != "Takes 59 days." || awaitSuggestion(r) == "" {
		t.Errorf("after undo: %s", got)
	}
	b.DismissSuggestion()
	r.Set(0, document.Duration, "31d")
	if b.Suggestion() != nil {
		t.Error("a dismissed suggestion came back")
	}
}

func TestPausingIsSuggestedOnlyForWhatItGains(t *testing.T) {
	for row, want := range map[string]string{
		"Longer anyway|90d":     "",
		"Due|0d|1||due=40d":     "would miss its deadlines by 19 days less",
		"Pinned|1d|1||pin=35d":  "would have a schedule",
		"Follows at once|1d|1|": "would finish 28 days sooner",
	} {
		r, _ := open(t, dayOffNearTheEnd(row))
		if text := awaitSuggestion(r); !strings.Contains(text, want) || want == "" && text != "" {
			t.Errorf("with %s it suggests %q, want %q", row, text, want)
		}
	}
}

func TestANewPlanIsOfferedHolidaysAndLaterOnesHaveThem(t *testing.T) {
	b := workbenchtest.New(t).Bench
	var remembered string
	b.Locality = workbench.Locality{Country: "France", OnRemembered: func(code string) { remembered = code }}
	holidays := func() int { return len(b.Document().Project.Calendar.Exceptions) }
	b.OpenNew()
	if holidays() > 0 || b.Suggestion().Offer != "Add the holidays of France" {
		t.Fatalf("it has %d holidays, and suggests %v", holidays(), b.Suggestion())
	}
	b.Suggestion().Accept()
	added := holidays()
	if added < 50 || b.Suggestion() != nil || remembered != "FR" {
		t.Errorf("it has %d holidays, and remembers %q", added, remembered)
	}
	b.OpenNew()
	if holidays() != added || b.Document().Modified() || !strings.Contains(b.Notice().Text, "holidays of France") {
		t.Errorf("the next plan has %d holidays, and says %v", holidays(), b.Notice())
	}
}
