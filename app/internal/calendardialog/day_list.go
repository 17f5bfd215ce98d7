package calendardialog

import (
	"fmt"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"

	"maoa/app/internal/calendars"
	"maoa/app/internal/controls"
	"maoa/solver/project"
)

// dayLine is some days, and what to say of them.
type dayLine struct {
	days project.Interval
	text string
}

// dayList lists runs of days. A click on one shows it in a month view, if there is one.
type dayList struct {
	view  *container.Scroll
	rows  *fyne.Container
	month *controls.Month
	// empty is shown in place of no lines.
	empty string
	shown []dayLine
}

func newDayList(month *controls.Month, empty string) *dayList {
	// Labels have more padding than a list needs.
	const overlap = -7
	l := &dayList{month: month, empty: empty}
	l.rows = container.New(layout.NewCustomPaddedVBoxLayout(overlap), controls.Hint(empty))
	l.view = container.NewVScroll(l.rows)
	return l
}

func (l *dayList) show(lines []dayLine) {
	const mostLines = 120
	if slices.Equal(lines, l.shown) {
		return
	}
	l.shown = lines
	l.rows.Objects = nil
	for _, line := range lines[:min(len(lines), mostLines)] {
		l.rows.Objects = append(l.rows.Objects, l.newRow(line))
	}
	if len(lines) == 0 {
		l.rows.Add(controls.Hint(l.empty))
	} else if len(lines) > mostLines {
		l.rows.Add(controls.Hint(fmt.Sprintf("and %d more", len(lines)-mostLines)))
	}
	l.rows.Refresh()
	l.view.Refresh()
}

// reveal scrolls to the first line that reaches a day, unless that is in view.
func (l *dayList) reveal(day project.Time) {
	i := slices.IndexFunc(l.shown, func(line dayLine) bool { return line.days.Finish > day })
	if i < 0 || i >= len(l.rows.Objects) {
		return
	}
	row := l.rows.Objects[i]
	top := row.Position().Y - l.view.Offset.Y
	if top < 0 || top+row.Size().Height > l.view.Size().Height {
		l.view.ScrollToOffset(fyne.NewPos(0, row.Position().Y))
	}
}

func (l *dayList) newRow(line dayLine) fyne.CanvasObject {
	const dateWidth = 104
	date, text := controls.Muted(calendars.AbbreviateDays(line.days)), controls.Clipped(line.text)
	date.SizeName, text.SizeName = theme.SizeNameCaptionText, theme.SizeNameCaptionText
	row := controls.Beside(controls.WithWidth(dateWidth, date), text)
	if l.month == nil {
		return row
	}
	return controls.NewTappable(row, func() { l.month.Select(line.days) })
}
