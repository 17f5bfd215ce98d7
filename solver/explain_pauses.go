package solver

import (
	"fmt"
	"slices"

	"maoa/solver/project"
	"maoa/solver/project/hours"
	"maoa/solver/project/prose"
)

func quoted(names []string) string {
	items := make([]string, len(names))
	for i, name := range names {
		items[i] = "“" + name + "”"
	}
	return prose.ShortList(items)
}

func verb(subjects []string, one, many string) string {
	if len(subjects) == 1 {
		return one
	}
	return many
}

// describeAbsence says who or what keeps the activity from working between two times at which the
// project does. It is empty if nothing does.
func (e *explainer) describeAbsence(from, until project.Time) (text string, resources []string) {
	pauses := e.hours.Pauses(e.row, project.Interval{Start: from, Finish: until})
	if len(pauses) == 0 {
		return "", nil
	}
	switch pause, when := pauses[0], e.when(until); {
	case len(pause.Away) > 0:
		are := verb(pause.Away, "is", "are")
		return fmt.Sprintf("for %s, which %s %s until %s", quoted(pause.Away), are, e.lack(pause), when), pause.Away
	case len(pause.Off) > 0:
		do := verb(pause.Off, "does", "do")
		return fmt.Sprintf("for %s, which %s not work until %s", quoted(pause.Off), do, when), pause.Off
	default:
		calendar := e.p.Activities[e.row].Calendar
		return fmt.Sprintf("for its calendar “%s”, which has no working time until %s", calendar, when), nil
	}
}

// lack tells leave from a capacity that is only too low.
func (e *explainer) lack(pause hours.Pause) string {
	index := e.p.ResourceIndex()
	for _, name := range pause.Away {
		r := &e.p.Resources[index[name]]
		leave := func(c project.CapacityChange) bool {
			return c.Capacity == 0 && c.From < pause.Finish && pause.Start < c.To
		}
		if r.Capacity > 0 && !slices.ContainsFunc(r.Changes, leave) {
			return "short of capacity"
		}
	}
	return "away"
}

// describePauses returns a sentence on the activity's pauses, or nothing. Leave is told by its dates,
// and what comes every week just once.
func (e *explainer) describePauses() string {
	var clauses, off []string
	var weekly bool
	for _, pause := range e.hours.Pauses(e.row, e.remaining) {
		first, last := e.line.Work(pause.Start), e.line.Work(pause.Finish)
		if len(pause.Away) == 0 {
			weekly = true
			off = append(off, pause.Off...)
			continue
		}
		clauses = append(clauses, fmt.Sprintf("for %s from %s, while %s %s %s", e.p.Calendar.Describe(last-first),
			e.when(e.line.Time(first, project.Start)), quoted(pause.Away), verb(pause.Away, "is", "are"), e.lack(pause)))
	}
	slices.Sort(off)
	off = slices.Compact(off)
	if len(off) > 0 {
		clauses = slices.Insert(clauses, 0, fmt.Sprintf("when %s %s not work", quoted(off), verb(off, "does", "do")))
	} else if weekly {
		clauses = slices.Insert(clauses, 0, fmt.Sprintf("outside its calendar “%s”", e.p.Activities[e.row].Calendar))
	}
	if len(clauses) == 0 {
		return ""
	}
	return "It pauses " + prose.ShortList(clauses) + "."
}
