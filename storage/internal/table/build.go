package table

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"maoa/solver/project"
	"maoa/storage/internal/report"
	"maoa/storage/internal/text"
	"maoa/storage/internal/vocabulary"
)

type builder struct {
	layout   Layout
	columns  map[Field]int
	units    map[Field]project.Unit // of a bare number, from the heading
	headings Row
	titles   []Row // above the headings
	rows     []Row // one for each activity
	p        *project.Project
	notes    *report.Report
	line     *project.Timeline

	dates dateStyle

	datesOnly []int // the activities that have a start and a finish, but no duration
	// actuals holds each row's actual dates as the table has them, which may not be whole.
	actuals []project.Progress

	resourceTable resourceTable
	resources     resourceBook
	calendarTable calendarTable
	calendars     map[string]int  // by name
	undescribed   map[string]bool // the calendars that are only named
	settingTable  settingTable

	language vocabulary.Language
	// subheadings is a second row of headings, or one of units.
	subheadings Row
	// durationUnit and workUnit are those of a bare number.
	durationUnit, workUnit measure
	lengths                tally
	parsedLengths          map[typedLength]parsedLength
	workOnly               []int // the activities that have work, but no duration

	rates      moneyColumn
	currencies []string // with which sums and their headings are marked

	open *openPlan // nil if the plan has no choices

	entries   []entry         // one for each of rows
	mentioned map[string]bool // what the links name; made when first needed
	directory *directory
	links     int // made so far
	// Each of these tables has its headings first.
	linkTables, assignmentTables [][]Row
}

// Build makes a plan from a table.
func Build(rows []Row, layout Layout, notes *report.Report) (*project.Project, error) {
	rows, err := restoreRetyped(rows, layout, notes)
	if err != nil {
		return nil, err
	}
	rows = flattenStairs(rows, layout)
	b := builder{
		layout: layout, p: project.New(), notes: notes,
		columns: map[Field]int{}, units: map[Field]project.Unit{}, undescribed: map[string]bool{},
	}
	b.language, b.parsedLengths = layout.language(rows), map[typedLength]parsedLength{}
	b.headings, b.titles = layout.headings(rows), rows[:max(0, layout.Header)]
	noteLayout(rows, layout, notes)
	if err := b.checkLayout(); err != nil {
		return nil, err
	}
	// A table with these columns says for itself which dates are limits, as our exports do.
	notes.Levelled = b.columns[NotBefore] >= 0 && b.columns[Pin] >= 0
	following, capacities, err := b.sortRows(rows[layout.Header+1:])
	if err != nil {
		return nil, err
	}
	b.narrowFigures()
	sections := splitSections(following)
	b.resourceTable = newResourceTable(sections[resourceSection], notes)
	b.calendarTable = newCalendarTable(sections[calendarSection])
	b.settingTable = newSettingTable(sections[settingSection])
	b.linkTables, b.assignmentTables = tablesOf(following, linkSection), tablesOf(following, assignmentSection)
	b.chooseUnits()
	b.arrangeRows()
	steps := []func() error{
		b.chooseDateOrder, b.readTimeAxis, b.checkDates,
		func() error { return b.declareResources(capacities) },
		b.addActivities, b.each(b.readHours), b.each(b.readTimes), b.each(b.readDemands), b.inferWeek,
		b.fillGaps, b.settleWays, b.readChoices, b.addLinks,
		b.each(b.readPlacement), b.fitToDates, b.readTracking,
	}
	for _, step := range steps {
		if err := step(); err != nil {
			return nil, err
		}
	}
	b.holdStarts()
	b.reopen()
	b.noteIdleCalendars()
	b.readRanges()
	b.readCosts()
	b.readTexts()
	return b.p, nil
}

func (b *builder) readTimeAxis() error {
	b.dates.serial = b.hasSerialDates()
	if err := b.readSettings(); err != nil {
		return err
	}
	if err := b.readCalendars(); err != nil {
		return err
	}
	if !b.p.Calendar.Dated {
		b.findStart()
	}
	if err := b.p.Calendar.Validate(); err != nil {
		return err
	}
	b.line = b.p.Calendar.Timeline()
	return b.readStatusDate()
}

// fillGaps supplies the capacities and durations that the table leaves open.
func (b *builder) fillGaps() error {
	if err := cmp.Or(b.checkLengths(), b.readAssignmentTables()); err != nil {
		return err
	}
	b.readCrewWork()
	if err := b.shareWork(); err != nil {
		return err
	}
	b.notes.TidyPhases(b.p)
	if err := b.readWays(); err != nil {
		return err
	}
	b.freeUnsizedStocks()
	b.notes.GuessCapacities(b.p, b.resources.unsized)
	return b.fitDurations()
}

func (b *builder) checkLayout() error {
	for _, field := range Fields() {
		b.columns[field] = b.layout.column(field)
		b.units[field], _ = unitOf(b.headings.Cell(b.columns[field]))
	}
	for column, field := range b.layout.Columns {
		if !field.Repeats() && b.columns[field] != column {
			return fmt.Errorf("two columns are mapped to %s", field)
		}
	}
	seen := "it has no headings"
	if b.layout.Header >= 0 {
		seen = fmt.Sprintf("%s has the headings “%s”", b.headings.Place, text.Excerpt(strings.Join(b.headings.Cells, ", ")))
	}
	switch has := func(field Field) bool { return b.columns[field] >= 0 }; {
	case !has(Name) && !has(ID) && (!has(FromNode) || !has(ToNode)):
		return fmt.Errorf("the table needs a Name or an ID column; %s", seen)
	case !b.layout.hasLengths():
		return fmt.Errorf("the table needs a Duration column, or Start and Finish; %s", seen)
	}
	return nil
}

func (b *builder) cell(row Row, field Field) string { return row.Cell(b.columns[field]) }

// sortRows keeps the activities' rows, and returns the tables that may follow them and the
// row of capacities that may be among them.
func (b *builder) sortRows(rows []Row) (following []Row, capacities Row, err error) {
	for i, row := range rows {
		switch {
		case slices.Equal(row.Cells, b.headings.Cells): // repeated on each printed page
		case i == 0 && b.readSubheadings(row):
		case b.layout.isBeside(row) && sectionOf(row) == noSection:
		case !b.hasNumber(row) && sectionOf(row) != noSection:
			following = rows[i:]
		case !b.notes.Levelled && opensOtherTable(b.headings, rows, i):
			following = fromNextSection(rows[i:])
			b.notes.Lead(nil, "%s begins another table (“%s”), whose %d rows were not read", row.Place,
				text.Excerpt(strings.TrimSpace(strings.Join(row.Cells, " "))), len(rows)-i-len(following))
		case b.columns[OneResource] >= 0 && b.layout.isCapacityRow(row):
			capacities = row
		case b.isTotal(row) || countFilled(row) == 1 && b.isRemark(row) || b.isUnused(row) || b.isActualsRow(row):
			b.skip(row)
		case b.layout.Header >= 0 && len(row.Cells) > len(b.layout.Columns):
			return nil, Row{}, fmt.Errorf("%s has %d cells, but there are %d headings: "+
				"put quotes around a cell that holds the delimiter, or head the extra column",
				row.Place, len(row.Cells), len(b.layout.Columns))
		default:
			b.rows = append(b.rows, row)
		}
		if following != nil {
			break
		}
	}
	if len(b.rows) == 0 {
		err = errors.New("the table has headings but no activities, so there is nothing to schedule")
	}
	return following, capacities, err
}

// hasNumber spares most rows of a wide table the search for headings in each of their cells.
func (b *builder) hasNumber(row Row) bool {
	return slices.ContainsFunc([]Field{Duration, Work, Start, Finish}, func(field Field) bool {
		return startsWithDigit(b.cell(row, field))
	})
}

func (b *builder) skip(row Row) {
	words := strings.Fields(strings.Join(row.Cells, " "))
	b.notes.Add("%s (“%s”) is not an activity, and was skipped", row.Place, text.Excerpt(strings.Join(words, " ")))
}

func (b *builder) each(read func(index int, row Row, a *project.Activity) error) func() error {
	return func() error {
		for i, row := range b.rows {
			if err := read(i, row, &b.p.Activities[i]); err != nil {
				return fmt.Errorf("%s, %w", row.Place, err)
			}
		}
		return nil
	}
}

// in names the column of an error. A value that had to be rounded becomes a note instead.
func (b *builder) in(column int, a *project.Activity, err error) error {
	if errors.Is(err, project.ErrRounded) {
		b.notes.About(a, "%s", strings.Replace(err.Error(), "must be", "was", 1))
		return nil
	}
	if err == nil {
		return nil
	}
	return fmt.Errorf("column %s: %w", b.heading(column), err)
}

// heading names a column, by its number if need be.
func (b *builder) heading(column int) string {
	return cmp.Or(b.headings.Cell(column), strconv.Itoa(column+1))
}

// keepAsText also makes a text field of a column, which the plan would otherwise not show.
func (b *builder) keepAsText(field Field) {
	if column := b.columns[field]; column >= 0 {
		b.layout.Columns = slices.Clone(b.layout.Columns)
		b.layout.Columns[column] = Text
	}
}

var wholeWithPoint = regexp.MustCompile(`^(\d+)\.0+$`)

// plainID undoes what happens to a column of whole numbers that a script held as floats.
func plainID(cell string) string {
	if !strings.HasSuffix(cell, "0") {
		return cell
	}
	return wholeWithPoint.ReplaceAllString(cell, "$1")
}

func (b *builder) readPlacement(_ int, row Row, a *project.Activity) (err error) {
	if a.FirmPin, err = parseFlag(b.cell(row, FirmPin)); err != nil {
		return b.in(b.columns[FirmPin], a, err)
	}
	if a.StartMilestone, err = parseFlag(b.cell(row, StartMilestone)); err != nil {
		return b.in(b.columns[StartMilestone], a, err)
	}
	if a.LevelOfEffort, err = parseFlag(b.cell(row, LevelOfEffort)); err != nil {
		return b.in(b.columns[LevelOfEffort], a, err)
	}
	a.AsLateAsPossible, err = parseFlag(b.cell(row, AsLateAsPossible))
	return b.in(b.columns[AsLateAsPossible], a, err)
}
