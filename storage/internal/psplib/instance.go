// Package psplib reads the research formats, PSPLIB's .sm and Patterson's .rcp, and writes the first.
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
}

type job struct {
	line       int // where its successors are listed
	duration   int
	demands    []int
	successors []int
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
	for k, capacity := range in.capacities {
		p.Resources = append(p.Resources, project.Resource{Name: resourceName(k), Capacity: project.Amount(capacity) * project.One})
	}
	p.Activities = make([]project.Activity, len(in.jobs))
	for j, job := range in.jobs {
		a, id := &p.Activities[j], strconv.Itoa(j+1)
		a.ID, a.Name, a.Duration = project.ID(id), "Job "+id, project.Work(job.duration)*p.Calendar.DayLength
		a.Pauses = true
		for k, amount := range job.demands {
			if amount > 0 {
				a.Demands = append(a.Demands, project.Demand{Resource: p.Resources[k].Name, Amount: project.Amount(amount) * project.One})
			}
		}
		for _, next := range job.successors {
			if next < 1 || next > len(in.jobs) {
				return nil, fmt.Errorf("line %d: job %d has the successor %d, but the jobs are 1 to %d", job.line, j+1, next, len(in.jobs))
			}
			p.Activities[next-1].Predecessors = append(p.Activities[next-1].Predecessors, project.Link{From: a.ID})
		}
	}
	if last := len(in.jobs) - 1; last > 0 && in.jobs[last].duration == 0 && len(in.jobs[last].successors) == 0 {
		p.Activities = p.Activities[:last]
	}
	if len(in.jobs) > 0 && in.jobs[0].duration == 0 && len(p.Activities[0].Predecessors) == 0 {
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
