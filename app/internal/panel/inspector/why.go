package inspector

import (
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"maoa/app/internal/controls"
	"maoa/app/internal/workbench"
	"maoa/widgets"
)

// whyPane says why an activity starts when it does. It stays at the foot of the panel, whatever is unfolded above.
type whyPane struct {
	view, content  *fyne.Container
	scroll         *container.Scroll
	reason, timing *widget.Label
}

func newWhyPane() *whyPane {
	w := &whyPane{reason: controls.Paragraph(""), timing: widgets.NewNote("")}
	w.content = controls.Overlapping(controls.Heading("Why here?"), w.reason, w.timing)
	w.scroll = container.NewVScroll(w.content)
	w.view = container.NewBorder(widget.NewSeparator(), nil, nil, nil, w.scroll)
	return w
}

func (w *whyPane) show(bench *workbench.Workbench, row int) {
	var why string
	if reason := bench.Reason(); reason != nil {
		why = reason.Text
	}
	if why != w.reason.Text {
		w.scroll.ScrollToTop()
	}
	controls.SetVisible(w.reason, why != "")
	controls.SetText(w.reason, why)
	controls.SetText(w.timing, strings.Join(bench.Scene().Timing(row), "\n"))
}

// whyLayout puts the pane under the form. It gets the height that it needs, up to a share.
type whyLayout struct {
	form *container.Scroll
	why  *whyPane
}

func (whyLayout) MinSize([]fyne.CanvasObject) fyne.Size { return fyne.Size{} }

func (l whyLayout) Layout(_ []fyne.CanvasObject, size fyne.Size) {
	const share, separator = 0.34, 6
	if !l.why.view.Visible() {
		l.form.Resize(size)
		return
	}
	// Wrapped text knows its height only once it has its width.
	l.why.view.Resize(fyne.NewSize(size.Width, l.why.view.Size().Height))
	top := size.Height - min(l.why.content.MinSize().Height+separator, share*size.Height)
	l.form.Resize(fyne.NewSize(size.Width, top))
	l.why.view.Move(fyne.NewPos(0, top))
	l.why.view.Resize(fyne.NewSize(size.Width, size.Height-top))
}
