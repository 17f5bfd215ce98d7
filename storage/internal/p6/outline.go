package p6

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"maoa/solver/project"
	"maoa/storage/internal/report"
)

// outline is one project's work breakdown. The empty key stands for the project itself.
type outline struct {
	owner      *Project
	children   map[key][]*node
	activities map[key][]*activity
	// emptyNodes counts those that were left out.
	emptyNodes int
}

// addOutline makes the plan's rows, with their IDs, names and notes.
func (m *mapper) addOutline() error {
	for _, p := range m.chosen {
		o, level := m.outlineOf(p), 0
		if len(m.chosen) > 1 {
			m.phaseOf[p] = len(m.p.Activities)
			m.addRow(p.ShortName, p.Name, p.notes, level)
			level++
		} else if m.notebook(p.notes) != "" {
			m.notes.Add("the notebook of the project itself was not imported")
		}
		m.addBranch(o, "", p.ShortName, level)
		if o.emptyNodes > 0 {
			m.notes.Add("WBS elements of “%s” that have no activities were left out: %d", p.ShortName, o.emptyNodes)
		}
	}
	if n := len(m.p.Activities); n > project.MaxActivities {
		return fmt.Errorf("the plan has %d activities and WBS elements; the limit is %d", n, project.MaxActivities)
	}
	for _, r := range m.rows {
		r.to = &m.p.Activities[r.index]
	}
	m.settleIDs()
	return nil
}

func (m *mapper) outlineOf(p *Project) *outline {
	o := &outline{owner: p, children: map[key][]*node{}, activities: map[key][]*activity{}}
	parents := map[key]key{}
	var nodes []*node
	for _, n := range m.nodes {
		if _, repeated := parents[n.key]; n.project == p.key && !repeated && n.key != "" && n.key != p.root {
			parents[n.key] = n.parent
			nodes = append(nodes, n)
		}
	}
	slices.SortStableFunc(nodes, func(a, b *node) int {
		return cmp.Or(cmp.Compare(a.sequence, b.sequence), cmp.Compare(a.code, b.code))
	})
	within := func(k key) key {
		if _, known := parents[k]; !known {
			return ""
		}
		return k
	}
	for _, n := range nodes {
		if !reachesTop(parents, n.key) {
			parents[n.key] = ""
			m.notes.Add("the WBS element “%s” lies within itself, or too deep, and was moved to the top",
				report.OneLine(n.name))
		}
		parent := within(parents[n.key])
		o.children[parent] = append(o.children[parent], n)
	}
	byID := func(a, b *activity) int { return cmp.Compare(a.id, b.id) }
	for _, a := range slices.SortedStableFunc(slices.Values(p.activities), byID) {
		o.activities[within(a.node)] = append(o.activities[within(a.node)], a)
	}
	return o
}

func reachesTop(parents map[key]key, k key) bool {
	const otherLevels = 2 // a project's phase, and the activities
	for range project.MaxLevel - otherLevels {
		parent, known := parents[k]
		if !known {
			return true
		}
		k = parent
	}
	return false
}

// addBranch adds what is under a node, as P6 lists it: the activities, and then the nodes below.
func (m *mapper) addBranch(o *outline, under key, path string, level int) {
	for _, a := range o.activities[under] {
		r := &row{activity: a, index: len(m.p.Activities), owner: o.owner}
		m.rows, m.rowOf[a.key] = append(m.rows, r), r
		m.addRow(a.id, a.name, a.notes, level)
	}
	for _, n := range o.children[under] {
		phase, code := len(m.p.Activities), path+"."+strings.TrimSpace(n.code)
		m.addRow(code, n.name, n.notes, level)
		m.addBranch(o, n.key, code, level+1)
		if len(m.p.Activities) == phase+1 { // a row with nothing under it would be a milestone
			m.p.Activities = m.p.Activities[:phase]
			o.emptyNodes++
		}
	}
}

func (m *mapper) addRow(id, name string, notes []note, level int) {
	m.p.Activities = append(m.p.Activities, project.Activity{
		ID: project.ID(id), Name: report.OneLine(name), Notes: m.notebook(notes), Level: level, Pauses: true,
	})
}

var listSeparators = strings.NewReplacer(",", "_", ";", "_")

func allowedID(id string) string { return cmp.Or(listSeparators.Replace(report.OneLine(id)), "A") }

// settleIDs makes the IDs valid and unique. Activities keep theirs if they can, before phases do.
func (m *mapper) settleIDs() {
	taken := names{}
	var renamed []*row
	for _, r := range m.rows {
		if r.to.ID.Valid() && taken[r.id] == 0 {
			taken[r.id]++
		} else {
			renamed = append(renamed, r)
		}
	}
	for _, r := range renamed {
		id := allowedID(r.id)
		if taken[id] > 0 && len(m.chosen) > 1 {
			id = allowedID(r.owner.ShortName + "." + id)
		}
		r.to.ID = project.ID(taken.unique(id))
		m.notes.About(r.to, "its Activity ID is “%s” in P6, but IDs must differ, and cannot hold , or ;", r.id)
	}
	for index := range m.p.Activities {
		if phase := &m.p.Activities[index]; m.p.IsPhase(index) {
			phase.ID = project.ID(taken.unique(allowedID(string(phase.ID))))
		}
	}
}
