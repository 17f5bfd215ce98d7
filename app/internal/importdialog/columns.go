package importdialog

import (
	"fmt"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"maoa/app/internal/controls"
	"maoa/app/internal/preview"
	"maoa/storage"
	"maoa/widgets"
)

// pageColumns bounds the widgets that Fyne must draw, since a table may have thousands of columns.
const pageColumns = 50

// columnStrip shows a table's columns side by side, each under what it is read as and over any doubt about it.
type columnStrip struct {
	view *fyne.Container

	choose  func(index int, column preview.Column)
	settle  func(index int, field storage.Field)
	columns []preview.Column
	first   int // of the page
	row     *fyne.Container
	scroll  *container.Scroll
	// links lead to the columns in doubt and to other pages, which may be out of sight.
	links *fyne.Container
}

func newColumnStrip(choose func(int, preview.Column), settle func(int, storage.Field)) *columnStrip {
	s := &columnStrip{choose: choose, settle: settle, row: container.NewHBox(), links: container.NewHBox()}
	const roomForScrollbar = 12
	s.scroll = container.NewHScroll(controls.TightColumn(s.row, controls.WithHeight(roomForScrollbar, &fyne.Container{})))
	s.view = controls.TightColumn(s.scroll, s.links)
	return s
}

func (s *columnStrip) show(columns []preview.Column) {
	s.columns = columns
	if s.first >= len(columns) {
		s.first = 0
	}
	s.layOut()
}

func (s *columnStrip) layOut() {
	end := min(len(s.columns), s.first+pageColumns)
	s.row.Objects = nil
	for index := s.first; index < end; index++ {
		s.row.Objects = append(s.row.Objects, s.card(index))
	}
	s.links.Objects = nil
	s.addPageLinks(end)
	s.addDoubtLinks()
	s.view.Refresh()
}

func (s *columnStrip) addPageLinks(end int) {
	if s.first > 0 {
		s.links.Add(controls.NewButton("Earlier columns", nil, func() { s.reveal(s.first - pageColumns) }))
	}
	if rest := len(s.columns) - end; rest > 0 {
		s.links.Add(controls.NewButton(fmt.Sprintf("Later columns (%d)", rest), nil, func() { s.reveal(end) }))
	}
}

func (s *columnStrip) addDoubtLinks() {
	const mostLinks, alwaysInSight = 4, 5
	if len(s.columns) <= alwaysInSight {
		return
	}
	count := 0
	for index, column := range s.columns {
		if len(column.Doubts) == 0 {
			continue
		}
		count++
		if count <= mostLinks {
			s.links.Add(controls.FlatButton("Go to "+column.Label(), doubtIcon(), func() { s.reveal(index) }))
		}
	}
	if count > mostLinks {
		s.links.Add(widget.NewLabel(fmt.Sprintf("and %d more", count-mostLinks)))
	}
}

func doubtIcon() fyne.Resource { return theme.NewWarningThemedResource(theme.WarningIcon()) }

func (s *columnStrip) card(index int) fyne.CanvasObject {
	column := s.columns[index]
	meaning := controls.NewButton(string(column.Field), theme.MenuDropDownIcon(), func() { s.choose(index, column) })
	meaning.Alignment, meaning.IconPlacement = widget.ButtonAlignLeading, widget.ButtonIconTrailingText
	// Cells of one height keep the rows level, though some scripts are taller than others.
	heading := controls.Heading(column.Heading)
	if column.Heading == "" {
		heading = controls.Muted("Column " + column.Letter)
	}
	cells := container.New(levelRows{}, heading)
	for _, text := range column.Cells {
		cell := controls.Clipped(text)
		if column.Field == preview.Ignored {
			cell.Importance = widget.LowImportance
		}
		cells.Objects = append(cells.Objects, cell)
	}
	paper := canvas.NewRectangle(theme.Color(theme.ColorNameInputBackground))
	card := controls.TightColumn(meaning, container.NewStack(paper, cells))
	width := max(meaning.MinSize().Width, contentWidth(column))
	if len(column.Doubts) > 0 {
		const doubtWidth = 220
		meaning.Importance, width = widget.WarningImportance, doubtWidth
		note := widgets.NewNote(sentences(column.Doubts))
		note.Resize(fyne.NewSize(width, 0)) // so that it knows its height
		card.Add(note)
	}
	if column.Suggested != "" {
		label := "Read as " + string(column.Suggested)
		if column.Suggested == column.Field {
			label = "Keep as " + string(column.Field)
		}
		card.Add(controls.NewButton(label, nil, func() { s.settle(index, column.Suggested) }))
	}
	return controls.WithWidth(width, card)
}

func contentWidth(column preview.Column) float32 {
	const narrowest, widest = 90, 230
	width := fyne.MeasureText(column.Heading, theme.TextSize(), fyne.TextStyle{Bold: true}).Width
	for _, text := range column.Cells {
		width = max(width, fyne.MeasureText(text, theme.TextSize(), fyne.TextStyle{}).Width)
	}
	return max(narrowest, min(widest, width+3*theme.InnerPadding()))
}

// reveal turns to a column's page, and scrolls it to the middle.
func (s *columnStrip) reveal(index int) {
	if first := index - index%pageColumns; first != s.first {
		s.first = first
		s.layOut()
	}
	card := s.row.Objects[index-s.first]
	middle := card.Position().X + card.Size().Width/2
	s.scroll.ScrollToOffset(fyne.NewPos(max(0, middle-s.scroll.Size().Width/2), 0))
}

func (s *columnStrip) revealFirstDoubt() {
	if index := slices.IndexFunc(s.columns, func(c preview.Column) bool { return len(c.Doubts) > 0 }); index >= 0 {
		s.reveal(index)
	}
}

// levelRows stacks objects at one height.
type levelRows struct{}

const rowHeight = 25

func (levelRows) MinSize(objects []fyne.CanvasObject) fyne.Size {
	return fyne.NewSize(0, float32(rowHeight*len(objects))+theme.Padding())
}

func (levelRows) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	for i, object := range objects {
		object.Move(fyne.NewPos(0, float32(rowHeight*i)))
		object.Resize(fyne.NewSize(size.Width, object.MinSize().Height))
	}
}
