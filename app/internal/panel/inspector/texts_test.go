package inspector

import (
	"maps"
	"strings"
	"testing"

	"maoa/solver/project/projecttest"
	"maoa/widgets/chart"
)

func TestATextFieldIsAddedFilledRenamedAndRemoved(t *testing.T) {
	r, p := newRig(t, projecttest.Plan("", "Dig|2d"))
	wantTexts := func(want map[string]string) {
		t.Helper()
		plan := r.Doc().Project
		if got := plan.FieldsOf(&plan.Activities[0]); !maps.Equal(got, want) {
			t.Errorf("it has %q, want %q", got, want)
		}
	}
	r.Bench.Select(chart.Select("1"))
	r.Press("More details")
	r.Press("Text fields")
	r.Press("Add a field…")
	r.Type("Trade\nMason\n")
	wantTexts(map[string]string{"Trade": "Mason"})

	r.Press("Add a field…")
	r.Type("trade\n")
	r.WantText("already a field “Trade”")
	r.Press("Cancel")

	p.activity.texts.askToChange("Trade")
	r.Type("Craft\n")
	wantTexts(map[string]string{"Craft": "Mason"})

	p.activity.texts.askToChange("Craft")
	r.Press("Remove")
	wantTexts(nil)
	if notice := r.Bench.Notice(); notice == nil || !strings.Contains(notice.Text, "its text in 1 activity") {
		t.Errorf("the notice is %+v", notice)
	}
	r.Bench.Undo()
	wantTexts(map[string]string{"Craft": "Mason"})
	r.WantText("Craft")
}

func TestALongListOfFieldsIsShownOnRequest(t *testing.T) {
	plan := projecttest.Plan("", "Dig|2d")
	for range usualEntries + 2 {
		plan.Activities[0].SetField(plan.AddField("Code"), "x")
	}
	r, p := newRig(t, plan)
	r.Bench.Select(chart.Select("1"))
	r.Press("Show 2 more")
	if entries := p.activity.texts.entries; len(entries) != usualEntries+2 || entries[usualEntries+1].Text != "x" {
		t.Errorf("it lists %d fields, or not their texts", len(entries))
	}
}
