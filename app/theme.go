package app

import (
	"image/color"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"maoa/widgets/chart"
)

// The appearances, as the menu and the preferences name them.
const (
	systemAppearance = "System"
	lightAppearance  = "Light"
	darkAppearance   = "Dark"
)

// plannerTheme is Fyne's theme, denser and in the charts' colours.
type plannerTheme struct {
	fyne.Theme
	appearance string
}

func applyTheme(a fyne.App, appearance string) {
	a.Settings().SetTheme(plannerTheme{theme.DefaultTheme(), appearance})
}

func (t plannerTheme) Color(name fyne.ThemeColorName, variant fyne.ThemeVariant) color.Color {
	switch t.appearance {
	case lightAppearance:
		variant = theme.VariantLight
	case darkAppearance:
		variant = theme.VariantDark
	}
	p := chart.Light()
	if variant == theme.VariantDark {
		p = chart.Dark()
	}
	switch name {
	case theme.ColorNameBackground, theme.ColorNameHeaderBackground, theme.ColorNameOverlayBackground:
		return p.Header
	case theme.ColorNameMenuBackground:
		if variant == theme.VariantDark { // where a shadow cannot set a menu off from the chart
			return color.NRGBA{R: 0x39, G: 0x42, B: 0x4f, A: 255}
		}
		return p.Paper
	case theme.ColorNameInputBackground, theme.ColorNameForegroundOnPrimary:
		return p.Paper
	case theme.ColorNameButton, theme.ColorNameSeparator, theme.ColorNameDisabledButton:
		return p.Rule
	case theme.ColorNameInputBorder:
		return p.Ghost
	case theme.ColorNameForeground:
		// Fyne dims a menu's shortcuts by keeping the low byte of 95% of this alpha. Full opacity gives 20%.
		r, g, b, _ := p.Ink.RGBA()
		return color.RGBA64{R: uint16(r), G: uint16(g), B: uint16(b), A: 0xff60}
	case theme.ColorNamePlaceHolder, theme.ColorNameDisabled:
		return p.Muted
	case theme.ColorNamePrimary, theme.ColorNameHyperlink:
		return p.Accent
	case theme.ColorNameForegroundOnWarning: // white would be faint on orange
		return chart.Light().Ink
	case theme.ColorNameError:
		return p.Alarm
	case theme.ColorNameFocus, theme.ColorNameSelection:
		return color.NRGBA{R: p.Bar.R, G: p.Bar.G, B: p.Bar.B, A: 90}
	}
	return t.Theme.Color(name, variant)
}

var themeSizes = map[fyne.ThemeSizeName]float32{
	theme.SizeNameText:           13,
	theme.SizeNameCaptionText:    12,
	theme.SizeNameSubHeadingText: 16,
	theme.SizeNameHeadingText:    26,
	theme.SizeNameInnerPadding:   6,
	theme.SizeNameInlineIcon:     18,
	theme.SizeNameLineSpacing:    2,
	theme.SizeNameInputRadius:    4,
}

func (t plannerTheme) Size(name fyne.ThemeSizeName) float32 {
	if size, set := themeSizes[name]; set {
		return size
	}
	return t.Theme.Size(name)
}
