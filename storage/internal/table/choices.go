package table

import (
	"cmp"
	"slices"

	"maoa/solver/project"
	"maoa/storage/internal/text"
)

// openPlan keeps the alternatives while the table's dates and progress are read, which are those of one choice.
type openPlan struct {
	activities []project.Activity
	resources  []project.Resource
	chosen     project.Timetable
}

// readChoices reads what is fixed and what was chosen, and leaves the plan as that resolves it, until reopen.
func (b *builder) readChoices() error {
	hasChoices := b.p.HasChoices()
	if !hasChoices && !slices.ContainsFunc(choiceFields, b.layout.has) {
		return nil
	}
	c, chosen := casting{b.p.Staff(), b.p.ResourceIndex()}, make(project.Timetable, len(b.rows))
	for i, row := range b.rows {
		if a := &b.p.Activities[i]; !b.p.IsPhase(i) {
			a.Fixed = b.readChoice(c, a, row, FixedWay, FixedPeople)
			chosen[i].Choice = b.readChosen(c, a, row)
		}
	}
	if !hasChoices {
		return nil
	}
	if len(b.notes.Stated) == 0 && b.countFilled(ChosenWay)+b.countFilled(ChosenPeople) > 0 {
		b.notes.Add("the chosen ways and people have no dates to go with, and are chosen afresh: "+
			"to keep them, head their columns %s and %s", FixedWay, FixedPeople)
	}
	b.open = &openPlan{b.p.Activities, b.p.Resources, chosen}
	resolved := b.p.Resolved(chosen)
	b.p.Activities, b.p.Resources = resolved.Activities, resolved.Resources
	return nil
}

// readChoice reads a way and people from two columns. What does not fit the activity is left out, with a note.
func (b *builder) readChoice(c casting, a *project.Activity, row Row, way, who Field) (choice project.Choice) {
	drop := func(field Field, reason string) {
		cell, heading := text.Excerpt(b.cell(row, field)), b.heading(b.columns[field])
		b.notes.Lead(a, "“%s” under %s was left out: "+reason, cell, heading)
	}
	if cell := b.cell(row, way); cell != "" {
		if choice.Mode = parseWay(a, cell); choice.Mode == 0 && !isNothing(cell) {
			drop(way, "it is none of the ways to do it")
		}
		if !a.HasModes() {
			choice.Mode = 0
		}
	}
	if isNothing(b.cell(row, who)) {
		return choice
	}
	people, known := b.parsePeople(b.cell(row, who))
	if !known {
		drop(who, "write resources of the plan, like Ann;Ben as Welder")
		return choice
	}
	assigned, fits := c.castIn(a, choice.Mode, people)
	if !fits {
		drop(who, "they do not fit its needs")
	}
	choice.Assigned = append(choice.Assigned, assigned...)
	return choice
}

// readChosen returns what the row's dates were made with, as far as the row tells. What is fixed wins.
func (b *builder) readChosen(c casting, a *project.Activity, row Row) project.Choice {
	chosen := b.readChoice(c, a, row, ChosenWay, ChosenPeople)
	chosen.Mode = cmp.Or(a.Fixed.Mode, chosen.Mode)
	isLacking := func(fixed project.Assignment) bool {
		i := indexOfSame(chosen.Assigned, fixed)
		return i < 0 || chosen.Assigned[i].Amount < fixed.Amount
	}
	if slices.ContainsFunc(a.Fixed.Assigned, isLacking) || !c.staff.Allows(a, chosen) {
		chosen.Assigned = a.Fixed.Assigned
	}
	if !c.staff.Allows(a, chosen) {
		chosen = a.Fixed
	}
	if chosen.Mode == 0 && a.HasModes() {
		chosen.Mode = b.likeliestMode(c.staff, a, chosen)
	}
	return chosen
}

// likeliestMode returns, of the modes that the people fit, the one that is nearest to the row's dates in length.
// Without dates that is the first.
func (b *builder) likeliestMode(staff *project.Staff, a *project.Activity, people project.Choice) (number int) {
	stated := b.notes.Stated[a.ID]
	between := b.line.Work(stated.Finish.At) - b.line.Work(stated.Start.At)
	if a.Elapsed {
		between = project.Work(stated.Finish.At - stated.Start.At)
	}
	var least project.Work
	for i, mode := range a.Modes() {
		misfit := max(between-mode.Duration, mode.Duration-between)
		isNearer := stated.Start.Set && stated.Finish.Set && misfit < least
		if (number == 0 || isNearer) && staff.Admits(people, i+1, &mode) {
			number, least = i+1, misfit
		}
	}
	return number
}

// hasCrewRange reports whether a row's duration comes from its work, so that its dates cannot change it.
func (o *openPlan) hasCrewRange(row int) bool {
	if o == nil {
		return false
	}
	a := &o.activities[row]
	return rangeOf(a.Demands) >= 0 && o.chosen[row].Choice.Mode <= ownModes(a)
}

// reopen puts the alternatives back. A duration that the dates have changed goes to the chosen mode.
func (b *builder) reopen() {
	if b.open == nil {
		return
	}
	for k := range b.p.Resources {
		b.p.Resources[k].Skills = b.open.resources[k].Skills
	}
	b.notes.Chosen = map[project.ID]project.Choice{}
	for row := range b.p.Activities {
		a, open, chosen := &b.p.Activities[row], &b.open.activities[row], b.open.chosen[row].Choice
		other := chosen.Mode - ownModes(open) - 1
		if other >= 0 {
			open.OtherModes[other].Duration = a.Duration
		}
		if other >= 0 || b.open.hasCrewRange(row) {
			a.Duration, a.Unit = open.Duration, open.Unit
		}
		a.Demands, a.ModeName, a.OtherModes, a.Fixed = open.Demands, open.ModeName, open.OtherModes, open.Fixed
		if a.Progress.Begun() && !b.notes.Levelled { // its progress was read against that mode
			a.Fixed = chosen
		}
		if !chosen.IsZero() {
			b.notes.Chosen[a.ID] = chosen
		}
	}
}
