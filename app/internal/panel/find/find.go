// Package find is the box that selects activities by name, ID or text field.
package find

import (
	"fmt"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"maoa/app/internal/panel"
	"maoa/app/internal/workbench"
	"maoa/solver/project"
	"maoa/widgets/chart"
)

// Box selects as the name is typed. Enter goes to the next match, and Esc back to the view.
type Box struct {
	widget.Entry
	// View is the box with its count of matches, for the window to place.
	View *fyne.Container

	bench *workbench.Workbench
	host  *panel.Host
	count *widget.Label
}

// New returns the box.
func New(bench *workbench.Workbench, host *panel.Host) *Box {
	b := &Box{bench: bench, host: host, count: widget.NewLabel("")}
	b.count.Importance = widget.LowImportance
	b.PlaceHolder = "Find"
	b.Wrapping = fyne.TextWrap(fyne.TextTruncateClip)
	b.OnChanged = func(string) { b.find(0) }
	b.OnSubmitted = func(string) { b.find(1) }
	b.ExtendBaseWidget(b)
	b.View = container.New(boxLayout{}, b.count, b)
	return b
}

func (b *Box) setCount(text string) {
	b.count.SetText(text)
	b.View.Refresh()
}

// boxLayout keeps to the right of whatever room there is. The box gives up width for its count.
type boxLayout struct{}

func (boxLayout) MinSize(objects []fyne.CanvasObject) fyne.Size {
	return fyne.NewSize(60, objects[1].MinSize().Height)
}

func (l boxLayout) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	count, box := objects[0], objects[1]
	width := max(l.MinSize(objects).Width, min(170, size.Width-count.MinSize().Width))
	box.Resize(fyne.NewSize(width, size.Height))
	box.Move(fyne.NewPos(size.Width-width, 0))
	count.Resize(fyne.NewSize(count.MinSize().Width, size.Height))
	count.Move(fyne.NewPos(size.Width-width-count.Size().Width, 0))
}

// Open takes the keyboard, so that typing replaces the last search.
func (b *Box) Open() {
	b.host.Canvas.Focus(b)
	b.TypedShortcut(&fyne.ShortcutSelectAll{})
}

// TypedKey implements fyne.Focusable.
func (b *Box) TypedKey(key *fyne.KeyEvent) {
	if key.Name != fyne.KeyEscape {
		b.Entry.TypedKey(key)
		return
	}
	b.SetText("")
	b.host.FocusView()
}

// find selects the first match that is at least skip rows below the current one, going round.
func (b *Box) find(skip int) {
	wanted := strings.ToLower(strings.TrimSpace(b.Text))
	if wanted == "" {
		b.setCount("")
		return
	}
	activities := b.bench.Document().Project.Activities
	rows := matches(activities, wanted)
	if len(rows) == 0 {
		b.setCount("No match")
		return
	}
	i, _ := slices.BinarySearch(rows, b.bench.CurrentRow()+skip)
	i %= len(rows)
	b.setCount(fmt.Sprintf("%d of %d", i+1, len(rows)))
	if b.host.Chart() == nil {
		b.host.Show(panel.Gantt)
		b.host.Canvas.Focus(b)
	}
	b.bench.Select(chart.Select(activities[rows[i]].ID))
}

// matches lists the rows whose name or text fields hold a lower-case text, or whose ID is that text.
func matches(activities []project.Activity, wanted string) (rows []int) {
	holds := func(text string) bool { return strings.Contains(strings.ToLower(text), wanted) }
	for row := range activities {
		a := &activities[row]
		if holds(a.Name) || strings.EqualFold(string(a.ID), wanted) || slices.ContainsFunc(a.Fields, holds) {
			rows = append(rows, row)
		}
	}
	return rows
}
