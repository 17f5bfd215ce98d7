package solver

import (
	"testing"

	"maoa/solver/project"
)

func underP6Rules(p *project.Project) { p.P6Rules = true }

func startMilestone(row int) func(*project.Project) {
	return func(p *project.Project) { p.Activities[row].StartMilestone = true }
}

func everyDay(row int) func(*project.Project) {
	return func(p *project.Project) {
		week := project.NamedCalendar{Name: "Every day"}
		for day := range week.Week {
			week.Week[day] = p.Calendar.Week[1]
		}
		p.Calendars, p.Activities[row].Calendar = []project.NamedCalendar{week}, week.Name
	}
}

// Each is worked out from the rules in docs/time.md.
func TestP6RulesAndStartMilestones(t *testing.T) {
	for name, c := range map[string]struct {
		plan *project.Project
		want string
	}{
		"a start milestone waits for the morning": {
			with(dated("", "A|5d", "M|0|1", "B|1d|2"), startMilestone(1)),
			"Mon 1 08h-Fri 5 17h, Mon 8 08h, Mon 8 08h-Mon 8 17h"},
		"and holds work on other calendars": {
			with(dated("", "A|5d", "M|0|1", "B|1d|2"), startMilestone(1), everyDay(2)),
			"Mon 1 08h-Fri 5 17h, Mon 8 08h, Mon 8 08h-Mon 8 17h"},
		"any other stays where work ends": {
			with(dated("", "A|5d", "M|0|1"), underP6Rules), "Mon 1 08h-Fri 5 17h, Fri 5 17h"},
		"unless its calendar is off then": {
			with(dated("", "A|6d", "M|0|1"), underP6Rules, everyDay(0)), "Mon 1 08h-Sat 6 17h, Mon 8 08h"},
		"and begins with its own calendar, not the project's": {
			with(dated("", "M|0"), underP6Rules, everyDay(0), status(3), func(p *project.Project) {
				p.Calendars[0].Week[3] = []project.Shift{{From: 6 * project.Hour, To: 14 * project.Hour}}
			}), "Wed 3 06h"},
		"a finish held into a pause comes before it": {
			with(dated("", "A|6d", "B|2d|1FF"), underP6Rules, everyDay(0)), "Mon 1 08h-Sat 6 17h, Thu 4 08h-Fri 5 17h"},
		"as late as possible uses only free float": {
			with(dated("", "A|1d", "B|3d", "C|1d|1;2", "Long|9d"), underP6Rules, late(0)),
			"Wed 3 08h-Wed 3 17h, Mon 1 08h-Wed 3 17h, Thu 4 08h-Thu 4 17h, Mon 1 08h-Thu 11 17h"},
		"and leaves a finish milestone in the evening": {
			with(dated("", "M|0", "B|3d", "C|1d|1;2"), underP6Rules, late(0)),
			"Wed 3 17h, Mon 1 08h-Wed 3 17h, Thu 4 08h-Thu 4 17h"},
		"an actual date after the status date holds nothing": {
			with(dated("", "A|5d", "B|1d|1+1d"), underP6Rules, finished(0, 1, 5), status(3)),
			"Mon 1 08h-Fri 5 17h, Thu 4 08h-Thu 4 17h"},
	} {
		earliest, err := For(c.plan).Earliest()
		solved := mustSolve(t, c.plan).Timetable
		if err != nil || showDates(earliest) != c.want || showDates(solved) != c.want {
			t.Errorf("%s: %v\nearliest %s\n  solved %s\n    want %s", name, err, showDates(earliest), showDates(solved), c.want)
		}
	}
}

func TestAStartMilestoneWaitsForItsPredecessor(t *testing.T) {
	p := with(dated("", "A|5d", "M|0|1"), startMilestone(1))
	if got := For(p).Explain(mustSolve(t, p).Timetable, 1).Text; got != "It waits for “A” (1) to finish." {
		t.Error(got)
	}
}
