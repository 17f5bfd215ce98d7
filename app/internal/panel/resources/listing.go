package resources

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"sync"

	"golang.org/x/text/collate"
	"golang.org/x/text/language"

	"maoa/app/internal/document"
	"maoa/solver/project"
	"maoa/widgets/chart"
)

// listing is one state of the plan, as the table reads it. What is slow is worked out when a line first needs it.
type listing struct {
	plan   *project.Project
	scene  *chart.Scene
	faults project.Faults
	twins  *twins
	// consumed is by resource, and users by a resource's name.
	consumed func() []project.Amount
	users    func() map[string]int
}

func newListing(state document.State, scene *chart.Scene, twins *twins) *listing {
	l := &listing{plan: state.Project, scene: scene, faults: state.Faults, twins: twins}
	l.consumed = sync.OnceValue(func() []project.Amount { return state.Timetable.Consumption(state.Project) })
	l.users = sync.OnceValue(func() map[string]int {
		users := map[string]int{}
		for row := range scene.Project.Activities {
			for _, need := range scene.Project.Activities[row].Demands {
				if !scene.Project.IsPhase(row) {
					users[need.Resource]++
				}
			}
		}
		return users
	})
	return l
}

// entry is one resource of a listing.
type entry struct {
	*project.Resource
	index int
	list  *listing
}

func (l *listing) entry(k int) entry { return entry{&l.plan.Resources[k], k, l} }

func (e entry) activities() int { return e.list.users()[e.Name] }

func (e entry) usage() cell {
	if e.UsedUp {
		used := e.list.consumed()[e.index]
		switch {
		case len(e.list.faults) > 0:
			return cell{}
		case e.Unlimited:
			return cell{text: used.String(), tone: muted}
		}
		return gauge(float64(used) / float64(max(1, e.Capacity)))
	}
	lane := e.list.scene.Lane(e.index)
	if e.Unlimited {
		return cell{text: lane.Usage, tone: muted}
	}
	usage := gauge(lane.Share)
	if lane.Overloaded {
		usage.tone = alarming
	} else if e.list.scene.HoldsUp(e.index) {
		usage.tone = critical
	}
	return usage
}

func gauge(share float64) cell {
	return cell{text: fmt.Sprintf("%.0f%%", 100*share), gauge: true, share: share}
}

func (e entry) note() cell {
	switch scene := e.list.scene; {
	case e.UsedUp:
		if _, short := e.describeStock(); short {
			return cell{text: "Falls short", tone: alarming}
		}
	case scene.Lane(e.index).Overloaded:
		return cell{text: "Overloaded", tone: alarming}
	case scene.HoldsUp(e.index):
		return cell{text: "Holds up the finish", tone: critical}
	}
	if twin, found := e.twin(); found {
		return cell{text: "Same as " + twin + "?", tone: muted}
	}
	return cell{}
}

// twin names another resource that this may be a second entry for.
func (e entry) twin() (name string, found bool) {
	if k := e.list.twins.of(e.index); k != noResource {
		return e.list.plan.Resources[k].Name, true
	}
	return "", false
}

func (e entry) describeStock() (text string, short bool) {
	return describeStock(e.Resource, e.list.consumed()[e.index], e.list.faults)
}

// matches reports whether each of some words in lower case is in the name, the skills or the calendar.
func (e entry) matches(words []string) bool {
	if len(words) == 0 {
		return true
	}
	text := strings.ToLower(e.Name + " " + document.SkillsText(e.Resource) + " " + e.Calendar)
	return !slices.ContainsFunc(words, func(word string) bool { return !strings.Contains(text, word) })
}

// order is how the table is sorted. Without a column it is as the plan is.
type order struct {
	by       *column
	reversed bool
}

// after returns the order that a click on a heading gives: sorted, reversed, and as the plan again.
func (o order) after(clicked *column) order {
	switch {
	case o.by != clicked:
		return order{by: clicked}
	case !o.reversed:
		return order{by: clicked, reversed: true}
	}
	return order{}
}

func (o order) descending() bool { return (o.by.size != nil) != o.reversed }

// sort arranges some of a listing's resources. Numbers in names count by their value, and empty cells come last.
func (o order) sort(l *listing, resources []int) {
	if o.by == nil {
		return
	}
	sizes, texts := map[int]float64{}, map[int]string{}
	collator := collate.New(language.Und, collate.IgnoreCase, collate.Numeric)
	var buffer collate.Buffer
	for _, k := range resources {
		if o.by.size != nil {
			sizes[k] = o.by.size(l.entry(k))
		} else {
			texts[k] = string(collator.KeyFromString(&buffer, o.by.cellOf(l.entry(k)).text))
			sizes[k] = oneIf(o.by.cellOf(l.entry(k)).text != "")
		}
	}
	slices.SortStableFunc(resources, func(a, b int) int {
		if o.by.size == nil && sizes[a] != sizes[b] {
			return cmp.Compare(sizes[b], sizes[a])
		}
		if o.descending() {
			a, b = b, a
		}
		return cmp.Or(cmp.Compare(sizes[a], sizes[b]), cmp.Compare(texts[a], texts[b]))
	})
}
