// Package native reads and writes the project file, .maoa. docs/project-file.md describes it.
package native

import (
	"encoding/json"

	"maoa/solver/project"
	"maoa/storage/internal/report"
)

const (
	formatName = "maoa-planner"
	version    = 2
)

// Contents is what a project file holds. Timetable is nil if the plan had none.
type Contents struct {
	Project   *project.Project
	Settings  project.Settings
	Timetable project.Timetable
	// Unlevelled says that the timetable may overload resources.
	Unlevelled bool
	// Schedule is the timetable in working time. It is read, but never written.
	Schedule project.Schedule
	// Imported is nil unless the plan came from a file with dates.
	Imported *report.Imported
}

// The values of lag_calendar.
const (
	successors   = "successor"
	predecessors = "predecessor"
)

type document struct {
	Format                 string          `json:"format"`
	Version                int             `json:"version"`
	Name                   string          `json:"name"`
	Calendar               calendar        `json:"calendar"`
	Calendars              []namedCalendar `json:"calendars"`
	LagCalendar            string          `json:"lag_calendar"`
	StatusDate             string          `json:"status_date"`
	ProgressOverridesLinks bool            `json:"progress_overrides_links"`
	P6Rules                bool            `json:"p6_rules"`
	Currency               string          `json:"currency"`
	DailyCost              json.Number     `json:"daily_cost"`
	BaselineRunningCost    json.Number     `json:"baseline_running_cost"`
	Uncertainty            uncertainty     `json:"uncertainty"`
	Fields                 []string        `json:"fields"`
	Solver                 solver          `json:"solver"`
	Resources              []resource      `json:"resources"`
	Activities             []activity      `json:"activities"`
	Unlevelled             bool            `json:"unlevelled"`
	ImportedFrom           string          `json:"imported_from"`
	ImportedDates          []importedDates `json:"imported_dates"`
	Schedule               []booking       `json:"schedule"`
}

type calendar struct {
	Start          string       `json:"start,omitempty"`
	Periods        bool         `json:"periods,omitempty"`
	MinutesPerDay  project.Work `json:"minutes_per_day"`
	MinutesPerWeek project.Work `json:"minutes_per_week"`
	Week           *week        `json:"week"`
	Exceptions     []exception  `json:"exceptions"`
}

type namedCalendar struct {
	Name          string      `json:"name"`
	Week          *week       `json:"week"`
	WorksHolidays bool        `json:"works_holidays,omitempty"`
	Exceptions    []exception `json:"exceptions,omitempty"`
}

type week struct {
	Monday    string `json:"monday"`
	Tuesday   string `json:"tuesday"`
	Wednesday string `json:"wednesday"`
	Thursday  string `json:"thursday"`
	Friday    string `json:"friday"`
	Saturday  string `json:"saturday"`
	Sunday    string `json:"sunday"`
}

// days is indexed by time.Weekday.
func (w *week) days() [7]*string {
	return [7]*string{&w.Sunday, &w.Monday, &w.Tuesday, &w.Wednesday, &w.Thursday, &w.Friday, &w.Saturday}
}

type exception struct {
	Name  string `json:"name,omitempty"`
	From  string `json:"from"`
	To    string `json:"to"`
	Hours string `json:"hours,omitempty"`
}

type solver struct {
	Variant   project.Variant `json:"variant"`
	Groups    int             `json:"groups,omitempty"`
	GroupSize int             `json:"group_size,omitempty"`
	Rho       *float64        `json:"rho,omitempty"`
	Schedules int64           `json:"schedules,omitempty"`
	Time      string          `json:"time,omitempty"`
	Seed      uint64          `json:"seed"`
}

type resource struct {
	Name      string      `json:"name"`
	Capacity  json.Number `json:"capacity"`
	Unlimited bool        `json:"unlimited,omitempty"`
	Calendar  string      `json:"calendar,omitempty"`
	Rate      json.Number `json:"rate,omitempty"`
	Skills    []string    `json:"skills,omitempty"`
	UsedUp    bool        `json:"used_up,omitempty"`
	Changes   []change    `json:"changes,omitempty"`
}

type change struct {
	From     string      `json:"from"`
	To       string      `json:"to"`
	Capacity json.Number `json:"capacity"`
}

type activity struct {
	ID                       project.ID  `json:"id"`
	Name                     string      `json:"name"`
	Level                    int         `json:"level,omitempty"`
	Duration                 string      `json:"duration,omitempty"`
	Optimistic               string      `json:"optimistic,omitempty"`
	Pessimistic              string      `json:"pessimistic,omitempty"`
	Cost                     json.Number `json:"cost,omitempty"`
	After                    []link      `json:"after,omitempty"`
	Needs                    []need      `json:"needs,omitempty"`
	Work                     string      `json:"work,omitempty"`
	ModeName                 string      `json:"mode_name,omitempty"`
	OtherModes               []mode      `json:"other_modes,omitempty"`
	Fixed                    choice      `json:"fixed,omitzero"`
	Calendar                 string      `json:"calendar,omitempty"`
	IgnoresResourceCalendars bool        `json:"ignores_resource_calendars,omitempty"`
	NeverCrossesLeave        bool        `json:"never_crosses_leave,omitempty"`
	NotBefore                string      `json:"not_before,omitempty"`
	Pin                      string      `json:"pin,omitempty"`
	FirmPin                  bool        `json:"firm_pin,omitempty"`
	AsLateAsPossible         bool        `json:"as_late_as_possible,omitempty"`
	LevelOfEffort            bool        `json:"level_of_effort,omitempty"`
	StartMilestone           bool        `json:"start_milestone,omitempty"`
	Deadline                 string      `json:"deadline,omitempty"`
	Progress                 progress    `json:"progress,omitzero"`
	Baseline                 *interval   `json:"baseline,omitempty"`
	BaselineCost             json.Number `json:"baseline_cost,omitempty"`
	Notes                    string      `json:"notes,omitempty"`

	Fields map[string]string `json:"fields,omitempty"`
}

type progress struct {
	Start     string `json:"start,omitempty"`
	Finish    string `json:"finish,omitempty"`
	Remaining string `json:"remaining,omitempty"`
	Resume    string `json:"resume,omitempty"`
	Idle      string `json:"idle,omitempty"`
}

type link struct {
	ID   project.ID `json:"id"`
	Type string     `json:"type,omitempty"`
	Lag  string     `json:"lag,omitempty"`
}

type need struct {
	Resource string      `json:"resource"`
	Amount   json.Number `json:"amount"`
	Most     json.Number `json:"most,omitempty"`
}

type interval struct {
	Start  string `json:"start"`
	Finish string `json:"finish"`
}

type booking struct {
	ID     project.ID `json:"id"`
	Start  string     `json:"start"`
	Finish string     `json:"finish,omitempty"`
	choice
}
