package document

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"maoa/solver/project"
)

// The least and the most that an activity's duration may turn out. They are typed for the way in use.
const (
	Optimistic  Field = "Optimistic"
	Pessimistic Field = "Pessimistic"
)

// Few plans have these, so they are copied only where they say something.
var estimatingFields = []Field{Cost, Optimistic, Pessimistic}

var errOutOfOrder = errors.New("a range must hold the duration")

func (f Field) estimateOf(a *project.Activity) *project.Work {
	if f == Optimistic {
		return &a.Optimistic
	}
	return &a.Pessimistic
}

func lengthText(c *project.Calendar, a *project.Activity, length project.Work) string {
	if length == 0 {
		return ""
	}
	written := project.Activity{Duration: length, Unit: a.Unit, Elapsed: a.Elapsed}
	return written.FormatDuration(c)
}

func (d *Draft) setEstimate(row int, f Field, text string) error {
	a, c := &d.Activities[row], &d.Calendar
	if strings.TrimSpace(text) == "" {
		*f.estimateOf(a) = 0
		return nil
	}
	duration := a.Duration
	if a.HasModes() {
		duration = a.ModeOf(d.choice(row)).Duration
	}
	var typed project.Activity
	if err := typed.ParseDuration(c, text, project.Days); err != nil {
		return err
	}
	*f.estimateOf(a) = inProportion(typed.Duration, duration, a.Duration)
	given, own := typed.FormatDuration(c), lengthText(c, a, duration)
	switch {
	case a.LevelOfEffort:
		return fmt.Errorf("%w, and a level of effort has none of its own", errOutOfOrder)
	case duration == 0:
		return fmt.Errorf("%w, and a milestone has none", errOutOfOrder)
	case typed.Duration == 0:
		return errors.New("that must be more than 0: leave it empty to give none")
	case typed.Elapsed != a.Elapsed:
		return fmt.Errorf("its durations are all in working time, or all elapsed: write this one like %s", own)
	case f == Optimistic && typed.Duration > duration:
		return fmt.Errorf("%w: the optimistic %s is longer than %s", errOutOfOrder, given, own)
	case f == Pessimistic && typed.Duration < duration:
		return fmt.Errorf("%w: the pessimistic %s is shorter than %s", errOutOfOrder, given, own)
	}
	return nil
}

// inProportion returns what an estimate of one duration comes to for another.
func inProportion(estimate, from, to project.Work) project.Work {
	if estimate == 0 || from == 0 {
		return estimate
	}
	return min(project.MaxWork, scaled(estimate, to, from))
}

// keepRange returns a function that keeps an activity's range in proportion, after its Duration has come to stand
// for another way, another crew or days of another length.
func keepRange(a *project.Activity) func() {
	was := a.Duration
	return func() {
		a.Optimistic = inProportion(a.Optimistic, was, a.Duration)
		a.Pessimistic = inProportion(a.Pessimistic, was, a.Duration)
	}
}

func outsideRange(p *project.Project, row int) bool {
	a := &p.Activities[row]
	passed := a.Optimistic > a.Duration || a.Pessimistic > 0 && a.Pessimistic < a.Duration
	return passed && !p.IsPhase(row) && !a.LevelOfEffort
}

// warnOfRanges tells of the durations that the edit has taken outside their ranges.
func (d *Draft) warnOfRanges() {
	var passed []*project.Activity
	for row := range d.Activities {
		if outsideRange(d.Project, row) {
			passed = append(passed, &d.Activities[row])
		}
	}
	if before := d.before.Project; len(passed) > 0 && before != nil {
		rows := before.Rows()
		passed = slices.DeleteFunc(passed, func(a *project.Activity) bool {
			row, found := rows[a.ID]
			return found && outsideRange(before, row)
		})
	}
	if len(passed) > 0 {
		d.note("The duration is now outside the optimistic and pessimistic ones for %s: change those too.", listOf(passed))
	}
}
