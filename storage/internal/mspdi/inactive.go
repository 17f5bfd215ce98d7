package mspdi

import (
	"slices"
	"strings"

	"maoa/solver/project"
	"maoa/storage/internal/xmlfile"
)

// Since its 2013 release, MS Project carries links through an inactive task. Before, it cut them.
// A file does not say which it had, so its dates decide.

// bridgeInactive links a task to the active tasks that lead to its inactive predecessors.
func (r *limitReader) bridgeInactive(row int, a *project.Activity, t *task) {
	for _, in := range t.Links {
		idle := r.inactive[strings.TrimSpace(in.PredecessorUID)]
		if idle == nil || xmlfile.True(in.CrossProject) {
			continue
		}
		bridged, isDated := false, r.notes.Stated[a.ID].Start.Set
		for _, l := range r.linksThrough(idle, r.plainLink(in), map[*task]bool{}) {
			if l.From == a.ID || isDated && r.breaks(row, r.dates[row], l) {
				continue
			}
			bridged = true
			if !slices.Contains(a.Predecessors, l) {
				a.Predecessors = append(a.Predecessors, l)
			}
		}
		if bridged {
			r.notes.About(a, "it follows the inactive task “%s”, so it was linked to that task's predecessors", idle.Name)
		} else {
			r.notes.Moves(a, "its link from the inactive task “%s” was dropped", idle.Name)
		}
	}
}

// linksThrough returns the links that take the place of out, which leaves an inactive task.
func (r *reader) linksThrough(idle *task, out project.Link, seen map[*task]bool) (links []project.Link) {
	if seen[idle] {
		return nil
	}
	seen[idle] = true
	for _, in := range idle.Links {
		uid, joined := strings.TrimSpace(in.PredecessorUID), join(&r.p.Calendar, r.plainLink(in), out)
		from, active := r.rowOfUID[uid]
		switch {
		case xmlfile.True(in.CrossProject):
		case active:
			joined.From = r.p.Activities[from].ID
			links = append(links, joined)
		case r.inactive[uid] != nil:
			links = append(links, r.linksThrough(r.inactive[uid], joined, seen)...)
		}
	}
	return links
}

// join makes one link of two that meet at a task of no duration.
func join(c *project.Calendar, first, second project.Link) project.Link {
	from, _ := first.Type.Edges()
	_, to := second.Type.Edges()
	joined := second
	for _, kind := range linkTypes {
		if ownFrom, ownTo := kind.Edges(); ownFrom == from && ownTo == to {
			joined.Type = kind
		}
	}
	// One lag cannot be of both kinds, so beside working time an elapsed one counts by its share of the week.
	elapsed := (first.Elapsed || first.Lag == 0) && (second.Elapsed || second.Lag == 0)
	lagOf := func(l project.Link) project.Work {
		if l.Elapsed && !elapsed {
			return c.ShareOfWork(l.Lag)
		}
		return l.Lag
	}
	joined.Lag = wholeMinutes(float64(lagOf(first) + lagOf(second)))
	joined.Elapsed = elapsed && joined.Lag != 0
	return joined
}
