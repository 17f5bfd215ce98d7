package controls

import (
	"image/color"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

// Tappable is something to click that Tab passes over, for what the keyboard can do in another way.
type Tappable struct {
	widget.BaseWidget
	content   fyne.CanvasObject
	highlight *canvas.Rectangle
	tapped    func()
}

// NewTappable makes an object answer clicks.
func NewTappable(content fyne.CanvasObject, tapped func()) *Tappable {
	t := &Tappable{content: content, tapped: tapped}
	t.highlight = &canvas.Rectangle{FillColor: color.Transparent, CornerRadius: 4}
	t.ExtendBaseWidget(t)
	return t
}

func newTappableIcon(icon fyne.Resource, tapped func()) *Tappable {
	return NewTappable(Inset(3, widget.NewIcon(icon)), tapped)
}

// CreateRenderer implements fyne.Widget.
func (t *Tappable) CreateRenderer() fyne.WidgetRenderer {
	return widget.NewSimpleRenderer(container.NewStack(t.highlight, t.content))
}

// Tapped implements fyne.Tappable.
func (t *Tappable) Tapped(*fyne.PointEvent) { t.tapped() }

// Cursor implements desktop.Cursorable, so that inside an entry it does not look like text.
func (t *Tappable) Cursor() desktop.Cursor { return desktop.DefaultCursor }

// MouseIn implements desktop.Hoverable.
func (t *Tappable) MouseIn(*desktop.MouseEvent) { t.light(theme.Color(theme.ColorNameHover)) }

// MouseMoved implements desktop.Hoverable.
func (t *Tappable) MouseMoved(*desktop.MouseEvent) {}

// MouseOut implements desktop.Hoverable.
func (t *Tappable) MouseOut() { t.light(color.Transparent) }

func (t *Tappable) light(fill color.Color) {
	t.highlight.FillColor = fill
	t.highlight.Refresh()
}
