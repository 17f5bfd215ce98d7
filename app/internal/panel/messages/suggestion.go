package messages

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"maoa/app/internal/calendardialog"
	"maoa/app/internal/controls"
	"maoa/app/internal/panel"
	"maoa/app/internal/workbench"
)

// suggestion is a quiet banner for what would improve the plan.
type suggestion struct {
	bench *workbench.Workbench
	view  *fyne.Container

	text           *widget.Label
	accept, choose *controls.Button
}

func newSuggestion(bench *workbench.Workbench, host *panel.Host) *suggestion {
	// The banner goes once it is answered, and must not take the keyboard along.
	button := func(answer func()) func() {
		return func() {
			if host.CommitTyping() && bench.Suggestion() != nil {
				host.FocusView()
				answer()
			}
		}
	}
	s := &suggestion{bench: bench, text: controls.Paragraph("")}
	s.accept = controls.NewButton("", nil, button(func() { bench.Suggestion().Accept() }))
	s.choose = controls.NewButton("", nil, button(func() { calendardialog.AskHolidays(bench, host) }))
	dismiss := controls.FlatButton("", theme.CancelIcon(), button(bench.DismissSuggestion))

	icon := widget.NewIcon(theme.NewPrimaryThemedResource(theme.InfoIcon()))
	buttons := container.NewCenter(container.NewHBox(s.accept, s.choose, dismiss))
	line := container.NewBorder(nil, nil, controls.Inset(4, icon), buttons, s.text)
	s.view = controls.TightColumn(controls.Inset(4, line), widget.NewSeparator())
	s.view.Hide()
	bench.Subscribe(workbench.SceneChanged|workbench.SuggestionChanged, s.refresh)
	return s
}

func (s *suggestion) refresh() {
	suggested := s.bench.Suggestion()
	controls.SetVisible(s.view, suggested != nil)
	if suggested == nil {
		return
	}
	controls.SetText(s.text, suggested.Text)
	s.accept.Text = offerLabel(suggested.Offer)
	if s.bench.Document().Unlevelled() { // the keys are the other banner's
		s.accept.Text = suggested.Offer
	}
	s.accept.Hidden = suggested.Offer == ""
	s.choose.Text = "Another country or region…"
	if suggested.Offer == "" {
		s.choose.Text = offerLabel("Add public holidays…")
	}
	s.choose.Hidden = !suggested.AboutHolidays
	s.view.Refresh()
}

// offer returns the button for the keyboard to press, or nil.
func (s *suggestion) offer() *controls.Button {
	switch {
	case !s.view.Visible():
		return nil
	case s.accept.Visible():
		return s.accept
	}
	return s.choose
}
