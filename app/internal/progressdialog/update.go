// Package progressdialog holds the dialogs of a running project: the weekly update, and the list of what moved.
package progressdialog

import (
	"errors"
	"strings"
	"time"

	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"maoa/app/internal/controls"
	"maoa/app/internal/document"
	"maoa/app/internal/panel"
	"maoa/app/internal/workbench"
	"maoa/solver/project"
)

const (
	allAsPlanned      = "As planned up to this date"
	selectedAsPlanned = "As planned, for the selected activities only"
	onlyTheDate       = "Only move the date"
)

// updateForm asks for a status date, and says what the update will do.
type updateForm struct {
	bench *workbench.Workbench
	sheet *controls.Sheet

	date                   *controls.Entry
	progress               *controls.Select
	keepBaseline, override *controls.Check
	// meaning spells the date out, and effect counts what will change.
	meaning, effect *widget.Label
}

// AskUpdate brings the plan up to a status date. The plan must have a schedule.
func AskUpdate(bench *workbench.Workbench, host *panel.Host) {
	plan, dialogs := bench.Document().Project, host.Dialogs
	f := &updateForm{bench: bench, meaning: controls.Hint(""), effect: controls.Paragraph("")}

	proposed := document.NextStatusDate(plan, project.TimeOf(time.Now()).Midnight())
	f.date = dialogs.NewEntry(plan.Calendar.FormatTime(proposed, project.Start), "")
	f.date.AddDatePicker(func() *project.Calendar { return &plan.Calendar }).SetAvailable(plan.Calendar.Dated)
	f.date.OnChanged = func(string) { f.preview() }

	ways := []string{allAsPlanned, onlyTheDate}
	if len(bench.Selection().IDs) > 0 {
		ways = []string{allAsPlanned, selectedAsPlanned, onlyTheDate}
	}
	f.progress = dialogs.NewSelect(ways, allAsPlanned, func(int) { f.preview() })

	f.keepBaseline = dialogs.NewCheck("Keep the present schedule as the baseline, to compare with", nil)
	f.keepBaseline.Hidden = document.HasBaseline(plan)
	f.keepBaseline.Checked = !f.keepBaseline.Hidden && isFirstUpdate(bench)

	body := container.NewVBox(
		controls.Form(
			widget.NewLabel("Status date"), f.date,
			widget.NewLabel(""), f.meaning,
			widget.NewLabel("Progress"), f.progress,
		),
		f.effect,
		f.keepBaseline,
		f.linksFold(dialogs).View,
	)
	f.sheet = dialogs.Ask("Update progress", 560, body,
		controls.Choice{Label: "Cancel"},
		controls.Choice{Label: "Update", Check: f.apply},
	)
	f.preview()
	host.Canvas.Focus(f.date)
}

func (f *updateForm) linksFold(dialogs *controls.Dialogs) *controls.Fold {
	f.override = dialogs.NewCheck("Let progress override links", nil)
	f.override.Checked = f.bench.Document().Project.ProgressOverridesLinks
	note := controls.Hint("Work that began before its predecessors finished then goes on at once. " +
		"Otherwise the rest of it waits for them.")
	fold := controls.NewFold("Work that began out of order", controls.TightColumn(f.override, note))
	fold.SetOpen(f.override.Checked)
	fold.OnToggled = func() { f.sheet.ShowProblem("") }
	return fold
}

func (f *updateForm) read() (document.Update, error) {
	if strings.TrimSpace(f.date.Text) == "" {
		return document.Update{}, errors.New("give a status date, or choose Plan > Clear Status Date to have none")
	}
	date, err := f.bench.Document().Project.Calendar.ParseLimit(f.date.Text, project.Start)
	u := document.Update{
		StatusDate:    date,
		AsPlanned:     f.progress.Selected != onlyTheDate,
		OverrideLinks: f.override.Checked,
		KeepBaseline:  f.keepBaseline.Checked,
	}
	if f.progress.Selected == selectedAsPlanned {
		u.Only = f.bench.Selection().IDs
	}
	return u, err
}

// preview keeps the last texts while a date is half typed, so that the dialog does not jump.
func (f *updateForm) preview() {
	if u, err := f.read(); err == nil {
		f.meaning.SetText(document.ExplainStatusDate(f.bench.Document().Project, u.StatusDate.At))
		f.effect.SetText("With this update: " + f.bench.EffectOf(u).String())
	}
	f.sheet.ShowProblem("")
}

func (f *updateForm) apply() error {
	u, err := f.read()
	if err != nil {
		return err
	}
	return f.bench.UpdateProgress(u)
}

// isFirstUpdate reports whether the planner has yet to be offered a baseline. An import's own status date is no update.
func isFirstUpdate(bench *workbench.Workbench) bool {
	doc, told := bench.Document(), bench.Told().Project
	status := doc.Project.StatusDate
	return !status.Set || doc.Path == "" && told != nil && told.StatusDate == status
}
