package optimiser

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
)

// yieldingLayout stacks a scroll above another object. The scroll shrinks so that the other stays whole.
type yieldingLayout struct{}

func (yieldingLayout) MinSize([]fyne.CanvasObject) fyne.Size { return fyne.Size{} }

func (yieldingLayout) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	const leastScroll = 120
	scroll := objects[0].(*container.Scroll)
	below := objects[1]
	below.Resize(fyne.NewSize(size.Width, below.Size().Height)) // wrapped text needs its width first
	below.Resize(fyne.NewSize(size.Width, below.MinSize().Height))

	room := size.Height - below.Size().Height
	height := max(leastScroll, min(scroll.Content.MinSize().Height, room))
	scroll.Resize(fyne.NewSize(size.Width, height))
	below.Move(fyne.NewPos(0, height))
}
