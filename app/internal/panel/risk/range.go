package risk

import (
	"strconv"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"maoa/app/internal/controls"
	"maoa/app/internal/document"
	"maoa/solver/project"
)

// rangeForm asks for the one range of all the activities that have none of their own.
type rangeForm struct {
	view            fyne.CanvasObject
	lead            *widget.Label
	shorter, longer *controls.Entry
	// shown is what the entries were last set to, or nil. Other changes to the plan leave typing alone.
	shown *project.Uncertainty
}

func newRangeForm(dialogs *controls.Dialogs, submit func()) *rangeForm {
	const entryWidth = 52
	f := &rangeForm{lead: widget.NewLabel(""), shorter: dialogs.NewEntry("", "0"), longer: dialogs.NewEntry("", "0")}
	f.shorter.OnSubmitted = func(string) { submit() }
	f.longer.OnSubmitted = f.shorter.OnSubmitted
	f.view = container.NewHBox(
		f.lead,
		controls.WithWidth(entryWidth, f.shorter), widget.NewLabel("% shorter to"),
		controls.WithWidth(entryWidth, f.longer), widget.NewLabel("% longer"),
	)
	return f
}

func (f *rangeForm) forget() { f.shown = nil }

func (f *rangeForm) show(p *project.Project) {
	own := *p
	own.Uncertainty = project.Uncertainty{}
	if own.HasUncertainty() {
		f.lead.SetText("Those without a range:")
	} else {
		f.lead.SetText("Durations may be from")
	}
	u := p.Uncertainty
	if !p.HasUncertainty() {
		u = document.UsualUncertainty
	}
	if f.shown == nil || *f.shown != u {
		f.shown = &u
		f.shorter.ShowText(strconv.Itoa(u.Shorter))
		f.longer.ShowText(strconv.Itoa(u.Longer))
	}
}

func (f *rangeForm) read() (project.Uncertainty, error) {
	return document.ParseUncertainty(f.shorter.Text, f.longer.Text)
}
