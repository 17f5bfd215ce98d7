package progressdialog

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"maoa/app/internal/controls"
	"maoa/app/internal/document"
	"maoa/app/internal/panel"
	"maoa/app/internal/workbench"
	"maoa/widgets/chart"
)

// ShowMoves lists what has moved since people were last told their dates.
func ShowMoves(bench *workbench.Workbench, host *panel.Host) {
	const mostRows = 11
	width := float32(640)
	moves := bench.Moves()
	told := document.DescribeTold(bench.Told())
	note := controls.Hint(told)

	list := newMoveList(bench, host, moves)
	list.message = document.Message(bench.Document().State, moves)
	list.copyButton = controls.NewButton("Copy", nil, list.copyMessage)
	summary := controls.TightColumn(controls.Paragraph(document.Outlook(bench.Document().State, moves)), note)
	top := container.NewBorder(nil, nil, nil, container.NewCenter(controls.WithWidth(88, list.copyButton)), summary)
	body := controls.TightColumn(top)
	if len(moves.List) > 0 {
		width = 1100
		note.Text += " Click a row to go to it."
		headings := newCells(bench)
		fillCells(headings, list.table[0], fyne.TextStyle{Bold: true})
		rowHeight := headings.MinSize().Height + theme.Padding()
		height := rowHeight * float32(min(mostRows, len(moves.List)))
		body.Add(headings)
		body.Add(widget.NewSeparator())
		body.Add(controls.WithHeight(height, list))
	}
	list.sheet = host.Dialogs.Ask("What moved", width, body, controls.Choice{Label: "Close"})
	if len(moves.List) > 0 {
		host.Canvas.Focus(list)
	}
}

// moveList selects the activity that the arrows are on. A click also closes the dialog, to show it.
type moveList struct {
	widget.List
	host       *panel.Host
	sheet      *controls.Sheet
	copyButton *controls.Button

	// table has the headings first.
	table   [][]string
	message string
	cursor  int
	byKey   bool
}

func newMoveList(bench *workbench.Workbench, host *panel.Host, moves document.Moves) *moveList {
	l := &moveList{host: host, table: moves.Table(), cursor: -1}
	l.Length = func() int { return len(moves.List) }
	l.CreateItem = func() fyne.CanvasObject { return newCells(bench) }
	l.UpdateItem = func(i int, cells fyne.CanvasObject) {
		fillCells(cells.(*fyne.Container), l.table[i+1], fyne.TextStyle{})
	}
	l.OnSelected = func(i int) {
		bench.Select(chart.Select(moves.List[i].ID))
		if !l.byKey {
			l.sheet.Cancel()
			host.Show(panel.Gantt)
			host.Inspect(false)
		}
	}
	l.ExtendBaseWidget(l)
	return l
}

var cursorSteps = map[fyne.KeyName]int{fyne.KeyUp: -1, fyne.KeyDown: 1, fyne.KeyPageUp: -10, fyne.KeyPageDown: 10}

// TypedKey implements fyne.Focusable.
func (l *moveList) TypedKey(key *fyne.KeyEvent) {
	step, moves := cursorSteps[key.Name]
	if !moves {
		l.host.Dialogs.TypedKey(key)
		return
	}
	l.cursor = max(0, min(l.cursor+step, l.Length()-1))
	l.byKey = true
	l.Select(l.cursor)
	l.byKey = false
}

// FocusGained implements fyne.Focusable. Fyne's would mark a row of its own, beside the selected one.
func (l *moveList) FocusGained() {}

// SelectedText, with TypedShortcut, makes the menu pass Copy on as it does to an entry.
func (l *moveList) SelectedText() string { return l.message }

// TypedShortcut implements fyne.Shortcutable.
func (l *moveList) TypedShortcut(shortcut fyne.Shortcut) {
	if _, isCopy := shortcut.(*fyne.ShortcutCopy); isCopy {
		l.copyMessage()
	}
}

func (l *moveList) copyMessage() {
	fyne.CurrentApp().Clipboard().SetContent(l.message)
	l.copyButton.SetText("Copied")
}

// moveColumns divides the width among the ID, the name, the old and new dates, and the change.
var moveColumns = controls.Shares{0.115, 0.245, 0.255, 0.255, 0.13}

// choiceColumns leaves room for the people beside the dates.
var choiceColumns = controls.Shares{0.06, 0.18, 0.315, 0.315, 0.13}

func newCells(bench *workbench.Workbench) *fyne.Container {
	columns := moveColumns
	if bench.Levelled().HasChoices() {
		columns = choiceColumns
	}
	cells := container.New(columns)
	for range columns {
		cells.Add(controls.Clipped(""))
	}
	return cells
}

func fillCells(cells *fyne.Container, texts []string, style fyne.TextStyle) {
	for i, text := range texts {
		label := cells.Objects[i].(*widget.Label)
		label.TextStyle = style
		label.SetText(text)
	}
}
