package inspector

import (
	"testing"
	"time"

	"fyne.io/fyne/v2/test"

	"maoa/app/internal/controls"
	"maoa/app/internal/document"
	"maoa/app/internal/workbench/workbenchtest"
	"maoa/solver/project"
	"maoa/solver/project/plantest"
	"maoa/solver/project/projecttest"
	"maoa/widgets/chart"
)

func TestSeveralRowsShowWhatTheyShareAndAreSetTogether(t *testing.T) {
	plan := workbenchtest.Dated(projecttest.Plan("Crew[2]", "Phase|0d", "A|2d||Crew", "B|1d||Crew", "Done|0d"))
	plan.Activities[1].Level, plan.Activities[2].Level = 1, 1
	plan.Calendars = []project.NamedCalendar{{Name: "Mondays", Week: plantest.Week("9-17", time.Monday)}}
	plan.Fields = []string{"Area"}
	r, p := newRig(t, plan)
	enter := func(f document.Field, text string) {
		r.Host.Canvas.Focus(p.several.fields[f].Field)
		r.Type(text + "\n")
	}
	r.Bench.Select(chart.Select("1", "2", "3"))
	duration, needs := p.several.fields[document.Duration], p.several.fields[document.Needs]
	if duration.Text != "" || duration.PlaceHolder != varies || needs.Text != "Crew" {
		t.Errorf("they share a duration of %q and needs of %q", duration.Text, needs.Text)
	}
	enter(document.Duration, "4")
	r.WantRows("Phase|4d", "A|4d||Crew", "B|4d||Crew", "Done|0d")
	enter(document.TextField("Area"), "North")
	p.several.calendar.SetSelected("Mondays")
	if a := r.Doc().Project.Activities; a[0].Field(0) != "North" || a[0].Calendar != "" || a[2].Calendar != "Mondays" {
		t.Errorf("the rows are %+v", a)
	}
	for range 3 {
		r.Bench.Undo()
	}
	if r.Doc().Modified() {
		t.Error("three edits took more than three steps")
	}

	r.Bench.Select(chart.Select("2", "4"))
	r.Press("More details")
	r.Press("Progress")
	enter(document.Percent, "50")
	r.WantText("“Done” (4): a milestone is reached or not")
	if r.Doc().Modified() {
		t.Error("a refusal changed the plan")
	}
	r.Type("\x1b")
	test.Tap(needs.clear)
	r.WantRows("Phase|2d", "A|2d", "B|1d||Crew", "Done|0d")
}

func TestFieldsCompleteAndAskAboutNearMisses(t *testing.T) {
	r, p := newRig(t, projecttest.Plan("Anna;Crane", "Dig|2d", "Pour|1d"))
	r.Bench.Select(chart.Select("2"))
	r.Host.Canvas.Focus(p.activity.fields[document.After])
	r.Type("di↓+1d\n")
	needs := p.activity.fields[document.Needs]
	r.Host.Canvas.Focus(needs)
	r.Type("c↓;Ana\n\x1b")
	if needs.Text != "Crane;Ana" || r.Host.Canvas.Focused() != needs {
		t.Errorf("after Esc the field holds %q, or has lost the keyboard", needs.Text)
	}
	r.Type("\n\n")
	r.WantRows("Dig|2d", "Pour|1d|1FS+1d|Crane;Anna")
	if needs.Text != "Crane;Anna" || needs.Problem.Visible() {
		t.Errorf("the field holds %q, or a problem", needs.Text)
	}

	p.activity.ways.addWay()
	r.Host.Canvas.Focus(p.activity.ways.rows[1].needs)
	r.Type("a↓|Cranes\n\n")
	if got := project.FormatDemands(r.Doc().Project.Activities[1].OtherModes[0].Demands); got != "Anna|Crane" {
		t.Errorf("the second way needs %q", got)
	}
}

func TestWhyHereStaysInSightUnderOpenFolds(t *testing.T) {
	r, p := newRig(t, projecttest.Plan("Anna", "Dig|2d||Anna"))
	r.Bench.Select(chart.Select("1"))
	for range 5 {
		p.activity.ways.addWay()
	}
	why := p.why.view
	if why.Size().Height < 60 || why.Position().Y+why.Size().Height > p.view.Size().Height+1 {
		t.Errorf("it is %v at %v, in a panel of %v", why.Size(), why.Position(), p.view.Size())
	}
}

func TestMoreDetailsIsNotOfferedForTextFieldsThatThePlanLacks(t *testing.T) {
	plan := projecttest.Plan("", "A|2d", "B|1d")
	plan.StatusDate = project.LimitAt(0)
	plan.Activities[0].Cost = project.MoneyUnit
	plan.Uncertainty = document.UsualUncertainty
	r, p := newRig(t, plan)
	r.Bench.Select(chart.Select("1", "2"))
	for _, object := range test.LaidOutObjects(p.several.view) {
		if button, is := object.(*controls.Button); is && button.Text == "More details" && button.Visible() {
			t.Error("More details is offered, with all that the plan has in sight")
		}
	}
}
