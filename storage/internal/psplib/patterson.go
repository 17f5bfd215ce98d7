package psplib

import (
	"fmt"
	"iter"
	"strings"

	"maoa/solver/project"
	"maoa/storage/internal/text"
)

// stream yields a file's numbers. After an error it yields zeros, and keeps the error.
type stream struct {
	pull func() (int, string, bool)
	line int
	err  error
}

func words(content string) iter.Seq2[int, string] {
	return func(yield func(int, string) bool) {
		number := 0
		for line := range strings.Lines(content) {
			number++
			for word := range strings.FieldsSeq(line) {
				if !yield(number, word) {
					return
				}
			}
		}
	}
}

func (s *stream) next(what string) (n int) {
	if s.err != nil {
		return 0
	}
	line, word, ok := s.pull()
	if !ok {
		s.err = fmt.Errorf("line %d: the file ends before %s; it may be cut short", max(1, s.line), what)
		return 0
	}
	s.line = line
	n, s.err = number(word, line, what)
	return n
}

func (s *stream) several(count int, what string) []int {
	var numbers []int
	for len(numbers) < count && s.err == nil {
		numbers = append(numbers, s.next(what))
	}
	return numbers
}

// ReadPatterson reads a .rcp file, whose lines may wrap anywhere.
func ReadPatterson(content string) (*project.Project, error) {
	pull, stop := iter.Pull2(words(content))
	defer stop()
	s := stream{pull: pull}
	jobs, resources := s.next("the number of jobs"), s.next("the number of resources")
	if jobs > project.MaxActivities+2 || resources > project.MaxResources {
		return nil, fmt.Errorf("line %d: the file states %d jobs and %d resources; the limits are %d and %d",
			s.line, jobs, resources, project.MaxActivities, project.MaxResources)
	}
	in := instance{capacities: s.several(resources, "a resource's capacity")}
	for len(in.jobs) < jobs && s.err == nil {
		of := fmt.Sprintf(" of job %d", len(in.jobs)+1)
		j := job{modes: []mode{{s.next("the duration" + of), s.several(resources, "a demand"+of)}}}
		j.successors = s.several(s.next("the number of successors"+of), "a successor"+of)
		j.line = s.line
		in.jobs = append(in.jobs, j)
	}
	if s.err != nil {
		return nil, s.err
	}
	if line, word, more := pull(); more {
		return nil, fmt.Errorf("line %d: “%s” follows the last of the %d jobs that the file states",
			line, text.Excerpt(word), jobs)
	}
	return in.project()
}
