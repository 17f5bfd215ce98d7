package app

import (
	"fmt"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"maoa/widgets"
)

// finder selects activities by name as it is typed. Enter goes to the next, and Esc back to the view.
type finder struct {
	widget.Entry
	window *window
	view   *fyne.Container
	count  *widget.Label
}

func newFinder(w *window) *finder {
	f := &finder{window: w, count: widget.NewLabel("")}
	f.PlaceHolder, f.Wrapping, f.count.Importance = "Find", fyne.TextWrap(fyne.TextTruncateClip), widget.LowImportance
	f.ExtendBaseWidget(f)
	f.OnChanged, f.OnSubmitted = func(string) { f.find(0) }, func(string) { f.find(1) }
	f.view = container.NewHBox(f.count, withWidth(150, f))
	return f
}

func (f *finder) open() {
	f.window.Canvas().Focus(f)
	f.TypedShortcut(&fyne.ShortcutSelectAll{})
}

func (f *finder) TypedKey(key *fyne.KeyEvent) {
	if key.Name != fyne.KeyEscape {
		f.Entry.TypedKey(key)
		return
	}
	f.SetText("")
	f.window.focusView()
}

// find selects the first match that is at least skip rows below the current one, going round.
func (f *finder) find(skip int) {
	w, wanted := f.window, strings.ToLower(strings.TrimSpace(f.Text))
	if f.count.SetText(""); wanted == "" {
		return
	}
	var matches []int
	activities := w.doc.Project.Activities
	for row := range activities {
		if strings.Contains(strings.ToLower(activities[row].Name), wanted) || strings.EqualFold(string(activities[row].ID), wanted) {
			matches = append(matches, row)
		}
	}
	if len(matches) == 0 {
		f.count.SetText("No match")
		return
	}
	i, _ := slices.BinarySearch(matches, w.currentRow()+skip)
	i %= len(matches)
	f.count.SetText(fmt.Sprintf("%d of %d", i+1, len(matches)))
	if w.views.SelectedIndex() > networkView {
		w.views.SelectIndex(ganttView)
		w.Canvas().Focus(f)
	}
	w.selectOnly(widgets.Select(activities[matches[i]].ID))
}
