package table

import "slices"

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
	IdleTime         Field = "Idle time"
	BaselineStart    Field = "Baseline start"
	BaselineFinish   Field = "Baseline finish"
	FirmPin          Field = "Firm pin"
	AsLateAsPossible Field = "As late as possible"
	LevelOfEffort    Field = "Level of effort"
	StartMilestone   Field = "Start milestone"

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

	// Cost is a fixed cost. TotalCost includes the resources', and on a phase its activities'.
	Cost         Field = "Cost"
	TotalCost    Field = "Total cost"
	BaselineCost Field = "Baseline cost"

	// Way names one way to do an activity, which has a row for each.
	Way Field = "Way"
	// ChosenWay and ChosenPeople go with the table's dates. FixedWay and FixedPeople bind the optimiser.
	ChosenWay    Field = "Chosen way"
	ChosenPeople Field = "Chosen people"
	FixedWay     Field = "Fixed way"
	FixedPeople  Field = "Fixed people"

	// DurationUnit is a column that gives the unit of each row's duration.
	DurationUnit Field = "Duration unit"
	// FromNode and ToNode are the events at the ends of an activity that is drawn as an arrow.
	FromNode Field = "From node"
	ToNode   Field = "To node"

	// computed marks results, such as float, that an import has no use for.
	computed Field = "computed"
	// other marks well-known columns that have no bearing on a schedule.
	other    Field = "other"
	capacity Field = "Capacity"

	// These are meanings of headings, which become fields or text once the other columns are known.
	due           Field = "due"
	timeTaken     Field = "time"
	likely        Field = "likely"
	spareDuration Field = "spare duration"
	earlyStart    Field = "early start"
	earlyFinish   Field = "early finish"
	subtask       Field = "subtask"
	equipment     Field = "equipment"
	headcount     Field = "headcount"
)

// Fields lists what a column can be mapped to.
func Fields() []Field {
	return []Field{
		Ignored, ID, Name, Duration, Predecessors, Successors, Resources, OneResource, Level, Outline,
		Start, Finish, NotBefore, Pin, Deadline, Notes, Assignments, Calendar, IgnoresCalendars, NeverCrossesLeave,
		ActualStart, ActualFinish, Remaining, Complete, Resume, IdleTime, BaselineStart, BaselineFinish,
		FirmPin, AsLateAsPossible, LevelOfEffort, StartMilestone,
		Work, Optimistic, Pessimistic, DurationUnit, Parent, Section, LinkType, Lag, FromNode, ToNode,
		Units, Milestone, Way, ChosenWay, ChosenPeople, FixedWay, FixedPeople, Cost, TotalCost, BaselineCost, Text,
	}
}

// Repeats reports whether several columns may hold the field.
func (f Field) Repeats() bool {
	return slices.Contains([]Field{Ignored, OneResource, Predecessors, Successors, Resources, LinkType, Lag, Text}, f)
}
