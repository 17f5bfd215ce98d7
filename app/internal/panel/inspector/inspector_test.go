package inspector

import (
	"strings"
	"testing"
	"time"

	"maoa/app/internal/document"
	"maoa/app/internal/panel"
	"maoa/app/internal/panel/paneltest"
	"maoa/app/internal/workbench/workbenchtest"
	"maoa/solver/project"
	"maoa/solver/project/plantest"
	"maoa/solver/project/projecttest"
	"maoa/widgets/chart"
)

func newRig(t *testing.T, plan *project.Project) (*paneltest.Rig, *Panel) {
	r := paneltest.New(t)
	p := New(r.Bench, r.Host)
	r.ArrangeAll([]panel.Panel{r.Blank("View")}, []panel.Panel{p, r.Blank("Other")})
	r.Open(plan)
	return r, p
}

var secondRowsLink = chart.Selection{Link: &chart.LinkRef{Row: 1}}

func TestRefusedTextStaysThroughOtherChanges(t *testing.T) {
	r, p := newRig(t, projecttest.Plan("Crane", "A|2d||Crane", "B|1d||Crane"))
	r.Bench.Select(chart.Select("2"))
	field := p.activity.fields[document.Duration]
	r.Host.Canvas.Focus(field)
	r.Type("soon\n")
	r.Set(0, document.Duration, "3d")
	if field.Text != "soon" || !field.Problem.Visible() {
		t.Errorf("the field holds %q", field.Text)
	}
	r.WantText("held by “A” (1)")
	r.Type("\b\b\b\b5\n")
	r.WantRows("A|3d||Crane", "B|5d||Crane")
}

func TestEditingALink(t *testing.T) {
	r, p := newRig(t, projecttest.Plan("", "A|2d", "B|5d|1"))
	r.Bench.Select(secondRowsLink)
	p.link.linkType.SetSelectedIndex(int(project.FF))
	r.Host.Inspect(true)
	r.Type("-4h\n")
	r.WantRows("A|2d", "B|5d|1FF-4h")
	r.Press("Delete link")
	r.WantRows("A|2d", "B|5d")
}

func TestARefusedLinkTypeIsNotLeftShowing(t *testing.T) {
	r, p := newRig(t, projecttest.Plan("", "A|2d", "B|1d|1SS||pin=1d"))
	r.Bench.Select(secondRowsLink)
	p.link.linkType.SetSelectedIndex(int(project.FS))
	if shown := p.link.linkType.SelectedIndex(); shown != int(project.SS) || r.Doc().Modified() {
		t.Errorf("the list shows %q", p.link.linkType.Selected)
	}
}

func TestAHiddenFieldGivesUpTheKeyboard(t *testing.T) {
	r, p := newRig(t, projecttest.Plan("", "A|2d"))
	r.Bench.Select(chart.Select("1"))
	p.Focus()
	r.Type("Dig")
	r.Host.Show("Other")
	if r.Host.Canvas.Focused() == p.activity.fields[document.Name] {
		t.Error("a hidden field kept the keyboard")
	}
	r.WantRows("Dig|2d")
}

func TestALongNameIsShownWhole(t *testing.T) {
	const long = "Submit shop drawings and order the long lead items"
	r, p := newRig(t, projecttest.Plan("", long+"|1d", "Dig|1d"))
	whole := p.activity.whole[document.Name]
	r.Bench.Select(chart.Select("1"))
	if !whole.Visible() || whole.Text != long {
		t.Errorf("it shows %q", whole.Text)
	}
	r.Bench.Select(chart.Select("2"))
	if whole.Visible() {
		t.Error("a short name is repeated")
	}
}

func TestElapsedTimesAreTypedAndShown(t *testing.T) {
	r, p := newRig(t, workbenchtest.Dated(projecttest.Plan("", "Pour|5d", "Cure|1d|1")))
	r.Bench.Select(secondRowsLink)
	r.Host.Inspect(true)
	r.Type("2ed\n")
	r.Bench.Select(chart.Select("2"))
	r.Host.Canvas.Focus(p.activity.fields[document.Duration])
	r.Type("6ed\n")
	r.WantFinish("Sat 13 Mar")
	if lag, duration := p.link.lag.Text, p.activity.fields[document.Duration].Text; lag != "2ed" || duration != "6ed" {
		t.Errorf("they read %q and %q", lag, duration)
	}
}

func TestThePickerOpensAtTheActivityAndKeepsATypedTime(t *testing.T) {
	r, p := newRig(t, workbenchtest.Dated(projecttest.Plan("", "A|2d", "B|1d|1")))
	r.Bench.Select(chart.Select("2"))
	p.PickPin()
	r.Type("→\n")
	r.WantFinish("Thu 4 Mar")
	r.Set(1, document.Pin, "2027-03-04 13:00")
	p.PickPin()
	r.Type("↓ ")
	if got := document.Pin.Text(r.Doc().Project, 1); got != "2027-03-11 13:00" {
		t.Errorf("it is pinned to %q", got)
	}
}

func TestCalendarAndLeaveUnfoldOnceThePlanUsesThem(t *testing.T) {
	plan := workbenchtest.Dated(projecttest.Plan("Ann", "A|2d||Ann"))
	plan.Calendars = []project.NamedCalendar{{Name: "Weekends", Week: plantest.Week("9-17", time.Saturday)}}
	r, p := newRig(t, plan)
	working := p.activity.working
	r.Bench.Select(chart.Select("1"))
	if strings.Contains(r.Text(), "Calendar") {
		t.Error("it is open in a plan that has no use for it")
	}
	working.calendar.SetSelected("Weekends") // Ann never works then
	r.WantText("Calendar")
	r.WantFinish("Sat 13 Mar")
	if !strings.Contains(r.Bench.Notice().Text, "now ignores its resources' calendars") {
		t.Errorf("the notice is %v", r.Bench.Notice())
	}
	working.ownOnly.SetChecked(false)
	if !working.ownOnly.Checked || r.Bench.Notice().Err == nil {
		t.Error("a refused tick is left showing, or has no reason")
	}
	working.neverCrosses.SetChecked(false)
	if !r.Doc().Project.Activities[0].Pauses {
		t.Error("it still never crosses leave")
	}
}

func TestProgressIsFoldedAwayUntilItIsUsed(t *testing.T) {
	r, p := newRig(t, workbenchtest.Dated(projecttest.Plan("", "A|2d")))
	r.Bench.Select(chart.Select("1"))
	if strings.Contains(r.Text(), "Remaining") || p.activity.firm.view.Visible() {
		t.Errorf("a new plan shows\n%s", r.Text())
	}
	p.PickDate(document.ActualFinish)
	r.Type("→\n")
	r.WantText("Remaining")
	if got := p.activity.fields[document.ActualFinish].Text; got != "2027-03-03" || !r.Doc().Project.HasProgress() {
		t.Errorf("it finished on %q", got)
	}
}

func TestAPinThatClashesCanBeMadeFirm(t *testing.T) {
	r, p := newRig(t, projecttest.Plan("", "A|2d", "B|1d|1"))
	r.Bench.Select(chart.Select("2"))
	r.Host.Canvas.Focus(p.activity.fields[document.Pin])
	r.Type("1d\n")
	r.WantText("A firm pin keeps its date")
	p.activity.firm.check.SetChecked(true)
	if a := r.Doc().Project.Activities[1]; !a.FirmPin || r.Doc().Schedule[1].Start != 480 {
		t.Errorf("it starts at %v", r.Doc().Schedule[1].Start)
	}
	if p.activity.firm.check.SetChecked(false); !p.activity.firm.check.Checked {
		t.Error("the box did not go back after the refusal")
	}
	if r.Bench.UnpinSelection(); r.Doc().Project.Activities[1].FirmPin || p.activity.firm.view.Visible() {
		t.Error("it is firm without a pin")
	}
}
