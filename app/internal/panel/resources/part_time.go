package resources

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"maoa/app/internal/calendars"
	"maoa/app/internal/document"
	"maoa/solver/project"
)

// withPartTimeAdvice rewords the refusal of less than one of a resource of which work needs just one.
// Whoever types 0.5 there mostly means someone who works part time.
func withPartTimeAdvice(refusal error) error {
	var faults project.Faults
	isOther := func(f project.Fault) bool { return f.Kind != project.Shortage || f.Needed.Amount != project.One }
	if !errors.As(refusal, &faults) || slices.ContainsFunc(faults, isOther) {
		return refusal
	}
	name := faults[0].Needed.Resource
	return fmt.Errorf("%s all of “%s”. For part time or days away, press Esc, and choose New calendar or Leave below",
		document.Count(len(faults), "activity needs", "activities need"), name)
}

// describeCalendar names a resource's calendar or, if that would only repeat its own name, sums up its week.
func describeCalendar(plan *project.Project, r *project.Resource) string {
	i := slices.IndexFunc(plan.Calendars, func(c project.NamedCalendar) bool { return c.Name == r.Calendar })
	if i < 0 || r.Calendar != r.Name {
		return r.Calendar
	}
	var days []string
	var minutes project.Time
	var first, last int
	for n, day := range calendars.Weekdays() {
		shifts := plan.Calendars[i].Week[day]
		if len(shifts) > 0 {
			days = append(days, day.String()[:3])
			first, last = cmp.Or(first, n+1), n+1
		}
		for _, shift := range shifts {
			minutes += shift.To - shift.From
		}
	}
	if len(days) > 2 && len(days) == last-first+1 {
		days = []string{days[0] + "–" + days[len(days)-1]}
	}
	return strings.TrimSpace(fmt.Sprintf("%.4gh %s", float64(minutes)/60, strings.Join(days, " ")))
}
