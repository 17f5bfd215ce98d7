package controls

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
)

// Shares lays out a row of a table, giving each cell a share of the width.
type Shares []float32

// MinSize implements fyne.Layout.
func (Shares) MinSize(cells []fyne.CanvasObject) fyne.Size {
	var height float32
	for _, cell := range cells {
		height = max(height, cell.MinSize().Height)
	}
	return fyne.NewSize(0, height)
}

// Layout implements fyne.Layout.
func (shares Shares) Layout(cells []fyne.CanvasObject, size fyne.Size) {
	var x float32
	for i, cell := range cells {
		cell.Move(fyne.NewPos(x, 0))
		cell.Resize(fyne.NewSize(shares[i]*size.Width, size.Height))
		x += cell.Size().Width
	}
}

// Headings returns a row of them.
func (shares Shares) Headings(texts ...string) *fyne.Container {
	row := container.New(shares)
	for _, text := range texts {
		row.Objects = append(row.Objects, Heading(text))
	}
	return row
}
