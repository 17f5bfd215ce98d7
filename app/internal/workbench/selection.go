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

// Select replaces the selection.
func (b *Workbench) Select(s chart.Selection) {
	b.setSelection(s)
	b.publish(SelectionChanged)
}

// SelectAll selects every activity, and keeps the current one.
func (b *Workbench) SelectAll() {
	all := chart.Select()
	for row := range b.doc.Project.Activities {
		all.IDs[b.doc.Project.Activities[row].ID] = true
	}
	all.Current = b.selection.Current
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
	}
}
