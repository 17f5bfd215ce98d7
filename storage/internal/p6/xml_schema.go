package p6

import "maoa/storage/internal/xmlfile"

// The elements of P6 XML that are read. A field without a tag has the element's name.

type xmlDocument struct {
	xmlShared
	Project, BaselineProject []xmlfile.Lined[xmlProject]
	Resource, Role           []xmlResource
	ResourceRate             []xmlfile.Lined[xmlRate]
	RoleRate, RoleLimit      []xmlfile.Lined[xmlRate]
	RoleRateNew              []xmlfile.Lined[xmlRate]
	UnitOfMeasure, UDFType   []xmlName
	NotebookTopic            []xmlName
	Currency                 string `xml:"DisplayCurrency>Currency>Id"`
}

// xmlShared is what may be global, or a project's own.
type xmlShared struct {
	Calendar         []xmlfile.Lined[xmlCalendar]
	ActivityCodeType []xmlName
	ActivityCode     []xmlCode
	Relationship     []xmlfile.Lined[xmlRelationship]
}

type xmlName struct {
	Key                       key `xml:"ObjectId"`
	Name, Abbreviation, Title string
	DataType, SubjectArea     string
}

type xmlCode struct {
	Key                    key `xml:"ObjectId"`
	Type                   key `xml:"CodeTypeObjectId"`
	CodeValue, Description string
}

type xmlCalendar struct {
	Key                       key `xml:"ObjectId"`
	Base                      key `xml:"BaseCalendarObjectId"`
	Name, IsDefault           string
	HoursPerDay, HoursPerWeek string
	Week                      []xmlDay `xml:"StandardWorkWeek>StandardWorkHours"`
	Exceptions                []xmlDay `xml:"HolidayOrExceptions>HolidayOrException"`
}

type xmlDay struct {
	DayOfWeek, Date string
	WorkTime        []struct{ Start, Finish string }
}

type xmlResource struct {
	Key                key    `xml:"ObjectId"`
	ID                 string `xml:"Id"`
	Calendar           key    `xml:"CalendarObjectId"`
	Unit               key    `xml:"UnitOfMeasureObjectId"`
	Name, ResourceType string
}

type xmlRate struct {
	Resource                                     key `xml:"ResourceObjectId"`
	Role                                         key `xml:"RoleObjectId"`
	EffectiveDate, MaxUnitsPerTime, PricePerUnit string
}

type xmlProject struct {
	xmlShared
	// Some versions have the options among the project's own elements.
	xmlOptions
	ScheduleOptions *xmlOptions

	External string `xml:"external,attr"`
	Key      key    `xml:"ObjectId"`
	ID       string `xml:"Id"`
	Root     key    `xml:"WBSObjectId"`
	Default  key    `xml:"ActivityDefaultCalendarObjectId"`
	Original key    `xml:"OriginalProjectObjectId"`
	Baseline key    `xml:"CurrentBaselineProjectObjectId"`

	Name, PlannedStartDate, DataDate, MustFinishByDate string

	WBS                       []xmlfile.Lined[xmlNode]
	Activity                  []xmlfile.Lined[xmlActivity]
	ResourceAssignment        []xmlfile.Lined[xmlAssignment]
	ActivityExpense           []xmlfile.Lined[xmlExpense]
	ProjectNote, ActivityNote []xmlNote
}

type xmlOptions struct {
	RelationshipLagCalendar, OutOfSequenceScheduleType              string
	StartToStartLagCalculationType, IgnoreOtherProjectRelationships string
	LevelAllResources, ResourceList                                 string
}

type xmlNode struct {
	Key                        key `xml:"ObjectId"`
	Parent                     key `xml:"ParentObjectId"`
	Code, Name, SequenceNumber string
	Activity                   []xmlfile.Lined[xmlActivity]
}

type xmlActivity struct {
	Key      key    `xml:"ObjectId"`
	ID       string `xml:"Id"`
	Node     key    `xml:"WBSObjectId"`
	Calendar key    `xml:"CalendarObjectId"`

	Name, Type, Status                                string
	PlannedDuration, RemainingDuration                string
	PrimaryConstraintType, PrimaryConstraintDate      string
	SecondaryConstraintType, SecondaryConstraintDate  string
	ActualStartDate, ActualFinishDate                 string
	EarlyStartDate, EarlyFinishDate                   string
	RemainingEarlyStartDate, RemainingEarlyFinishDate string
	PlannedStartDate, PlannedFinishDate               string
	ExternalEarlyStartDate, ResumeDate                string

	Code []struct {
		Value key `xml:"ValueObjectId"`
	}
	UDF []struct {
		Type      key `xml:"TypeObjectId"`
		TextValue string
	}
	ResourceAssignment []xmlfile.Lined[xmlAssignment]
	ActivityExpense    []xmlfile.Lined[xmlExpense]
}

type xmlRelationship struct {
	Predecessor key `xml:"PredecessorActivityObjectId"`
	Successor   key `xml:"SuccessorActivityObjectId"`
	Type, Lag   string
}

type xmlAssignment struct {
	Activity                                          key `xml:"ActivityObjectId"`
	Resource                                          key `xml:"ResourceObjectId"`
	Role                                              key `xml:"RoleObjectId"`
	PlannedUnits, RemainingUnits, PlannedUnitsPerTime string
	PlannedCost, RemainingCost, ActualCost            string
	IsCostUnitsLinked                                 string
	ActualRegularCost, ActualOvertimeCost             string
}

type xmlExpense struct {
	Activity                               key `xml:"ActivityObjectId"`
	PlannedCost, RemainingCost, ActualCost string
}

type xmlNote struct {
	Activity key `xml:"ActivityObjectId"`
	Node     key `xml:"WBSObjectId"`
	Topic    key `xml:"NotebookTopicObjectId"`
	Note     string
}
