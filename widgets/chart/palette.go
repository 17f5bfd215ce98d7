package chart

import "image/color"

// Palette holds a chart's colours. Blue against amber reads for colour-blind users, and whatever is
// red also differs in shape or place.
type Palette struct {
	Paper, Header, Rule, Shade color.NRGBA
	Ink, Muted                 color.NRGBA
	Bar, Critical, Phase, Link color.NRGBA
	Accent, Selection, Wait    color.NRGBA
	Load, Alarm, Today, Ghost  color.NRGBA
	// Done is the work that has happened. It is nearer to the paper than any work that is left.
	Done color.NRGBA
}

func rgb(hex uint32) color.NRGBA {
	return color.NRGBA{uint8(hex >> 16), uint8(hex >> 8), uint8(hex), 255}
}

// Light is the palette of the light theme, and of exports.
func Light() *Palette {
	return &Palette{
		Paper: rgb(0xffffff), Header: rgb(0xf3f5f8), Rule: rgb(0xe2e6eb), Shade: rgb(0xf3f5f7),
		Ink: rgb(0x1d2530), Muted: rgb(0x5f6b7a),
		Bar: rgb(0x5b95d6), Critical: rgb(0xe8992c), Phase: rgb(0x3d4a5c), Link: rgb(0x9aa6b5),
		Accent: rgb(0x1f5fa8), Selection: rgb(0xdfebfa), Wait: rgb(0x8a4fb5),
		Load: rgb(0xa9c8ea), Alarm: rgb(0xcc2f2f), Today: rgb(0x14916b), Ghost: rgb(0xb4bcc7),
		Done: rgb(0xc6d0dc),
	}
}

// Dark is the palette of the dark theme.
func Dark() *Palette {
	return &Palette{
		Paper: rgb(0x191d23), Header: rgb(0x222831), Rule: rgb(0x2f3742), Shade: rgb(0x1f242b),
		Ink: rgb(0xe6eaf0), Muted: rgb(0x9aa6b5),
		Bar: rgb(0x4f8fd6), Critical: rgb(0xe3a03f), Phase: rgb(0xb9c4d2), Link: rgb(0x637083),
		Accent: rgb(0x8fbdf0), Selection: rgb(0x243a55), Wait: rgb(0xc59af0),
		Load: rgb(0x3a608c), Alarm: rgb(0xf26464), Today: rgb(0x3cc79b), Ghost: rgb(0x5a6573),
		Done: rgb(0x424e5e),
	}
}
