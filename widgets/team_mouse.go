package widgets

import (
	"cmp"
	"fmt"
	"math"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"maoa/solver/project"
	"maoa/widgets/internal/draw"
	"maoa/widgets/internal/painted"
	"maoa/widgets/internal/view"
)

var (
	_ desktop.Mouseable  = (*Team)(nil)
	_ desktop.Hoverable  = (*Team)(nil)
	_ desktop.Cursorable = (*Team)(nil)
	_ fyne.Draggable     = (*Team)(nil)
	_ fyne.Scrollable    = (*Team)(nil)
)

func (t *Team) onPaneEdge(at draw.Point) bool { return math.Abs(at.X-t.view.GridWidth) < grip }

// Cursor implements desktop.Cursorable.
func (t *Team) Cursor() desktop.Cursor {
	_, onBar := t.view.PlaceAt(t.at)
	_, onButton := t.weekButtonAt(t.at)
	_, onSwitch := t.view.OnFoldSwitch(t.at)
	switch {
	case t.onPaneEdge(t.at):
		return desktop.HResizeCursor
	case onBar || onButton || onSwitch:
		return desktop.PointerCursor
	}
	return desktop.DefaultCursor
}

// MouseDown implements desktop.Mouseable.
func (t *Team) MouseDown(e *desktop.MouseEvent) {
	double := t.press(painted.PointOf(e.Position))
	t.picture.Focus(t)
	switch place, onBar := t.view.PlaceAt(t.pressed); {
	case e.Button == desktop.MouseButtonTertiary:
		t.gesture = t.panning(t.pan)
	case e.Button != desktop.MouseButtonSecondary:
		t.gesture = t.begin(e.Modifier, double)
	case onBar:
		t.pickUp(place)
	}
}

// TappedSecondary implements fyne.SecondaryTappable.
func (t *Team) TappedSecondary(e *fyne.PointEvent) { t.OnMenu(e.AbsolutePosition) }

func (t *Team) begin(modifier fyne.KeyModifier, double bool) *gesture {
	button, onButton := t.weekButtonAt(t.pressed)
	place, onBar := t.view.PlaceAt(t.pressed)
	switch scrollbar := t.scrollbar(); {
	case onButton:
		return &gesture{click: button.press}
	case scrollbar.needed() && scrollbar.track.Holds(t.pressed):
		if thumb := scrollbar.thumb(); !thumb.Holds(t.pressed) {
			t.pan(0, (thumb.Middle().Y-t.pressed.Y)*scrollbar.ratio())
		}
		return t.panning(func(_, dy float64) { t.pan(0, -dy*scrollbar.ratio()) })
	case t.onPaneEdge(t.pressed):
		return &gesture{move: func(at draw.Point) {
			t.draggedWidth = max(1, at.X)
			t.arrange()
		}}
	case !onBar:
		g := t.panning(t.pan)
		g.click = t.clickBackdrop
		return g
	case modifier&(fyne.KeyModifierShortcutDefault|fyne.KeyModifierShift) != 0:
		t.view.Cursor = place.Line
		t.OnSelect(t.selection.toggled(t.idOf(place.Row)))
		return nil
	}
	t.pickUp(place)
	g := t.reassigning(place)
	g.click = func() {
		t.OnSelect(Select(t.idOf(place.Row)))
		t.OnInspect(double)
	}
	return g
}

// pickUp makes a bar the current one. If it is selected already, so stay the others.
func (t *Team) pickUp(place view.Place) {
	t.view.Cursor = place.Line
	selection := Select(t.idOf(place.Row))
	if t.selection.IDs[selection.Current] {
		selection.IDs = t.selection.IDs
	}
	t.OnSelect(selection)
}

// clickBackdrop works a fold switch, or selects: on a name the resource's work in view, and elsewhere nothing.
func (t *Team) clickBackdrop() {
	if line, onSwitch := t.view.OnFoldSwitch(t.pressed); onSwitch {
		t.view.ToggleFold(line)
		t.arrange()
		return
	}
	line, onLine := t.view.LineUnder(t.pressed.Y)
	var ids []project.ID
	if t.view.Cursor = -1; onLine {
		t.view.Cursor = line
	}
	if onLine && t.view.Grid().Holds(t.pressed) {
		for _, row := range t.view.WorkInView(line) {
			ids = append(ids, t.idOf(row))
		}
	}
	t.OnSelect(Select(ids...))
}

// reassigning drags a bar, and what else is selected on its line, to another line.
func (t *Team) reassigning(place view.Place) *gesture {
	v := &t.view
	rows, from := t.selectedOn(place.Line), v.ResourceName(place.Line)
	target, obstacle := place.Line, ""
	return &gesture{
		move: func(at draw.Point) {
			t.scrollTowards(at)
			line, onLine := v.LineUnder(at.Y)
			if !onLine {
				line = place.Line
			}
			if line != target && line != place.Line {
				obstacle = t.Obstacle(rows, from, v.ResourceName(line))
			}
			target = line
		},
		paint: func(c draw.Canvas) {
			if target == place.Line {
				view.DrawTip(c, []string{"Drag to another row to reassign"}, t.at, v.Area, v.Palette)
				return
			}
			v.DrawDrop(c, place, target, t.at.Y, obstacle == "")
			view.DrawTip(c, describeDrop(len(rows), v.ResourceName(target), obstacle), t.at, v.Area, v.Palette)
		},
		drop: func(draw.Point) {
			if target != place.Line {
				if obstacle == "" {
					v.Cursor = target
				}
				t.OnReassign(rows, from, v.ResourceName(target))
			}
		},
	}
}

func describeDrop(activities int, to, obstacle string) []string {
	to = cmp.Or(to, "nobody")
	switch {
	case obstacle != "":
		return []string{"Cannot go to " + to, obstacle}
	case activities > 1:
		return []string{fmt.Sprintf("Reassign %d activities to %s", activities, to)}
	}
	return []string{"Reassign to " + to}
}

// scrollTowards scrolls while a drag moves near the top or the foot of the rows, or beyond them.
func (t *Team) scrollTowards(at draw.Point) {
	inner := t.view.Gantt().Inset(0, view.TierHeight/2)
	if beyond := overhang(at.Y, at.Y, inner.Top, inner.Bottom); beyond != 0 {
		t.pan(0, -beyond)
	}
}
