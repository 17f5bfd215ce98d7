package workbench

import (
	"fmt"
	"slices"
	"strings"

	"maoa/solver/project"
	"maoa/widgets/chart"
	"maoa/widgets/roster"
)

// Condition picks activities by their state, or by their links. Its text is what the preferences keep.
type Condition string

// The conditions. The zero value picks all.
const (
	Critical   Condition = "critical"
	Late       Condition = "late"
	Slipped    Condition = "slipped"
	Unfinished Condition = "unfinished"
	LeadingTo  Condition = "leading to"
	Following  Condition = "following"
	LinkedWith Condition = "linked with"
)

// Traces reports whether the condition follows links from the activities in Filter.Around.
func (c Condition) Traces() bool { return c == LeadingTo || c == Following || c == LinkedWith }

// Filter picks the activities that pass all of its parts. The zero value picks every row.
type Filter struct {
	Only   Condition    `json:"only,omitempty"`
	Around []project.ID `json:"around,omitempty"`
	// Weeks keeps the work of so many weeks ahead. Later moves them on by a number of weeks, and is not remembered.
	Weeks    int    `json:"weeks,omitempty"`
	Later    int    `json:"-"`
	Resource string `json:"resource,omitempty"`
	// Field names a text field, which must hold Value.
	Field string `json:"field,omitempty"`
	Value string `json:"value,omitempty"`
}

const mostWeeks = 520

// On reports whether the filter can hide anything.
func (f Filter) On() bool { return f.Only != "" || f.Weeks > 0 || f.Resource != "" || f.Field != "" }

// within drops the parts that name what a plan does not have.
func (f Filter) within(scene *chart.Scene) Filter {
	p := scene.Project
	if !slices.ContainsFunc(p.Resources, func(r project.Resource) bool { return r.Name == f.Resource }) {
		f.Resource = ""
	}
	if !slices.Contains(p.Fields, f.Field) {
		f.Field, f.Value = "", ""
	}
	f.Weeks = max(0, min(f.Weeks, mostWeeks))
	if f.Weeks == 0 {
		f.Later = 0
	}
	f.Around = slices.DeleteFunc(slices.Clone(f.Around), func(id project.ID) bool {
		_, exists := scene.Row(id)
		return !exists || !f.Only.Traces()
	})
	if len(f.Around) == 0 && stateTests[f.Only] == nil {
		f.Only = ""
	}
	if len(f.Around) == 0 {
		f.Around = nil
	}
	return f
}

var stateTests = map[Condition]func(scene *chart.Scene, row int) bool{
	Critical:   (*chart.Scene).Critical,
	Late:       func(s *chart.Scene, row int) bool { return s.Lateness[row] > 0 },
	Slipped:    (*chart.Scene).Slipped,
	Unfinished: func(s *chart.Scene, row int) bool { return !s.Finished(row) },
}

// weeksAhead returns the filter's weeks.
func (f Filter) weeksAhead(scene *chart.Scene, now project.Time) project.Interval {
	p, from := scene.Project, roster.Present(scene, now)
	week := 7 * project.Day
	if !p.Calendar.Dated {
		week = project.Time(p.Calendar.WeekLength)
	}
	from += project.Time(f.Later) * week
	return project.Interval{Start: from, Finish: from + project.Time(f.Weeks)*week}
}

// passing marks the rows that pass. A phase passes only by a deadline of its own, or as what links are traced from.
func (f Filter) passing(scene *chart.Scene, window project.Interval) []bool {
	p := scene.Project
	passes := slices.Repeat([]bool{true}, len(p.Activities))
	if f.Only.Traces() {
		passes = traced(scene, f.Around, f.Only)
	}
	hasState, field := stateTests[f.Only], slices.Index(p.Fields, f.Field)
	for row := range passes {
		a := &p.Activities[row]
		switch {
		case p.IsPhase(row) && f.Only != Late && !slices.Contains(f.Around, a.ID),
			hasState != nil && !hasState(scene, row),
			f.Weeks > 0 && !hasWorkIn(scene, row, window),
			f.Resource != "" && (p.IsPhase(row) || a.Needs(f.Resource) == 0),
			field >= 0 && scene.Cell(row, chart.TextColumn(field)) != f.Value:
			passes[row] = false
		}
	}
	return passes
}

func hasWorkIn(scene *chart.Scene, row int, window project.Interval) bool {
	dates := scene.Dates[row]
	reaches := dates.Finish > window.Start || dates.Start == window.Start
	return reaches && dates.Start < window.Finish && !scene.Finished(row)
}

// Describe names the filter's parts, such as "Critical · Ann · Next 2 weeks".
func (f Filter) Describe(scene *chart.Scene) string {
	var parts []string
	if f.Only != "" {
		words := strings.ToUpper(string(f.Only[:1])) + string(f.Only[1:])
		if len(f.Around) > 1 {
			words += fmt.Sprintf(" %d activities", len(f.Around))
		} else if len(f.Around) == 1 {
			row, _ := scene.Row(f.Around[0])
			words += " " + scene.Project.Activities[row].Label()
		}
		parts = append(parts, words)
	}
	if f.Resource != "" {
		parts = append(parts, f.Resource)
	}
	if f.Field != "" && f.Value == "" {
		parts = append(parts, "No "+f.Field)
	} else if f.Field != "" {
		parts = append(parts, f.Field+": "+f.Value)
	}
	switch {
	case f.Later != 0 && f.Weeks == 1:
		parts = append(parts, "One week")
	case f.Later != 0:
		parts = append(parts, fmt.Sprintf("%d weeks", f.Weeks))
	case f.Weeks > 0:
		parts = append(parts, NextWeeks(f.Weeks))
	}
	return strings.Join(parts, " · ")
}

// NextWeeks names a time ahead.
func NextWeeks(weeks int) string {
	if weeks == 1 {
		return "Next week"
	}
	return fmt.Sprintf("Next %d weeks", weeks)
}
