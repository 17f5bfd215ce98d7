// Package psplib reads the research formats, PSPLIB's .sm and .mm and Patterson's .rcp, and writes PSPLIB's.
package psplib

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"maoa/solver/project"
	"maoa/storage/internal/text"
)

// instance is what both formats hold. Slices grow as the file is read, never by a count that it states.
type instance struct {
	jobs       []job
	capacities []int
	// stocks is how many of the last capacities are of resources that are used up.
	stocks int
}

type job struct {
	line       int // where its successors are listed
	modes      []mode
	successors []int
}

type mode struct {
	duration int
	demands  []int
}

// isDummy reports whether a job takes no time, and uses nothing up.
func (in *instance) isDummy(j int) bool {
	modes := in.jobs[j].modes
	uses := modes[0].demands[len(in.capacities)-in.stocks:]
	return len(modes) == 1 && modes[0].duration == 0 && !slices.ContainsFunc(uses, func(n int) bool { return n > 0 })
}

func (m mode) in(p *project.Project) project.Mode {
	out := project.Mode{Duration: project.Work(m.duration) * p.Calendar.DayLength}
	for k, amount := range m.demands {
		if amount > 0 {
			need := project.Demand{Resource: p.Resources[k].Name, Amount: project.Amount(amount) * project.One}
			out.Demands = append(out.Demands, need)
		}
	}
	return out
}

// number reads a count, a time or an amount.
func number(word string, line int, what string) (int, error) {
	const largest = 1_000_000_000
	n, err := strconv.Atoi(word)
	if err != nil || n < 0 || n > largest {
		return 0, fmt.Errorf("line %d: %s is “%s”, not a whole number from 0 to %d", line, what, text.Excerpt(word), largest)
	}
	return n, nil
}

func resourceName(k int) string { return "R" + strconv.Itoa(k+1) }

// project leaves out the dummy first and last jobs.
func (in *instance) project() (*project.Project, error) {
	if len(in.jobs) > project.MaxActivities+2 || len(in.capacities) > project.MaxResources {
		return nil, fmt.Errorf("the file has %d jobs and %d resources; the limits are %d and %d",
			len(in.jobs), len(in.capacities), project.MaxActivities, project.MaxResources)
	}
	p := project.New()
	p.Calendar.Periods = true
	renewables := len(in.capacities) - in.stocks
	for k, capacity := range in.capacities {
		r := project.Resource{Name: resourceName(k), Capacity: project.Amount(capacity) * project.One}
		if k >= renewables {
			r.Name, r.UsedUp = "N"+strconv.Itoa(k-renewables+1), true
		}
		p.Resources = append(p.Resources, r)
	}
	p.Activities = make([]project.Activity, len(in.jobs))
	for j, job := range in.jobs {
		a, id := &p.Activities[j], strconv.Itoa(j+1)
		a.ID, a.Name, a.Pauses = project.ID(id), "Job "+id, true
		first := job.modes[0].in(p)
		a.Duration, a.Demands = first.Duration, first.Demands
		for _, other := range job.modes[1:] {
			a.OtherModes = append(a.OtherModes, other.in(p))
		}
		for _, next := range job.successors {
			if next < 1 || next > len(in.jobs) {
				return nil, fmt.Errorf("line %d: job %d has the successor %d, but the jobs are 1 to %d",
					job.line, j+1, next, len(in.jobs))
			}
			p.Activities[next-1].Predecessors = append(p.Activities[next-1].Predecessors, project.Link{From: a.ID})
		}
	}
	if last := len(in.jobs) - 1; last > 0 && in.isDummy(last) && len(in.jobs[last].successors) == 0 {
		p.Activities = p.Activities[:last]
	}
	if len(in.jobs) > 0 && in.isDummy(0) && len(p.Activities[0].Predecessors) == 0 {
		p.Activities = p.Activities[1:]
		for i := range p.Activities {
			a := &p.Activities[i]
			a.Predecessors = slices.DeleteFunc(a.Predecessors, func(l project.Link) bool { return l.From == "1" })
		}
	}
	return p, nil
}

// IsSM reports whether the text has PSPLIB's headings.
func IsSM(content string) bool {
	head := strings.ToUpper(strings.Join(strings.Fields(content[:min(len(content), 4096)]), " "))
	return strings.Contains(head, "SUPERSOURCE/SINK") || strings.Contains(head, "PRECEDENCE RELATIONS:") ||
		strings.Contains(head, "FILE WITH BASEDATA")
}

// IsPatterson reports whether the text begins as a stream of whole numbers.
func IsPatterson(content string) bool {
	words := strings.Fields(content[:min(len(content), 4096)])
	return len(words) >= 2 && strings.Trim(words[0]+words[1], "0123456789") == ""
}
