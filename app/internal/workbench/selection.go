package workbench

import (
	"maoa/solver/project"
	"maoa/widgets/chart"
)

// Selection returns what is selected, in every view.
func (b *Workbench) Selection() chart.Selection { return b.selection }

// Reason explains the start of the selected activity. It is nil unless just one is selected, in a plan
// that has a schedule.
func (b *Workbench) Reason() *project.Reason { return b.reason }

// Select replaces the selection. Rows of it that the filter hid are shown.
func (b *Workbench) Select(s chart.Selection) {
	b.setSelection(s)
	if b.revealSelection() {
		b.publish(ShownChanged)
	}
	b.publish(SelectionChanged)
}

// SelectAll selects every row that is shown, but for phases that hold hidden ones. It keeps the current one.
func (b *Workbench) SelectAll() {
	all := chart.Select()
	for row := range b.doc.Project.Activities {
		if b.lists(row) && b.hiddenUnder(row) == 0 {
			all.IDs[b.doc.Project.Activities[row].ID] = true
		}
	}
	if all.IDs[b.selection.Current] {
		all.Current = b.selection.Current
	}
	b.Select(all)
}

// CurrentRow returns the row of the selection's current activity, or the number of rows.
func (b *Workbench) CurrentRow() int {
	if row, found := b.Scene().Row(b.selection.Current); found {
		return row
	}
	return len(b.doc.Project.Activities)
}

func (b *Workbench) setSelection(s chart.Selection) {
	b.selection = s
	b.reason = nil
	scene := b.Scene()
	row, found := scene.Row(s.Current)
	if found && len(s.IDs) == 1 && len(b.doc.Faults) == 0 {
		b.reason = new(b.doc.Scheduler().Explain(scene.Timetable, row))
		if b.placedBySmoothing(row) {
			b.reason.Text = "Smoothing moved it here, to even out the load. " + b.reason.Text
		}
	}
}
