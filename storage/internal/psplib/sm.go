package psplib

import (
	"fmt"
	"regexp"
	"slices"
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

// smFile is a .sm or .mm file cut into its tables.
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

func (f *smFile) table(title string) (*section, error) {
	if s := f.sections[title]; s != nil {
		return s, nil
	}
	return nil, fmt.Errorf("line %d: the file ends without a %s table; it may be cut short", f.lines, title)
}

// checkJobRow checks a row that begins with the number of job j, counted from 0.
func checkJobRow(r row, j int, title string) error {
	if len(r.numbers) < 3 {
		return fmt.Errorf("line %d: a row of %s needs at least 3 numbers; the file may be cut short", r.line, title)
	}
	if r.numbers[0] != j+1 {
		return fmt.Errorf("line %d: job %d stands where job %d should", r.line, r.numbers[0], j+1)
	}
	return nil
}

func (f *smFile) checkCount(s *section, title string, listed int) error {
	if f.jobs < 0 {
		f.jobs = listed
	}
	if listed != f.jobs {
		return fmt.Errorf("line %d: %s lists %d jobs, but the project has %d; the file may be cut short",
			s.end, title, listed, f.jobs)
	}
	return nil
}

// precedence returns a row for each job, in order.
func (f *smFile) precedence() ([]row, error) {
	s, err := f.table(precedenceTitle)
	if err != nil {
		return nil, err
	}
	for j, r := range s.rows {
		if err := checkJobRow(r, j, precedenceTitle); err != nil {
			return nil, err
		}
		if modes := r.numbers[1]; modes < 1 || modes > project.MaxModes {
			return nil, fmt.Errorf("line %d: job %d has %d modes; it can have 1 to %d", r.line, j+1, modes, project.MaxModes)
		}
	}
	return s.rows, f.checkCount(s, precedenceTitle, len(s.rows))
}

// modeRows returns the rows of each job's modes, from the mode's number on. Only a job's first row has the job's.
func (f *smFile) modeRows(s *section, precedence []row) ([][]row, error) {
	var jobs [][]row
	for rest := s.rows; len(rest) > 0; {
		j, count := len(jobs), 1
		if j < len(precedence) {
			count = precedence[j].numbers[1]
		}
		if err := checkJobRow(rest[0], j, requestsTitle); err != nil {
			return nil, err
		}
		modes := []row{{rest[0].line, rest[0].numbers[1:]}}
		for rest = rest[1:]; len(modes) < count; rest = rest[1:] {
			if len(rest) == 0 || len(rest[0].numbers) > len(modes[0].numbers) {
				return nil, fmt.Errorf("line %d: job %d states %d modes, but %s lists %d",
					modes[len(modes)-1].line, j+1, count, requestsTitle, len(modes))
			}
			modes = append(modes, rest[0])
		}
		jobs = append(jobs, modes)
	}
	return jobs, f.checkCount(s, requestsTitle, len(jobs))
}

func readModes(rows []row, j, resources int) (modes []mode, err error) {
	for i, r := range rows {
		switch listed := len(r.numbers) - 2; {
		case r.numbers[0] != i+1:
			return nil, fmt.Errorf("line %d: mode %d of job %d stands where mode %d should", r.line, r.numbers[0], j+1, i+1)
		case listed != resources:
			return nil, fmt.Errorf("line %d: job %d lists %d demands, but there are %d resources",
				r.line, j+1, max(0, listed), resources)
		case r.numbers[1] == 0 && len(rows) > 1:
			return nil, fmt.Errorf("line %d: a mode of job %d takes no time; only a job with one mode can", r.line, j+1)
		}
		modes = append(modes, mode{r.numbers[1], r.numbers[2:]})
	}
	return modes, nil
}

// ReadSM reads a PSPLIB file with one mode for each job or several, in PSPLIB's spelling or MMLIB's.
func ReadSM(content string, notes *report.Report) (*project.Project, error) {
	f, err := splitSM(content)
	if err != nil {
		return nil, err
	}
	precedence, err := f.precedence()
	if err != nil {
		return nil, err
	}
	requests, err := f.table(requestsTitle)
	if err != nil {
		return nil, err
	}
	modeRows, err := f.modeRows(requests, precedence)
	if err != nil {
		return nil, err
	}
	in, columns := instance{}, resourceColumn.FindAllStringSubmatch(requests.heading, -1)
	if in.capacities, err = f.capacities(len(columns), requests); err != nil {
		return nil, err
	}
	for j, r := range precedence {
		if listed := len(r.numbers) - 3; listed != r.numbers[2] {
			return nil, fmt.Errorf("line %d: job %d states %d successors but lists %d", r.line, j+1, r.numbers[2], listed)
		}
		modes, err := readModes(modeRows[j], j, len(in.capacities))
		if err != nil {
			return nil, err
		}
		in.jobs = append(in.jobs, job{r.line, modes, r.numbers[3:]})
	}
	if last := f.sections[availabilityTitle]; last.end == f.lines && !strings.HasSuffix(content, "\n") {
		notes.Add("line %d: the file stops right after its capacities; check that the last one is whole", f.lines)
	}
	if err := in.findStocks(columns, requests, notes); err != nil {
		return nil, err
	}
	return in.project()
}

func (f *smFile) capacities(columns int, requests *section) ([]int, error) {
	s := f.sections[availabilityTitle]
	switch {
	case s != nil && len(s.rows) == 0 && columns == 0:
		return nil, nil
	case s == nil || len(s.rows) == 0:
		return nil, fmt.Errorf("line %d: the file ends without the capacities under %s; it may be cut short",
			f.lines, availabilityTitle)
	case len(s.rows) > 1:
		return nil, fmt.Errorf("line %d: %s must have one row", s.rows[1].line, availabilityTitle)
	case requests.heading != "" && len(s.rows[0].numbers) != columns:
		return nil, fmt.Errorf("line %d: %d capacities are listed for %d resources; the file may be cut short",
			s.rows[0].line, len(s.rows[0].numbers), columns)
	}
	return s.rows[0].numbers, nil
}

// findStocks counts the resources that are not renewable, which are listed last. With one mode for each job no
// schedule can change what is used of them, so they are dropped.
func (in *instance) findStocks(columns [][]string, requests *section, notes *report.Report) error {
	first := slices.IndexFunc(columns, func(column []string) bool { return column[1] != "R" })
	if first < 0 {
		if requests.heading == "" && in.hasModes() {
			return fmt.Errorf("line %d: %s has no headings, which tell the renewable resources (R) from the others (N)",
				requests.rows[0].line, requestsTitle)
		}
		return nil
	}
	if !in.hasModes() {
		notes.Add("the resources from %s on are not renewable, and were dropped", columns[first][0])
		in.capacities = in.capacities[:first]
		for j := range in.jobs {
			only := &in.jobs[j].modes[0]
			only.demands = only.demands[:first]
		}
		return nil
	}
	for _, column := range columns[first:] {
		if column[1] != "N" {
			return fmt.Errorf("line %d: %s follows the renewable resources, where only non-renewable ones (N) can",
				requests.rows[0].line, column[0])
		}
	}
	in.stocks = len(columns) - first
	return nil
}

func (in *instance) hasModes() bool {
	return slices.ContainsFunc(in.jobs, func(j job) bool { return len(j.modes) > 1 })
}
