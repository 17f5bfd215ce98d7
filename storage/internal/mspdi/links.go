package mspdi

import (
	"cmp"
	"strings"

	"maoa/solver/project"
	"maoa/storage/internal/xmlfile"
)

func (r *reader) readLinks(row int, a *project.Activity, t *task) {
	for i, in := range t.Links {
		uid, external := strings.TrimSpace(in.PredecessorUID), xmlfile.True(in.CrossProject)
		from, known := r.rowOfUID[uid]
		if !known && !external && r.inactive[uid] != nil {
			continue // bridgeInactive reads it
		}
		if !known || external {
			r.notes.Moves(a, "its link from the task with UID %s was dropped: that task is not in this file", uid)
			continue
		}
		l := r.plainLink(in)
		l.From = r.p.Activities[from].ID
		r.readPercentLag(a, &l, in, from)
		for _, lag := range r.taskSettings[row].Lags {
			if lag.Link == i && lag.UID == uid && lag.Written == l.Lag && !l.Elapsed {
				l.Lag = lag.Own
			}
		}
		a.Predecessors = append(a.Predecessors, l)
	}
}

// plainLink reads what does not depend on the predecessor: the type, and any lag but a percentage.
func (r *reader) plainLink(in link) (l project.Link) {
	kind := r.Int("a link's Type", in.Type, 1)
	if kind < 0 || kind >= len(linkTypes) {
		r.Fail("a link's Type is %d; it must be 0 to 3", kind)
		return l
	}
	l.Type = linkTypes[kind]
	if format, elapsed := r.format(in.LagFormat); format != percentFormat {
		l.Lag = wholeMinutes(r.Number("LinkLag", in.LinkLag, 0) / 10)
		l.Elapsed = elapsed && l.Lag != 0
	}
	return l
}

func (r *reader) readPercentLag(a *project.Activity, l *project.Link, in link, from int) {
	percent := r.Number("LinkLag", in.LinkLag, 0)
	format, elapsed := r.format(in.LagFormat)
	if format != percentFormat || percent == 0 {
		return
	}
	before := &r.p.Activities[from]
	l.Lag = wholeMinutes(r.minutes("the duration", cmp.Or(r.tasks[from].Value.Duration, "P")) * percent / 100)
	l.Elapsed = (elapsed || before.Elapsed) && l.Lag != 0 // a share of clock time is clock time
	r.notes.About(a, "its lag of %v%% after %s became a fixed %s", percent, before.Label(), l.FormatLag(&r.p.Calendar))
}
