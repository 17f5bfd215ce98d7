package messages

import (
	"strings"
	"testing"

	"fyne.io/fyne/v2"

	"maoa/solver/project/projecttest"
)

func TestTheStatusEndsBeforeTheToast(t *testing.T) {
	r, m := newRig(t, projecttest.Plan("", "A|3d"))
	m.StatusBar.Resize(fyne.NewSize(1280, 30))
	m.ToastLayer.Resize(fyne.NewSize(1280, 720))
	whole := m.status.schedule.Size().Width
	r.Bench.Tell(strings.Repeat("A long message. ", 10))
	const margin = 2
	if end, toast := m.status.schedule.Size().Width, m.toast.view.Position().X; end > toast+margin {
		t.Errorf("the status ends at %v, under the toast from %v", end, toast)
	}
	r.Bench.Dismiss()
	if got := m.status.schedule.Size().Width; got != whole {
		t.Errorf("without the toast the status is %v wide, want %v", got, whole)
	}
}

func TestAnUndatedPlanGivesOddDaysInHoursToo(t *testing.T) {
	for duration, want := range map[string]string{
		"61h": "Takes 7.63 days (61 hours).",
		"60h": "Takes 7.5 days.",
		"5h":  "Takes 5 hours.",
	} {
		_, m := newRig(t, projecttest.Plan("", "A|"+duration))
		if got := m.status.schedule.Text; !strings.HasPrefix(got, want) {
			t.Errorf("the status is %q, want %q", got, want)
		}
	}
}
