package document

import (
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"

	"maoa/solver/project"
)

// The fields that say what has happened. A phase has only the first.
const (
	Percent      Field = "Percent complete"
	ActualStart  Field = "Actual start"
	ActualFinish Field = "Actual finish"
	Remaining    Field = "Remaining"
)

// ProgressFields lists them in the grid's order.
func ProgressFields() []Field { return []Field{Percent, ActualStart, ActualFinish, Remaining} }

// Tracked reports whether a plan has a status date or any progress.
func Tracked(p *project.Project) bool { return p.StatusDate.Set || p.HasProgress() }

func (f Field) progressText(p *project.Project, row int) string {
	if !anyBegun(p, row) {
		return ""
	}
	switch a := p.Activities[row]; f {
	case Percent:
		return strconv.Itoa(percentOf(p, row)) + "%"
	case ActualStart:
		return formatActual(p, row, a.Progress.Start, project.Start)
	case ActualFinish:
		return formatActual(p, row, a.Progress.Finish, project.Finish)
	default:
		a.Duration = a.Remaining()
		return a.FormatDuration(&p.Calendar)
	}
}

// percentOf returns one row's percent complete, without working out the whole plan's.
func percentOf(p *project.Project, row int) int {
	part := *p
	part.Activities = p.Activities[row:p.SubtreeEnd(row)]
	return part.PercentComplete()[0]
}

// workRows returns the row itself or, for a phase, the activities in it.
func workRows(p *project.Project, row int) []int {
	var rows []int
	for end := p.SubtreeEnd(row); row < end; row++ {
		if !p.IsPhase(row) {
			rows = append(rows, row)
		}
	}
	return rows
}

func anyBegun(p *project.Project, row int) bool {
	for _, inner := range workRows(p, row) {
		if p.Activities[inner].Progress.Begun() {
			return true
		}
	}
	return false
}

// formatActual leaves out a time of day that the date implies.
func formatActual(p *project.Project, row int, actual project.Limit, edge project.Edge) string {
	if !actual.Set || !p.Calendar.Dated {
		return p.Calendar.FormatLimit(actual, edge)
	}
	midnight := dayOf(actual.At, edge)
	day := hoursOf(p, row).day(midnight)
	atEitherEnd := actual.At == day.Start || actual.At == day.Finish
	if actual.At == day.At(edge) || p.Activities[row].Duration == 0 && atEitherEnd {
		return project.FormatDate(midnight, project.Start)
	}
	return actual.At.Clock().Format("2006-01-02 15:04")
}

// parseActual takes a bare date for that day's first or last working moment. A milestone that was
// planned for that day keeps its moment.
func (d *Draft) parseActual(row int, text string, edge project.Edge) (project.Time, error) {
	t, err := d.Calendar.ParseTime(text, project.Start)
	if end, _ := d.Calendar.ParseTime(text, project.Finish); err != nil || end == t {
		return t, err
	}
	if planned := d.planned(row).Start; d.Activities[row].Duration == 0 && planned.Midnight() == t {
		return planned, nil
	}
	return hoursOf(d.Project, row).day(t).At(edge), nil
}

func parsePercent(text string) (int, error) {
	number := strings.TrimSpace(strings.TrimSuffix(text, "%"))
	value, err := strconv.ParseFloat(strings.Replace(number, ",", ".", 1), 64)
	if inRange := value >= 0 && value <= 100; err != nil || !inRange {
		return 0, fmt.Errorf("“%s” is not a percentage: write a number from 0 to 100", text)
	}
	if value == 0 || value == 100 {
		return int(value), nil
	}
	return min(99, max(1, int(math.Round(value)))), nil
}

// parseRemaining reads a duration, which is elapsed if the activity's is.
func (d *Draft) parseRemaining(a *project.Activity, text string) (project.Work, error) {
	var left project.Activity
	if _, err := strconv.ParseFloat(text, 64); err == nil && a.Elapsed {
		text += "ed"
	}
	switch err := left.ParseDuration(&d.Calendar, text, project.Days); {
	case err != nil || left.Duration == 0:
		return 0, err
	case a.Duration == 0:
		return 0, errors.New("a milestone has no duration to remain: give it 0% or 100%")
	case a.Elapsed && !left.Elapsed:
		return 0, errors.New("its duration is elapsed, so what remains is too: write it like 2ed")
	case left.Elapsed && !a.Elapsed:
		return 0, errors.New("its duration is working time, so what remains is too: write it like 2d")
	}
	return left.Duration, nil
}

func (d *Draft) setProgress(row int, f Field, text string) error {
	d.Tolerant = true
	rows := workRows(d.Project, row)
	for _, inner := range rows {
		d.record(inner)
	}
	defer d.asDone(rows...)()
	defer d.keepIdleTime(rows)
	text = strings.TrimSpace(text)
	switch {
	case text == "":
		d.clearProgress(row, f)
	case f == Percent:
		percent, err := parsePercent(text)
		if err != nil {
			return err
		}
		return d.setPercent(row, percent)
	case f == Remaining:
		left, err := d.parseRemaining(&d.Activities[row], text)
		if err != nil {
			return err
		}
		d.setRemaining(row, left)
	case f == ActualStart:
		return d.setActual(row, text, project.Start)
	default:
		return d.setActual(row, text, project.Finish)
	}
	return nil
}

func (d *Draft) setActual(row int, text string, edge project.Edge) error {
	t, err := d.parseActual(row, text, edge)
	if err != nil {
		return err
	}
	a := &d.Activities[row]
	switch {
	case a.Duration == 0:
		a.Progress = finished(t, t)
	case edge == project.Start:
		d.startAt(row, t)
	case a.Progress.Begun() && t < a.Progress.Start.At:
		return fmt.Errorf("that is before its actual start, %s: change that first", ActualStart.Text(d.Project, row))
	default:
		d.finishAt(row, t)
	}
	if status := d.StatusDate; status.Set && t > status.At {
		d.note("That date of %s is after the status date, %s.", a.Label(), DescribeStatusDate(d.Project))
	}
	return nil
}
