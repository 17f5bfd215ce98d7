package table

import (
	"cmp"
	"errors"
	"regexp"

	"maoa/solver/project"
	"maoa/storage/internal/placing"
)

var months = regexp.MustCompile(`^(?i)([\d.,]+)\s*(e?)(mo|mons?|months?)\??$`)

// parseMonths reads MS Project's months, which a planner cannot type. parts is a match of months.
func (b *builder) parseMonths(a *project.Activity, parts []string) (length project.Work, elapsed bool, err error) {
	month, meaning := project.Calendar{DayLength: 4 * b.p.Calendar.WeekLength}, "4 working weeks"
	if parts[2] != "" {
		month.DayLength, meaning = project.Work(30*project.Day), "30 elapsed days"
	}
	length, _, err = month.ParseDuration(parts[1], project.Days)
	b.notes.About(a, "in “%s”, a month was taken as %s", parts[0], meaning)
	return length, parts[2] != "" && length > 0, err
}

func (b *builder) readDuration(a *project.Activity, cell string, bare project.Unit) (err error) {
	parts := months.FindStringSubmatch(cell)
	if parts == nil {
		return a.ParseDuration(&b.p.Calendar, cell, bare)
	}
	if a.Duration, a.Elapsed, err = b.parseMonths(a, parts); !a.Elapsed {
		a.Unit = project.Weeks
	}
	return err
}

func (b *builder) readTimes(i int, row Row, a *project.Activity) error {
	var start, finish project.Limit
	actual := &b.actuals[i]
	if err := b.readLimits(row, a, map[Field]*project.Limit{
		Start: &start, Finish: &finish, NotBefore: &a.NotBefore, Pin: &a.Pin, Deadline: &a.Deadline,
		ActualStart: &actual.Start, ActualFinish: &actual.Finish, Resume: &actual.Resume,
	}); err != nil {
		return err
	}
	start, finish = cmp.Or(start, actual.Start), cmp.Or(finish, actual.Finish)
	var err error
	switch cell := b.cell(row, Duration); {
	case b.p.IsPhase(i):
	case !empty(cell):
		err = b.readDuration(a, cell, b.units[Duration])
		if a.Duration == 0 && b.notes.Levelled && b.cell(row, Start) == b.cell(row, Finish) {
			finish = start // a milestone has one date, even at midnight
		}
	case start.Set && finish.Set && finish.At < start.At:
		return b.in(b.columns[Finish], a, errors.New("the finish is before the start"))
	case start.Set && finish.Set:
		b.datesOnly = append(b.datesOnly, i)
	default:
		b.notes.About(a, "it has no duration, and became a milestone")
	}
	b.notes.State(a, start, finish)
	return b.in(b.columns[Duration], a, err)
}

// fitDurations gives an activity that has only dates the time that it can work between them.
func (b *builder) fitDurations() error {
	if len(b.datesOnly) == 0 {
		return nil
	}
	if err := b.p.Validate(); err != nil {
		return err
	}
	times := placing.Of(b.p)
	for _, row := range b.datesOnly {
		a := &b.p.Activities[row]
		stated := b.notes.Stated[a.ID]
		a.Duration = times.Work(row, project.Interval{Start: stated.Start.At, Finish: stated.Finish.At})
	}
	return nil
}
