package document

import (
	"fmt"
	"maps"
	"slices"

	"maoa/solver/project"
)

// Update is what the planner asks for when bringing a plan up to date.
type Update struct {
	// StatusDate, if it is not set, clears the plan's.
	StatusDate project.Limit
	// AsPlanned records that the work before the status date went as planned: all of it, or Only some.
	AsPlanned bool
	Only      Selection

	OverrideLinks bool
	// KeepBaseline keeps the dates from before the update as the baseline.
	KeepBaseline bool
}

// Round is what is remembered of the update in hand, from moving the status date to typing the last
// exception. It is no part of the plan, and nothing that it points to is ever changed.
type Round struct {
	// Told has the dates that people were last told. It has no Project until the plan is tracked.
	Told State

	// from is the plan before its status date was moved to status.
	from   State
	status project.Limit
	// asPlanned says that the progress of every activity but the recorded ones is only assumed.
	asPlanned bool
	recorded  Selection
}

// FirstRound returns the round of a plan that has just been opened.
func FirstRound(s State) Round {
	if Tracked(s.Project) || HasBaseline(s.Project) {
		return Round{Told: s}
	}
	return Round{}
}

// Version tells a document's states apart. Undoing returns to the earlier one.
func (d *Document) Version() int { return d.serial }

// HasBaseline reports whether any activity has one.
func HasBaseline(p *project.Project) bool { return BaselineFinish(p).Set }

func (d *Draft) inRound() bool { return d.Round.status.Set && d.Round.status == d.StatusDate }

// Update moves the status date, and fills in the progress that is asked for.
func (d *Draft) Update(u Update) {
	d.Tolerant = true
	d.Timetable = d.before.Timetable // if all went as planned, nothing moves
	d.ProgressOverridesLinks = u.OverrideLinks
	d.moveStatusDate(u.StatusDate)
	if u.KeepBaseline {
		d.KeepBaseline(d.before.Timetable)
	}
	switch {
	case !u.StatusDate.Set || !u.AsPlanned:
	case u.Only == nil:
		d.Round.asPlanned = true
		d.expectation().assumeAll()
	default:
		d.confirmAsPlanned(u.Only)
	}
	d.updated = true
}

func (d *Draft) moveStatusDate(to project.Limit) {
	round := &d.Round
	switch {
	case !to.Set:
		*round = Round{Told: round.Told}
	case d.inRound() && to.At <= round.status.At: // the same update again, or a correction of its date
		round.asPlanned = round.asPlanned && to == round.status
	case d.inRound():
		*round = Round{Told: d.before.State, from: d.before.State}
	default: // what has been typed since the plan was opened belongs to this update
		*round = Round{Told: round.Told, from: d.before.State, recorded: round.recorded}
	}
	round.status, d.StatusDate, d.expected = to, to, nil
}

// AgreeOnPresentDates keeps them as the baseline. Outside an update, they are then what people are told.
func (d *Draft) AgreeOnPresentDates() {
	d.KeepBaseline(d.before.Timetable)
	if !d.inRound() {
		d.Round.Told = d.before.State
	}
}

// confirmAsPlanned takes the planner's word for some activities, whatever became of their predecessors.
func (d *Draft) confirmAsPlanned(s Selection) {
	for _, b := range s.blocks(d.Project) {
		for _, row := range workRows(d.Project, b.from) {
			if a := &d.Activities[row]; !d.Round.recorded[a.ID] || !a.Progress.Begun() {
				d.expectation().confirm(a)
				d.record(row)
			}
		}
	}
}

// record marks a row's progress as the planner's own word.
func (d *Draft) record(row int) {
	if d.typed == nil {
		d.typed = Selection{}
	}
	d.typed[d.Activities[row].ID] = true
}

// FollowUp completes an edit, or refuses it. Where it says that work was late, what had only been assumed
// of the work that follows is put right.
func (d *Draft) FollowUp() error {
	if loops := d.hiddenLoops(); len(loops) > 0 {
		return loops
	}
	d.reviewPins()
	d.warnOfRanges()
	if d.Round.Told.Project == nil && (Tracked(d.Project) || HasBaseline(d.Project)) {
		d.Round.Told = d.before.State
	}
	if d.inRound() && !d.updated {
		d.recordChanges()
	}
	if len(d.typed) == 0 {
		return nil
	}
	recorded := maps.Clone(d.typed)
	maps.Copy(recorded, d.Round.recorded)
	d.Round.recorded = recorded
	if d.inRound() && d.Round.asPlanned && !d.updated {
		d.reviseAssumptions()
	}
	return nil
}

// reviewPins takes firmness away with a pin, and tells of a new pin that can move nothing.
func (d *Draft) reviewPins() {
	for row := range d.Activities {
		a := &d.Activities[row]
		a.FirmPin = a.FirmPin && a.Pin.Set
		if !a.Pin.Set || d.Pinned(row) || d.IsPhase(row) || d.Calendar.Dated != d.before.Project.Calendar.Dated {
			continue
		}
		switch old := d.before.activity(a.ID); {
		case old != nil && old.Pin == a.Pin:
		case a.Progress.Begun():
			d.note("%s has begun, so a pin does not move it: change its actual start.", a.Label())
		default:
			d.note("The pin of %s is before the status date, so it does not count.", a.Label())
		}
	}
}

// recordChanges ends the assumptions about rows that the edit has added, or given another duration.
func (d *Draft) recordChanges() {
	for row := range d.Activities {
		a := &d.Activities[row]
		old := d.before.activity(a.ID)
		if old == nil || !sameLengths(a, old) || a.Progress != old.Progress {
			d.record(row)
		}
	}
}

func sameLengths(a, old *project.Activity) bool {
	sameDuration := func(m, n project.Mode) bool { return m.Duration == n.Duration }
	return a.Duration == old.Duration && a.Elapsed == old.Elapsed && a.Fixed.Mode == old.Fixed.Mode &&
		slices.EqualFunc(a.OtherModes, old.OtherModes, sameDuration)
}

func (d *Draft) reviseAssumptions() {
	d.expected = nil
	d.expectation().assumeAll()
	var held, released []*project.Activity
	for row := range d.Activities {
		a := &d.Activities[row]
		switch old := d.before.activity(a.ID); {
		case d.Round.recorded[a.ID] || old == nil || old.Progress == a.Progress:
		case behind(a, old):
			held = append(held, a)
		default:
			released = append(released, a)
		}
	}
	if len(held) > 0 {
		d.Tolerant = true
		d.note("What follows cannot have gone as planned, so progress was taken back from %s.", listOf(held))
	}
	if len(released) > 0 {
		d.Tolerant = true
		d.note("Progress as planned was filled in again for %s.", listOf(released))
	}
	for _, a := range held {
		d.TakenBack = append(d.TakenBack, *d.before.activity(a.ID))
	}
}

// behind reports whether an activity has come less far than it had, or as far but later.
func behind(a, old *project.Activity) bool {
	switch {
	case a.Progress.Begun() != old.Progress.Begun():
		return old.Progress.Begun()
	case a.Remaining() != old.Remaining():
		return a.Remaining() > old.Remaining()
	}
	return a.Progress.Start.At > old.Progress.Start.At || a.Progress.Finish.At > old.Progress.Finish.At
}

func listOf(activities []*project.Activity) string {
	switch first := activities[0].Label(); len(activities) {
	case 1:
		return first
	case 2:
		return first + " and " + activities[1].Label()
	default:
		return fmt.Sprintf("%s and %d more", first, len(activities)-1)
	}
}

// RestoreProgress gives activities the progress that they had, as the planner's own word.
func (d *Draft) RestoreProgress(had []project.Activity) {
	d.Tolerant = true
	rows := d.Rows()
	for _, a := range had {
		if row, found := rows[a.ID]; found {
			d.Activities[row].Progress = a.Progress
			d.record(row)
		}
	}
}
