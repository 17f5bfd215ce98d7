package psplib

import (
	"bytes"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"maoa/solver/project"
)

// WriteSM writes a plan as a single-mode PSPLIB file, a day to a period. Names and the calendar are not part of
// the format. Job numbers follow the rows, from 2.
func WriteSM(p *project.Project) ([]byte, error) { return write(p, false) }

// WriteMM is WriteSM for a multi-mode file. Each size of a crew becomes a mode.
func WriteMM(p *project.Project) ([]byte, error) { return write(p, true) }

func write(p *project.Project, withModes bool) ([]byte, error) {
	if found := misfitsOf(p, withModes); len(found) > 0 {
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
	renewables := len(in.capacities) - in.stocks
	for k := range renewables {
		heading += fmt.Sprintf("  R %d", k+1)
	}
	for k := range in.stocks {
		heading += fmt.Sprintf("  N %d", k+1)
	}
	for _, j := range in.jobs {
		horizon += slices.MaxFunc(j.modes, byDuration).duration
	}
	put("%s\nfile with basedata            : none\ninitial value random generator: 0\n%[1]s\n", rule)
	put("projects                      :  1\njobs (incl. supersource/sink ):  %d\nhorizon                       :  %d\n", len(in.jobs), horizon)
	put("RESOURCES\n  - renewable                 :  %d   R\n", renewables)
	put("  - nonrenewable              :  %d   N\n  - doubly constrained        :  0   D\n%s\n", in.stocks, rule)
	put("PROJECT INFORMATION:\npronr.  #jobs rel.date duedate tardcost  MPM-Time\n    1 %6d      0 %8d        0 %8[2]d\n",
		len(p.Activities), in.criticalPath())
	put("%s\n%s:\njobnr.    #modes  #successors   successors\n", rule, precedenceTitle)
	for j, job := range in.jobs {
		put("%4d %8d %10d       ", j+1, len(job.modes), len(job.successors))
		putNumbers(job.successors)
	}
	put("%s\n%s:\njobnr. mode duration%s\n%s\n", rule, requestsTitle, heading, strings.Repeat("-", 72))
	for j, job := range in.jobs {
		number := strconv.Itoa(j + 1)
		for i, mode := range job.modes {
			put("%3s %6d %5d   ", number, i+1, mode.duration)
			putNumbers(mode.demands)
			number = ""
		}
	}
	put("%s\n%s:\n%s\n", rule, availabilityTitle, heading)
	putNumbers(in.capacities)
	put("%s\n", rule)
	return out.Bytes(), nil
}

// instanceOf adds the dummy first and last jobs.
func instanceOf(p *project.Project) instance {
	in, rows := instance{jobs: make([]job, len(p.Activities)+2)}, p.Rows()
	columns := map[string]int{}
	for _, usedUp := range []bool{false, true} {
		for _, r := range p.Resources {
			if r.UsedUp != usedUp {
				continue
			}
			columns[r.Name], in.capacities = len(columns), append(in.capacities, int(r.Capacity/project.One))
			if usedUp {
				in.stocks++
			}
		}
	}
	dummy := []mode{{demands: make([]int, len(columns))}}
	in.jobs[0].modes, in.jobs[len(in.jobs)-1].modes = dummy, dummy
	for row := range p.Activities {
		a, j := &p.Activities[row], &in.jobs[row+1]
		for _, way := range a.Modes() {
			m := mode{int(way.Duration / p.Calendar.DayLength), make([]int, len(columns))}
			for _, d := range way.Demands {
				m.demands[columns[d.Resource]] = int(d.Amount / project.One)
			}
			j.modes = append(j.modes, m)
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

func byDuration(a, b mode) int { return a.duration - b.duration }

// criticalPath returns the length of the longest chain of jobs, each in its shortest mode, cutting any loop short.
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
			tails[number] = slices.MinFunc(in.jobs[number-1].modes, byDuration).duration + longest
		}
		return tails[number]
	}
	return tail(1)
}
