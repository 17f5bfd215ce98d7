package widgets

import (
	"fmt"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/driver/desktop"

	"maoa/widgets/internal/draw"
)

const (
	listLines      = 8
	listLineHeight = 24
	listPadding    = 8
)

var (
	listFont       = draw.Font{Size: 13}
	listDetailFont = draw.Font{Size: 11}
)

// completionList floats under the entry that is being typed in. It is no pop-up, which would take the keyboard.
type completionList struct {
	surface
	// within is the parent, which the list stays inside, but for overhang at the left.
	within   fyne.CanvasObject
	overhang float32
	// locate returns where an entry is, measured from the parent.
	locate func(entry fyne.CanvasObject) fyne.Position
	owner  *completing
	// first is the offer on the top line, and hovered the line under the pointer, or -1.
	first, hovered int
}

var (
	_ desktop.Mouseable = (*completionList)(nil)
	_ desktop.Hoverable = (*completionList)(nil)
	_ fyne.Scrollable   = (*completionList)(nil)
)

// CompletionLayer is where some fields show their completions.
type CompletionLayer struct {
	// View is to be stacked over the fields.
	View *fyne.Container
	list *completionList
}

// NewCompletionLayer returns an empty layer. Long names may reach so far past its left edge.
func NewCompletionLayer(overhang float32) *CompletionLayer {
	view := container.NewWithoutLayout()
	locate := func(entry fyne.CanvasObject) fyne.Position {
		driver := fyne.CurrentApp().Driver()
		return driver.AbsolutePositionForObject(entry).Subtract(driver.AbsolutePositionForObject(view))
	}
	layer := &CompletionLayer{View: view, list: newCompletionList(view, locate)}
	layer.list.overhang = overhang
	view.Add(layer.list)
	return layer
}

// Follow keeps the list under a field that has moved.
func (l *CompletionLayer) Follow() { l.list.place() }

func newCompletionList(within fyne.CanvasObject, locate func(fyne.CanvasObject) fyne.Position) *completionList {
	l := &completionList{within: within, locate: locate}
	l.init(l, l.paint)
	l.Hide()
	return l
}

// MinSize implements fyne.Widget.
func (l *completionList) MinSize() fyne.Size { return fyne.Size{} }

func (l *completionList) show(owner *completing) {
	l.owner, l.hovered = owner, -1
	if len(owner.offers) == 0 && owner.footer == "" {
		l.Hide()
		return
	}
	l.first = max(0, owner.picked-listLines+1, min(l.first, owner.picked))
	l.Show()
	l.place()
	l.redraw()
}

func (l *completionList) offerLines() int { return min(listLines, len(l.owner.offers)) }

// footer returns the last line, and whether it can be clicked.
func (l *completionList) footer() (text string, acts bool) {
	switch c := l.owner; {
	case c.footer != "":
		return c.footer, true
	case c.picked < 0:
		return "Press Down to pick one", false
	default:
		return fmt.Sprintf("%d of %d. Enter takes it", c.picked+1, len(c.offers)), false
	}
}

// place puts the list under its entry or, without room there, above it.
func (l *completionList) place() {
	const widest, margin = 460, 2
	if !l.Visible() {
		return
	}
	footer, _ := l.footer()
	needed := draw.Width(footer, listDetailFont)
	for _, offer := range l.owner.offers {
		needed = max(needed, draw.Width(offer.Label, listFont)+2*listPadding+draw.Width(offer.Detail, listDetailFont))
	}
	entry, room := l.owner.control, l.within.Size()
	width := min(max(float32(min(widest, needed+2*listPadding+4)), entry.Size().Width), room.Width+l.overhang-2*margin)
	height := float32((l.offerLines()+1)*listLineHeight + 2)
	at := l.locate(entry)
	top := at.Y + entry.Size().Height
	if top+height > room.Height && at.Y > room.Height-top {
		top = at.Y - height
	}
	l.Move(fyne.NewPos(max(-l.overhang, min(at.X, room.Width-width-margin)), top))
	l.Resize(fyne.NewSize(width, height))
}

func (l *completionList) lineArea(line int) draw.Rect {
	top := float64(1 + line*listLineHeight)
	return draw.Rect{Left: 1, Top: top, Right: float64(l.Size().Width) - 1, Bottom: top + listLineHeight}
}

func (l *completionList) lineAt(at fyne.Position) int {
	return max(0, min(int(at.Y-1)/listLineHeight, l.offerLines()))
}

func (l *completionList) paint(c draw.Canvas) {
	palette, lines := Palette(), l.offerLines()
	c.Clip(l.area())
	c.Fill(l.area(), palette.Link)
	for line := range lines {
		box, offer, paper := l.lineArea(line), l.owner.offers[l.first+line], palette.Paper
		if line == l.hovered {
			paper = palette.Header
		}
		c.Fill(box, paper)
		if l.first+line == l.owner.picked {
			c.Fill(box, palette.Selection)
			c.Fill(draw.Rect{Left: box.Left, Top: box.Top, Right: box.Left + 3, Bottom: box.Bottom}, palette.Accent)
		}
		// The label has first call on the room, but leaves enough for an ID.
		label, detail := box.Inset(listPadding, 0), box.Inset(listPadding, 0)
		spare := max(0.2*label.Width(), label.Width()-draw.Width(offer.Label, listFont)-listPadding-1)
		detail.Left = detail.Right - min(spare, draw.Width(offer.Detail, listDetailFont)+1)
		label.Right = detail.Left - listPadding
		draw.Label(c, label, offer.Label, listFont, draw.Left, palette.Ink)
		draw.Label(c, detail, offer.Detail, listDetailFont, draw.Right, palette.Muted)
	}
	if count := float64(len(l.owner.offers)); count > listLines {
		thumb, perOffer := l.lineArea(0), listLines*listLineHeight/count
		thumb.Left, thumb.Top = thumb.Right-3, thumb.Top+float64(l.first)*perOffer
		thumb.Bottom = thumb.Top + listLines*perOffer
		c.Fill(thumb, palette.Link)
	}
	footer, acts := l.footer()
	ink := palette.Muted
	if acts {
		ink = palette.Accent
	}
	c.Fill(l.lineArea(lines), palette.Header)
	draw.Label(c, l.lineArea(lines).Inset(listPadding, 0), footer, listDetailFont, draw.Left, ink)
}

// MouseDown implements desktop.Mouseable. Fyne takes the focus away right after it, and after MouseUp.
func (l *completionList) MouseDown(*desktop.MouseEvent) { l.owner.clicking = true }

// MouseUp implements desktop.Mouseable.
func (l *completionList) MouseUp(*desktop.MouseEvent) { l.owner.clicking = true }

// Tapped implements fyne.Tappable. Typing goes on, for an amount, a lag or another name.
func (l *completionList) Tapped(e *fyne.PointEvent) {
	c, line := l.owner, l.lineAt(e.Position)
	c.clicking = false
	l.picture.Focus(c.control.(fyne.Focusable))
	if line < l.offerLines() {
		c.pick(l.first + line)
		c.dropOffers()
	} else if c.footer != "" {
		c.onFooter()
	}
}

// Scrolled implements fyne.Scrollable.
func (l *completionList) Scrolled(e *fyne.ScrollEvent) {
	if e.Scrolled.DY < 0 {
		l.first = min(l.first+1, len(l.owner.offers)-l.offerLines())
	} else if e.Scrolled.DY > 0 {
		l.first = max(l.first-1, 0)
	}
	l.redraw()
}

// MouseIn implements desktop.Hoverable.
func (l *completionList) MouseIn(e *desktop.MouseEvent) { l.MouseMoved(e) }

// MouseMoved implements desktop.Hoverable.
func (l *completionList) MouseMoved(e *desktop.MouseEvent) { l.hover(l.lineAt(e.Position)) }

// MouseOut implements desktop.Hoverable.
func (l *completionList) MouseOut() { l.hover(-1) }

func (l *completionList) hover(line int) {
	if line != l.hovered {
		l.hovered = line
		l.redraw()
	}
}
