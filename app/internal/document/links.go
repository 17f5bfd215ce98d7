package document

import (
	"errors"
	"fmt"
	"slices"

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
