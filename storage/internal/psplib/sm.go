package psplib

import (
	"fmt"
	"regexp"
	"strings"

	"maoa/solver/project"
	"maoa/storage/internal/report"
)

const (
	precedenceTitle   = "PRECEDENCE RELATIONS"
	requestsTitle     = "REQUESTS/DURATIONS"
	availabilityTitle = "RESOURCEAVAILABILITIES"
)

type row struct {
	line    int
	numbers []int
}

type section struct {
	heading string // the column names
	rows    []row
	end     int // its last line
}

// smFile is a .sm file cut into its tables.
type smFile struct {
	sections map[string]*section
	jobs     int // as stated, or -1
	lines    int
}

var (
	jobCount       = regexp.MustCompile(`^JOBS\b.*:\s*(\S+)`)
	resourceColumn = regexp.MustCompile(`\b([RND])\s*\d+`)
)

func splitSM(content string) (*smFile, error) {
	f := &smFile{sections: map[string]*section{}, jobs: -1}
	var current *section
	for line := range strings.Lines(content) {
		f.lines++
		fields := strings.Fields(line)
		line = strings.ToUpper(strings.Join(fields, " "))
		var err error
		switch title := titleOf(line); {
		case title != "":
			if f.sections[title] != nil {
				return nil, fmt.Errorf("line %d: a second %s table begins; a file holds one project", f.lines, title)
			}
			current = &section{}
			f.sections[title] = current
		case strings.HasPrefix(line, "*"):
			current = nil
		case strings.Trim(line, "-") == "":
		case current != nil && current.heading == "" && len(current.rows) == 0 && line[0] > '9':
			current.heading = line
		case current != nil:
			err = current.addRow(fields, f.lines)
		case jobCount.MatchString(line):
			f.jobs, err = number(jobCount.FindStringSubmatch(line)[1], f.lines, "the number of jobs")
		}
		if err != nil {
			return nil, err
		}
		if current != nil {
			current.end = f.lines
		}
	}
	return f, nil
}

func titleOf(line string) string {
	for _, title := range []string{precedenceTitle, requestsTitle, availabilityTitle} {
		if strings.HasPrefix(strings.Replace(line, "RESOURCE A", "RESOURCEA", 1), title) {
			return title
		}
	}
	return ""
}

func (s *section) addRow(fields []string, line int) error {
	r := row{line: line, numbers: make([]int, len(fields))}
	for i, field := range fields {
		var err error
		if r.numbers[i], err = number(field, line, "a value"); err != nil {
			return err
		}
	}
	s.rows = append(s.rows, r)
	return nil
}

// table returns a section that has one row for each job, in order.
func (f *smFile) table(title string) (*section, error) {
	s := f.sections[title]
	if s == nil {
		return nil, fmt.Errorf("line %d: the file ends without a %s table; it may be cut short", f.lines, title)
	}
	for i, r := range s.rows {
		if len(r.numbers) < 3 {
			return nil, fmt.Errorf("line %d: a row of %s needs at least 3 numbers; the file may be cut short", r.line, title)
		}
		if r.numbers[0] != i+1 {
			return nil, fmt.Errorf("line %d: job %d stands where job %d should", r.line, r.numbers[0], i+1)
		}
		if modes := r.numbers[1]; modes != 1 {
			return nil, fmt.Errorf("line %d: job %d has %d modes; modes are not supported, only single-mode files", r.line, i+1, modes)
		}
	}
	if f.jobs < 0 {
		f.jobs = len(s.rows)
	}
	if len(s.rows) != f.jobs {
		return nil, fmt.Errorf("line %d: %s lists %d jobs, but the project has %d; the file may be cut short", s.end, title, len(s.rows), f.jobs)
	}
	return s, nil
}

// ReadSM reads a single-mode PSPLIB file.
func ReadSM(content string, notes *report.Report) (*project.Project, error) {
	f, err := splitSM(content)
	if err != nil {
		return nil, err
	}
	precedence, err := f.table(precedenceTitle)
	if err != nil {
		return nil, err
	}
	requests, err := f.table(requestsTitle)
	if err != nil {
		return nil, err
	}
	in, columns := instance{}, resourceColumn.FindAllStringSubmatch(requests.heading, -1)
	if in.capacities, err = f.capacities(len(columns), requests); err != nil {
		return nil, err
	}
	for j, r := range precedence.rows {
		if listed := len(r.numbers) - 3; listed != r.numbers[2] {
			return nil, fmt.Errorf("line %d: job %d states %d successors but lists %d", r.line, j+1, r.numbers[2], listed)
		}
		request := requests.rows[j]
		if listed := len(request.numbers) - 3; listed != len(in.capacities) {
			return nil, fmt.Errorf("line %d: job %d lists %d demands, but there are %d resources", request.line, j+1, listed, len(in.capacities))
		}
		in.jobs = append(in.jobs, job{r.line, request.numbers[2], request.numbers[3:], r.numbers[3:]})
	}
	if last := f.sections[availabilityTitle]; last.end == f.lines && !strings.HasSuffix(content, "\n") {
		notes.Add("line %d: the file stops right after its capacities; check that the last one is whole", f.lines)
	}
	in.dropNonRenewable(columns, notes)
	return in.project()
}

func (f *smFile) capacities(columns int, requests *section) ([]int, error) {
	s := f.sections[availabilityTitle]
	switch {
	case s != nil && len(s.rows) == 0 && columns == 0:
		return nil, nil
	case s == nil || len(s.rows) == 0:
		return nil, fmt.Errorf("line %d: the file ends without the capacities under %s; it may be cut short", f.lines, availabilityTitle)
	case len(s.rows) > 1:
		return nil, fmt.Errorf("line %d: %s must have one row", s.rows[1].line, availabilityTitle)
	case requests.heading != "" && len(s.rows[0].numbers) != columns:
		return nil, fmt.Errorf("line %d: %d capacities are listed for %d resources; the file may be cut short", s.rows[0].line, len(s.rows[0].numbers), columns)
	}
	return s.rows[0].numbers, nil
}

// dropNonRenewable removes budgets, which with one mode no schedule can change. They are listed last.
func (in *instance) dropNonRenewable(columns [][]string, notes *report.Report) {
	for k, column := range columns {
		if column[1] == "R" {
			continue
		}
		notes.Add("the resources from %s on are not renewable, and were dropped", column[0])
		in.capacities = in.capacities[:k]
		for j := range in.jobs {
			in.jobs[j].demands = in.jobs[j].demands[:k]
		}
		return
	}
}
