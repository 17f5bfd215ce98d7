package document

import (
	"errors"
	"slices"
	"strconv"

	"maoa/solver/project"
)

// Selection is a set of activities. Commands on it take a phase's activities along with the phase.
type Selection map[project.ID]bool

// Rows returns the selected rows, in order.
func (s Selection) Rows(p *project.Project) []int {
	var rows []int
	for row := range p.Activities {
		if s[p.Activities[row].ID] {
			rows = append(rows, row)
		}
	}
	return rows
}

// block is a row and all that is under it.
type block struct{ from, to int }

func (s Selection) blocks(p *project.Project) []block {
	var blocks []block
	for _, row := range s.Rows(p) {
		if len(blocks) == 0 || row >= blocks[len(blocks)-1].to {
			blocks = append(blocks, block{row, p.SubtreeEnd(row)})
		}
	}
	return blocks
}

func (s Selection) copies(p *project.Project) []project.Activity {
	var copies []project.Activity
	for _, b := range s.blocks(p) {
		for row := b.from; row < b.to; row++ {
			copies = append(copies, p.Activities[row].Clone())
			copies[len(copies)-1].Level -= p.Activities[b.from].Level
		}
	}
	return copies
}

// numbering hands out IDs after the highest number in use.
func (d *Draft) numbering() func() project.ID {
	var last int64
	for row := range d.Activities {
		if n, err := strconv.ParseInt(string(d.Activities[row].ID), 10, 48); err == nil {
			last = max(last, n)
		}
	}
	return func() project.ID { last++; return project.ID(strconv.FormatInt(last, 10)) }
}

// levelAt returns the level of a row put before another, or after the last.
func (d *Draft) levelAt(at int) int {
	if len(d.Activities) == 0 {
		return 0
	}
	return d.Activities[min(at, len(d.Activities)-1)].Level
}

// insert puts activities whose levels count from 0 before a row.
func (d *Draft) insert(at, level int, activities []project.Activity) {
	for i := range activities {
		activities[i].Level += level
	}
	d.Activities = slices.Insert(d.Activities, at, activities...)
}

// Insert adds an activity of one day before a row, or at the end.
func (d *Draft) Insert(at int, name string) {
	a := project.Activity{ID: d.numbering()(), Name: name, Duration: d.Calendar.DayLength, Pauses: true}
	d.insert(at, d.levelAt(at), []project.Activity{a})
	d.Added = append(d.Added, a.ID)
}

// Delete removes activities, and the links that touch them.
func (d *Draft) Delete(s Selection) {
	defer d.pauseFormerPhases(d.phases())
	gone := Selection{}
	for _, a := range s.copies(d.Project) {
		gone[a.ID] = true
	}
	d.Activities = slices.DeleteFunc(d.Activities, func(a project.Activity) bool { return gone[a.ID] })
	for row := range d.Activities {
		a := &d.Activities[row]
		a.Predecessors = slices.DeleteFunc(a.Predecessors, func(l project.Link) bool { return gone[l.From] })
	}
}

// Duplicate puts copies after the last selected row. Links among the originals join the copies.
func (d *Draft) Duplicate(s Selection) {
	blocks, copies, next := s.blocks(d.Project), s.copies(d.Project), d.numbering()
	if len(blocks) == 0 {
		return
	}
	renamed := map[project.ID]project.ID{}
	for i := range copies {
		renamed[copies[i].ID] = next()
	}
	for i := range copies {
		a := &copies[i]
		if a.Pin.Set {
			d.note("The copy of %s is not pinned.", a.Label())
		}
		a.ID = renamed[a.ID]
		a.Pin, a.FirmPin = project.Limit{}, false
		if a.Progress.Begun() { // it was the progress that fixed it
			a.Fixed = project.Choice{}
		}
		a.Baseline, a.Progress = project.Baseline{}, project.Progress{}
		for k, link := range a.Predecessors {
			if id, copied := renamed[link.From]; copied {
				a.Predecessors[k].From = id
			}
		}
		d.Added = append(d.Added, a.ID)
	}
	last := blocks[len(blocks)-1]
	d.insert(last.to, d.Activities[last.from].Level, copies)
}

// Move puts activities before a row, or at the end, and at that row's level.
func (d *Draft) Move(s Selection, before int) {
	level := 0
	if before < len(d.Activities) {
		level = d.Activities[before].Level
	}
	d.moveTo(s, before, level)
}

func (d *Draft) moveTo(s Selection, before, level int) {
	defer d.pauseFormerPhases(d.phases())
	moved, at := s.copies(d.Project), before
	blocks := s.blocks(d.Project)
	if slices.ContainsFunc(blocks, func(b block) bool { return b.from < before && before < b.to }) {
		return
	}
	for _, b := range slices.Backward(blocks) {
		if d.Activities = slices.Delete(d.Activities, b.from, b.to); b.to <= before {
			at -= b.to - b.from
		}
	}
	d.insert(at, level, moved)
	d.settleOutline()
}

// Nudge moves activities past their neighbour above or below, or out of their phase if they have none.
func (d *Draft) Nudge(s Selection, down bool) {
	blocks := s.blocks(d.Project)
	if len(blocks) == 0 {
		return
	}
	first, last := blocks[0], blocks[len(blocks)-1]
	switch level := d.Activities[last.from].Level; {
	case !down && first.from > 0:
		above := first.from - 1
		for d.Activities[above].Level > d.Activities[first.from].Level {
			above--
		}
		d.Move(s, above)
	case down && last.to < len(d.Activities) && d.Activities[last.to].Level == level:
		d.moveTo(s, d.SubtreeEnd(last.to), level)
	case down && level > 0:
		d.moveTo(s, last.to, level-1)
	}
}

// Indent puts activities under the row above, which becomes a phase.
func (d *Draft) Indent(s Selection) error {
	for _, b := range s.blocks(d.Project) {
		if b.from == 0 || d.Activities[b.from-1].Level < d.Activities[b.from].Level {
			return errors.New("there is no row above to put it under: use Group Into Phase")
		}
		above := &d.Activities[b.from-1]
		becomesPhase := above.Level == d.Activities[b.from].Level
		if becomesPhase && (len(above.Demands) > 0 || above.Pin.Set) {
			d.note("%s is now a phase, so its own duration, resources and pin do not count.", above.Label())
		}
		if becomesPhase && above.Cost > 0 {
			d.note("%s keeps its fixed cost of %s, besides its activities' costs.", above.Label(), d.DescribeMoney(above.Cost))
		}
		if becomesPhase && above.Progress.Begun() {
			d.note("%s now takes its progress from the activities in it.", above.Label())
		}
		d.shift(b, 1)
	}
	d.settleOutline()
	return nil
}

// Outdent takes activities out of their phase, and puts them after it.
func (d *Draft) Outdent(s Selection) {
	defer d.pauseFormerPhases(d.phases())
	parents := d.Parents()
	for _, b := range slices.Backward(s.blocks(d.Project)) {
		if parent := parents[b.from]; parent >= 0 {
			rows := d.Activities[b.from:d.SubtreeEnd(parent)]
			d.shift(b, -1)
			copy(rows, slices.Concat(rows[b.to-b.from:], rows[:b.to-b.from]))
		}
	}
}

// Group makes a phase of activities, where the first of them is.
func (d *Draft) Group(s Selection) {
	blocks := s.blocks(d.Project)
	if len(blocks) == 0 {
		return
	}
	at := blocks[0].from
	d.Insert(at, "New phase")
	d.moveTo(s, at+1, d.Activities[at].Level+1)
}

func (d *Draft) shift(b block, by int) {
	for row := b.from; row < b.to; row++ {
		d.Activities[row].Level += by
	}
}

// settleOutline removes links between a phase and its own activities, which could only be loops.
func (d *Draft) settleOutline() {
	d.NormaliseLevels()
	rows, parents := d.Rows(), d.Parents()
	under := func(row, phase int) bool {
		for row > phase {
			row = parents[row]
		}
		return row == phase
	}
	for row := range d.Activities {
		a := &d.Activities[row]
		a.Predecessors = slices.DeleteFunc(a.Predecessors, func(l project.Link) bool {
			from := rows[l.From]
			inside := from != row && under(max(row, from), min(row, from))
			if inside {
				d.note("Removed the link from %s to %s, since one is now in the other.",
					d.Activities[from].Label(), a.Label())
			}
			return inside
		})
	}
}
