package storage

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"maoa/solver/project"
	"maoa/storage/internal/p6"
	"maoa/storage/internal/text"
)

// SourceProject is one of the projects in a Primavera P6 file.
type SourceProject struct {
	// ShortName is what P6 calls the Project ID. It is unique among a Source's projects.
	ShortName  string
	Name       string
	Activities int
	// Start is the planned start, and DataDate how far the project has been brought up to date.
	Start, DataDate project.Limit
}

// ErrChooseProject marks a file with several projects, of which none has been chosen.
var ErrChooseProject = errors.New("the file has several projects")

func (s *Source) withProjects(f *p6.File, err error) error {
	if err != nil {
		return err
	}
	s.primavera = f
	for _, p := range f.Projects {
		s.Projects = append(s.Projects, SourceProject{p.ShortName, p.Name, p.Activities(), p.Start, p.DataDate})
	}
	return nil
}

// ChooseProjects says which of Projects the plan is made from. Several become phases that share
// resources. A short name may be in any case. With no names the choice is cleared. An error changes nothing.
func (s *Source) ChooseProjects(shortNames ...string) error {
	if len(s.Projects) == 0 && len(shortNames) > 0 {
		return errors.New("only a Primavera P6 file has projects to choose from")
	}
	var chosen []int
	for _, name := range shortNames {
		i := slices.IndexFunc(s.Projects, func(p SourceProject) bool { return p.ShortName == name })
		if i < 0 {
			name = strings.TrimSpace(name)
			i = slices.IndexFunc(s.Projects, func(p SourceProject) bool { return strings.EqualFold(p.ShortName, name) })
		}
		if i < 0 {
			return fmt.Errorf("the file has no project “%s” with activities; it has %s", text.Excerpt(name), s.listProjects())
		}
		chosen = append(chosen, i)
	}
	slices.Sort(chosen)
	s.chosenProjects = slices.Compact(chosen)
	return nil
}

// projectsToRead returns indexes into Projects.
func (s *Source) projectsToRead() ([]int, error) {
	switch {
	case len(s.chosenProjects) > 0 || len(s.Projects) == 0:
		return s.chosenProjects, nil
	case len(s.Projects) == 1:
		return []int{0}, nil
	}
	return nil, fmt.Errorf("%w: %s", ErrChooseProject, s.listProjects())
}

func (s *Source) listProjects() string {
	names := make([]string, len(s.Projects))
	for i, p := range s.Projects {
		names[i] = "“" + p.ShortName + "”"
	}
	return strings.Join(names, ", ")
}
