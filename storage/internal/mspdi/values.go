package mspdi

import (
	"math"
	"regexp"
	"slices"
	"strings"

	"maoa/solver/project"
	"maoa/storage/internal/text"
)

func given(value string) bool { return strings.TrimSpace(value) != "" }

func startsWithAny(value string, prefixes ...string) bool {
	value = strings.TrimSpace(value)
	return slices.ContainsFunc(prefixes, func(prefix string) bool { return strings.HasPrefix(value, prefix) })
}

var zoneOffset = regexp.MustCompile(`(:\d\d(?:\.\d+)?) ?[+-]\d\d(?::?\d\d)?$`)

// localTime drops a time zone. Calendars have none, so the time as written is the one that fits them.
func (r *reader) localTime(value string) string {
	value = strings.TrimSpace(value)
	const zoneLength = len("+01:00")
	if !strings.ContainsAny(value[max(0, len(value)-zoneLength):], "+-") {
		return value
	}
	local := zoneOffset.ReplaceAllString(value, "$1")
	if local != value && !r.toldOfZones {
		r.toldOfZones = true
		r.notes.Add("the file's times have a time zone, which was ignored: they are read as written")
	}
	return local
}

// endOfTime is how .NET and databases write a date that never comes.
const endOfTime = "9999-"

// moment reads a date. The first and last dates of other systems, which no plan can have, stand for none.
func (r *reader) moment(name, value string) project.Limit {
	if startsWithAny(value, "0000-", "0001-", "1601-01-01", "1753-01-01", "1899-12-3", endOfTime) {
		return project.Limit{}
	}
	return r.Date(name, r.localTime(value))
}

// event is moment for when something happens. There, the day from which another tool counts stands for none too.
func (r *reader) event(name, value string) project.Limit {
	if !r.ours && startsWithAny(value, "1900-01-01", "1969-12-31", "1970-01-01", "1983-12-31", "1984-01-01") {
		return project.Limit{}
	}
	return r.moment(name, value)
}

// date reads one of a task's dates. A plan with no start date can use none.
func (r *reader) date(name, value string) project.Limit {
	if limit := r.event(name, value); r.p.Calendar.Dated {
		return limit
	}
	return project.Limit{}
}

// finishDate is date for the end of something: without a time, it is the end of that day's work.
func (r *reader) finishDate(name, value string) project.Limit {
	limit := r.date(name, value)
	if !limit.Set || strings.Contains(value, ":") {
		return limit
	}
	if shifts := r.line.Shifts(limit.At); len(shifts) > 0 {
		return project.LimitAt(limit.At + shifts[len(shifts)-1].To)
	}
	return project.LimitAt(limit.At + project.Day)
}

var isoDuration = regexp.MustCompile(`^P(?:0Y)?(?:0M)?(?:([\d.]+)D)?(?:T(?:([\d.]+)H)?(?:([\d.]+)M)?(?:([\d.]+)S)?)?$`)

func (r *reader) minutes(name, value string) float64 {
	parts := isoDuration.FindStringSubmatch(strings.TrimSpace(value))
	if parts == nil {
		r.Fail("%s “%s” is not of the form PT8H0M0S, or is negative", name, text.Excerpt(value))
		return 0
	}
	var total float64
	for i, scale := range []float64{float64(r.p.Calendar.DayLength), 60, 1, 1.0 / 60} {
		total += scale * r.Number(name, parts[i+1], 0)
	}
	return total
}

// tally reads minutes done or left. Tools get those by subtraction, so one below zero only says nothing.
func (r *reader) tally(name, value string) (minutes float64, known bool) {
	if !given(value) || strings.Contains(value, "-") {
		return 0, false
	}
	return r.minutes(name, value), true
}

// wholeMinutes rounds, and keeps what is too large just past the limit, for validation to name.
func wholeMinutes(minutes float64) project.Work {
	pastLimit := float64(project.MaxWork + 1)
	return project.Work(math.Round(max(-pastLimit, min(minutes, pastLimit))))
}

// format splits a DurationFormat or LagFormat.
func (r *reader) format(value string) (format int, elapsed bool) {
	format = r.Int("a duration's format", value, 7) % estimatedFormat
	if format%2 == 0 && format >= 4 {
		return format - 1, true
	}
	return format, false
}
