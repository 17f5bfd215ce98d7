package app

import (
	"testing"

	"maoa/solver/project/projecttest"
)

func TestARangeThatAFormatHasNoUseForCannotRefuseIt(t *testing.T) {
	r := newRig(t, projecttest.Plan("", "Dig|2d"))
	page := newPageForm(r.bench, r.host.Dialogs, r.prefs)
	page.from.SetText("soon")
	for subject, refused := range map[exportSubject]bool{chartSubject: true, scheduleSubject: false} {
		format := subject.formats()[0]
		page.adapt(format)
		if err := page.check(format); (err != nil) != refused {
			t.Errorf("%s gives %v", subject, err)
		}
	}
}
