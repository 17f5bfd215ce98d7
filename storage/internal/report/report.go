// Package report collects what an import dropped or approximated.
package report

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"maoa/solver/project"
)

// Report is what a reader has to tell the user.
type Report struct {
	Notes []string
	// Causes holds the same notes, with those of one format together.
	Causes Causes
	// Stated holds the dates that the file gives its activities.
	Stated map[project.ID]Stated
	// Chosen holds the modes and people that go with those dates, as far as the file tells them.
	Chosen map[project.ID]project.Choice
	// Levelled says that those dates are our own levelled ones, and so need no explaining.
	Levelled bool
	// StatusDate is the file's, if the plan was not given it because that would move the file's dates.
	StatusDate project.Limit
	// Settings are the solver's, if the file has any. They may not be valid.
	Settings *project.Settings
	// UnconfirmedCapacities names the resources that were passed to Unconfirmed.
	UnconfirmedCapacities []string

	// leadingNotes and leadingCauses count those that Lead has put at the front.
	leadingNotes, leadingCauses int
}

// Stated is an activity's dates in the file, and any known reason why ours may differ.
type Stated struct {
	Start, Finish project.Limit
	Reason        string
	// Cause is the same for reasons that differ only in their names and numbers.
	Cause string
}

// Add notes something about the file as a whole.
func (r *Report) Add(format string, args ...any) {
	r.note(format, nil, fmt.Sprintf(format, args...))
}

// About notes something about one activity.
func (r *Report) About(a *project.Activity, format string, args ...any) {
	r.note(causeOf(format, args), a, fmt.Sprintf(format, args...))
}

// Lead notes something that must not be missed, such as a lost link or need. It comes before all other notes.
// a is what it is about, or nil.
func (r *Report) Lead(a *project.Activity, format string, args ...any) {
	known := len(r.Causes)
	text := r.Causes.Add(format, a, fmt.Sprintf(format, args...))
	r.Notes = slices.Insert(r.Notes, r.leadingNotes, text)
	r.leadingNotes++
	if len(r.Causes) > known {
		cause := r.Causes[known]
		r.Causes = slices.Insert(r.Causes[:known], r.leadingCauses, cause)
		r.leadingCauses++
	}
}

func (r *Report) note(cause string, a *project.Activity, text string) {
	r.Notes = append(r.Notes, r.Causes.Add(cause, a, text))
}

// causeOf names a cause by its format, and by the first argument if that is where the sentence begins.
func causeOf(format string, args []any) string {
	if rest, cut := strings.CutPrefix(format, "%s"); cut {
		return particulars.ReplaceAllString(fmt.Sprint(args[0]), "") + rest
	}
	return format
}

var particulars = regexp.MustCompile(`“[^”]*”|\d[\d.]*`)

// Moves is About, for something that may change the activity's dates.
func (r *Report) Moves(a *project.Activity, format string, args ...any) {
	r.About(a, format, args...)
	r.suspect(a, causeOf(format, args), fmt.Sprintf(format, args...))
}

// Suspect records a reason that is worth telling only if the activity's dates do differ.
func (r *Report) Suspect(a *project.Activity, reason string) {
	r.suspect(a, particulars.ReplaceAllString(reason, ""), reason)
}

func (r *Report) suspect(a *project.Activity, cause, reason string) {
	stated := r.Stated[a.ID]
	stated.Cause, stated.Reason = cause, reason
	r.put(a.ID, stated)
}

// State records the dates that the file gives an activity.
func (r *Report) State(a *project.Activity, start, finish project.Limit) {
	if start.Set || finish.Set {
		stated := r.Stated[a.ID]
		stated.Start, stated.Finish = start, finish
		r.put(a.ID, stated)
	}
}

func (r *Report) put(id project.ID, stated Stated) {
	if r.Stated == nil {
		r.Stated = map[project.ID]Stated{}
	}
	r.Stated[id] = stated
}

// OneLine makes a name fit a row.
func OneLine(name string) string {
	if !strings.ContainsFunc(name, unicode.IsControl) {
		return strings.TrimSpace(name)
	}
	isGap := func(r rune) bool { return unicode.IsControl(r) || unicode.IsSpace(r) }
	return strings.Join(strings.FieldsFunc(name, isGap), " ")
}

var reserved = strings.NewReplacer(";", ",", "[", "(", "]", ")")

// AddResource appends a resource under a name that is allowed and not in taken, and returns it.
func (r *Report) AddResource(p *project.Project, taken map[string]bool, name string, capacity project.Amount) *project.Resource {
	base := reserved.Replace(OneLine(name))
	if base == "" {
		base = "Unnamed"
	}
	unique := base
	for n := 2; taken[unique]; n++ {
		unique = fmt.Sprintf("%s %d", base, n)
	}
	if unique != strings.TrimSpace(name) {
		r.Add("the resource “%s” was renamed “%s”: names must differ, and cannot hold ; [ or ]", name, unique)
	}
	taken[unique] = true
	p.Resources = append(p.Resources, project.Resource{Name: unique, Capacity: capacity})
	return &p.Resources[len(p.Resources)-1]
}

// AddDemand adds to what the activity needs of a resource.
func AddDemand(a *project.Activity, resource string, amount project.Amount) {
	for i := range a.Demands {
		if a.Demands[i].Resource == resource {
			a.Demands[i].Amount += amount
			return
		}
	}
	if amount > 0 {
		a.Demands = append(a.Demands, project.Demand{Resource: resource, Amount: amount})
	}
}

// TidyPhases closes gaps in the outline, and clears what a phase cannot have.
func (r *Report) TidyPhases(p *project.Project) {
	p.NormaliseLevels()
	for row := range p.Activities {
		if a := &p.Activities[row]; p.IsPhase(row) {
			if len(a.Demands) > 0 {
				r.About(a, "its resources (%s) were dropped, since a phase holds none of its own", project.FormatDemands(a.Demands))
			}
			if a.Pin.Set {
				r.Moves(a, "its fixed start became a “not before” date, since a phase cannot be pinned")
				a.NotBefore = a.Pin
			}
			a.Duration, a.Unit, a.Demands, a.Pin = 0, project.Days, nil, project.Limit{}
		}
	}
}

// Unconfirmed says that a resource's capacity is a guess or a default, which the planner should confirm.
// A reader that does not trust it enough to level against it also makes the resource Unlimited.
func (r *Report) Unconfirmed(resource string) {
	r.UnconfirmedCapacities = append(slices.Clip(r.UnconfirmedCapacities), resource)
}

// AboutCapacities is Add, for a note that only says which capacities are unconfirmed.
func (r *Report) AboutCapacities(format string, args ...any) {
	r.Add(format, args...)
	i := slices.IndexFunc(r.Causes, func(c Cause) bool { return c.name == format })
	r.Causes[i].OfCapacities = true
}

// GuessCapacities gives each resource that unknown names its largest single demand, and at least one.
func (r *Report) GuessCapacities(p *project.Project, unknown map[string]bool) {
	largest := largestDemands(p, unknown)
	for k := range p.Resources {
		switch resource := &p.Resources[k]; {
		case !unknown[resource.Name]:
		case largest[resource.Name] == 0:
			resource.Capacity = project.One
		case largest[resource.Name] < project.One:
			resource.Capacity = project.One
			r.Unconfirmed(resource.Name)
			r.AboutCapacities("no capacity is given for “%s”; it was set to 1", resource.Name)
		default:
			resource.Capacity = largest[resource.Name]
			r.Unconfirmed(resource.Name)
			r.AboutCapacities("no capacity is given for “%s”; it was set to its largest single demand, %s",
				resource.Name, resource.Capacity)
		}
	}
}
