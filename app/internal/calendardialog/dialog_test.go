package calendardialog

import (
	"testing"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"maoa/app/internal/controls"
	"maoa/app/internal/holidays"
	"maoa/app/internal/panel/paneltest"
	"maoa/app/internal/workbench/workbenchtest"
	"maoa/solver/project"
	"maoa/solver/project/projecttest"
)

// newRig opens a plan in which Ann works for the 25 working days from Monday 1 March 2027.
func newRig(t *testing.T, rows ...string) *paneltest.Rig {
	r := paneltest.New(t)
	r.Arrange(nil, nil)
	plan := workbenchtest.Dated(projecttest.Plan("Ann", append([]string{"Build|25d||Ann"}, rows...)...))
	plan.Activities[0].Pauses = true
	r.Open(plan)
	return r
}

func openDialog(r *paneltest.Rig) *dialog {
	d := newDialog(r.Bench, r.Host)
	d.open(d.form.Pages[0])
	return d
}

// dragAcross drags between two days of March 2027, whose first is in the first cell.
func dragAcross(month *controls.Month, first, last int) {
	middle := func(day int) fyne.PointEvent {
		cell := fyne.NewSize(month.Size().Width/7, month.Size().Height/6)
		x, y := float32((day-1)%7)+0.5, float32((day-1)/7)+0.75
		return fyne.PointEvent{Position: fyne.NewPos(x*cell.Width, y*cell.Height)}
	}
	month.MouseDown(&desktop.MouseEvent{PointEvent: middle(first), Button: desktop.MouseButtonPrimary})
	month.Dragged(&fyne.DragEvent{PointEvent: middle(last)})
	month.MouseUp(nil)
	month.DragEnd()
}

func TestDraggedDaysBecomeAHolidayOrGetOtherHours(t *testing.T) {
	r := newRig(t)
	d := openDialog(r)
	dragAcross(d.days.month, 10, 8)
	r.Host.Canvas.Focus(d.days.name)
	r.Type("Fair")
	r.WantText("8–10 Mar\nFair")
	dragAcross(d.days.month, 13, 13)
	r.Press("Other hours")
	r.Type("6-14\n")
	r.WantFinish("Tue 6 Apr")
	r.Bench.Undo()
	if r.Doc().Modified() {
		t.Error("that was more than one step")
	}
}

func TestARefusalTurnsToItsCalendarAndKeepsWhatWasTyped(t *testing.T) {
	r := newRig(t)
	d := openDialog(r)
	r.Press("New calendar")
	r.Type("Nights")
	d.week.hours[time.Friday].SetText("late")
	d.pages.list.SetSelectedIndex(0)
	r.Press("Apply")
	r.WantText("Friday: “late” is not a range of hours")
	if d.pages.name.Text != "Nights" || d.week.hours[time.Friday].Text != "late" {
		t.Fatalf("it shows %q with %q", d.pages.name.Text, d.week.hours[time.Friday].Text)
	}
	d.week.pattern.SetSelected("Night shift")
	r.Press("Apply")
	if got := project.FormatShifts(r.Doc().Project.CalendarNamed("Nights").Week[time.Friday]); got != "22:00-06:00" {
		t.Errorf("Friday is %q", got)
	}
}

func TestARefusedSettingIsUnfolded(t *testing.T) {
	r := newRig(t)
	openDialog(r).form.HoursPerDay = "25"
	r.Press("Apply")
	r.WantText("1d is")
}

func TestPublicHolidaysAreAddedOnceAndRemoved(t *testing.T) {
	r := newRig(t)
	AskHolidays(r.Bench, r.Host)
	r.Type("\n")
	r.WantText("Choose a country.")
	r.Type("uu\n") // Ukraine, United Kingdom
	r.WantFinish("Tue 6 Apr")
	if usual := r.Bench.Locality.Usual; usual != holidays.WithCode("GB") {
		t.Errorf("new plans get %v", usual)
	}
	added := r.Doc().Project
	AskHolidays(r.Bench, r.Host)
	r.WantText("has them all already")
	r.Press("Change")
	if r.Doc().Project != added {
		t.Error("adding them again changed the plan")
	}
	AskHolidays(r.Bench, r.Host)
	r.Press("Remove them")
	if left := r.Doc().Project.Calendar.Exceptions; len(left) > 0 {
		t.Errorf("%v are left", left)
	}
}

func TestHolidaysOfACancelledDialogAreNotRemembered(t *testing.T) {
	r := newRig(t)
	r.Bench.Locality.Country = "Ireland"
	openDialog(r)
	r.Press("Public holidays…")
	r.Type("\n")
	r.WantText("Saint Patrick's Day")
	r.Press("Cancel")
	if r.Doc().Modified() || r.Bench.Locality.Usual != nil {
		t.Errorf("new plans get %v", r.Bench.Locality.Usual)
	}
}

func TestRefusedLeaveStaysPicked(t *testing.T) {
	r := newRig(t, "Open|0d|1||pin=25d")
	AskLeave(r.Bench, r.Host, 0)
	month := r.Host.Canvas.Focused().(*controls.Month)
	dragAcross(month, 4, 9)
	r.Type("\n")
	r.WantText("4–9 Mar\n4 working days")
	r.WantText("pinned")
	dragAcross(month, 1, 1)
	dragAcross(month, 1, 1)
	dragAcross(month, 4, 9)
	r.Type("\n")
	if r.Host.Dialogs.Modal() || r.Doc().Modified() {
		t.Errorf("with no leave left, the changes are %v", r.Doc().Project.Resources[0].Changes)
	}
}
