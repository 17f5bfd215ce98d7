// Package assets embeds the icon, the fonts and the example projects.
package assets

import "embed"

var (
	// Icon is the program's icon, a PNG made from icon.svg.
	//go:embed icon.png
	Icon []byte

	// RegularFont is Noto Sans, which Fyne also uses, so that charts match the window.
	//go:embed fonts/NotoSans-Regular.ttf
	RegularFont []byte
	// BoldFont is its bold weight.
	//go:embed fonts/NotoSans-Bold.ttf
	BoldFont []byte

	// Examples holds project files in the folder examples.
	//go:embed examples/*.maoa
	Examples embed.FS
)
