package table

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"maoa/solver/project"
	"maoa/storage/internal/placing"
	"maoa/storage/internal/text"
)

// estimateSymbol is a letter by which textbooks know the three estimates. Its m is not minutes.
var estimateSymbol = regexp.MustCompile(`(?i)(^|[\s(\[,_-])t?[ambop][)\]]?$|\(t?[ambop]\)`)

// columnUnit returns the unit that a column's heading, or the row under it, gives its bare numbers.
func (b *builder) columnUnit(column int) (measure, bool) {
	if m, named := b.measureIn(b.subheadings.Cell(column)); named {
		return m, true
	}
	heading := b.headings.Cell(column)
	if column == b.layout.column(Optimistic) {
		heading = withoutMinimum(heading, b.headings.Cell(b.layout.column(Pessimistic)))
	}
	isLettered := strings.HasSuffix(b.headings.Cell(b.layout.column(Optimistic)), "(a)")
	if b.columns[Optimistic] >= 0 || b.columns[Pessimistic] >= 0 || isLettered {
		heading = estimateSymbol.ReplaceAllString(heading, "")
	}
	if m, named := b.measureIn(heading); named {
		return m, true
	}
	unit, named := unitOf(heading)
	return measureOf(unit), named
}

// chooseUnits settles what a bare number means under Duration and Work.
func (b *builder) chooseUnits() {
	if b.layout.rangesAside {
		b.columns[Optimistic], b.columns[Pessimistic] = -1, -1 // until readRanges
	}
	b.durationUnit = b.bareUnit(measureOf(project.Days), Duration, Optimistic, Pessimistic)
	b.workUnit = b.bareUnit(measureOf(project.Hours), Work)
	// With no start, calendar days are simply days. With a finish as well, the dates show the working week.
	if b.columns[Start] < 0 || b.columns[Finish] >= 0 {
		b.durationUnit.elapsed = false
	}
	if unit, count := b.durationUnit.typed(); count == 1 {
		b.units[Duration] = unit
	}
	if b.columns[Duration] >= 0 {
		b.keepAsText(Work)
	}
}

func (b *builder) bareUnit(usual measure, fields ...Field) measure {
	for _, field := range fields {
		if m, named := b.columnUnit(b.columns[field]); named {
			return m
		}
	}
	column := b.columns[fields[0]]
	if m, named := b.titleUnit(fields[0]); named && column >= 0 {
		b.notes.Add("bare numbers under “%s” were taken as %s, as the title says", b.heading(column), m.unit)
		return m
	}
	if m, isTrackers := b.trackerUnit(column); isTrackers {
		b.notes.Add("the numbers under “%s” were taken as %s", b.heading(column), m.unit)
		return m
	}
	return usual
}

// trackerUnit knows a column of seconds or milliseconds by its large numbers, which are all whole minutes.
func (b *builder) trackerUnit(column int) (m measure, found bool) {
	const secondsInHour = 3600
	largest, areMilliseconds := 0, true
	for _, row := range b.rows {
		count, err := strconv.Atoi(plainID(row.Cell(column)))
		if err != nil {
			continue
		}
		if count%60 != 0 {
			return m, false
		}
		largest, areMilliseconds = max(largest, count), areMilliseconds && count%60_000 == 0
	}
	if areMilliseconds {
		return measure{unit: milliseconds}, largest > 0
	}
	return measure{unit: seconds}, largest >= secondsInHour && b.columns[DurationUnit] < 0
}

// readDuration reads a length of time that goes with the Duration column, such as what remains of it.
func (b *builder) readDuration(a *project.Activity, cell string, bare project.Unit) error {
	if bare == b.units[Duration] {
		return b.parseLength(a, cell, b.durationUnit)
	}
	return b.parseLength(a, cell, measureOf(bare))
}

// isLength tries a text without reporting on it.
func (b *builder) isLength(cell string) bool {
	_, ok := b.lengthOf(cell, measureOf(project.Minutes))
	return ok
}

func (b *builder) lengthOf(cell string, bare measure) (project.Work, bool) {
	var trial project.Activity
	err := b.parseTyped(&trial, b.asTyped(nil, cell, bare))
	return trial.Duration, isRead(err)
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
	isOneDate := b.cell(row, Start) == b.cell(row, Finish)
	switch {
	case b.p.IsPhase(i):
	case b.readEstimate(row, a):
		if a.Duration == 0 && b.notes.Levelled && isOneDate {
			finish = start // a milestone has one date, even at midnight
		}
	case b.isMilestone(row) && (isOneDate || !start.Set || !finish.Set):
	case start.Set && finish.Set && finish.At < start.At:
		return b.in(b.columns[Finish], a, errors.New("the finish is before the start"))
	case start.Set && finish.Set:
		b.datesOnly = append(b.datesOnly, i)
	case b.readWork(row, a):
		b.workOnly = append(b.workOnly, i)
	case isNothing(b.cell(row, Duration)): // any other cell has been reported
		b.notes.About(a, "it has no duration, and became a milestone")
	}
	b.notes.State(a, start, finish)
	return nil
}

func (b *builder) isMilestone(row Row) bool {
	cell := b.cell(row, Milestone)
	yes, _ := b.language.YesOrNo(plainID(cell))
	return yes || cell != "" && means(cell, Milestone)
}

// readEstimate gives the activity its row's duration or, failing that, the mean of its two extremes.
func (b *builder) readEstimate(row Row, a *project.Activity) bool {
	bare := b.durationUnit
	if word := b.cell(row, DurationUnit); !isNothing(word) {
		if named, known := b.measureNamed(strings.TrimSuffix(word, "(s)")); known {
			bare = named
		} else {
			b.notes.Lead(a, "“%s” is not a unit of time, so its duration was taken as %s", text.Excerpt(word), bare.unit)
		}
	}
	if b.readLength(row, a, Duration, bare) {
		return true
	}
	best, hasBest := b.lengthOf(b.cell(row, Optimistic), bare)
	worst, hasWorst := b.lengthOf(b.cell(row, Pessimistic), bare)
	if !hasBest || !hasWorst {
		return false
	}
	a.Duration = (best + worst + 1) / 2
	a.Unit, _ = bare.typed()
	b.notes.About(a, "it has no most likely duration, and was given the mean of the other two")
	return true
}

// readWork holds the work in the duration, until shareWork knows who does it.
func (b *builder) readWork(row Row, a *project.Activity) bool {
	return b.readLength(row, a, Work, b.workUnit)
}

// readLength reports whether the cell gave the activity a duration.
func (b *builder) readLength(row Row, a *project.Activity, field Field, bare measure) bool {
	cell := b.cell(row, field)
	switch {
	case cell == "":
		return false
	case isUnknown(cell):
		b.notes.Lead(a, "its duration is “%s”, so it is a milestone unless other cells give it one", cell)
		return false
	case isNothing(cell):
		return false
	case !strings.ContainsAny(cell, "0123456789") && means(cell, Milestone):
		return true
	}
	err := b.parseLength(a, cell, bare)
	if isRead(err) {
		err = b.in(b.columns[field], a, err)
	} else {
		b.notes.Lead(a, "its duration was lost (%s), so it is a milestone unless other cells give it one: %v",
			row.Place, err)
	}
	if b.lengths.count(row.Place, err); err == nil && a.Unit == project.Minutes && isTrackers(bare) {
		a.Unit = project.Hours
	}
	return err == nil
}

func isTrackers(m measure) bool { return m.unit == seconds || m.unit == milliseconds }

func (b *builder) checkLengths() error {
	heading := b.heading(firstFound(b.columns[Duration], b.columns[Work]))
	return b.lengths.verdict(heading, "durations", "if another column has them, pass --column duration=HEADING")
}

// shareWork divides an activity's work among the units that are assigned to it.
func (b *builder) shareWork() error {
	for _, row := range b.workOnly {
		a := &b.p.Activities[row]
		if a.Duration = b.sharedWork(a); a.Duration > project.MaxWork {
			return fmt.Errorf("%s: its work takes longer than the limit of %d minutes",
				b.rows[row].Place, project.MaxWork)
		}
	}
	if len(b.workOnly) > 0 {
		b.notes.Add("“%s” was taken as work, in %s unless a cell says otherwise, "+
			"and shared among each activity's resources",
			b.heading(b.columns[Work]), b.workUnit.unit)
	}
	return nil
}

// sharedWork returns how long an activity's resources take over the work that its duration holds.
func (b *builder) sharedWork(a *project.Activity) project.Work {
	var units project.Work
	for _, d := range a.Demands {
		if !b.namesStock(d.Resource) {
			units += project.Work(d.Amount)
		}
	}
	if units == 0 {
		return a.Duration
	}
	return (a.Duration*project.Work(project.One) + units - 1) / units
}

// fitDurations gives an activity that has only dates the time that it can work between them.
func (b *builder) fitDurations() error {
	if len(b.datesOnly) == 0 {
		return nil
	}
	plain := b.p.Resolved(nil)
	if err := plain.Validate(); err != nil {
		return err
	}
	times := placing.Of(plain)
	for _, row := range b.datesOnly {
		a := &b.p.Activities[row]
		stated := b.notes.Stated[a.ID]
		a.Duration = times.Work(row, project.Interval{Start: stated.Start.At, Finish: stated.Finish.At})
	}
	return nil
}
