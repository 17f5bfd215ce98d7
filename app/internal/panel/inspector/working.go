package inspector

import (
	"cmp"
	"strings"

	"fyne.io/fyne/v2/widget"

	"maoa/app/internal/calendardialog"
	"maoa/app/internal/controls"
	"maoa/app/internal/document"
	"maoa/app/internal/panel"
	"maoa/app/internal/workbench"
	"maoa/solver/project"
)

// workingForm says when an activity works. It stays folded until the plan uses it, or the planner opens it.
type workingForm struct {
	bench *workbench.Workbench
	fold  *planFold
	shown project.ID

	calendar                            *calendardialog.Chooser
	ownOnly, neverCrosses, late, effort *widget.Check
	// opens is shown only for a milestone.
	opens *widget.Check
	// moot says why the controls are disabled.
	moot *widget.Label
}

func newWorkingForm(bench *workbench.Workbench, host *panel.Host) *workingForm {
	w := &workingForm{bench: bench, moot: controls.Hint("")}
	w.calendar = calendardialog.NewChooser(bench, host, "None of its own")
	w.ownOnly = w.newCheck("Ignore resources' calendars", document.OwnCalendarOnly)
	w.neverCrosses = w.newCheck("Never cross leave", document.NeverCrossesLeave)
	w.late = w.newCheck("As late as possible", document.AsLateAsPossible)
	w.effort = w.newCheck("Level of effort: spans its links", document.LevelOfEffort)
	w.opens = w.newCheck("Start milestone: waits for work hours", document.StartMilestone)
	calendar := labelledRow("Calendar", w.calendar.Select)
	content := controls.TightColumn(w.late, w.effort, w.opens, calendar, w.ownOnly, w.neverCrosses, w.moot)
	w.fold = newPlanFold(bench, "Timing, calendar and leave", content)
	return w
}

func (w *workingForm) newCheck(text string, f document.Field) *widget.Check {
	return widget.NewCheck(text, func(ticked bool) {
		row := w.bench.Document().Project.Row(w.shown)
		if row < 0 {
			return
		}
		w.bench.Do(text, func(d *document.Draft) error { return d.Set(row, f, document.YesOrNothing(ticked)) })
		w.show(row) // if that was refused, the box must go back
	})
}

func (w *workingForm) show(row int) {
	plan := w.bench.Document().Project
	a := &plan.Activities[row]
	w.shown = a.ID
	w.fold.openIf(document.UsesWorkingFields)
	w.calendar.ShowFor(calendardialog.Owner{
		Name:     cmp.Or(strings.TrimSpace(a.Name), "New calendar"),
		Calendar: a.Calendar,
		Use:      func(d *document.Draft, name string) { d.SetActivityCalendar(row, name) },
	})
	controls.SetChecked(w.ownOnly, a.IgnoresResourceCalendars)
	controls.SetChecked(w.neverCrosses, !a.Pauses && !plan.IsPhase(row))
	controls.SetChecked(w.late, a.AsLateAsPossible && !plan.IsPhase(row))
	controls.SetEnabled(w.late, !plan.IsPhase(row) && !a.Progress.Begun() && !a.LevelOfEffort)
	controls.SetChecked(w.effort, plan.IsLevelOfEffort(row))
	controls.SetEnabled(w.effort, !plan.IsPhase(row))
	controls.SetChecked(w.opens, a.StartMilestone)
	controls.SetVisible(w.opens, a.Duration == 0 && !plan.IsPhase(row) && !a.LevelOfEffort)

	var moot string
	switch {
	case plan.IsPhase(row):
		moot = "A phase works when its activities do."
	case a.LevelOfEffort:
		moot = "It drives nothing, and its needs are not levelled or counted in the histograms."
	case a.Elapsed:
		moot = "An elapsed duration runs on the clock, whatever the calendars say."
	case !plan.Calendar.Dated:
		moot = "Calendars count once the plan has a start date."
	}
	works := !plan.IsPhase(row) && !a.Elapsed
	controls.SetEnabled(w.calendar, works && plan.Calendar.Dated)
	controls.SetEnabled(w.ownOnly, works && plan.Calendar.Dated && a.Calendar != "")
	controls.SetEnabled(w.neverCrosses, works)
	controls.SetText(w.moot, moot)
	controls.SetVisible(w.moot, moot != "")
}
