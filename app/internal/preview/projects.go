package preview

import (
	"errors"
	"slices"
	"strings"
	"unicode"

	"maoa/storage"
)

var errOtherProjects = errors.New("the file now has other projects: it has changed, or the encoding is wrong")

// Projects is one way of reading a Primavera P6 file: its encoding, and which of its projects to take.
type Projects struct {
	All []storage.SourceProject
	// Chosen is parallel to All.
	Chosen []bool
	// Encoding is the one that the text is read in, and Named says that the planner chose it.
	Encoding string
	Named    bool
	// Encodings are those to offer. There are none unless the file's was guessed.
	Encodings []string

	path string
}

// ProjectsOf returns the first guess at a P6 file, which is its largest project.
func ProjectsOf(path string, source *storage.Source) *Projects {
	p := &Projects{All: source.Projects, Encoding: source.Encoding, path: path}
	p.Chosen = make([]bool, len(p.All))
	largest := 0
	for i := range p.All {
		if p.All[i].Activities > p.All[largest].Activities {
			largest = i
		}
	}
	p.Chosen[largest] = true
	if source.EncodingGuessed {
		p.Encodings = encodingsWith(source.Encoding)
	}
	return p
}

// HasChoice reports whether the file could be read in another way.
func (p *Projects) HasChoice() bool { return len(p.All) > 1 || p.Encodings != nil }

// Clone returns a copy whose choices can be changed.
func (p *Projects) Clone() *Projects {
	next := *p
	next.Chosen = slices.Clone(p.Chosen)
	return &next
}

// Count returns how many projects are chosen, and how many activities they have.
func (p *Projects) Count() (projects, activities int) {
	for i, chosen := range p.Chosen {
		if chosen {
			projects++
			activities += p.All[i].Activities
		}
	}
	return projects, activities
}

// Read reads the file again, with the choices made. Projects are known by their places, since their names
// depend on the encoding.
func (p *Projects) Read() (*storage.Source, error) {
	encoding := ""
	if p.Named {
		encoding = p.Encoding
	}
	source, err := storage.ReadAs(p.path, encoding)
	if err != nil {
		return nil, err
	}
	if len(source.Projects) != len(p.All) {
		return nil, errOtherProjects
	}
	var names []string
	for i, project := range source.Projects {
		if p.Chosen[i] {
			names = append(names, project.ShortName)
		}
	}
	return source, source.ChooseProjects(names...)
}

// Sample reads the file again. It returns its projects, and a few names from the chosen ones that have letters
// beyond ASCII, by which to judge the encoding.
func (p *Projects) Sample() (all []storage.SourceProject, names []string, err error) {
	const most, longest = 3, 40
	source, err := p.Read()
	if err != nil {
		return nil, nil, err
	}
	file, err := source.Plan()
	if err != nil {
		return source.Projects, nil, nil //nolint:nilerr // Opening tells of it; another choice may do.
	}
	add := func(name string) {
		beyondASCII := strings.ContainsFunc(name, func(r rune) bool { return r > unicode.MaxASCII })
		if name = brief(name, longest); beyondASCII && len(names) < most && !slices.Contains(names, name) {
			names = append(names, name)
		}
	}
	for row := range file.Project.Activities {
		add(file.Project.Activities[row].Name)
	}
	for _, resource := range file.Project.Resources {
		add(resource.Name)
	}
	return source.Projects, names, nil
}
