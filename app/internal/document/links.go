package document

import (
	"errors"
	"fmt"
	"slices"

	"maoa/solver"
	"maoa/solver/project"
)

// Link makes one row follow another.
func (d *Draft) Link(from, to int, linkType project.LinkType) error {
	before, a := &d.Activities[from], &d.Activities[to]
	if slices.ContainsFunc(a.Predecessors, func(l project.Link) bool { return l.From == before.ID && l.Type == linkType }) {
		return fmt.Errorf("%s already follows %s", a.Label(), before.Label())
	}
	a.Predecessors = append(a.Predecessors, project.Link{From: before.ID, Type: linkType})
	return nil
}

// Chain links activities finish-to-start, in the order of their rows.
func (d *Draft) Chain(s Selection) error {
	blocks := s.blocks(d.Project)
	if len(blocks) < 2 {
		return errors.New("select two or more activities to link them, or drag from one bar to another")
	}
	for i, b := range blocks[1:] {
		_ = d.Link(blocks[i].from, b.from, project.FS) // a link that is there already will do
	}
	return nil
}

// Unlink removes the links among several activities, or all the links of a single one.
func (d *Draft) Unlink(s Selection) {
	for row := range d.Activities {
		a := &d.Activities[row]
		a.Predecessors = slices.DeleteFunc(a.Predecessors, func(l project.Link) bool {
			return s[a.ID] && s[l.From] || len(s) == 1 && (s[a.ID] || s[l.From])
		})
	}
}

// hiddenLoops returns the loops that an edit closes through begun work or a firm pin. Scheduling may
// pass over them today, but they would refuse a later update.
func (d *Draft) hiddenLoops() project.Faults {
	sameLinks := func(a, b project.Activity) bool {
		return a.ID == b.ID && a.Level == b.Level && slices.Equal(a.Predecessors, b.Predecessors)
	}
	mayHide := func(a project.Activity) bool { return a.Progress.Begun() || a.FirmPin }
	if !slices.ContainsFunc(d.Activities, mayHide) {
		return nil
	}
	if slices.EqualFunc(d.before.Project.Activities, d.Activities, sameLinks) {
		return nil
	}
	now := faultsWithoutProgress(d.Project)
	if len(now) == 0 {
		return nil
	}
	return newCycles(faultsWithoutProgress(d.before.Project), now)
}

func faultsWithoutProgress(p *project.Project) (faults project.Faults) {
	bare := *p
	bare.Activities = slices.Clone(p.Activities)
	for row := range bare.Activities {
		bare.Activities[row].Progress = project.Progress{}
		bare.Activities[row].FirmPin = false
	}
	_, err := solver.For(&bare).Earliest()
	errors.As(err, &faults)
	return faults
}
