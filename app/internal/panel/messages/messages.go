// Package messages holds the three places where the window speaks: the status bar for the schedule,
// banners for why there is none or what would improve it, and a toast for what has just happened.
package messages

import (
	"runtime"

	"fyne.io/fyne/v2"

	"maoa/app/internal/controls"
	"maoa/app/internal/panel"
	"maoa/app/internal/workbench"
)

// Messages are three objects for the window to place. ToastLayer lies over all else.
type Messages struct {
	StatusBar, Banner, ToastLayer fyne.CanvasObject

	status     *statusBar
	banner     *banner
	overloads  *overloads
	toast      *toast
	suggestion *suggestion
}

// New returns the three, which keep themselves up to date.
func New(bench *workbench.Workbench, host *panel.Host) *Messages {
	status := newStatusBar(bench)
	m := &Messages{
		status:     status,
		banner:     newBanner(bench, host),
		overloads:  newOverloads(bench, host),
		toast:      newToast(bench, host, status),
		suggestion: newSuggestion(bench, host),
	}
	m.StatusBar = m.status.view
	m.Banner = controls.TightColumn(m.banner.view, m.overloads.view, m.suggestion.view)
	m.ToastLayer = m.toast.layer
	return m
}

// HasOffer reports whether the toast or a banner has a button that offers something.
func (m *Messages) HasOffer() bool { return m.offer() != nil }

// AcceptOffer presses that button, for the keyboard.
func (m *Messages) AcceptOffer() {
	if button := m.offer(); button != nil {
		button.OnTapped()
	}
}

func (m *Messages) offer() *controls.Button {
	switch {
	case m.toast.view.Visible() && m.toast.action.Visible():
		return m.toast.action
	case m.banner.view.Visible() && m.banner.mend.Visible():
		return m.banner.mend
	case m.overloads.view.Visible():
		return m.overloads.level
	}
	return m.suggestion.offer()
}

// offerLabel adds the keys of AcceptOffer to an offer, if there is one.
func offerLabel(offer string) string {
	switch {
	case offer == "":
		return ""
	case runtime.GOOS == "darwin":
		return offer + " (Cmd+K)"
	}
	return offer + " (Ctrl+K)"
}
