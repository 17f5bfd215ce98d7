package document

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"maoa/solver/project"
)

// The fields that say when an activity works. All but the first hold Yes or nothing.
const (
	Calendar          Field = "Calendar"
	OwnCalendarOnly   Field = "Ignores resource calendars"
	NeverCrossesLeave Field = "Never crosses leave"
	AsLateAsPossible  Field = "As late as possible"
	LevelOfEffort     Field = "Level of effort"
	StartMilestone    Field = "Start milestone"
)

// Most plans use none of these, so they are copied only where they say something.
var workingFields = []Field{
	Calendar, OwnCalendarOnly, NeverCrossesLeave, AsLateAsPossible, LevelOfEffort, StartMilestone,
}

// YesOrNothing writes a field that is ticked or not.
func YesOrNothing(ticked bool) string {
	if ticked {
		return "Yes"
	}
	return ""
}

func parseYes(text string) (bool, error) {
	switch strings.ToLower(strings.TrimSpace(text)) {
	case "yes", "y", "true", "1", "x":
		return true, nil
	case "no", "n", "false", "0", "":
		return false, nil
	}
	return false, fmt.Errorf("“%s” is neither yes nor no", text)
}

var errNoSuchCalendar = errors.New("this plan has no calendar")

func (d *Draft) setWorking(a *project.Activity, f Field, text string) error {
	if f == Calendar {
		return d.setCalendarOf(a, strings.TrimSpace(text))
	}
	yes, err := parseYes(text)
	switch f {
	case OwnCalendarOnly:
		a.IgnoresResourceCalendars = yes && a.Calendar != ""
	case AsLateAsPossible:
		a.AsLateAsPossible = yes
	case LevelOfEffort:
		a.LevelOfEffort = yes
	case StartMilestone:
		a.StartMilestone = yes
	default:
		a.Pauses = !yes
	}
	return err
}

func (d *Draft) setCalendarOf(a *project.Activity, name string) error {
	named := func(c project.NamedCalendar) bool { return c.Name == name }
	if name != "" && !slices.ContainsFunc(d.Calendars, named) {
		return fmt.Errorf("%w “%s”", errNoSuchCalendar, name)
	}
	giveCalendar(a, name)
	return nil
}

// UsesWorkingFields reports whether any of those fields makes a difference to an activity of the plan.
func UsesWorkingFields(p *project.Project) bool {
	for row := range p.Activities {
		if a := &p.Activities[row]; (a.Calendar != "" || a.AsLateAsPossible || a.LevelOfEffort) && !p.IsPhase(row) {
			return true
		}
	}
	return MayWaitForLeave(p)
}
