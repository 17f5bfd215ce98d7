package widgets

import (
	"image/color"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

// Slider is a slider with its name and value above it.
type Slider struct {
	View   *fyne.Container
	slider *widget.Slider
	value  *widget.Label
	format func(value float64) string
}

// NewSlider returns a slider that calls moved when the planner, and not the program, moves it.
func NewSlider(name string, low, high, step float64, format func(float64) string, moved func(float64)) *Slider {
	s := &Slider{slider: widget.NewSlider(low, high), value: widget.NewLabel(""), format: format}
	s.slider.Step, s.value.TextStyle.Bold = step, true
	s.slider.OnChanged = func(value float64) {
		s.value.SetText(format(value))
		moved(value)
	}
	labels := container.NewBorder(nil, nil, widget.NewLabel(name), s.value)
	track := container.NewThemeOverride(s.slider, trackTheme{theme.DefaultTheme()})
	s.View = container.New(overlapLayout{}, labels, track)
	return s
}

// Set shows a value, widening the range if it must.
func (s *Slider) Set(value float64) { s.SetAs(value, s.format(value)) }

// SetAs is Set with the value's text given.
func (s *Slider) SetAs(value float64, text string) {
	if s.slider.Value != value {
		s.slider.Value, s.slider.Min, s.slider.Max = value, min(s.slider.Min, value), max(s.slider.Max, value)
		s.slider.Refresh()
	}
	if s.value.Text != text {
		s.value.SetText(text)
		s.View.Refresh()
	}
}

// trackTheme follows the program's theme, but shows a slider's track, which Fyne draws in the colour of paper.
type trackTheme struct{ fyne.Theme }

func (trackTheme) Color(name fyne.ThemeColorName, variant fyne.ThemeVariant) color.Color {
	switch name {
	case theme.ColorNameInputBackground:
		name = theme.ColorNameInputBorder
	case theme.ColorNameForeground:
		name = theme.ColorNamePrimary
	}
	return fyne.CurrentApp().Settings().Theme().Color(name, variant)
}

func (trackTheme) Size(name fyne.ThemeSizeName) float32 {
	return fyne.CurrentApp().Settings().Theme().Size(name)
}

// overlapLayout stacks two objects so that they share their padding.
type overlapLayout struct{}

const sharedPadding = 12

func (overlapLayout) MinSize(objects []fyne.CanvasObject) fyne.Size {
	upper, lower := objects[0].MinSize(), objects[1].MinSize()
	return fyne.NewSize(max(upper.Width, lower.Width), upper.Height+lower.Height-sharedPadding)
}

func (overlapLayout) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	upper := objects[0].MinSize().Height
	objects[0].Resize(fyne.NewSize(size.Width, upper))
	objects[1].Move(fyne.NewPos(0, upper-sharedPadding))
	objects[1].Resize(fyne.NewSize(size.Width, objects[1].MinSize().Height))
}
