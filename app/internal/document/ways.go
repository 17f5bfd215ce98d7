package document

import (
	"errors"
	"slices"
	"strings"

	"maoa/solver/project"
	"maoa/widgets/chart"
)

// wayInUse returns the way in which a row is done. Its duration and needs are those that are shown and typed.
func (d *Draft) wayInUse(row int) project.Way {
	a := &d.Activities[row]
	if !a.HasModes() {
		return project.Way{}
	}
	return a.WayOf(d.choice(row))
}

// keepWay returns a function that, after a change to a row's ways, gives its chosen and its fixed way their new
// numbers. moved says what has become of a way.
func (d *Draft) keepWay(row int) func(moved func(project.Way) project.Way) {
	a := &d.Activities[row]
	hadModes, inUse, fixed := a.HasModes(), d.wayInUse(row), a.WayOf(a.Fixed)
	return func(moved func(project.Way) project.Way) {
		if !hadModes && !a.HasModes() {
			return
		}
		chosen := d.choice(row)
		chosen.Mode = a.ModeNumber(moved(inUse))
		d.carry(a.ID, chosen)
		if a.Progress.Begun() {
			a.Fixed.Mode = chosen.Mode
		} else if a.Fixed.Mode != 0 {
			a.Fixed.Mode = a.ModeNumber(moved(fixed))
		}
	}
}

func unmoved(w project.Way) project.Way { return w }

// AddWay gives a row one more way, which begins as a copy of the one in use.
func (d *Draft) AddWay(row int) error {
	a := &d.Activities[row]
	if d.IsPhase(row) || a.LevelOfEffort || a.Duration == 0 {
		return errors.New("only an activity with a duration of its own can be done in several ways")
	}
	defer d.keepWay(row)(unmoved)
	mode := a.ModeOf(d.choice(row))
	mode.Name, mode.Demands = "", slices.Clone(mode.Demands)
	a.OtherModes = append(a.OtherModes, mode)
	return nil
}

// DeleteWay removes a way, by its index. The second takes the place of the first.
func (d *Draft) DeleteWay(row, index int) error {
	a := &d.Activities[row]
	switch {
	case len(a.OtherModes) == 0:
		return errors.New("that is its only way")
	case a.Progress.Begun() && d.wayInUse(row).Index == index:
		return errors.New("it has begun in that way: pick another first")
	}
	defer d.keepWay(row)(func(w project.Way) project.Way {
		if w.Index == index {
			return project.Way{Index: -1}
		}
		if w.Index > index {
			w.Index--
		}
		return w
	})
	if index == 0 {
		defer keepRange(a)()
		next := a.OtherModes[0]
		a.Cost = next.Cost
		a.ModeName, a.Duration, a.Unit, a.Demands, a.Work = next.Name, next.Duration, next.Unit, next.Demands, 0
	}
	gone := max(0, index-1)
	a.OtherModes = slices.Delete(a.OtherModes, gone, gone+1)
	return nil
}

// NameWay names a way, by its index.
func (d *Draft) NameWay(row, index int, text string) {
	a, name := &d.Activities[row], strings.Join(strings.Fields(text), " ")
	if index == 0 {
		a.ModeName = name
	} else {
		a.OtherModes[index-1].Name = name
	}
}

// SetWayDuration parses the duration of a way, by its index. For a crew range that is its work.
func (d *Draft) SetWayDuration(row, index int, text string) error {
	a := &d.Activities[row]
	text, saysWork := strings.CutSuffix(strings.ToLower(strings.TrimSpace(text)), "work")
	_, hasCrew := a.Crew()
	isWork, bare := hasCrew && index == 0, project.Days
	if isWork {
		bare = project.Hours
	} else if saysWork {
		return errors.New("work is shared by a crew: first give it a range under Needs, like Painter[1-4]")
	}
	typed := project.Activity{Unit: a.Unit}
	if strings.TrimSpace(text) != "" {
		if err := typed.ParseDuration(&d.Calendar, text, bare); err != nil {
			return err
		}
	}
	switch {
	case typed.Duration == 0 && a.HasModes():
		return errors.New("a milestone has no crew range and only one way: give it more than 0, or remove those first")
	case typed.Elapsed != a.Elapsed && len(a.OtherModes) > 0:
		return errors.New("its ways are all in working time, or all elapsed: write this one like the others")
	}
	old := *a
	if a.HasModes() {
		old.Duration = a.ModeOf(d.choice(row)).Duration
	}
	a.Elapsed = typed.Elapsed
	switch {
	case isWork:
		a.SetWork(typed.Duration)
	case index == 0:
		a.Duration, a.Unit = typed.Duration, typed.Unit
	default:
		a.OtherModes[index-1].Duration, a.OtherModes[index-1].Unit = typed.Duration, typed.Unit
	}
	d.fitProgress(row, &old)
	return nil
}

// fitProgress is keepWhatIsDone for the way in use. old has the duration that the row was done in.
func (d *Draft) fitProgress(row int, old *project.Activity) {
	if d.Activities[row].Progress.Begun() {
		defer d.asDone(row)()
		d.keepWhatIsDone(row, old)
	}
}

// SetWayNeeds parses the needs of a way, by its index.
func (d *Draft) SetWayNeeds(row, index int, text string) error {
	demands, err := d.parseNeeds(text)
	ranged := slices.ContainsFunc(demands, func(need project.Demand) bool { return need.Most > 0 })
	switch {
	case err != nil:
		return err
	case ranged && d.Activities[row].Duration == 0:
		return errors.New("a milestone has no work for a crew to share: give it a duration first")
	case index == 0:
		d.setOwnNeeds(row, demands)
	case ranged:
		return errors.New("only the first way can have a crew range")
	default:
		d.Activities[row].OtherModes[index-1].Demands = demands
	}
	return nil
}

// setOwnNeeds changes the first way's needs. With a crew range it turns the duration into work, and back.
func (d *Draft) setOwnNeeds(row int, demands []project.Demand) {
	a, size := &d.Activities[row], d.wayInUse(row).Crew
	old, renumber, rescale := *a, d.keepWay(row), keepRange(a)
	if a.HasModes() {
		old.Duration = a.ModeOf(d.choice(row)).Duration
	}
	oldCrew, hadCrew := a.Crew()
	work, had := a.CrewWork(), project.Activity{Demands: a.Demands}
	a.Demands = demands
	crew, hasCrew := a.Crew()
	switch {
	case hasCrew && hadCrew:
		a.SetWork(work)
	case hasCrew:
		size = crew.Amount
		if before := had.Needs(crew.Resource); before >= project.One {
			size = before / project.One * project.One
		}
		a.SetWork(a.Duration * project.Work(size/project.One))
		shown, _ := chart.WayTexts(&d.Calendar, a, 0)
		d.note("%s now has %s for its crew to share, in place of a duration.", a.Label(), shown)
	case hadCrew:
		if now := a.Needs(oldCrew.Resource); now > 0 {
			size = now
		}
		size = max(size, project.One)
		a.Duration, a.Work = (work*project.Work(project.One)+project.Work(size)-1)/project.Work(size), 0
		d.note("%s has no crew range now, and takes %s.", a.Label(), a.FormatDuration(&d.Calendar))
	}
	rescale()
	renumber(func(w project.Way) project.Way {
		if !hadCrew {
			w.Crew = size
		}
		return w
	})
	if hasCrew || hadCrew {
		d.fitProgress(row, &old)
	}
}

// asDone gives rows the duration and the resources with which they are done, since progress is measured by those.
// The function that it returns puts their choices back, and gives any new duration to the way in use.
func (d *Draft) asDone(rows ...int) (restore func()) {
	staff := d.Staff()
	var restores []func()
	for _, row := range rows {
		a := &d.Activities[row]
		if !staff.Chooses(a) {
			continue
		}
		written, way := *a, d.wayInUse(row)
		*a = resolvedActivity(d.Project, row, d.choice(row))
		was := a.Duration
		restores = append(restores, func() {
			if a.Duration != was {
				setLength(&written, way, a.Duration)
			}
			written.Progress = a.Progress
			*a = written
		})
	}
	return func() {
		for _, restore := range restores {
			restore()
		}
	}
}

func resolvedActivity(p *project.Project, row int, chosen project.Choice) project.Activity {
	alone := *p
	alone.Activities = p.Activities[row : row+1]
	return alone.Resolved(project.Timetable{{Choice: chosen}}).Activities[0]
}

// setLength makes a way take so long. A crew of that size gets the work to fill it.
func setLength(a *project.Activity, way project.Way, duration project.Work) {
	switch {
	case way.Crew > 0:
		a.SetWork(duration * project.Work(way.Crew/project.One))
	case way.Index > 0:
		a.OtherModes[way.Index-1].Duration = duration
	default:
		a.Duration = duration
	}
}

// Resize sets what remains of a row, which is its whole duration until it begins. What is done stays.
func (d *Draft) Resize(row int, remaining project.Work) {
	a, way := &d.Activities[row], d.wayInUse(row)
	restore := d.asDone(row)
	d.SetDuration(row, a.Done()+remaining)
	if a.Progress.UnderWay() {
		a.Progress.Remaining = remaining
	}
	restore()
	if way.Crew > 0 {
		work, _ := chart.WayTexts(&d.Calendar, a, 0)
		d.note("%s now has %s, for its crew of %s.", a.Label(), work, way.Crew)
	}
}
