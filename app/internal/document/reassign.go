package document

import (
	"fmt"
	"slices"
	"strings"

	"maoa/solver/project"
)

// Handover gives a row's work to another resource. An empty name stands for nobody.
type Handover struct {
	Row      int
	From, To string
}

// Obstacle is why a handover cannot be made.
type Obstacle struct {
	Cause string
	// Remedy, if set, offers to do what Mend does, after which this obstacle is gone.
	Remedy string
	Mend   func(*Draft)
}

func (o *Obstacle) Error() string { return o.Cause }

func obstaclef(format string, args ...any) *Obstacle {
	return &Obstacle{Cause: fmt.Sprintf(format, args...)}
}

// ObstacleTo returns what stands in the way of a handover, or nil. It does not schedule, so the edit may
// still be refused, as by a pin.
func (s State) ObstacleTo(h Handover) *Obstacle {
	return h.obstacle(s.Project, s.Timetable[h.Row].Choice)
}

// shares returns what a resource gives to an activity: to a need that names it, and to those it was chosen for.
func shares(staff *project.Staff, a *project.Activity, chosen project.Choice, resource string) (given []project.Assignment) {
	for _, need := range a.ModeOf(chosen).Demands {
		if need.Resource == resource && !staff.Open(resource) {
			given = append(given, project.Assignment{Resource: resource, Amount: need.Amount})
		}
	}
	for _, one := range chosen.Assigned {
		if one.Resource == resource {
			given = append(given, one)
		}
	}
	return given
}

func (h Handover) obstacle(p *project.Project, chosen project.Choice) *Obstacle {
	a, staff := &p.Activities[h.Row], p.Staff()
	given := shares(staff, a, chosen, h.From)
	switch {
	case p.IsPhase(h.Row):
		return obstaclef("%s is a phase: reassign the activities under it.", a.Label())
	case a.Progress.Finished():
		return obstaclef("%s is finished. To correct who did it, edit its Needs.", a.Label())
	case h.From != "" && len(given) == 0:
		return obstaclef("%s is not on %s.", h.From, a.Label())
	case h.To == "":
		return h.obstacleToNobody(a, chosen, given)
	}
	k, known := p.ResourceIndex()[h.To]
	if !known || p.Resources[k].UsedUp {
		return obstaclef("There is no resource “%s” that does work.", h.To)
	}
	var needed project.Amount
	for _, one := range given {
		if one.As != "" && !slices.Contains(staff.Candidates(one.As), k) {
			return h.unqualified(a, k, one.As)
		}
		needed += one.Amount
	}
	if crew, ranged := a.Crew(); ranged && crew.Resource == h.From && len(a.OtherModes) == 0 && !staff.Open(h.From) {
		needed = crew.Amount // a smaller crew will do
	}
	r := &p.Resources[k]
	for _, has := range shares(staff, a, chosen, h.To) {
		// A pool may give more to a need that it shares with others.
		sameNeed := func(one project.Assignment) bool { return one.As != "" && one.As == has.As }
		if needed += has.Amount; h.From == h.To || !slices.ContainsFunc(given, sameNeed) || !canGive(r, needed) {
			return obstaclef("%s is on %s already.", h.To, a.Label())
		}
	}
	if h.From == "" {
		needed = firstShare(r)
	}
	if !canGive(r, needed) {
		tooSmall := obstaclef("%s needs %s, and %s has a capacity of %s.", a.Label(), needed, h.To, r.Capacity)
		tooSmall.Remedy = "Raise capacity to " + needed.String()
		tooSmall.Mend = func(d *Draft) {
			d.Provide(project.Demand{Resource: h.To, Amount: needed})
			d.note("%s now has a capacity of %s.", h.To, needed)
		}
		return tooSmall
	}
	return nil
}

func canGive(r *project.Resource, amount project.Amount) bool {
	enough := func(c project.CapacityChange) bool { return c.Capacity >= amount }
	return r.Unlimited || r.Capacity >= amount || slices.ContainsFunc(r.Changes, enough)
}

// firstShare is what a resource gives to work that had nobody: one, or all of a part-timer.
func firstShare(r *project.Resource) project.Amount {
	if r.Capacity > 0 && !r.Unlimited {
		return min(project.One, r.Capacity)
	}
	return project.One
}

func (h Handover) obstacleToNobody(a *project.Activity, chosen project.Choice, given []project.Assignment) *Obstacle {
	if h.From == "" {
		return obstaclef("%s needs nobody already.", a.Label())
	}
	if crew, ranged := a.Crew(); ranged && crew.Resource == h.From && a.WayOf(chosen).Index == 0 {
		return obstaclef("%s takes its duration from its crew. To do without one, edit its Needs.", a.Label())
	}
	for _, one := range given {
		if one.As != "" {
			return obstaclef("%s needs %s. To do without, edit its Needs.", a.Label(), one.As)
		}
	}
	return nil
}

// unqualified is the obstacle of a resource that cannot fill a need for a skill, or for alternatives.
func (h Handover) unqualified(a *project.Activity, resource int, need string) *Obstacle {
	if !strings.Contains(need, "|") {
		lacking := obstaclef("%s needs the skill %s, which %s lacks.", a.Label(), need, h.To)
		lacking.Remedy = "Give " + h.To + " the skill"
		lacking.Mend = func(d *Draft) {
			d.Resources[resource].Skills = append(d.Resources[resource].Skills, need)
			d.note("%s now has the skill %s.", h.To, need)
		}
		return lacking
	}
	unlisted := obstaclef("%s needs %s, and not %s.", a.Label(), strings.ReplaceAll(need, "|", " or "), h.To)
	unlisted.Remedy = "Allow " + h.To + " too"
	unlisted.Mend = func(d *Draft) {
		wider := need + "|" + h.To
		d.renameNeed(h.Row, need, wider)
		d.rewriteChoice(h.Row, func(one *project.Assignment) {
			if one.As == need {
				one.As = wider
			}
		})
	}
	return unlisted
}

// Reassign makes a handover, or returns its *Obstacle. A need that names the resource is rewritten, in the way
// in which the row is done. A need for a skill or for alternatives stays, and has its choice fixed.
func (d *Draft) Reassign(h Handover) error {
	a, chosen, staff := &d.Activities[h.Row], d.choice(h.Row), d.Staff()
	if obstacle := h.obstacle(d.Project, chosen); obstacle != nil {
		return obstacle
	}
	given := shares(staff, a, chosen, h.From)
	if h.From == "" {
		share := firstShare(&d.Resources[d.resourceNamed(h.To)])
		given = []project.Assignment{{Amount: share}}
		needs := d.needsInUse(h.Row)
		*needs = append(*needs, project.Demand{Resource: h.To, Amount: share})
	}
	for _, one := range given {
		if one.As == "" && h.From != "" {
			d.renameNeed(h.Row, h.From, h.To)
		}
		if one.As == "" && h.To != "" && staff.Open(h.To) { // its name is also others' skill, so they could stand in
			one.As = h.To
		}
		if one.As != "" {
			chosen, a.Fixed = handOver(chosen, one, h.To), handOver(a.Fixed, one, h.To)
		}
	}
	if len(a.OtherModes) > 0 { // in another way it would need other people
		a.Fixed.Mode = chosen.Mode
	}
	if a.Progress.Begun() {
		a.Fixed = chosen
		d.note("%s has begun: the part that is done is handed over too.", a.Label())
	}
	d.carry(a.ID, chosen)
	return nil
}

// needsInUse returns the needs of the way in which a row is done.
func (d *Draft) needsInUse(row int) *[]project.Demand {
	a := &d.Activities[row]
	if way := a.WayOf(d.choice(row)); way.Index > 0 {
		return &a.OtherModes[way.Index-1].Demands
	}
	return &a.Demands
}

// renameNeed rewrites one of those needs. With an empty name it removes it.
func (d *Draft) renameNeed(row int, old, name string) {
	needs := d.needsInUse(row)
	*needs, _ = rewritten(*needs, func(need string) string {
		if need == old {
			return name
		}
		return need
	})
}
