package document

import (
	"errors"
	"maps"
	"slices"

	"maoa/solver/project"
)

// choice returns how a row is done, as far as the edit has come.
func (d *Draft) choice(row int) project.Choice {
	a := &d.Activities[row]
	if chosen, changed := d.carried[a.ID]; changed {
		return chosen
	}
	if old, found := d.before.row(a.ID); found {
		return d.before.Timetable[old].Choice
	}
	return a.Fixed
}

// carry gives an activity the choice from which the edited plan is scheduled.
func (d *Draft) carry(id project.ID, c project.Choice) {
	if d.carried == nil {
		d.carried = map[project.ID]project.Choice{}
	}
	d.carried[id] = c
}

// origin returns the state that the edit began from, with its choices in the edited plan's terms.
func (d *Draft) origin() State {
	from := d.before.State
	if len(d.carried) > 0 {
		from.Timetable = slices.Clone(from.Timetable)
	}
	for id, chosen := range d.carried {
		if old, found := d.before.row(id); found {
			from.Timetable[old].Choice = chosen
		}
	}
	return from
}

// Fix keeps a row's present way and people, whatever Optimise would choose.
func (d *Draft) Fix(row int) {
	d.Activities[row].Fixed = d.choice(row)
	d.Timetable = d.before.Timetable
}

// Free lets Optimise choose a row's way and people. Until it does, they stay.
func (d *Draft) Free(row int) error {
	a := &d.Activities[row]
	if a.Progress.Begun() {
		return errors.New("it has begun, so it keeps its way and its people: pick others, or clear its progress")
	}
	a.Fixed, d.Timetable = project.Choice{}, d.before.Timetable
	return nil
}

// PickWay has a row done in a way, and fixes that.
func (d *Draft) PickWay(row int, way project.Way) {
	a, chosen := &d.Activities[row], d.choice(row)
	was := a.ModeOf(chosen).Duration
	chosen.Mode = a.ModeNumber(way)
	a.Fixed.Mode = chosen.Mode
	if a.Progress.UnderWay() { // the same share of it remains
		a.Progress.Remaining = scaled(a.Progress.Remaining, a.ModeOf(chosen).Duration, was)
	}
	d.carry(a.ID, chosen)
}

// PickPerson gives another resource the place of one that was chosen, and fixes that. Of several from one pool,
// it replaces one.
func (d *Draft) PickPerson(row int, replaced project.Assignment, resource string) {
	a := &d.Activities[row]
	replaced.Amount = min(replaced.Amount, project.One)
	chosen := handOver(d.choice(row), replaced, resource)
	if a.Fixed = handOver(a.Fixed, replaced, resource); a.Progress.Begun() {
		a.Fixed = chosen
	}
	d.carry(a.ID, chosen)
}

func handOver(c project.Choice, from project.Assignment, resource string) project.Choice {
	to := from
	to.Resource, from.Amount = resource, -from.Amount
	c.Assigned = merged(slices.Concat(c.Assigned, []project.Assignment{from, to}))
	return c
}

// merged sums what each resource gives to each need, and leaves out those that give nothing.
func merged(assigned []project.Assignment) []project.Assignment {
	var sums []project.Assignment
	for _, one := range assigned {
		same := func(sum project.Assignment) bool { return sum.Resource == one.Resource && sum.As == one.As }
		if i := slices.IndexFunc(sums, same); i >= 0 {
			sums[i].Amount += one.Amount
		} else {
			sums = append(sums, one)
		}
	}
	return slices.DeleteFunc(sums, func(sum project.Assignment) bool { return sum.Amount <= 0 })
}

// StandIns returns who could take the place of one who was chosen: the need's candidates that the activity
// does not use to the full for it already.
func StandIns(p *project.Project, chosen project.Choice, replaced project.Assignment) []string {
	var names []string
	for _, k := range p.Staff().Candidates(replaced.As) {
		r, wanted := &p.Resources[k], min(replaced.Amount, project.One)
		for _, one := range chosen.Assigned {
			if one.Resource == r.Name && one.As == replaced.As {
				wanted += one.Amount
			}
		}
		if r.Name != replaced.Resource && canGive(r, wanted) {
			names = append(names, r.Name)
		}
	}
	return names
}

// fitting returns as much of a choice as the activity still allows.
func fitting(staff *project.Staff, a *project.Activity, c project.Choice) project.Choice {
	if staff.Allows(a, c) {
		return c
	}
	kept := project.Choice{Mode: c.Mode}
	if !staff.Allows(a, kept) {
		kept.Mode = 0
	}
	for _, one := range c.Assigned {
		more := project.Choice{Mode: kept.Mode, Assigned: append(slices.Clip(kept.Assigned), one)}
		if staff.Allows(a, more) {
			kept = more
		}
	}
	return kept
}

// settleChoices ends an edit. Work that has begun is fixed as it is done, work whose progress was taken back is
// as it was before, and what no longer fits is freed.
func (d *Draft) settleChoices() {
	staff, tracked := d.Staff(), d.before.Project.HasProgress()
	var freed []*project.Activity
	for row := range d.Activities {
		a := &d.Activities[row]
		if a.Fixed.IsZero() && !staff.Chooses(a) {
			continue
		}
		if (tracked || a.Progress.Begun()) && !d.IsPhase(row) {
			d.followProgress(row, staff)
		}
		if kept := fitting(staff, a, a.Fixed); !kept.Equal(a.Fixed) {
			a.Fixed, freed = kept, append(freed, a)
		}
	}
	if len(freed) > 0 {
		d.note("What was fixed for %s no longer fits, so that is chosen afresh.", listOf(freed))
	}
}

func (d *Draft) followProgress(row int, staff *project.Staff) {
	a := &d.Activities[row]
	old := d.before.activity(a.ID)
	switch wasBegun := old != nil && old.Progress.Begun(); {
	case a.Progress.Begun() && !wasBegun:
		d.remember(a.ID, a.Fixed)
		a.Fixed = fitting(staff, a, d.choice(row))
	case !a.Progress.Begun() && wasBegun:
		a.Fixed = fitting(staff, a, d.fixedBefore[a.ID])
	}
}

// remember keeps what the planner had fixed before work began.
func (d *Draft) remember(id project.ID, fixed project.Choice) {
	if fixed.Equal(d.fixedBefore[id]) {
		return
	}
	if !d.ownsFixedBefore {
		own := map[project.ID]project.Choice{}
		maps.Copy(own, d.fixedBefore)
		d.fixedBefore, d.ownsFixedBefore = own, true
	}
	d.fixedBefore[id] = fixed
}

// tellOfChoices notes the choices that had to change for the sake of the edit.
func (d *Draft) tellOfChoices(from, next State) {
	var changed []*project.Activity
	for row, booking := range next.Timetable {
		if booking.Choice.IsZero() {
			continue
		}
		a := &next.Project.Activities[row]
		old, found := d.before.row(a.ID)
		if !found {
			continue
		}
		// An edited activity may well get other people, but another way would hide what was typed.
		switch was := from.Timetable[old].Choice; {
		case was.IsZero() || sameChoice(was, booking.Choice):
		case a.SameTiming(&from.Project.Activities[old]):
			changed = append(changed, a)
		case was.Mode != 0 && was.Mode != booking.Choice.Mode && len(from.Faults) == 0:
			d.note("%s is now done in another way, since the one that it had no longer fits.", a.Label())
		}
	}
	if len(changed) > 0 && len(from.Faults) == 0 {
		d.note("That changed the way or the people of %s.", listOf(changed))
	}
}

// sameChoice disregards the order of the people.
func sameChoice(c, other project.Choice) bool {
	lacking := func(one project.Assignment) bool { return !slices.Contains(other.Assigned, one) }
	return c.Mode == other.Mode && len(c.Assigned) == len(other.Assigned) && !slices.ContainsFunc(c.Assigned, lacking)
}
