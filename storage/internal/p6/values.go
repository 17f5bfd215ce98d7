package p6

import (
	"math"
	"strings"
	"time"

	"maoa/solver/project"
	"maoa/storage/internal/text"
	"maoa/storage/internal/xmlfile"
)

// values converts the text of either format, and keeps the first error.
type values struct{ xmlfile.Fields }

// number allows the decimal comma, which P6 writes where Windows uses it.
func (v *values) number(name, value string) float64 {
	return v.Number(name, strings.Replace(value, ",", ".", 1), 0)
}

func (v *values) hours(name, value string) project.Work {
	minutes := project.Work(math.Round(60 * v.number(name, value)))
	if max(minutes, -minutes) > project.MaxWork {
		v.Fail("%s is %s hours, which is past the limit of %d minutes", name, value, project.MaxWork)
	}
	return minutes
}

func (v *values) date(name, value string) project.Limit {
	// Nearly every date is in XER's usual form, and a large file has a hundred thousand.
	if t, err := time.Parse("2006-01-02 15:04", value); err == nil && t.Year() >= 1900 && t.Year() < 2999 {
		return project.LimitAt(project.TimeOf(t))
	}
	return v.Date(name, value)
}

// spelling is how the two formats write one of a field's values.
type spelling[T any] struct {
	xer, xml string
	meaning  T
}

// word reads a value in either spelling. Empty text is the zero value.
func word[T any](v *values, name, value string, known []spelling[T]) (meaning T) {
	value = strings.TrimSpace(value)
	for _, s := range known {
		if strings.EqualFold(value, s.xer) || strings.EqualFold(value, s.xml) {
			return s.meaning
		}
	}
	if value != "" {
		v.Fail("%s is “%s”, which is not one of P6's values for it", name, text.Excerpt(value))
	}
	return meaning
}

var (
	activityTypes = []spelling[activityType]{
		{"TT_Task", "Task Dependent", taskDependent},
		{"TT_Rsrc", "Resource Dependent", resourceDependent},
		{"TT_Mile", "Start Milestone", startMilestone},
		{"TT_FinMile", "Finish Milestone", finishMilestone},
		{"TT_LOE", "Level of Effort", levelOfEffort},
		{"TT_WBS", "WBS Summary", wbsSummary},
	}
	statuses = []spelling[status]{
		{"TK_NotStart", "Not Started", notStarted},
		{"TK_Active", "In Progress", inProgress},
		{"TK_Complete", "Completed", completed},
	}
	constraintTypes = []spelling[constraintType]{
		{"CS_MSO", "Start On", startOn},
		{"CS_MSOB", "Start On or Before", startOnOrBefore},
		{"CS_MSOA", "Start On or After", startOnOrAfter},
		{"CS_MEO", "Finish On", finishOn},
		{"CS_MEOB", "Finish On or Before", finishOnOrBefore},
		{"CS_MEOA", "Finish On or After", finishOnOrAfter},
		{"CS_ALAP", "As Late As Possible", asLateAsPossible},
		{"CS_MANDSTART", "Mandatory Start", mandatoryStart},
		{"CS_MANDFIN", "Mandatory Finish", mandatoryFinish},
	}
	linkTypes = []spelling[project.LinkType]{
		{"PR_FS", "Finish to Start", project.FS},
		{"PR_SS", "Start to Start", project.SS},
		{"PR_FF", "Finish to Finish", project.FF},
		{"PR_SF", "Start to Finish", project.SF},
	}
	lagCalendars = []spelling[lagCalendar]{
		{"rcal_Predecessor", "Predecessor Activity Calendar", lagOnPredecessor},
		{"rcal_Successor", "Successor Activity Calendar", lagOnSuccessor},
		{"rcal_24Hour", "24 Hour Calendar", lagOnClock},
		{"rcal_ProjDefault", "Project Default Calendar", lagOnProject},
	}
	outOfSequenceRules = []spelling[outOfSequence]{
		{"Retained Logic", "Retained Logic", retainedLogic},
		{"Progress Override", "Progress Override", progressOverride},
		{"Actual Dates", "Actual Dates", actualDates},
	}
)

// statusOf reads a status or, where there is none, tells it from the actual dates.
func (v *values) statusOf(name, value string, actual dates) status {
	switch {
	case strings.TrimSpace(value) != "":
		return word(v, name, value, statuses)
	case actual[project.Finish].Set:
		return completed
	case actual[project.Start].Set:
		return inProgress
	}
	return notStarted
}

// addRate gives a resource, if there is one, a limit and a price from a date on. Either may be empty.
func (v *values) addRate(r *resource, from project.Limit, limit, price string) {
	if r != nil && strings.TrimSpace(limit) != "" {
		r.limits = append(r.limits, dated{from, v.number("the resource's limit", limit)})
	}
	if r != nil && strings.TrimSpace(price) != "" {
		r.prices = append(r.prices, dated{from, v.number("the resource's price", price)})
	}
}
