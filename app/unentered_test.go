package app

import (
	"strings"
	"testing"

	"maoa/app/internal/document"
	"maoa/app/internal/panel"
	"maoa/solver/project/projecttest"
	"maoa/widgets"
	"maoa/widgets/chart"
)

// afterCrash ends a window unasked, and recovers its work in another.
func afterCrash(t *testing.T, old *rig) *rig {
	t.Helper()
	old.keepTyping()
	old.bench.Close()
	r := newRig(t, nil)
	r.files.offerRecovery(document.Orphans(old.RecoveryFolder), r.retype, []string{"other.maoa"})
	r.WantText("Recover opens that work in place of other.maoa.")
	r.Press("Recover")
	r.RecoveryFolder = old.RecoveryFolder // the copy stays where it is
	return r
}

func newTypingRig(t *testing.T) *rig { return newRig(t, projecttest.Plan("", "Dig|1d", "Pour|2d")) }

func TestTextInACellComesBackAfterACrash(t *testing.T) {
	for typed, want := range map[string]string{"↓↓Half typ": "Half typed", "↓Cur": "Cured"} {
		r := newTypingRig(t)
		r.Type(typed)
		r = afterCrash(t, afterCrash(t, r))
		r.Type("ed\n")
		if got := r.Doc().Project.Activities[strings.Count(typed, "↓")].Name; got != want {
			t.Errorf("the name is %q, want %q", got, want)
		}
	}
}

func TestTextInAFoldedFieldComesBackAfterACrash(t *testing.T) {
	r := newTypingRig(t)
	r.bench.Select(chart.Select("2"))
	r.host.Show(panel.Activity)
	r.Press("More details")
	r.Press("Progress")
	for field := (*widgets.Field)(nil); field == nil || field.PlaceHolder != "like 50%"; {
		r.Canvas().FocusNext()
		field, _ = r.Canvas().Focused().(*widgets.Field)
	}
	r.Type("5")
	r = afterCrash(t, r)
	r.Type("0")
	field, _ := r.Canvas().Focused().(*widgets.Field)
	if field == nil || field.PlaceHolder != "like 50%" || field.Text != "50" || r.bench.Selection().Current != "2" {
		t.Errorf("the focus is on %+v", field)
	}
}

func TestTextWithNoPlaceIsShownAfterACrash(t *testing.T) {
	r := newTypingRig(t)
	r.retype(document.Typing{Text: "North wing", Column: "field:Zone"})
	r.WantText("North wing")
	r.Press("Copy")
	if got := r.app.Clipboard().Content(); got != "North wing" {
		t.Errorf("the clipboard holds %q", got)
	}
}

func TestTextThatIsDroppedLeavesNothingToRecover(t *testing.T) {
	r := newTypingRig(t)
	r.Type("Slip")
	r.keepTyping()
	r.host.DropTyping()
	r.keepTyping()
	r.bench.Close()
	if orphans := document.Orphans(r.RecoveryFolder); len(orphans) > 0 {
		t.Errorf("%+v is offered", orphans[0].Typing)
	}
}
