// Package controls holds the pieces that the window and its panels are built from: layouts, labels,
// buttons and dialogs. It knows nothing of the workbench.
package controls

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
)

type widthLayout float32

func (l widthLayout) MinSize(objects []fyne.CanvasObject) fyne.Size {
	return fyne.NewSize(float32(l), objects[0].MinSize().Height)
}

func (widthLayout) Layout(objects []fyne.CanvasObject, size fyne.Size) { objects[0].Resize(size) }

// WithWidth gives an object a width, whatever it asks for.
func WithWidth(width float32, object fyne.CanvasObject) *fyne.Container {
	return container.New(widthLayout(width), object)
}

// WithHeight gives an object at least a height.
func WithHeight(height float32, object fyne.CanvasObject) *fyne.Container {
	strut := &canvas.Rectangle{}
	strut.SetMinSize(fyne.NewSize(0, height))
	return container.NewStack(strut, object)
}

// Inset leaves a margin on every side.
func Inset(margin float32, object fyne.CanvasObject) *fyne.Container {
	return container.New(layout.NewCustomPaddedLayout(margin, margin, margin, margin), object)
}

// TightColumn stacks objects with no gap but their own padding.
func TightColumn(objects ...fyne.CanvasObject) *fyne.Container {
	return container.New(layout.NewCustomPaddedVBoxLayout(0), objects...)
}

// Overlapping stacks labels so that they share their padding, as the paragraphs of one text.
func Overlapping(labels ...fyne.CanvasObject) *fyne.Container {
	return container.New(layout.NewCustomPaddedVBoxLayout(-theme.InnerPadding()), labels...)
}

// Form lines up labels and controls, given in turn.
func Form(labelsAndControls ...fyne.CanvasObject) *fyne.Container {
	return container.New(layout.NewFormLayout(), labelsAndControls...)
}

// Beside puts one object at the left, and gives another the rest. Unlike Fyne's border layout, it lets
// Tab take them in that order.
func Beside(left, rest fyne.CanvasObject) *fyne.Container {
	return container.New(layout.NewBorderLayout(nil, nil, left, nil), left, rest)
}

// Gutters sets a column off from its neighbours.
func Gutters(object fyne.CanvasObject) *fyne.Container {
	const gutter = 12
	return container.New(layout.NewCustomPaddedLayout(0, 0, gutter, gutter), object)
}
