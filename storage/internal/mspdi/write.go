package mspdi

import (
	"encoding/xml"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"maoa/solver/project"
	"maoa/storage/internal/xmlfile"
)

func stamp(t project.Time) string { return t.Clock().Format("2006-01-02T15:04:05") }

func stampLimit(limit project.Limit) string {
	if !limit.Set {
		return ""
	}
	return stamp(limit.At)
}

func span(w project.Work) string { return fmt.Sprintf("PT%dH%dM0S", w/60, w%60) }

func flag(b bool) string {
	if b {
		return "1"
	}
	return "0"
}

func (a attribute) with(value string) attribute { return attribute{FieldID: a.FieldID, Value: value} }

// MS Project rejects a resource name with a comma.
func withoutCommas(name string) string {
	return strings.Join(strings.Fields(strings.ReplaceAll(name, ",", " ")), " ")
}

// Write returns the plan as automatic tasks of fixed duration. MS Project recalculates those, so each
// is held at its levelled start by a constraint, marked so that Read can take it off again.
func Write(p *project.Project, s project.Schedule) ([]byte, error) {
	c := &p.Calendar
	if !c.Dated {
		return nil, errors.New("MS Project XML needs real dates: give the plan a start date first")
	}
	doc := document{
		XMLName:     xml.Name{Space: "http://schemas.microsoft.com/project", Local: "Project"},
		SaveVersion: "14", Title: p.Name, ScheduleFromStart: "1", StartDate: stamp(c.Start),
		FinishDate: stamp(c.Timeline().Time(s.Makespan(), project.Finish)), CalendarUID: "1",
		MinutesPerDay: strconv.Itoa(int(c.DayLength)), MinutesPerWeek: strconv.Itoa(int(c.WeekLength)),
		// Without this, MS Project derives durations from the dates.
		ProjectExternallyEdited: "0",
		Definitions:             []attribute{idField, levelledField, nameField},
		Calendars:               []xmlfile.Lined[calendar]{{Value: calendarElement(c)}},
	}
	for k := range p.Resources {
		doc.Resources = append(doc.Resources, xmlfile.Lined[resource]{Value: resourceElement(&p.Resources[k], k+1)})
	}
	rows, index := p.Rows(), p.ResourceIndex()
	for row, dates := range s.Dates(p) {
		t := taskElement(p, row, s[row], dates, rows)
		doc.Tasks = append(doc.Tasks, xmlfile.Lined[task]{Value: t})
		if p.IsPhase(row) {
			continue
		}
		for _, d := range p.Activities[row].Demands {
			work := span(project.Work(float64(p.Activities[row].Duration) * float64(d.Amount) / float64(project.One)))
			doc.Assignments = append(doc.Assignments, xmlfile.Lined[assignment]{Value: assignment{
				UID: strconv.Itoa(len(doc.Assignments) + 1), TaskUID: t.UID, ResourceUID: strconv.Itoa(index[d.Resource] + 1),
				Start: t.Start, Finish: t.Finish, Units: d.Amount.String(), Work: work, RemainingWork: work,
			}})
		}
	}
	body, err := xml.MarshalIndent(doc, "", "  ")
	return append(append([]byte(xml.Header), body...), '\n'), err
}

func taskElement(p *project.Project, row int, work project.Span, dates project.Interval, rows map[project.ID]int) task {
	a, number, duration := &p.Activities[row], strconv.Itoa(row+1), span(work.Finish-work.Start)
	t := task{
		UID: number, ID: number, Name: a.Name, Manual: "0", Type: "1", IsNull: "0", OutlineLevel: strconv.Itoa(a.Level + 1),
		Start: stamp(dates.Start), Finish: stamp(dates.Finish), Duration: duration, RemainingDuration: duration,
		DurationFormat: strconv.Itoa(durationFormats[a.Unit]), Milestone: flag(work.Start == work.Finish), Summary: flag(p.IsPhase(row)),
		CalendarUID: "-1", Deadline: stampLimit(a.Deadline), Notes: a.Notes, Attributes: []attribute{idField.with(string(a.ID))},
	}
	kind, date := startNoEarlier, project.LimitAt(dates.Start)
	switch {
	case p.IsPhase(row):
		if date = a.NotBefore; !date.Set {
			kind = asSoonAsPossible
		}
	case a.Pin.Set:
		kind, date = mustStartOn, a.Pin
	}
	t.ConstraintType, t.ConstraintDate = strconv.Itoa(kind), stampLimit(date)
	if !p.IsPhase(row) {
		t.Attributes = append(t.Attributes, levelledField.with(strings.TrimSuffix(t.ConstraintDate+";"+stampLimit(a.NotBefore), ";")))
	}
	for _, l := range a.Predecessors {
		format := durationFormats[project.Days]
		if l.Lag%p.Calendar.DayLength != 0 {
			format = durationFormats[project.Hours]
		}
		t.Links = append(t.Links, link{
			PredecessorUID: strconv.Itoa(rows[l.From] + 1), Type: strconv.Itoa(slices.Index(linkTypes[:], l.Type)), CrossProject: "0",
			LinkLag: strconv.FormatInt(10*int64(l.Lag), 10), LagFormat: strconv.Itoa(format),
		})
	}
	if a.Baseline.Set {
		t.Baselines = []baseline{{"0", stamp(a.Baseline.Start), stamp(a.Baseline.Finish)}}
	}
	return t
}

func timesElement(shifts []project.Shift) *workingTimes {
	if len(shifts) == 0 {
		return nil
	}
	times := &workingTimes{}
	for _, s := range shifts {
		times.Times = append(times.Times, workingTime{s.From.Clock().Format("15:04:05"), s.To.Clock().Format("15:04:05")})
	}
	return times
}

// calendarElement writes each exception in both forms, sorted and without overlaps, as MS Project needs.
func calendarElement(c *project.Calendar) calendar {
	out := calendar{UID: "1", Name: "Standard", IsBaseCalendar: "1", BaseCalendarUID: "-1"}
	for day, shifts := range c.Week {
		out.WeekDays = append(out.WeekDays, weekDay{DayType: strconv.Itoa(day + 1), DayWorking: flag(len(shifts) > 0), WorkingTimes: timesElement(shifts)})
	}
	eachStretch(len(c.Exceptions), func(i int) (from, to project.Time) { return c.Exceptions[i].From, c.Exceptions[i].To },
		func(i int, from, to project.Time) {
			if i < 0 {
				return
			}
			e := c.Exceptions[i]
			period, working := timePeriod{stamp(from), stamp(to - 1)}, flag(len(e.Shifts) > 0)
			out.WeekDays = append(out.WeekDays, weekDay{"0", working, &period, timesElement(e.Shifts)})
			out.Exceptions = append(out.Exceptions, exception{TimePeriod: period, Occurrences: "1", Name: e.Name, Type: "1", DayWorking: working, WorkingTimes: timesElement(e.Shifts)})
		})
	return out
}

// eachStretch flattens ranges, of which the later wins. It visits each stretch from the first start to
// the last end with the range that holds there, or -1.
func eachStretch(count int, bounds func(i int) (from, to project.Time), visit func(i int, from, to project.Time)) {
	var cuts []project.Time
	for i := range count {
		from, to := bounds(i)
		cuts = append(cuts, from, to)
	}
	slices.Sort(cuts)
	cuts = slices.Compact(cuts)
	holder := slices.Repeat([]int{-1}, len(cuts))
	for i := range count {
		from, to := bounds(i)
		for k, _ := slices.BinarySearch(cuts, from); cuts[k] < to; k++ {
			holder[k] = i
		}
	}
	for begin, k := 0, 1; k < len(cuts); k++ {
		if holder[k] != holder[begin] || k == len(cuts)-1 {
			visit(holder[begin], cuts[begin], cuts[k])
			begin = k
		}
	}
}

func resourceElement(r *project.Resource, number int) resource {
	out := resource{UID: strconv.Itoa(number), ID: strconv.Itoa(number), Name: withoutCommas(r.Name), Type: "1", IsNull: "0", MaxUnits: r.Capacity.String()}
	if out.Name != r.Name {
		out.Attributes = []attribute{nameField.with(r.Name)}
	}
	next := firstDate
	add := func(to string, capacity project.Amount) {
		if next <= to {
			out.Availability = append(out.Availability, availability{next, to, capacity.String()})
		}
	}
	eachStretch(len(r.Changes), func(i int) (from, to project.Time) { return r.Changes[i].From, r.Changes[i].To },
		func(i int, from, to project.Time) {
			if i >= 0 {
				add(stamp(from-1), r.Capacity)
				next = stamp(from)
				add(stamp(to-1), r.Changes[i].Capacity)
				next = stamp(to)
			}
		})
	if len(r.Changes) > 0 {
		add(max(lastDate, next), r.Capacity)
	}
	return out
}
