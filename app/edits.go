package app

import (
	"fmt"
	"slices"
	"strings"

	"fyne.io/fyne/v2"

	"maoa/app/internal/document"
	"maoa/solver/project"
	"maoa/widgets"
	"maoa/widgets/chart"
)

// try makes an edit, and returns the reason if it is refused, for the caller to show in place.
// Where more capacity would mend it, the toast offers the edit again with that.
func (w *window) try(label string, change func(*document.Draft) error) error {
	w.messages.clear()
	draft, err := w.doc.Edit(label, change)
	if need, offer := shortage(err); offer != "" && label != capacityLabel {
		before := w.doc.Project
		w.messages.pop(fmt.Sprintf("That needs more of “%s” than there is.", need.Resource), true, offer, func() {
			w.board.Replace(func() bool {
				w.dropTyping()
				defer w.focusView()
				return w.doc.Project == before && w.do(label, func(d *document.Draft) error { err := change(d); d.Provide(need); return err })
			})
		})
	}
	if err != nil {
		return err
	}
	if len(draft.Added) > 0 {
		w.selection = widgets.Select(draft.Added...)
	}
	w.changed()
	if notes := slices.Compact(draft.Notes); len(notes) > 0 {
		w.messages.tell(strings.Join(notes[:min(3, len(notes))], " "))
	}
	return nil
}

// do is try for an edit with no place of its own to show a refusal. It reports whether it was made.
func (w *window) do(label string, change func(*document.Draft) error) bool {
	err := w.try(label, change)
	if err != nil && !w.messages.toast.Visible() {
		w.messages.warn(widgets.Sentence(err))
	}
	return err == nil
}

// doToSelection is do for an edit of the selected activities that cannot itself fail.
func (w *window) doToSelection(label string, change func(*document.Draft, document.Selection)) bool {
	selected := w.selection.IDs
	return w.do(label, func(d *document.Draft) error { change(d, selected); return nil })
}

// settle enters whatever is being typed, and reports false if that is refused.
func (w *window) settle() bool {
	if field, typing := w.Canvas().Focused().(*widgets.Field); typing && !field.Commit() {
		return false
	}
	return w.doc == nil || w.board.Commit()
}

// dropTyping drops whatever is being typed, and reports whether there was anything.
func (w *window) dropTyping() bool {
	field, typing := w.Canvas().Focused().(*widgets.Field)
	return typing && field.Cancel() || w.board.Cancel()
}

var columnFields = map[chart.Column]document.Field{
	chart.Name: document.Name, chart.Duration: document.Duration, chart.After: document.After, chart.Needs: document.Needs, chart.Start: document.Pin,
}

func (w *window) connectViews() {
	events := widgets.Events{OnSelect: w.selectOnly, OnInspect: w.inspect, OnLink: w.link, OnDelete: w.deleteSelection, OnMenu: w.commands.popUp}
	w.board.Events, w.network.Events, w.network.OnAdd = events, events, w.addActivity
	w.board.OnEdit, w.board.OnClear, w.board.OnShortcut = w.setCell, w.clearColumn, w.Canvas().(fyne.Shortcutable).TypedShortcut
	w.board.OnResize = func(row int, duration project.Work) {
		w.do("Change duration", func(d *document.Draft) error { d.Activities[row].Duration = duration; return nil })
	}
	w.board.OnPin = func(row int, pin project.Limit) {
		label := map[bool]string{true: "Pin", false: "Unpin"}[pin.Set]
		w.do(label, func(d *document.Draft) error { d.Activities[row].Pin = pin; return nil })
	}
	w.board.OnMove = func(before int) {
		w.doToSelection("Move", func(d *document.Draft, s document.Selection) { d.Move(s, before) })
	}
}

func (w *window) inspect(focus bool) {
	if len(w.selection.IDs) == 0 && w.selection.Link == nil && w.views.SelectedIndex() == ganttView {
		w.selectCursorRow()
	}
	// A click on a bar does not hide a search's progress, nor bring back a panel that was put away.
	if focus || w.selection.Link != nil || !w.optimiser.running() && w.sidePane.Visible() {
		w.showSide(activityTab)
	}
	if focus {
		w.inspector.focus()
	}
}

func (w *window) setCell(row int, column chart.Column, text string) error {
	field, adding := columnFields[column], row == len(w.doc.Project.Activities)
	label := "Change " + strings.ToLower(string(field))
	if adding {
		label = "Add activity"
	}
	return w.try(label, func(d *document.Draft) error {
		if adding {
			d.Insert(row, "")
		}
		return d.Set(row, field, text)
	})
}

func (w *window) clearColumn(column chart.Column) {
	rows := document.Selection(w.selection.IDs).Rows(w.doc.Project)
	w.do("Clear", func(d *document.Draft) error {
		for _, row := range rows {
			if err := d.Set(row, columnFields[column], ""); err != nil {
				return err
			}
		}
		return nil
	})
}

// currentRow returns the row of the selection's current activity, or the number of rows.
func (w *window) currentRow() int {
	if row, found := w.scene().Row(w.selection.Current); found {
		return row
	}
	return len(w.doc.Project.Activities)
}

func (w *window) insertActivity(at int) {
	if w.do("Add activity", func(d *document.Draft) error { d.Insert(at, "New activity"); return nil }) {
		w.rename()
	}
}

// addActivity adds a row after the current one or, in the network, at the end.
func (w *window) addActivity() {
	at := len(w.doc.Project.Activities)
	if w.views.SelectedIndex() == ganttView {
		at = min(at, w.currentRow()+1)
	}
	w.insertActivity(at)
}

func (w *window) rename() {
	if w.views.SelectedIndex() == networkView {
		w.inspect(true)
		return
	}
	w.showView(ganttView)
	w.board.Rename()
}

func (w *window) deleteSelection() {
	if link := w.selection.Link; link != nil {
		w.selection = widgets.Select()
		w.do("Delete link", func(d *document.Draft) error {
			a := &d.Activities[link.Row]
			a.Predecessors = slices.Delete(a.Predecessors, link.Index, link.Index+1)
			return nil
		})
	} else if len(w.selection.IDs) > 0 && w.doToSelection("Delete", (*document.Draft).Delete) && w.views.SelectedIndex() == ganttView {
		w.selectCursorRow() // the one that has moved up
	}
}

func (w *window) selectCursorRow() {
	if rows, _ := w.board.CursorCell(); len(rows) > 0 {
		w.selectOnly(widgets.Select(w.doc.Project.Activities[rows[0]].ID))
	}
}

func (w *window) link(from, to int) {
	w.do("Link", func(d *document.Draft) error { return d.Link(from, to, project.FS) })
}

// setPins pins the selected activities where they are, or frees them.
func (w *window) setPins(pinned bool) {
	scene := w.levelled()
	w.doToSelection(map[bool]string{true: "Pin", false: "Unpin"}[pinned], func(d *document.Draft, s document.Selection) {
		for _, row := range s.Rows(d.Project) {
			if d.Activities[row].Pin = (project.Limit{}); pinned && !d.IsPhase(row) {
				d.Activities[row].Pin = project.LimitAt(scene.Dates[row].Start)
			}
		}
	})
}

func (w *window) travel(undo bool) {
	if w.dropTyping() {
		return
	}
	w.optimiser.cancel()
	if w.messages.clear(); undo {
		w.doc.Undo()
	} else {
		w.doc.Redo()
	}
	w.selection.Link = nil
	w.changed()
}

func (w *window) selectAll() {
	all := widgets.Select()
	for row := range w.doc.Project.Activities {
		all.IDs[w.doc.Project.Activities[row].ID] = true
	}
	all.Current = w.selection.Current
	w.board.PointAtRows()
	w.selectOnly(all)
}
