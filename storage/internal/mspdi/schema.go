// Package mspdi reads and writes MS Project XML.
package mspdi

import (
	"encoding/xml"

	"maoa/solver/project"
	"maoa/storage/internal/xmlfile"
)

// Fields are text, so that absent differs from zero, and are in the order of Microsoft's schema.
type document struct {
	XMLName                 xml.Name
	SaveVersion             string                      `xml:",omitempty"`
	Name                    string                      `xml:",omitempty"`
	Title                   string                      `xml:",omitempty"`
	ScheduleFromStart       string                      `xml:",omitempty"`
	StartDate               string                      `xml:",omitempty"`
	FinishDate              string                      `xml:",omitempty"`
	CurrencySymbol          string                      `xml:",omitempty"`
	CurrencyCode            string                      `xml:",omitempty"`
	CalendarUID             string                      `xml:",omitempty"`
	MinutesPerDay           string                      `xml:",omitempty"`
	MinutesPerWeek          string                      `xml:",omitempty"`
	StatusDate              string                      `xml:",omitempty"`
	ProjectExternallyEdited string                      `xml:",omitempty"`
	Definitions             []attribute                 `xml:"ExtendedAttributes>ExtendedAttribute"`
	Calendars               []xmlfile.Lined[calendar]   `xml:"Calendars>Calendar"`
	Tasks                   []xmlfile.Lined[task]       `xml:"Tasks>Task"`
	Resources               []xmlfile.Lined[resource]   `xml:"Resources>Resource"`
	Assignments             []xmlfile.Lined[assignment] `xml:"Assignments>Assignment"`
}

type attribute struct {
	FieldID        string
	FieldName      string `xml:",omitempty"`
	Alias          string `xml:",omitempty"`
	Value          string `xml:",omitempty"`
	DurationFormat string `xml:",omitempty"`
}

type calendar struct {
	UID             string
	Name            string `xml:",omitempty"`
	IsBaseCalendar  string
	BaseCalendarUID string
	WeekDays        []weekDay   `xml:"WeekDays>WeekDay"`
	Exceptions      []exception `xml:"Exceptions>Exception"`
	WorkWeeks       []workWeek  `xml:"WorkWeeks>WorkWeek"`
}

type timePeriod struct{ FromDate, ToDate string }

type workingTime struct{ FromTime, ToTime string }

type workingTimes struct {
	Times []workingTime `xml:"WorkingTime"`
}

type weekDay struct {
	DayType      string // 1 is Sunday; 0 is an exception in the form of Project 2003
	DayWorking   string
	TimePeriod   *timePeriod
	WorkingTimes *workingTimes
}

type exception struct {
	TimePeriod    timePeriod
	Occurrences   string `xml:",omitempty"`
	Name          string `xml:",omitempty"`
	Type          string
	Period        string `xml:",omitempty"`
	DaysOfWeek    string `xml:",omitempty"`
	MonthItem     string `xml:",omitempty"`
	MonthPosition string `xml:",omitempty"`
	Month         string `xml:",omitempty"`
	MonthDay      string `xml:",omitempty"`
	DayWorking    string
	WorkingTimes  *workingTimes
}

type workWeek struct {
	TimePeriod timePeriod
	Name       string
	WeekDays   []weekDay `xml:"WeekDays>WeekDay"`
}

type task struct {
	UID                    string
	ID                     string
	Name                   string
	Active                 string `xml:",omitempty"`
	Manual                 string
	Type                   string
	IsNull                 string
	OutlineNumber          string `xml:",omitempty"`
	OutlineLevel           string
	Priority               string `xml:",omitempty"`
	Start                  string
	Finish                 string
	Duration               string
	DurationFormat         string
	Work                   string `xml:",omitempty"`
	Stop                   string `xml:",omitempty"`
	Resume                 string `xml:",omitempty"`
	Milestone              string
	Summary                string
	IsSubproject           string `xml:",omitempty"`
	ExternalTask           string `xml:",omitempty"`
	FixedCost              string `xml:",omitempty"`
	FixedCostAccrual       string `xml:",omitempty"`
	PercentComplete        string `xml:",omitempty"`
	Cost                   string `xml:",omitempty"`
	ActualStart            string `xml:",omitempty"`
	ActualFinish           string `xml:",omitempty"`
	ActualDuration         string `xml:",omitempty"`
	ActualWork             string `xml:",omitempty"`
	RemainingDuration      string
	RemainingWork          string `xml:",omitempty"`
	ConstraintType         string
	CalendarUID            string
	ConstraintDate         string      `xml:",omitempty"`
	Deadline               string      `xml:",omitempty"`
	LevelingDelay          string      `xml:",omitempty"`
	IgnoreResourceCalendar string      `xml:",omitempty"`
	Notes                  string      `xml:",omitempty"`
	Links                  []link      `xml:"PredecessorLink"`
	Attributes             []attribute `xml:"ExtendedAttribute"`
	Baselines              []baseline  `xml:"Baseline"`
}

type baseline struct {
	Number string
	Start  string `xml:",omitempty"`
	Finish string `xml:",omitempty"`
	Cost   string `xml:",omitempty"`
}

type link struct {
	PredecessorUID string
	Type           string
	CrossProject   string
	LinkLag        string // tenths of a minute, or a percentage
	LagFormat      string
}

type resource struct {
	UID            string
	ID             string
	Name           string
	Type           string
	IsNull         string
	MaxUnits       string
	AvailableFrom  string         `xml:",omitempty"`
	AvailableTo    string         `xml:",omitempty"`
	CanLevel       string         `xml:",omitempty"`
	StandardRate   string         `xml:",omitempty"`
	CostPerUse     string         `xml:",omitempty"`
	CalendarUID    string         `xml:",omitempty"`
	IsCostResource string         `xml:",omitempty"`
	Attributes     []attribute    `xml:"ExtendedAttribute"`
	Availability   []availability `xml:"AvailabilityPeriods>AvailabilityPeriod"`
	Rates          *rates
}

type rates struct {
	Periods []ratePeriod `xml:"Rate"`
}

type ratePeriod struct{ RatesTo, RateTable, StandardRate string }

type availability struct{ AvailableFrom, AvailableTo, AvailableUnits string }

type assignment struct {
	UID                   string
	TaskUID               string
	ResourceUID           string
	PercentWorkComplete   string `xml:",omitempty"`
	ActualFinish          string `xml:",omitempty"`
	ActualStart           string `xml:",omitempty"`
	ActualWork            string `xml:",omitempty"`
	Cost                  string `xml:",omitempty"`
	Finish                string
	LevelingDelay         string `xml:",omitempty"`
	OvertimeWork          string `xml:",omitempty"`
	RemainingOvertimeWork string `xml:",omitempty"`
	RemainingWork         string
	Start                 string
	Stop                  string `xml:",omitempty"`
	Resume                string `xml:",omitempty"`
	Units                 string
	Work                  string
}

// linkTypes is indexed by a link's Type.
var linkTypes = [...]project.LinkType{project.FF, project.FS, project.SF, project.SS}

// durationFormats is indexed by project.Unit. The elapsed form of each is one more.
var durationFormats = [...]int{project.Minutes: 3, project.Hours: 5, project.Days: 7, project.Weeks: 9}

const (
	percentFormat   = 19
	estimatedFormat = 32 // added to any format
)

// The values of a task's Type that exports use.
const (
	fixedUnits    = "0"
	fixedDuration = "1"
)

// The values of a task's Priority that say something.
const (
	usualPriority = "500"
	doNotLevel    = 1000
)

// noResource is the ResourceUID of an assignment that only holds a task's own progress.
const noResource = "-65535"

// The values of ConstraintType.
const (
	asSoonAsPossible = iota
	asLateAsPossible
	mustStartOn
	mustFinishOn
	startNoEarlier
	startNoLater
	finishNoEarlier
	finishNoLater
)

// The dates that MS Project uses for "always".
const (
	firstDate = "1984-01-01T00:00:00"
	lastDate  = "2049-12-31T23:59:00"
)
