package show

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"maoa/app/internal/controls"
	"maoa/app/internal/panel"
	"maoa/app/internal/workbench"
)

// Frame puts above a view the strip that says which rows it shows, while those are not the plan's own.
func (c *Controls) Frame(view panel.Panel) fyne.CanvasObject {
	if !applies(Show, view.Name()) {
		return view.Content()
	}
	describe, showAll := c.bench.DescribeView, c.bench.ShowOutline
	if !applies(Sort, view.Name()) {
		describe = c.bench.DescribeShown
		showAll = func() { c.bench.SetFilter(workbench.Filter{}) }
	}
	text := controls.Clipped("")
	button := controls.FlatButton("", theme.CancelIcon(), func() {
		if c.host.CommitTyping() {
			showAll()
			c.host.FocusView()
		}
	})
	weeks := container.NewHBox(
		controls.FlatButton("", theme.NavigateBackIcon(), func() { c.stepWeeks(-1) }),
		controls.FlatButton("", theme.NavigateNextIcon(), func() { c.stepWeeks(1) }),
	)
	strip := container.NewStack(newTint(), container.NewBorder(nil, nil, nil, container.NewHBox(weeks, button), text))
	strip.Hide()
	framed := container.New(stripLayout{}, strip, view.Content())
	c.bench.Subscribe(workbench.SceneChanged|workbench.ShownChanged, func() {
		words, label := describe(), "Show all"
		if !c.bench.Filter().On() {
			label = "The plan's order"
		}
		controls.SetText(text, words)
		timeless := c.bench.Filter().Weeks == 0
		if button.Text != label || strip.Hidden != (words == "") || weeks.Hidden != timeless {
			weeks.Hidden = timeless
			button.SetText(label)
			strip.Hidden = words == ""
			framed.Refresh()
		}
	})
	return framed
}

func (c *Controls) stepWeeks(by int) {
	if c.host.CommitTyping() {
		filter := c.bench.Filter()
		filter.Later += by
		c.bench.SetFilter(filter)
	}
}

// stripLayout gives a strip its height and a view the rest, with no gap.
type stripLayout struct{}

func (stripLayout) MinSize(objects []fyne.CanvasObject) fyne.Size { return objects[1].MinSize() }

func (stripLayout) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	strip, view := objects[0], objects[1]
	var height float32
	if strip.Visible() {
		height = strip.MinSize().Height
	}
	strip.Resize(fyne.NewSize(size.Width, height))
	view.Move(fyne.NewPos(0, height))
	view.Resize(size.SubtractWidthHeight(0, height))
}

// tint is a background that follows the theme.
type tint struct {
	widget.BaseWidget
	fill canvas.Rectangle
}

func newTint() *tint {
	t := &tint{}
	t.ExtendBaseWidget(t)
	return t
}

func (t *tint) CreateRenderer() fyne.WidgetRenderer {
	t.fill.FillColor = theme.Color(theme.ColorNameSelection)
	return widget.NewSimpleRenderer(&t.fill)
}

func (t *tint) Refresh() {
	t.fill.FillColor = theme.Color(theme.ColorNameSelection)
	t.BaseWidget.Refresh()
}
