package app

import (
	"testing"

	"maoa/solver/project/projecttest"
)

func TestARangeThatAFormatHasNoUseForCannotRefuseIt(t *testing.T) {
	r := newRig(t, projecttest.Plan("", "Dig|2d"))
	page := newPageForm(r.bench, r.host.Dialogs, r.prefs)
	page.from.SetText("soon")
	for extension, refused := range map[string]bool{".pdf": true, ".csv": false} {
		format := exportFormat{extension: extension}
		page.adapt(format)
		if err := page.check(format); (err != nil) != refused {
			t.Errorf("%s gives %v", extension, err)
		}
	}
}
