package messages

import (
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"maoa/app/internal/controls"
	"maoa/app/internal/panel"
	"maoa/app/internal/workbench"
	"maoa/widgets"
)

// toast shows the workbench's notice.
type toast struct {
	bench       *workbench.Workbench
	host        *panel.Host
	status      *statusBar
	layer, view *fyne.Container

	backing *canvas.Rectangle
	text    *widget.Label
	action  *controls.Button
}

func newToast(bench *workbench.Workbench, host *panel.Host, status *statusBar) *toast {
	t := &toast{
		bench:   bench,
		host:    host,
		status:  status,
		backing: &canvas.Rectangle{CornerRadius: 6, StrokeWidth: 1.5},
		text:    controls.Paragraph(""),
		action:  controls.NewButton("", nil, nil),
	}
	dismiss := controls.FlatButton("", theme.CancelIcon(), bench.Dismiss)
	buttons := container.NewCenter(container.NewHBox(t.action, dismiss))
	content := container.NewBorder(nil, nil, nil, buttons, t.text)
	t.view = container.NewStack(t.backing, container.New(layout.NewCustomPaddedLayout(1, 1, 4, 2), content))
	t.view.Hide()
	t.layer = container.New(toastLayout{t.text, status}, t.view)
	bench.Subscribe(workbench.NoticeChanged, t.refresh)
	return t
}

func (t *toast) refresh() {
	n := t.bench.Notice()
	if n == nil {
		controls.SetVisible(t.view, false)
		t.status.makeRoom(0)
		return
	}
	palette := widgets.Palette()
	t.backing.FillColor = palette.Paper
	t.backing.StrokeColor = palette.Accent
	if n.Problem {
		t.backing.StrokeColor = palette.Alarm
	}
	t.text.Text = n.Text
	if n.Err != nil {
		t.text.Text = widgets.Sentence(n.Err)
	}
	t.action.Text = offerLabel(n.Offer)
	t.action.Hidden = n.Offer == ""
	t.action.OnTapped = func() { t.accept(n) }
	t.view.Show()
	t.layer.Refresh()

	if !n.Problem {
		t.dismissOnceRead(n)
	}
}

func (t *toast) accept(n *workbench.Notice) {
	t.bench.Dismiss()
	if n.Retry != nil {
		t.host.ReplaceTyping(n.Retry)
	} else {
		n.Accept()
	}
}

func (t *toast) dismissOnceRead(n *workbench.Notice) {
	const (
		toLook    = 3 * time.Second
		perLetter = 50 * time.Millisecond
		// A button takes longer, since it must also be reached.
		buttonWeight = 6
	)
	letters := len(t.text.Text) + buttonWeight*len(t.action.Text)
	time.AfterFunc(toLook+time.Duration(letters)*perLetter, func() {
		t.bench.Send(func() {
			if t.bench.Notice() == n {
				t.bench.Dismiss()
			}
		})
	})
}

// toastLayout floats its object over the right of the status bar, which leaves the views and the finish in sight.
type toastLayout struct {
	text   *widget.Label
	status *statusBar
}

func (toastLayout) MinSize([]fyne.CanvasObject) fyne.Size { return fyne.Size{} }

func (l toastLayout) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	const leastWidth, mostShare = 340, 0.66
	const slack = 4 // or rounding may wrap a text that just fits
	toast := objects[0]
	if !toast.Visible() {
		return
	}
	// A label that wraps asks for no width of its own.
	text := fyne.MeasureText(l.text.Text, theme.TextSize(), l.text.TextStyle).Width + 2*theme.InnerPadding()
	width := max(leastWidth, min(toast.MinSize().Width+text+slack, mostShare*size.Width))
	width = max(width, l.status.right.MinSize().Width) // none of that is left half covered
	l.status.makeRoom(width)
	toast.Resize(fyne.NewSize(width, toast.Size().Height))
	toast.Resize(fyne.NewSize(width, toast.MinSize().Height))
	toast.Move(fyne.NewPos(size.Width-width-2, size.Height-toast.Size().Height-1))
}
