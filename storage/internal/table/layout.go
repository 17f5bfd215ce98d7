package table

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	"maoa/solver/project"
	"maoa/storage/internal/vocabulary"
)

// Field is what a column holds. Its value is its name for the user.
type Field string

// The fields.
const (
	Ignored      Field = "Not imported"
	ID           Field = "ID"
	Name         Field = "Name"
	Duration     Field = "Duration"
	Predecessors Field = "Predecessors"
	Successors   Field = "Successors"
	Resources    Field = "Resources"
	OneResource  Field = "One resource"
	Level        Field = "Level"
	Outline      Field = "Outline number"
	Start        Field = "Start"
	Finish       Field = "Finish"
	NotBefore    Field = "Not before"
	Pin          Field = "Pinned start"
	Deadline     Field = "Deadline"
	Notes        Field = "Notes"
	Assignments  Field = "Assignments"

	Calendar          Field = "Calendar"
	IgnoresCalendars  Field = "Ignores resource calendars"
	NeverCrossesLeave Field = "Never crosses leave"

	ActualStart      Field = "Actual start"
	ActualFinish     Field = "Actual finish"
	Remaining        Field = "Remaining"
	Complete         Field = "Percent complete"
	Resume           Field = "Resume"
	BaselineStart    Field = "Baseline start"
	BaselineFinish   Field = "Baseline finish"
	FirmPin          Field = "Firm pin"
	AsLateAsPossible Field = "As late as possible"

	Work        Field = "Work"
	Optimistic  Field = "Optimistic"
	Pessimistic Field = "Pessimistic" // beside these two, Duration is the most likely
	Parent      Field = "Parent"
	Section     Field = "Section"
	LinkType    Field = "Link type"
	Lag         Field = "Lag"
	Units       Field = "Units" // how much of its resource an activity needs
	Milestone   Field = "Milestone"
	Text        Field = "Text"

	// DurationUnit is a column that gives the unit of each row's duration.
	DurationUnit Field = "Duration unit"
	// FromNode and ToNode are the events at the ends of an activity that is drawn as an arrow.
	FromNode Field = "From node"
	ToNode   Field = "To node"

	// computed marks the columns of our own exports that an import has no use for.
	computed Field = "computed"
	// unsupported marks well-known columns that hold nothing that a plan can keep.
	unsupported Field = "unsupported"
	capacity    Field = "Capacity"
)

// Fields lists what a column can be mapped to.
func Fields() []Field {
	return []Field{
		Ignored, ID, Name, Duration, Predecessors, Successors, Resources, OneResource, Level, Outline,
		Start, Finish, NotBefore, Pin, Deadline, Notes, Assignments, Calendar, IgnoresCalendars, NeverCrossesLeave,
		ActualStart, ActualFinish, Remaining, Complete, Resume, BaselineStart, BaselineFinish,
		FirmPin, AsLateAsPossible,
		Work, Optimistic, Pessimistic, DurationUnit, Parent, Section, LinkType, Lag, FromNode, ToNode,
		Units, Milestone, Text,
	}
}

// Repeats reports whether several columns may hold the field.
func (f Field) Repeats() bool {
	return slices.Contains([]Field{Ignored, OneResource, Predecessors, Successors, Resources, LinkType, Lag, Text}, f)
}

// synonyms holds headings without case, spaces or punctuation. Where a table has two for one field,
// the earlier here wins.
var synonyms = map[Field]string{
	ID:           "id taskid activityid jobid # no nr num number taskno tasknumber activityno activitynumber jobnr code activitycode ref key row uniqueid uid",
	Name:         "name taskname activityname task activity job title jobname item summary description taskdescription activitydescription",
	Duration:     "duration dur originalduration plannedduration estimatedduration taskduration activityduration length estimate time days workdays workingdays hours weeks minutes periods",
	Predecessors: "predecessors predecessor pred preds after dependson depends dependencies dependency predecessorids predecessorid immediatepredecessors immediatepredecessor precededby prerequisites follows blockedby",
	Successors:   "successors successor succ immediatesuccessors followedby",
	Resources:    "resources resourcenames resource resourcename needs assignedto assignee assignees assigned resourcesneeded resourcedemand who",
	Level:        "level outlinelevel indent indentlevel wbslevel depth",
	Outline:      "outlinenumber wbs wbscode outline",
	Start:        "start startdate begindate begin plannedstart scheduledstart starttime starts",
	Finish:       "finish finishdate enddate end plannedfinish scheduledfinish finishtime endtime finishes",
	NotBefore:    "notbefore earliestbegin startnoearlierthan releasedate",
	Pin:          "pinnedstart pin pinned muststarton fixedstart",
	Deadline:     "deadline duedate due",
	Notes:        "notes note comments comment remarks description",
	Assignments:  "assignments",
	computed:     "float critical delay baselinechange",
	unsupported:  "cost work priority coordinator taskcolor weblink status budget milestone totalslack freeslack taskmode active",
	capacity:     "capacity capacities maxunits maximumunits available availability units limit quantity",

	Calendar:          "calendar taskcalendar activitycalendar calendarname basecalendar",
	IgnoresCalendars:  "ignoresresourcecalendars ignoreresourcecalendars ignoreresourcecalendar",
	NeverCrossesLeave: "nevercrossesleave",

	ActualStart: "actualstart actualstartdate actstart actstartdate actualbegin startactual datestarted startedon",
	ActualFinish: "actualfinish actualfinishdate actualend actualenddate actfinish actenddate finishactual endactual " +
		"datecompleted completeddate completedon finishedon",
	Remaining: "remaining remainingduration remduration remdur durationremaining timeremaining daysremaining",
	Complete: "percentcomplete complete durationcomplete activitycomplete percentcomp pctcomplete comp " +
		"percentagecomplete percentcompleted completed completion percentdone done progress",
	Resume:           "resume resumedate",
	BaselineStart:    "baselinestart baselinestartdate blstart blprojectstart baselinebegin",
	BaselineFinish:   "baselinefinish baselinefinishdate baselineend baselineenddate blfinish blprojectfinish",
	FirmPin:          "firmpin",
	AsLateAsPossible: "aslateaspossible alap",
}

type meaning struct {
	field Field
	rank  int
}

var meanings = func() map[string][]meaning {
	all := map[string][]meaning{}
	for _, field := range append(Fields(), computed, unsupported, capacity) {
		for rank, word := range strings.Fields(synonyms[field]) {
			all[word] = append(all[word], meaning{field, rank})
		}
	}
	return all
}()

var (
	bracketed  = regexp.MustCompile(`[(\[][^)\]]*[)\]]`)
	unitSuffix = regexp.MustCompile(`(?i)^(.*?)[\s_(\[,/-]*(?:\bin\s+|_in_)?(?:work(?:ing)?\s*)?(\pL+)[)\]]?$`)
)

func squash(heading string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) || r == '#' && heading == "#" {
			return unicode.ToLower(r)
		}
		return -1
	}, heading)
}

// unitOf returns the unit that ends a heading, and the heading without it.
func unitOf(heading string) (rest string, unit project.Unit, found bool) {
	if parts := unitSuffix.FindStringSubmatch(heading); parts != nil {
		if unit, found = project.ParseUnit(parts[2]); found {
			return parts[1], unit, true
		}
		if word, cut := strings.CutPrefix(squash(heading), "duration"); cut {
			unit, found = project.ParseUnit(strings.TrimPrefix(word, "in"))
			return "duration", unit, found
		}
	}
	return heading, project.Days, false
}

func meaningsOf(heading string) []meaning {
	if _, marked := MarkedText(heading); marked {
		return []meaning{{field: Text}}
	}
	if len(heading) > 60 {
		return nil
	}
	if found := meanings[squash(heading)]; found != nil {
		return found
	}
	if rest, _, hasUnit := unitOf(heading); hasUnit {
		return meanings[squash(rest)]
	}
	return meanings[squash(bracketed.ReplaceAllString(heading, ""))]
}

func means(heading string, field Field) bool {
	return slices.ContainsFunc(meaningsOf(heading), func(m meaning) bool { return m.field == field })
}

// findHeader returns the early row with the most known headings, and their count.
func findHeader(rows []Row) (header, known int) {
	const mostTitleRows = 30
	header = min(0, len(rows)-1)
	for i, row := range rows[:min(len(rows), mostTitleRows)] {
		if known > 0 && isCalendarHeader(row) { // its headings are well known too
			break
		}
		count := 0
		for _, cell := range row.Cells {
			if meaningsOf(cell) != nil {
				count++
			}
		}
		if count > max(known, 1) {
			header, known = i, count
		}
		if known > 2 {
			break
		}
	}
	return header, known
}

// DateOrder says how to read a date such as 01/02/03.
type DateOrder string

// The orders. The zero value has the dates themselves decide.
const (
	DayFirst   DateOrder = "dmy"
	MonthFirst DateOrder = "mdy"
	YearFirst  DateOrder = "ymd"
)

// Layout says how to read a table.
type Layout struct {
	Header    int // index of the row of headings, or -1
	Columns   []Field
	DateOrder DateOrder

	doubts      []Doubt
	suggestions map[Field]int // the likeliest column for a needed field that none was given
}

func (l Layout) column(field Field) int { return slices.Index(l.Columns, field) }

func (l Layout) has(field Field) bool { return l.column(field) >= 0 }

// headings returns the row of headings, which is empty if there is none.
func (l Layout) headings(rows []Row) Row {
	if l.Header < 0 {
		return Row{}
	}
	return rows[l.Header]
}

// columnsOf returns the columns that hold a field, from left to right.
func (l Layout) columnsOf(field Field) (columns []int) {
	for column, held := range l.Columns {
		if held == field {
			columns = append(columns, column)
		}
	}
	return columns
}

// language returns that of the headings, whose units and link codes come before those of other languages.
func (l Layout) language(rows []Row) vocabulary.Language {
	if l.Header < 0 {
		return vocabulary.English
	}
	return vocabulary.LanguageOf(rows[l.Header].Cells)
}

// Detect finds the headings of a table that has rows, and what they mean.
func Detect(rows []Row) Layout {
	header, _ := findHeader(rows)
	return Under(rows, header)
}

// WithHeader takes another row for the headings, or -1 for none, and maps the columns anew.
func (l Layout) WithHeader(rows []Row, header int) Layout {
	found := Under(rows, header)
	found.DateOrder = l.DateOrder
	return found
}

// Under finds what the headings in one row mean. With -1 for none, no column is mapped.
func Under(rows []Row, header int) Layout {
	var headings []string
	if header >= 0 {
		headings = rows[header].Cells
	} else {
		headings = make([]string, len(slices.MaxFunc(rows, func(a, b Row) int { return len(a.Cells) - len(b.Cells) }).Cells))
	}
	l := Layout{Header: header, Columns: slices.Repeat([]Field{Ignored}, len(headings))}
	for _, field := range Fields() {
		best, bestRank := -1, 0
		for column, heading := range headings {
			for _, m := range meaningsOf(heading) {
				if m.field == field && l.Columns[column] == Ignored && (best < 0 || m.rank < bestRank) {
					best, bestRank = column, m.rank
				}
			}
		}
		if best >= 0 {
			l.Columns[best] = field
		}
	}
	l.keepMarkedTexts(headings)
	var capacities Row
	if !slices.ContainsFunc(headings, func(heading string) bool { return heading != "" && meaningsOf(heading) == nil }) {
		return l
	}
	if i := slices.IndexFunc(rows[header+1:], l.isCapacityRow); i >= 0 && !isResourceHeader(rows[header+1+i]) {
		capacities = rows[header+1+i]
	}
	for column, heading := range headings {
		numbers := len(capacities.Cells) > 0 && allAmounts(rows[header+1:], column)
		if heading != "" && meaningsOf(heading) == nil && (isCapacity(capacities.Cell(column)) || numbers) {
			l.Columns[column] = OneResource
		}
	}
	return l
}

// isCapacityRow knows the row by its label, and by having no duration as an activity of that name would.
func (l Layout) isCapacityRow(row Row) bool {
	label := slices.IndexFunc(row.Cells, func(cell string) bool { return means(cell, capacity) })
	duration := l.column(Duration)
	return label >= 0 && (label == duration || empty(row.Cell(duration)) && empty(row.Cell(l.column(Finish)))) &&
		slices.ContainsFunc(row.Cells, isCapacity)
}

const unlimited = "unlimited"

func isUnlimited(cell string) bool {
	return slices.Contains([]string{unlimited, "no limit", "infinite", "∞"}, strings.ToLower(cell))
}

func isCapacity(cell string) bool {
	_, err := project.ParseAmount(cell)
	return err == nil || isUnlimited(cell)
}

func allAmounts(rows []Row, column int) bool {
	return !slices.ContainsFunc(rows, func(row Row) bool {
		_, err := project.ParseAmount(row.Cell(column))
		return err != nil && !empty(row.Cell(column))
	})
}

// empty recognises the ways in which people write "nothing".
func empty(cell string) bool {
	return len(cell) <= 4 && slices.Contains([]string{"", "-", "--", "–", "—", "none", "n/a", "#n/a", "na", "null", "nan"}, strings.ToLower(cell))
}

// IsHeader reports whether most of the cells, and at least two, are known headings.
func IsHeader(cells []string) bool {
	_, known := findHeader([]Row{{Cells: cells}})
	return 2*known > len(cells)
}
