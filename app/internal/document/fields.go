package document

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"maoa/solver/project"
	"maoa/widgets/chart"
)

// Draft is a plan in the middle of an edit.
type Draft struct {
	*project.Project
	// Timetable, if an edit sets it and it is valid, becomes the plan's.
	Timetable project.Timetable
	// Added lists the activities that the edit made.
	Added []project.ID
	// Notes tell of what the edit changed beyond what was asked.
	Notes []string
	// Tolerant says that the edit records what has happened, so that no pin may refuse it.
	Tolerant bool
	// Round is the update in hand, which the edit carries on.
	Round Round
	// TakenBack holds, as they were, the activities whose assumed progress FollowUp has taken back.
	TakenBack []project.Activity

	// before is the state that the edit began from.
	before bookings
	// typed holds the activities whose progress the edit states.
	typed Selection
	// updated says that the edit is an Update.
	updated  bool
	expected *expectation
	// carried holds the choices that the edit has changed, or has put in other terms.
	carried map[project.ID]project.Choice
	// fixedBefore is the state's, which is copied before it is first changed.
	fixedBefore     map[project.ID]project.Choice
	ownsFixedBefore bool
	checker         spellChecker
	hired           hiring
}

func (d *Draft) note(format string, args ...any) {
	d.Notes = append(d.Notes, fmt.Sprintf(format, args...))
}

// Field is something about an activity that is typed as text. Its value is its name for the user.
type Field string

// The fields. These names are also the headings that tables use.
const (
	Name      Field = "Name"
	Duration  Field = "Duration"
	After     Field = "Predecessors"
	Needs     Field = "Resources"
	NotBefore Field = "Not before"
	Pin       Field = "Pinned start"
	Deadline  Field = "Deadline"
	Notes     Field = "Notes"
)

// Fields lists those that every plan shows.
func Fields() []Field { return []Field{Name, Duration, After, Needs, NotBefore, Pin, Deadline, Notes} }

// AppliesTo reports whether a row has the field: a phase takes its length and resources from its activities.
func (f Field) AppliesTo(p *project.Project, row int) bool {
	switch f {
	case Name, After, NotBefore, Deadline, Notes, Percent, Cost:
		return true
	}
	_, isText := f.textName()
	return isText || !p.IsPhase(row)
}

// Text returns the field as it is typed. Duration and Needs are those of the first way.
func (f Field) Text(p *project.Project, row int) string {
	if !f.AppliesTo(p, row) {
		return ""
	}
	if name, isText := f.textName(); isText {
		return p.Activities[row].Field(p.FieldIndex(name))
	}
	switch a, c := &p.Activities[row], &p.Calendar; f {
	case Name:
		return a.Name
	case Duration:
		duration, _ := chart.WayTexts(c, a, 0)
		return duration
	case waysField, fixedField:
		return f.choiceText(c, a)
	case After:
		return c.FormatLinks(a.Predecessors)
	case Needs:
		return project.FormatDemands(a.Demands)
	case NotBefore:
		return c.FormatLimit(a.NotBefore, project.Start)
	case Pin:
		return c.FormatLimit(a.Pin, project.Start)
	case Deadline:
		return c.FormatLimit(a.Deadline, project.Finish)
	case Calendar:
		return a.Calendar
	case OwnCalendarOnly:
		return YesOrNothing(a.IgnoresResourceCalendars)
	case NeverCrossesLeave:
		return YesOrNothing(!a.Pauses)
	case AsLateAsPossible:
		return YesOrNothing(a.AsLateAsPossible)
	case LevelOfEffort:
		return YesOrNothing(a.LevelOfEffort)
	case StartMilestone:
		return YesOrNothing(a.StartMilestone)
	case Percent, ActualStart, ActualFinish, Remaining:
		return f.progressText(p, row)
	case Cost:
		return MoneyText(a.Cost)
	case Optimistic, Pessimistic:
		return lengthText(c, a, *f.estimateOf(a))
	default:
		return a.Notes
	}
}

// Set parses text into a field of a row. Empty text clears it. Duration and Needs are those of the way in use.
func (d *Draft) Set(row int, f Field, text string) error { return d.set(row, f, text, d.finder()) }

func (d *Draft) set(row int, f Field, text string, find func(string) (project.ID, bool)) (err error) {
	a, c, blank := &d.Activities[row], &d.Calendar, strings.TrimSpace(text) == ""
	if !f.AppliesTo(d.Project, row) {
		if blank {
			return nil
		}
		return errors.New("a phase takes its dates and resources from the activities in it: change those")
	}
	if name, isText := f.textName(); isText {
		return d.setText(a, name, text)
	}
	if a.LevelOfEffort && (f == Duration || f == Pin) && text != f.Text(d.Project, row) && !blank {
		return errors.New("a level of effort takes its dates from the work that it is linked to: " +
			"change that, or untick “Level of effort” in the Activity tab")
	}
	switch f {
	case Name:
		a.Name = strings.Join(strings.Fields(text), " ")
	case Duration:
		err = d.SetWayDuration(row, d.wayInUse(row).Index, text)
	case After:
		a.Predecessors, err = c.ParseLinks(text, find)
	case Needs:
		err = d.SetWayNeeds(row, d.wayInUse(row).Index, text)
	case waysField, fixedField:
		err = d.pasteChoice(row, f, text)
	case NotBefore:
		a.NotBefore, err = c.ParseLimit(text, project.Start)
	case Pin:
		a.Pin, err = c.ParseLimit(text, project.Start)
	case Deadline:
		a.Deadline, err = c.ParseLimit(text, project.Finish)
	case Notes:
		a.Notes = text
	case Percent, ActualStart, ActualFinish, Remaining:
		err = d.setProgress(row, f, text)
	case Cost:
		err = d.setCost(row, text)
	case Optimistic, Pessimistic:
		err = d.setEstimate(row, f, text)
	default:
		err = d.setWorking(a, f, text)
	}
	return err
}

// finder looks up activities by ID, or by a name that only one has. It indexes them on first use.
func (d *Draft) finder() func(string) (project.ID, bool) {
	var rows map[project.ID]int
	var names map[string]project.ID
	return func(text string) (project.ID, bool) {
		if rows == nil {
			rows = d.Rows()
		}
		if _, found := rows[project.ID(text)]; found {
			return project.ID(text), true
		}
		if names == nil {
			names = map[string]project.ID{}
			for row := range d.Activities {
				a := &d.Activities[row]
				key := strings.ToLower(a.Name)
				if _, repeated := names[key]; repeated {
					names[key] = ""
				} else {
					names[key] = a.ID
				}
			}
		}
		id := names[strings.ToLower(text)]
		return id, id != ""
	}
}

// resourceNamed prefers the name exactly, and then in any letter case.
func (d *Draft) resourceNamed(name string) int {
	if k := slices.IndexFunc(d.Resources, func(r project.Resource) bool { return r.Name == name }); k >= 0 {
		return k
	}
	return slices.IndexFunc(d.Resources, func(r project.Resource) bool { return strings.EqualFold(r.Name, name) })
}

// KeepBaseline records where each activity stands in a timetable, and what it costs. With nil it clears the baseline.
func (d *Draft) KeepBaseline(t project.Timetable) {
	for row := range d.Activities {
		d.Activities[row].Baseline = project.Baseline{}
	}
	for row, booking := range t {
		d.Activities[row].Baseline = project.Baseline{Interval: booking.Interval, Set: true}
	}
	d.keepBaselineCosts(t)
}
