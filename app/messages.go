package app

import (
	"errors"
	"fmt"
	"runtime"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"maoa/app/internal/document"
	"maoa/solver/project"
	"maoa/widgets"
)

// messages are the three places where the window speaks: the status bar for the schedule, a banner
// for why there is none, and a toast for what has just happened.
type messages struct {
	window *window

	statusBar        fyne.CanvasObject
	status, contents *widget.Label

	banner   *fyne.Container
	fault    *widget.Label
	mend     *button
	faultAt  int
	nextLink *button

	toastLayer *fyne.Container
	toast      *fyne.Container
	backing    *canvas.Rectangle
	text       *widget.Label
	action     *button
	shown      int // counts toasts, so that an old one's timer leaves a newer alone
}

func newMessages(w *window) *messages {
	m := &messages{window: w, status: clipped(""), contents: widget.NewLabel(""), fault: paragraph(""), text: paragraph("")}
	m.contents.Importance, m.fault.Importance = widget.LowImportance, widget.DangerImportance
	m.statusBar = container.NewBorder(nil, nil, nil, m.contents, m.status)

	m.mend, m.nextLink = newButton("", nil, nil), newButton("Show", nil, m.showFault)
	m.banner = inset(4, container.NewBorder(nil, nil, widget.NewIcon(theme.NewErrorThemedResource(theme.ErrorIcon())),
		container.NewCenter(container.NewHBox(m.mend, m.nextLink)), m.fault))
	m.banner.Hide()

	m.backing, m.action = &canvas.Rectangle{CornerRadius: 6, StrokeWidth: 1.5}, newButton("", nil, nil)
	buttons := container.NewCenter(container.NewHBox(m.action, flatButton("", theme.CancelIcon(), m.clear)))
	m.toast = container.NewStack(m.backing, container.New(layout.NewCustomPaddedLayout(1, 1, 4, 2), container.NewBorder(nil, nil, nil, buttons, m.text)))
	m.toast.Hide()
	m.toastLayer = container.New(toastLayout{m.text}, m.toast)
	return m
}

// toastLayout floats its object over the right of the status bar, which leaves the views and the finish in sight.
type toastLayout struct{ text *widget.Label }

func (toastLayout) MinSize([]fyne.CanvasObject) fyne.Size { return fyne.Size{} }

func (l toastLayout) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	toast := objects[0]
	// A label that wraps asks for no width of its own.
	text := fyne.MeasureText(l.text.Text, theme.TextSize(), l.text.TextStyle).Width + theme.InnerPadding()
	width := max(340, min(toast.MinSize().Width+text, 0.66*size.Width))
	toast.Resize(fyne.NewSize(width, toast.Size().Height))
	toast.Resize(fyne.NewSize(width, toast.MinSize().Height))
	toast.Move(fyne.NewPos(size.Width-width-2, size.Height-toast.Size().Height-1))
}

func (m *messages) clear() {
	if m.toast.Visible() {
		m.toast.Hide()
		m.window.commands.refresh()
	}
}

func (m *messages) pop(text string, alarming bool, label string, action func()) {
	palette := widgets.Palette()
	if m.backing.FillColor, m.backing.StrokeColor = palette.Paper, palette.Accent; alarming {
		m.backing.StrokeColor = palette.Alarm
	}
	m.text.Text, m.action.Text, m.action.Hidden = text, label, action == nil
	m.action.OnTapped = func() { m.clear(); action() }
	m.toast.Show()
	m.toastLayer.Refresh()
	m.window.commands.refresh()
	m.shown++
}

// tell shows news for about as long as it takes to read.
func (m *messages) tell(text string) { m.tellWith(text, "", nil) }

// tellWith is tell with a button.
func (m *messages) tellWith(text, label string, action func()) {
	m.pop(text, false, label, action)
	shown := m.shown
	time.AfterFunc(3*time.Second+time.Duration(len(text)+6*len(label))*50*time.Millisecond, func() {
		m.window.send(func() {
			if m.shown == shown {
				m.clear()
			}
		})
	})
}

// warn shows a problem until the next edit.
func (m *messages) warn(text string) { m.pop(text, true, "", nil) }

// offer returns the toast's or else the banner's button, if one is showing.
func (m *messages) offer() *button {
	if m.toast.Visible() && m.action.Visible() {
		return m.action
	} else if m.banner.Visible() && m.mend.Visible() {
		return m.mend
	}
	return nil
}

// acceptOffer presses that button, for the keyboard.
func (m *messages) acceptOffer() {
	if offer := m.offer(); offer != nil {
		offer.OnTapped()
	}
}

// offerLabel adds the keys of acceptOffer.
func offerLabel(text string) string {
	if runtime.GOOS == "darwin" {
		return text + " (Cmd+K)"
	}
	return text + " (Ctrl+K)"
}

// shortage returns the capacity that would mend an error, if any would.
func shortage(err error) (need project.Demand, label string) {
	var faults project.Faults
	if errors.As(err, &faults) && faults[0].Needed.Amount > 0 {
		need = faults[0].Needed
		label = offerLabel("Raise capacity to " + need.Amount.String())
	}
	return need, label
}

func (m *messages) refresh() {
	w := m.window
	status := document.Finishes(w.scene()) + " " + w.optimiser.verdict()
	switch {
	case len(w.doc.Project.Activities) == 0:
		status = "Type a name to add the first activity. Tab moves on to its duration, what it comes after, and what it needs."
	case len(w.doc.Faults) > 0:
		status = "This plan has no schedule until it is mended. It is drawn without regard to resources."
	case w.ignoreResources.Checked:
		status = "Resources are ignored. " + document.Finishes(w.scene()) + " Overloads are red."
	}
	setText(m.status, status)
	setText(m.contents, document.Contents(w.doc.Project))
	m.refreshBanner()
}

func (m *messages) refreshBanner() {
	faults := m.window.doc.Faults
	setVisible(m.banner, len(faults) > 0)
	if len(faults) == 0 {
		return
	}
	m.faultAt %= len(faults)
	text := faults[m.faultAt].Message
	if m.nextLink.SetText("Show"); len(faults) > 1 {
		text = fmt.Sprintf("Problem %d of %d: %s", m.faultAt+1, len(faults), text)
		m.nextLink.SetText("Show next")
	}
	need, label := shortage(faults[m.faultAt:])
	m.mend.OnTapped = func() {
		m.window.do("Raise capacity", func(d *document.Draft) error { d.Provide(need); return nil })
	}
	m.mend.SetText(label)
	setVisible(m.mend, label != "")
	setText(m.fault, text)
}

func (m *messages) showFault() {
	m.faultAt++
	m.refreshBanner()
	m.window.showView(ganttView)
	m.window.selectOnly(widgets.Select(m.window.doc.Faults[m.faultAt].Activities...))
}
