package gan

import (
	"maoa/solver/project"
	"maoa/storage/internal/xmlfile"
)

type document struct {
	Name string `xml:"name,attr"`
	// GNOME Planner's files have the same root, with one of these.
	PlannerVersion string `xml:"mrproject-version,attr"`
	PlannerStart   string `xml:"project-start,attr"`

	Week struct {
		Sun string `xml:"sun,attr"`
		Mon string `xml:"mon,attr"`
		Tue string `xml:"tue,attr"`
		Wed string `xml:"wed,attr"`
		Thu string `xml:"thu,attr"`
		Fri string `xml:"fri,attr"`
		Sat string `xml:"sat,attr"`
	} `xml:"calendars>day-types>default-week"`
	// With this set, weekends are drawn but worked.
	OnlyShowWeekends struct {
		Value string `xml:"value,attr"`
	} `xml:"calendars>day-types>only-show-weekends"`
	Days        []xmlfile.Lined[day]        `xml:"calendars>date"`
	Tasks       []xmlfile.Lined[task]       `xml:"tasks>task"`
	Properties  []property                  `xml:"tasks>taskproperties>taskproperty"`
	Resources   []xmlfile.Lined[resource]   `xml:"resources>resource"`
	Allocations []xmlfile.Lined[allocation] `xml:"allocations>allocation"`
	Vacations   []xmlfile.Lined[vacation]   `xml:"vacations>vacation"`
	Baselines   []baseline                  `xml:"previous>previous-tasks"`
}

type day struct {
	Year  string `xml:"year,attr"`
	Month string `xml:"month,attr"`
	Date  string `xml:"date,attr"`
	Type  string `xml:"type,attr"`
	Name  string `xml:",chardata"`
}

type task struct {
	ID          string                `xml:"id,attr"`
	Name        string                `xml:"name,attr"`
	Start       string                `xml:"start,attr"`
	Duration    string                `xml:"duration,attr"`
	Complete    string                `xml:"complete,attr"`
	Meeting     string                `xml:"meeting,attr"`
	Earliest    string                `xml:"thirdDate,attr"`
	HasEarliest string                `xml:"thirdDate-constraint,attr"`
	Notes       string                `xml:"notes"`
	Successors  []depend              `xml:"depend"`
	Properties  []propertyValue       `xml:"customproperty"`
	Tasks       []xmlfile.Lined[task] `xml:"task"`

	Cost             string `xml:"cost-manual-value,attr"`
	CostIsCalculated string `xml:"cost-calculated,attr"`
}

// property is a column of the task table, GanttProject's own or a custom one.
type property struct {
	ID      string `xml:"id,attr"`
	Name    string `xml:"name,attr"`
	Type    string `xml:"type,attr"`
	Default string `xml:"defaultvalue,attr"`
}

type propertyValue struct {
	Property string `xml:"taskproperty-id,attr"`
	Value    string `xml:"value,attr"`
}

type baseline struct {
	Name string `xml:"name,attr"`
	// Tasks have only an ID, a start, a duration and the milestone flag.
	Tasks []xmlfile.Lined[task] `xml:"previous-task"`
}

type depend struct {
	ID         string `xml:"id,attr"`
	Type       string `xml:"type,attr"`
	Difference string `xml:"difference,attr"`
	Hardness   string `xml:"hardness,attr"`
}

type resource struct {
	ID    string `xml:"id,attr"`
	Name  string `xml:"name,attr"`
	Rates []struct {
		Name  string `xml:"name,attr"`
		Value string `xml:"value,attr"`
	} `xml:"rate"`
}

type allocation struct {
	Task     string `xml:"task-id,attr"`
	Resource string `xml:"resource-id,attr"`
	Load     string `xml:"load,attr"`
}

type vacation struct {
	Start    string `xml:"start,attr"`
	End      string `xml:"end,attr"` // the first day back
	Resource string `xml:"resourceid,attr"`
}

var linkTypes = map[int]project.LinkType{1: project.SS, 2: project.FS, 3: project.FF, 4: project.SF}
