package native

import (
	"regexp"
	"strconv"
	"time"

	"maoa/solver/project"
	"maoa/solver/project/hours"
	"maoa/storage/internal/report"
)

const unlisted = "the saved schedule does not list it"

func bookingsOf(p *project.Project, t project.Timetable) (out []booking) {
	for row, booked := range t {
		if p.IsPhase(row) {
			continue
		}
		a := &p.Activities[row]
		b := booking{ID: a.ID, Start: formatBooked(&p.Calendar, booked.Start, project.Start), choice: choiceOf(booked.Choice)}
		if isMilestone := a.Duration == 0 && booked.Start == booked.Finish; !isMilestone {
			b.Finish = formatBooked(&p.Calendar, booked.Finish, project.Finish)
		}
		out = append(out, b)
	}
	return out
}

// timetable tolerates a list that does not match the activities, as a merge of two versions may leave it.
func (r *reader) timetable(p *project.Project, in []booking, notes *report.Report) project.Timetable {
	listed := make(map[project.ID]booking, len(in))
	for _, b := range in {
		listed[b.ID] = b
	}
	chosen := make(project.Timetable, len(p.Activities))
	for row := range chosen {
		if a := &p.Activities[row]; !p.IsPhase(row) {
			r.place = func() string { return "the schedule of " + a.Label() }
			chosen[row].Choice = r.choice(listed[a.ID].choice)
		}
	}
	times, opening := hours.Of(p.Resolved(chosen)), p.Calendar.Timeline().Time(0, project.Start)
	return project.NewTimetable(p, func(row int) project.Interval {
		a := &p.Activities[row]
		r.place = func() string { return "the schedule of " + a.Label() }
		b, found := listed[a.ID]
		start := opening
		if found {
			start = r.booked(b.Start, project.Start)
		} else {
			notes.About(a, unlisted)
		}
		if b.Finish != "" {
			return project.Interval{Start: start, Finish: r.booked(b.Finish, project.Finish)}
		}
		return completed(times, a, row, start)
	}).WithChoicesOf(chosen)
}

// completed returns a booking whose finish is not given. Whoever checks the schedule reports dates that cannot hold.
func completed(times *hours.Plan, a *project.Activity, row int, start project.Time) project.Interval {
	switch {
	case a.Progress.Finished():
		return project.Interval{Start: a.Progress.Start.At, Finish: a.Progress.Finish.At}
	case a.Progress.Begun():
		remaining, _ := times.From(row, times.Resume(row))
		return project.Interval{Start: a.Progress.Start.At, Finish: remaining.Finish}
	}
	dates, _ := times.From(row, start)
	return dates
}

// Long activities can carry a schedule past the last time that a planner may type. It must still open.
var (
	farDate    = regexp.MustCompile(`^([3-9]\d{3}|[1-9]\d{4,7})-(0[1-9]|1[0-2])-([0-2]\d|3[01]) ([01]\d|2[0-3]):([0-5]\d)$`)
	farMinutes = regexp.MustCompile(`^(\d{10,15})m$`)
	firstFar   = project.TimeOf(time.Date(3000, time.January, 1, 0, 0, 0, 0, time.UTC))
)

func formatBooked(c *project.Calendar, t project.Time, edge project.Edge) string {
	switch {
	case c.Dated && t >= firstFar:
		return t.Clock().Format("2006-01-02 15:04")
	case !c.Dated && t > project.Time(project.MaxWork):
		return strconv.FormatInt(int64(t), 10) + "m"
	}
	return c.FormatTime(t, edge)
}

func (r *reader) booked(text string, edge project.Edge) project.Time {
	if parts := farDate.FindStringSubmatch(text); parts != nil && r.calendar.Dated {
		var n [5]int
		for i := range n {
			n[i], _ = strconv.Atoi(parts[i+1])
		}
		return project.TimeOf(time.Date(n[0], time.Month(n[1]), n[2], n[3], n[4], 0, 0, time.UTC))
	}
	if parts := farMinutes.FindStringSubmatch(text); parts != nil && !r.calendar.Dated {
		minutes, _ := strconv.ParseInt(parts[1], 10, 64)
		return project.Time(minutes)
	}
	return r.time(text, edge)
}
