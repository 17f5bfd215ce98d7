package widgets

import (
	"slices"
	"strings"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"maoa/solver/project"
	"maoa/widgets/internal/draw"
)

var (
	_ fyne.Focusable    = (*Team)(nil)
	_ fyne.Shortcutable = (*Team)(nil)
)

// FocusGained implements fyne.Focusable.
func (t *Team) FocusGained() {}

// FocusLost implements fyne.Focusable.
func (t *Team) FocusLost() {}

// TypedShortcut implements fyne.Shortcutable.
func (t *Team) TypedShortcut(shortcut fyne.Shortcut) { t.OnShortcut(shortcut) }

// TypedRune implements fyne.Focusable. Brackets step through the weeks, and letters go to a resource.
func (t *Team) TypedRune(letter rune) {
	switch letter {
	case '[':
		t.stepWeeks(-1)
	case ']':
		t.stepWeeks(1)
	case ' ':
		t.space()
	default:
		t.seek(letter)
	}
}

// space goes on with a name, or else folds or unfolds the cursor's line.
func (t *Team) space() {
	if v := &t.view; t.seeking() {
		t.seek(' ')
	} else if v.Cursor >= 0 && v.Lines[v.Cursor].Deep {
		v.ToggleFold(v.Cursor)
		t.arrange()
	}
}

// seeking reports whether a resource's name is being typed.
func (t *Team) seeking() bool { return time.Since(t.typedAt) < 1500*time.Millisecond }

// seek goes to the first resource whose name begins with what is being typed, or else holds it.
func (t *Team) seek(letter rune) {
	if !t.seeking() {
		t.typed = ""
	}
	t.typed, t.typedAt = t.typed+strings.ToLower(string(letter)), time.Now()
	for _, matches := range []func(name, typed string) bool{strings.HasPrefix, strings.Contains} {
		for line := range t.view.Lines {
			if matches(strings.ToLower(t.view.ResourceName(line)), t.typed) {
				t.goToLine(line)
				return
			}
		}
	}
}

// TypedKey implements fyne.Focusable.
func (t *Team) TypedKey(e *fyne.KeyEvent) {
	v := &t.view
	switch e.Name {
	case fyne.KeyUp:
		t.goToLine(v.Cursor - 1)
	case fyne.KeyDown:
		t.goToLine(v.Cursor + 1)
	case fyne.KeyLeft:
		t.stepAlong(-1)
	case fyne.KeyRight:
		t.stepAlong(1)
	case fyne.KeyPageUp:
		t.pan(0, 0.9*v.Gantt().Height())
	case fyne.KeyPageDown:
		t.pan(0, -0.9*v.Gantt().Height())
	case fyne.KeyHome:
		t.showWeek(0)
	case fyne.KeyBackspace: // it mends a name, and must not delete the work that the name selected
		t.typed = ""
	case fyne.KeyDelete:
		t.OnDelete()
	case fyne.KeyReturn, fyne.KeyEnter, fyne.KeyF2, fyne.KeyF6:
		t.OnInspect(true)
	case desktop.KeyMenu:
		box := draw.Rect{Left: v.GridWidth, Bottom: v.Gantt().Top}
		if place, found := t.current(); found {
			box = v.BarAt(place).Within(v.Gantt())
		}
		t.openMenu(t.OnMenu, box)
	case fyne.KeyEscape:
		if t.gesture == nil {
			t.OnSelect(Select())
		}
		t.gesture = nil
		t.redraw()
	}
}

// goToLine moves the cursor, and selects the line's work in view that starts nearest to the current activity.
func (t *Team) goToLine(line int) {
	v := &t.view
	if len(v.Lines) == 0 {
		return
	}
	near := v.Axis.Time(0)
	if place, found := t.current(); found {
		near = v.Scene.Dates[place.Row].Start
	}
	v.Cursor = max(0, min(line, len(v.Lines)-1))
	t.revealBand(v.Band(v.Cursor))
	folded := func(row int) bool {
		_, drawn := v.PlaceOn(v.Cursor, row)
		return !drawn
	}
	rows := slices.DeleteFunc(v.WorkInView(v.Cursor), folded)
	if len(rows) == 0 {
		t.OnSelect(Select())
		return
	}
	distance := func(row int) project.Time { return max(v.Scene.Dates[row].Start-near, near-v.Scene.Dates[row].Start) }
	t.stepTo(slices.MinFunc(rows, func(a, b int) int { return int(distance(a) - distance(b)) }))
}

// stepAlong selects the next or the previous work of the cursor's line.
func (t *Team) stepAlong(step int) {
	v := &t.view
	if v.Cursor < 0 {
		t.goToLine(0)
		return
	}
	work := v.Lines[v.Cursor].Work
	if len(work) == 0 {
		return
	}
	next := slices.IndexFunc(work, func(row int) bool { return t.idOf(row) == t.selection.Current })
	if next >= 0 {
		next += step
	} else { // from the left edge of the view
		next, _ = slices.BinarySearchFunc(work, v.Axis.Time(0), func(row int, edge project.Time) int {
			return int(v.Scene.Dates[row].Start - edge)
		})
		next += min(0, step)
	}
	t.stepTo(work[max(0, min(next, len(work)-1))])
}

// stepTo selects a row or, with Shift, adds it to the selection.
func (t *Team) stepTo(row int) {
	if id := t.idOf(row); shiftHeld() && !t.seeking() && !t.selection.IDs[id] {
		t.OnSelect(t.selection.toggled(id))
	} else {
		t.OnSelect(Select(id))
	}
}
