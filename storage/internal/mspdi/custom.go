package mspdi

import (
	"encoding/json"
	"slices"

	"maoa/solver/project"
)

// What MS Project has no field for travels in custom text fields, known by their aliases.
var (
	idField = attribute{FieldID: "188744015", FieldName: "Text29", Alias: "MAOA ID"}
	// levelledField marks a constraint that only holds a levelled date. Its value is that date, then
	// the planner's own "not before" date if there is one.
	levelledField = attribute{FieldID: "188744016", FieldName: "Text30", Alias: "MAOA levelled"}
	nameField     = attribute{FieldID: "205521140", FieldName: "Text30", Alias: "MAOA name"}
	// The settings are JSON. The plan's are on its summary task.
	taskSettingsField     = attribute{FieldID: "188744014", FieldName: "Text28", Alias: "MAOA settings"}
	resourceSettingsField = attribute{FieldID: "205521139", FieldName: "Text29", Alias: "MAOA settings"}
)

type planSettings struct {
	LagsOnPredecessor      bool `json:"lags_on_predecessor,omitempty"`
	ProgressOverridesLinks bool `json:"progress_overrides_links,omitempty"`
	P6Rules                bool `json:"p6_rules,omitempty"`
	// StatusDate repeats the file's, to say that the plan has it applied.
	StatusDate string `json:"status_date,omitempty"`
	// These know a calendar by its name in the file. Names holds those that had to be shortened.
	WorksHolidays []string          `json:"works_holidays,omitempty"`
	Names         map[string]string `json:"names,omitempty"`

	DailyCost           json.Number `json:"daily_cost,omitempty"`
	BaselineRunningCost json.Number `json:"baseline_running_cost,omitempty"`
	Shorter             int         `json:"shorter,omitempty"`
	Longer              int         `json:"longer,omitempty"`
}

type resourceSettings struct {
	Unlimited bool `json:"unlimited,omitempty"`
}

// taskSettings also holds what an export replaced in order to keep its dates, beside the replacement.
// If that has been changed since, the change stands.
type taskSettings struct {
	NeverCrossesLeave bool                    `json:"never_crosses_leave,omitempty"`
	StandIn           *standIn                `json:"stand_in,omitempty"`
	Pin               string                  `json:"pin,omitempty"`
	Lags              []replacedLag           `json:"lags,omitempty"`
	FirmPin           bool                    `json:"firm_pin,omitempty"`
	AsLateAsPossible  bool                    `json:"as_late_as_possible,omitempty"`
	LevelOfEffort     bool                    `json:"level_of_effort,omitempty"`
	StartMilestone    bool                    `json:"start_milestone,omitempty"`
	Idle              project.Work            `json:"idle,omitempty"`
	Resume            *replaced[string]       `json:"resume,omitempty"`
	Duration          *replaced[project.Work] `json:"duration,omitempty"`
}

// replaced is a value in the file, and the plan's own.
type replaced[T any] struct {
	Written T `json:"written"`
	Own     T `json:"own,omitempty"`
}

// standIn names a calendar that was made for a task, and says what the activity itself has.
type standIn struct {
	Name     string `json:"name"`
	Calendar string `json:"for,omitempty"`
	Ignores  bool   `json:"ignores,omitempty"`
}

// replacedLag is in minutes. Link is its index among the task's links.
type replacedLag struct {
	UID     string       `json:"uid"`
	Link    int          `json:"link,omitempty"`
	Written project.Work `json:"written"`
	Own     project.Work `json:"own"`
}

func (a attribute) with(value string) attribute { return attribute{FieldID: a.FieldID, Value: value} }

// custom returns the value of one of our own fields, if the file defines it as ours.
func (r *reader) custom(field attribute, values []attribute) string {
	i := slices.IndexFunc(values, func(a attribute) bool { return a.FieldID == field.FieldID })
	if i >= 0 && r.defines(field) {
		return values[i].Value
	}
	return ""
}

func (r *reader) defines(field attribute) bool {
	return slices.ContainsFunc(r.doc.Definitions, func(a attribute) bool {
		return a.FieldID == field.FieldID && a.Alias == field.Alias
	})
}

func (r *reader) readSettings(field attribute, values []attribute, settings any) {
	if value := r.custom(field, values); value != "" && json.Unmarshal([]byte(value), settings) != nil {
		r.notes.Add("%s: the field “%s” was changed or cut short, and was not imported", r.Place(), field.Alias)
	}
}

// settings returns the field for settings, or nothing if they are all as usual.
func (w *writer) settings(field attribute, settings any) []attribute {
	value, _ := json.Marshal(settings) // they hold only text, flags and whole numbers
	if string(value) == "{}" {
		return nil
	}
	if !slices.Contains(w.doc.Definitions, field) {
		w.doc.Definitions = append(w.doc.Definitions, field)
	}
	return []attribute{field.with(string(value))}
}
