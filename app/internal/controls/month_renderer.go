package controls

import (
	"image/color"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"

	"maoa/app/internal/calendars"
	"maoa/solver/project"
	"maoa/widgets"
	"maoa/widgets/chart"
)

const (
	weekdayHeight = 20
	captionSize   = 10.5
	cellGap       = 2
	cellMargin    = 4
)

func cellSize(month fyne.Size) fyne.Size {
	return fyne.NewSize(month.Width/7, (month.Height-weekdayHeight)/calendars.WeeksShown)
}

type monthRenderer struct {
	month    *Month
	weekdays []*canvas.Text
	cells    []dayCell
	objects  []fyne.CanvasObject
}

type dayCell struct {
	backing  *canvas.Rectangle
	number   *canvas.Text
	captions [2]*canvas.Text
}

// CreateRenderer implements fyne.Widget.
func (m *Month) CreateRenderer() fyne.WidgetRenderer {
	r := &monthRenderer{month: m}
	for _, day := range calendars.Weekdays() {
		name := &canvas.Text{Text: day.String()[:3], TextSize: 11, Alignment: fyne.TextAlignCenter}
		r.weekdays = append(r.weekdays, name)
		r.objects = append(r.objects, name)
	}
	for range 7 * calendars.WeeksShown {
		cell := dayCell{
			backing:  &canvas.Rectangle{CornerRadius: 4},
			number:   &canvas.Text{TextSize: 13},
			captions: [2]*canvas.Text{{TextSize: captionSize}, {TextSize: captionSize}},
		}
		if m.compact {
			cell.number.Alignment = fyne.TextAlignCenter
		}
		r.cells = append(r.cells, cell)
		r.objects = append(r.objects, cell.backing, cell.number, cell.captions[0], cell.captions[1])
	}
	r.Refresh()
	return r
}

func (r *monthRenderer) Destroy()                     {}
func (r *monthRenderer) Objects() []fyne.CanvasObject { return r.objects }

func (r *monthRenderer) MinSize() fyne.Size {
	cell := fyne.NewSize(48, 53)
	if r.month.compact {
		cell = fyne.NewSize(36, 30)
	}
	return fyne.NewSize(7*cell.Width, weekdayHeight+calendars.WeeksShown*cell.Height)
}

func (r *monthRenderer) Layout(size fyne.Size) {
	const numberHeight, captionHeight = 19, 12
	step := cellSize(size)
	inner := step.SubtractWidthHeight(cellGap, cellGap)
	for column, name := range r.weekdays {
		name.Move(fyne.NewPos(float32(column)*step.Width, 0))
		name.Resize(fyne.NewSize(step.Width, weekdayHeight))
	}
	for i, cell := range r.cells {
		corner := fyne.NewPos(float32(i%7)*step.Width+cellGap/2, weekdayHeight+float32(i/7)*step.Height+cellGap/2)
		cell.backing.Move(corner)
		cell.backing.Resize(inner)
		if r.month.compact {
			cell.number.Move(corner)
			cell.number.Resize(inner)
			continue
		}
		width := inner.Width - 2*cellMargin
		cell.number.Move(corner.AddXY(cellMargin, 3))
		cell.number.Resize(fyne.NewSize(width, numberHeight))
		for line, caption := range cell.captions {
			caption.Move(corner.AddXY(cellMargin, 2+numberHeight+float32(line)*captionHeight))
			caption.Resize(fyne.NewSize(width, captionHeight))
		}
	}
	r.Refresh() // captions are cut to the cells' width
}

func (r *monthRenderer) Refresh() {
	palette := widgets.Palette()
	for _, name := range r.weekdays {
		name.Color = palette.Muted
		name.Refresh()
	}
	for i, cell := range r.cells {
		r.paint(cell, r.month.cursor.DayAt(i), palette)
		cell.backing.Refresh()
		cell.number.Refresh()
		cell.captions[0].Refresh()
		cell.captions[1].Refresh()
	}
}

func (r *monthRenderer) paint(cell dayCell, midnight project.Time, palette *chart.Palette) {
	m, date := r.month, midnight.Clock()
	day := m.describe(midnight)
	fill, ink := dayFill(day.Kind, palette), palette.Ink
	if day.Kind == calendars.Off {
		ink = palette.Muted
	}
	inMonth := date.Month() == m.cursor.Month().Month()
	if !inMonth {
		fill, ink = blend(palette.Header, fill, 0.35), blend(palette.Header, ink, 0.5)
	}
	cell.backing.StrokeColor, cell.backing.StrokeWidth = palette.Rule, 1
	if selected := m.Selection(); selected.Start <= midnight && midnight < selected.Finish {
		cell.backing.StrokeColor, cell.backing.StrokeWidth = palette.Accent, 1.5
		if m.focused {
			cell.backing.StrokeWidth = 2.5
			fill = blend(fill, palette.Bar, 0.12)
		}
	}
	cell.backing.FillColor = fill
	cell.number.Text = strconv.Itoa(date.Day())
	cell.number.Color = ink
	// So that colour is not all that marks a special day.
	cell.number.TextStyle.Bold = day.Kind != calendars.Working && day.Kind != calendars.Off
	if m.compact {
		return
	}
	for i, line := range twoLines(day.Caption, cell.number.Size().Width) {
		cell.captions[i].Text, cell.captions[i].Color = line, ink
	}
}

func dayFill(kind calendars.Kind, palette *chart.Palette) color.NRGBA {
	switch kind {
	case calendars.Off:
		return palette.Rule
	case calendars.Holiday:
		return blend(palette.Paper, palette.Critical, 0.38)
	case calendars.OtherHours:
		return blend(palette.Paper, palette.Bar, 0.35)
	case calendars.OnLeave:
		return blend(palette.Paper, palette.Wait, 0.4)
	case calendars.PartlyOnLeave:
		return blend(palette.Paper, palette.Wait, 0.18)
	}
	return palette.Paper
}

// blend returns a colour that is a share of the way from one to another.
func blend(from, to color.NRGBA, share float32) color.NRGBA {
	mix := func(a, b uint8) uint8 { return uint8(float32(a) + share*(float32(b)-float32(a))) }
	return color.NRGBA{R: mix(from.R, to.R), G: mix(from.G, to.G), B: mix(from.B, to.B), A: 255}
}

func fits(caption string, width float32) bool {
	return fyne.MeasureText(caption, captionSize, fyne.TextStyle{}).Width <= width
}

// twoLines breaks a caption after as many words as fit.
func twoLines(caption string, width float32) [2]string {
	words := strings.Fields(caption)
	first := min(1, len(words))
	for first < len(words) && fits(strings.Join(words[:first+1], " "), width) {
		first++
	}
	return [2]string{
		shorten(strings.Join(words[:first], " "), width),
		shorten(strings.Join(words[first:], " "), width),
	}
}

// shorten ends a caption with an ellipsis if it is too wide.
func shorten(caption string, width float32) string {
	const mostLetters = 40
	letters := []rune(caption)
	letters = letters[:min(len(letters), mostLetters)]
	for len(letters) > 0 && !fits(caption, width) {
		letters = letters[:len(letters)-1]
		caption = strings.TrimSpace(string(letters)) + "…"
	}
	return caption
}
