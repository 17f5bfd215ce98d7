package controls

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"maoa/widgets"
)

// Heading returns a bold label that never widens its layout.
func Heading(text string) *widget.Label {
	label := Clipped(text)
	label.TextStyle.Bold = true
	return label
}

// Paragraph returns a label that wraps.
func Paragraph(text string) *widget.Label {
	return &widget.Label{Text: text, Wrapping: fyne.TextWrapWord}
}

// Hint returns a small, pale label that wraps.
func Hint(text string) *widget.Label {
	label := widgets.NewNote(text)
	label.Importance = widget.LowImportance
	return label
}

// Clipped returns a label that never widens its layout.
func Clipped(text string) *widget.Label {
	return &widget.Label{Text: text, Truncation: fyne.TextTruncateEllipsis}
}

// Muted returns a pale label that never widens its layout.
func Muted(text string) *widget.Label {
	label := Clipped(text)
	label.Importance = widget.LowImportance
	return label
}

// NewProgressBar returns a bar without a figure, which Fyne would write too faintly on the empty part.
func NewProgressBar() *widget.ProgressBar {
	return &widget.ProgressBar{Max: 1, TextFormatter: func() string { return "" }}
}
