package workbench

import (
	"fmt"
	"math"
	"slices"
	"time"

	"maoa/app/internal/document"
	"maoa/solver/project"
	"maoa/widgets/chart"
)

// shown is the outcome of the filter for the present scene.
type shown struct {
	// rows marks what is shown. It is nil while there is no filter.
	rows []bool
	// passing counts the activities that pass, and extra those that are shown although they do not.
	passing, extra int
	window         project.Interval
	// edited and found hold the exceptions, until the filter is next set: what has been added or edited, and
	// what was last selected from elsewhere, as by Find.
	edited, found map[project.ID]bool
}

// Filter returns what picks the rows that are shown.
func (b *Workbench) Filter() Filter { return b.view.Filter }

// SetFilter shows other rows. Those that it hides leave the selection, so that no command acts on them.
func (b *Workbench) SetFilter(f Filter) {
	b.view.Filter = f
	b.applyView()
}

// applyView follows the planner's choice of other rows, and forgets the exceptions.
func (b *Workbench) applyView() {
	b.shown = shown{}
	b.refilter()
	visible := chart.Select()
	for id := range b.selection.IDs {
		if row, _ := b.Scene().Row(id); b.lists(row) {
			visible.IDs[id] = true
		}
	}
	if visible.IDs[b.selection.Current] {
		visible.Current = b.selection.Current
	}
	b.setSelection(visible)
	b.publish(ViewChanged | ShownChanged | SelectionChanged)
}

// Shows reports whether the filter lets a row be seen. The phases around such a row are shown too.
func (b *Workbench) Shows(row int) bool { return b.shown.rows == nil || b.shown.rows[row] }

// lists reports whether a row has a line in the grid. Among groups, a phase has one only as an exception.
func (b *Workbench) lists(row int) bool {
	p := b.Scene().Project
	if b.view.Group != "" && p.IsPhase(row) {
		id := p.Activities[row].ID
		return b.shown.edited[id] || b.shown.found[id]
	}
	return b.Shows(row)
}

// Window returns the weeks that the filter keeps to, if it does.
func (b *Workbench) Window() (weeks project.Interval, limited bool) {
	return b.shown.window, b.view.Filter.Weeks > 0
}

// refilter follows a change of the scene, the filter or its exceptions.
func (b *Workbench) refilter() {
	b.view = b.view.within(b.Scene())
	b.markShown()
	b.relist()
}

func (b *Workbench) markShown() {
	scene, s := b.Scene(), &b.shown
	s.rows, s.passing, s.extra = nil, 0, 0
	filter := b.view.Filter
	if !filter.On() {
		return
	}
	p := scene.Project
	s.window = filter.weeksAhead(scene, project.TimeOf(time.Now()))
	s.rows = filter.passing(scene, s.window)
	for row, parent := range slices.Backward(p.Parents()) {
		id := p.Activities[row].ID
		exception := !s.rows[row] && (s.edited[id] || s.found[id])
		switch {
		case p.IsPhase(row):
		case exception:
			s.extra++
		case s.rows[row]:
			s.passing++
		}
		s.rows[row] = s.rows[row] || exception
		if s.rows[row] && parent >= 0 {
			s.rows[parent] = true
		}
	}
}

// keepEdited keeps in sight through a change the selection, which is what is being added or typed in, and any
// other row whose cells were written over, as by a paste.
func (b *Workbench) keepEdited() {
	if !b.view.Filter.On() && b.view.Group == "" {
		return
	}
	if b.shown.edited == nil {
		b.shown.edited = map[project.ID]bool{}
	}
	for id := range b.selection.IDs {
		b.shown.edited[id] = true
	}
	before, after := b.listing.scene.Plan, b.Scene()
	for was, shown := range b.shown.rows {
		if !shown {
			continue
		}
		old := &before.Activities[was]
		if row, exists := after.Row(old.ID); exists && !sameCells(old, &after.Plan.Activities[row]) {
			b.shown.edited[old.ID] = true
		}
	}
}

func sameCells(a, b *project.Activity) bool {
	return a.Duration == b.Duration &&
		a.Cost == b.Cost &&
		a.Optimistic == b.Optimistic &&
		a.Pessimistic == b.Pessimistic &&
		slices.Equal(a.Demands, b.Demands) &&
		slices.Equal(a.Fields, b.Fields)
}

// revealSelection shows what is selected though hidden, and reports whether there was any.
func (b *Workbench) revealSelection() bool {
	for id := range b.selection.IDs {
		if row, exists := b.Scene().Row(id); exists && !b.lists(row) {
			b.shown.found = b.selection.IDs
			b.refilter()
			return true
		}
	}
	return false
}

// hiddenUnder counts the rows of a phase that the filter hides.
func (b *Workbench) hiddenUnder(phase int) (count int) {
	if b.shown.rows == nil {
		return 0
	}
	for _, shown := range b.shown.rows[phase:b.doc.Project.SubtreeEnd(phase)] {
		if !shown {
			count++
		}
	}
	return count
}

// SparesHidden reports whether a command that takes phases whole, as deleting does, would touch no hidden row.
// If it would, the planner is told.
func (b *Workbench) SparesHidden() bool {
	p := b.doc.Project
	for _, row := range document.Selection(b.selection.IDs).Rows(p) {
		if hidden := b.hiddenUnder(row); hidden > 0 {
			selection := b.selection
			b.Notify(Notice{
				Text: fmt.Sprintf("Nothing was changed: %s has rows that the filter hides (%d).",
					p.Activities[row].Label(), hidden),
				Problem: true,
				Offer:   "Show all",
				Accept: func() {
					b.SetFilter(Filter{})
					b.Select(selection.Within(b.Scene()))
				},
			})
			return false
		}
	}
	return true
}

// DescribeShown says what the filter picks and how many, or nothing if there is none.
func (b *Workbench) DescribeShown() string {
	scene, filter := b.Scene(), b.view.Filter
	if !filter.On() {
		return ""
	}
	p, activities := scene.Project, 0
	for row := range p.Activities {
		if !p.IsPhase(row) {
			activities++
		}
	}
	text := fmt.Sprintf("%d of %d activities: %s", b.shown.passing, activities, filter.Describe(scene))
	if filter.Weeks > 0 {
		text += " from " + p.Calendar.DescribeTime(scene.Line, b.shown.window.Start, project.Start)
	}
	if b.shown.extra > 0 {
		text += fmt.Sprintf(", and %d that you edited or found", b.shown.extra)
	}
	if filter.Only == Slipped && !scene.HasBaseline() {
		text += ". There is no baseline yet: choose Keep as Baseline in the Plan menu"
	} else if row, found := b.nextAfterWindow(); found {
		text += ". The next begins " + scene.DescribeTime(row, scene.Dates[row].Start, project.Start)
	}
	return text + "."
}

// nextAfterWindow returns, for weeks in which nothing passes, the first activity that would pass later.
func (b *Workbench) nextAfterWindow() (first int, found bool) {
	scene, filter := b.Scene(), b.view.Filter
	if filter.Weeks == 0 || b.shown.passing > 0 {
		return 0, false
	}
	for row, passes := range filter.passing(scene, project.Interval{Start: b.shown.window.Finish, Finish: math.MaxInt64}) {
		if passes && (!found || scene.Dates[row].Start < scene.Dates[first].Start) {
			first, found = row, true
		}
	}
	return first, found
}
