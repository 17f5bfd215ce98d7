package psplib

import (
	"bytes"
	"fmt"
	"strings"

	"maoa/solver/project"
)

// misfits lists what the plan has that a .sm file cannot hold, naming the first case of each kind.
func misfits(p *project.Project, period project.Work) []string {
	var found []string
	seen := map[string]bool{}
	note := func(misfit bool, kind, where string) {
		if misfit && !seen[kind] {
			seen[kind], found = true, append(found, fmt.Sprintf("%s, such as in %s", kind, where))
		}
	}
	for row := range p.Activities {
		a := &p.Activities[row]
		label := a.Label()
		note(p.IsPhase(row), "phases", label)
		note(a.NotBefore.Set || a.Pin.Set || a.Deadline.Set, "date limits", label)
		note(a.Progress.Begun() && !p.IsPhase(row), "progress", label)
		note(a.AsLateAsPossible, "activities that are as late as possible", label)
		note(p.IsLevelOfEffort(row), "level-of-effort activities", label)
		note(a.Elapsed, "elapsed durations", label)
		note(a.Calendar != "", "activities with calendars of their own", label)
		note(!p.IsPhase(row) && !a.Elapsed && a.Duration%period != 0, "durations that are not whole days", label)
		for _, link := range a.Predecessors {
			note(link.Type != project.FS, "links other than finish-to-start", label)
			note(link.Lag != 0, "lags", label)
		}
		for _, d := range a.Demands {
			note(d.Amount%project.One != 0, "fractions of a resource", label)
		}
	}
	for _, r := range p.Resources {
		label := "“" + r.Name + "”"
		note(r.Unlimited, "unlimited resources", label)
		note(!r.Unlimited && r.Capacity%project.One != 0, "fractional capacities", label)
		note(len(r.Changes) > 0, "capacities that change", label)
		note(r.Calendar != "", "resources with calendars of their own", label)
	}
	if p.StatusDate.Set {
		found = append(found, "status date")
	}
	return found
}

// WriteSM writes a plan as a PSPLIB file, a day to a period. Names and the calendar are not part of
// the format. Job numbers follow the rows, from 2.
func WriteSM(p *project.Project) ([]byte, error) {
	period := p.Calendar.DayLength
	if found := misfits(p, period); len(found) > 0 {
		return nil, fmt.Errorf("a PSPLIB file cannot hold this plan's %s", strings.Join(found, "; "))
	}
	in := instanceOf(p)
	var out bytes.Buffer
	put := func(format string, args ...any) { fmt.Fprintf(&out, format, args...) }
	putNumbers := func(numbers []int) {
		for _, n := range numbers {
			put(" %4d", n)
		}
		put("\n")
	}
	rule, heading, horizon := strings.Repeat("*", 72), "", 0
	for k := range in.capacities {
		heading += fmt.Sprintf("  R %d", k+1)
	}
	for _, j := range in.jobs {
		horizon += j.duration
	}
	put("%s\nfile with basedata            : none\ninitial value random generator: 0\n%[1]s\n", rule)
	put("projects                      :  1\njobs (incl. supersource/sink ):  %d\nhorizon                       :  %d\n", len(in.jobs), horizon)
	put("RESOURCES\n  - renewable                 :  %d   R\n", len(in.capacities))
	put("  - nonrenewable              :  0   N\n  - doubly constrained        :  0   D\n%s\n", rule)
	put("PROJECT INFORMATION:\npronr.  #jobs rel.date duedate tardcost  MPM-Time\n    1 %6d      0 %8d        0 %8[2]d\n", len(p.Activities), in.criticalPath())
	put("%s\n%s:\njobnr.    #modes  #successors   successors\n", rule, precedenceTitle)
	for j, job := range in.jobs {
		put("%4d        1 %10d       ", j+1, len(job.successors))
		putNumbers(job.successors)
	}
	put("%s\n%s:\njobnr. mode duration%s\n%s\n", rule, requestsTitle, heading, strings.Repeat("-", 72))
	for j, job := range in.jobs {
		put("%3d      1 %5d   ", j+1, job.duration)
		putNumbers(job.demands)
	}
	put("%s\n%s:\n%s\n", rule, availabilityTitle, heading)
	putNumbers(in.capacities)
	put("%s\n", rule)
	return out.Bytes(), nil
}

// instanceOf adds the dummy first and last jobs.
func instanceOf(p *project.Project) instance {
	in, rows := instance{jobs: make([]job, len(p.Activities)+2)}, p.Rows()
	for _, r := range p.Resources {
		in.capacities = append(in.capacities, int(r.Capacity/project.One))
	}
	for j := range in.jobs {
		in.jobs[j].demands = make([]int, len(p.Resources))
	}
	for row := range p.Activities {
		a, j := &p.Activities[row], &in.jobs[row+1]
		j.duration = int(a.Duration / p.Calendar.DayLength)
		for k, r := range p.Resources {
			j.demands[k] = int(a.Needs(r.Name) / project.One)
		}
		if len(a.Predecessors) == 0 {
			in.jobs[0].successors = append(in.jobs[0].successors, row+2)
		}
		for _, link := range a.Predecessors {
			before := &in.jobs[rows[link.From]+1]
			before.successors = append(before.successors, row+2)
		}
	}
	for j := range in.jobs[:len(in.jobs)-1] {
		if len(in.jobs[j].successors) == 0 {
			in.jobs[j].successors = []int{len(in.jobs)}
		}
	}
	return in
}

// criticalPath returns the length of the longest chain of jobs, cutting any loop short.
func (in *instance) criticalPath() int {
	tails := make(map[int]int, len(in.jobs))
	var tail func(number int) int
	tail = func(number int) int {
		if _, seen := tails[number]; !seen {
			tails[number] = 0
			longest := 0
			for _, next := range in.jobs[number-1].successors {
				longest = max(longest, tail(next))
			}
			tails[number] = in.jobs[number-1].duration + longest
		}
		return tails[number]
	}
	return tail(1)
}
