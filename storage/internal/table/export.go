package table

import (
	"math"
	"slices"
	"strconv"

	"maoa/solver/project"
)

// Source is what an export is made from. Leeway may be nil.
type Source struct {
	Project  *project.Project
	Schedule project.Schedule
	Leeway   []project.Leeway
}

// cell has text for CSV. value, if set, is the number or time that a workbook holds instead.
type cell struct {
	text  string
	value any
}

func texts(items ...string) []cell {
	cells := make([]cell, len(items))
	for i, item := range items {
		cells[i].text = item
	}
	return cells
}

func number(n float64) cell {
	n = math.Round(n*1e4) / 1e4 // finer than a minute of a day
	return cell{strconv.FormatFloat(n, 'f', -1, 64), n}
}

func amount(a project.Amount) cell { return number(float64(a) / float64(project.One)) }

// notation returns the calendar that a reader of the table will assume, since a table carries none.
func (s Source) notation() *project.Calendar {
	c := project.StandardCalendar()
	c.Periods, c.Dated = s.Project.Calendar.Periods, s.Project.Calendar.Dated
	return &c
}

func (s Source) duration(w project.Work, unit project.Unit) string {
	if c := s.notation(); c.Length(unit) != s.Project.Calendar.Length(unit) {
		unit = project.Hours
	}
	return s.notation().FormatDuration(w, unit)
}

func (s Source) days(w project.Work) cell {
	return number(float64(w) / float64(s.notation().DayLength))
}

// time writes a midnight as the day that it begins or, for a Finish, ends.
func (s Source) time(t project.Time, edge project.Edge) cell {
	if !s.Project.Calendar.Dated {
		return s.days(project.Work(t))
	}
	text := project.FormatDate(t, edge)
	if t == t.Midnight() {
		t -= project.Time(edge) * project.Day
	}
	return cell{text, t.Clock()}
}

func (s Source) limit(l project.Limit, edge project.Edge) cell {
	if !l.Set {
		return cell{}
	}
	return s.time(l.At, edge)
}

// inUnit completes the heading of a column of working times.
func (s Source) inUnit(heading string) string {
	if s.Project.Calendar.Periods {
		return heading + " (periods)"
	}
	return heading + " (days)"
}

// onAxis completes the heading of a column of points in time.
func (s Source) onAxis(heading string) string {
	if s.Project.Calendar.Dated {
		return heading
	}
	return s.inUnit(heading)
}

func (s Source) activityRows() [][]cell {
	p := s.Project
	rows := [][]cell{texts("ID", "Name", "Level", "Duration", "Predecessors", "Resources", s.onAxis("Start"), s.onAxis("Finish"),
		s.inUnit("Float"), "Critical", s.inUnit("Delay"), s.onAxis("Not before"), s.onAxis("Pinned start"), s.onAxis("Deadline"), "Notes")}
	for row, dates := range s.Schedule.Dates(p) {
		a, span := &p.Activities[row], s.Schedule[row]
		demands, pin := project.FormatDemands(a.Demands), a.Pin
		if p.IsPhase(row) {
			demands, pin = "", project.Limit{}
		}
		leeway := make([]cell, 3)
		if s.Leeway != nil {
			leeway = []cell{s.days(s.Leeway[row].Float), {text: "no"}, s.days(s.Leeway[row].Delay)}
			if s.Leeway[row].Float == 0 {
				leeway[1].text = "yes"
			}
		}
		rows = append(rows, slices.Concat(
			texts(string(a.ID), a.Name), []cell{number(float64(a.Level + 1))},
			texts(s.duration(span.Finish-span.Start, a.Unit), s.notation().FormatLinks(a.Predecessors), demands),
			[]cell{s.time(dates.Start, project.Start), s.time(dates.Finish, project.Finish)}, leeway,
			[]cell{s.limit(a.NotBefore, project.Start), s.limit(pin, project.Start), s.limit(a.Deadline, project.Finish), {text: a.Notes}},
		))
	}
	return rows
}

func (s Source) resourceRows() [][]cell {
	rows := [][]cell{texts("Resource", "Capacity")}
	for _, r := range s.Project.Resources {
		rows = append(rows, []cell{{text: r.Name}, amount(r.Capacity)})
		for _, c := range r.Changes {
			rows[0] = texts("Resource", "Capacity", "From", "To")
			rows = append(rows, []cell{{text: r.Name}, amount(c.Capacity), s.time(c.From, project.Start), s.time(c.To, project.Finish)})
		}
	}
	return rows
}

// loadRows has a row for each stretch in which a resource's load and capacity are constant.
func (s Source) loadRows() [][]cell {
	p, line, end := s.Project, s.Project.Calendar.Timeline(), s.Schedule.Makespan()
	rows := [][]cell{texts("Resource", s.onAxis("From"), s.onAxis("To"), "In use", "Out of")}
	for k, load := range s.Schedule.Loads(p) {
		for stretch := range project.Stretches(load, p.Resources[k].CapacitySteps(line), project.Span{Finish: end}) {
			rows = append(rows, []cell{
				{text: p.Resources[k].Name},
				s.time(line.Time(stretch.Start, project.Start), project.Start), s.time(line.Time(stretch.Finish, project.Finish), project.Finish),
				amount(stretch.Load), amount(stretch.Capacity),
			})
		}
	}
	return rows
}
