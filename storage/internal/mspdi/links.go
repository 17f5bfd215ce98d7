package mspdi

import (
	"cmp"
	"math"
	"strings"

	"maoa/solver/project"
	"maoa/storage/internal/xmlfile"
)

func (r *reader) readLinks(row int, a *project.Activity, t *task) {
	for i, in := range t.Links {
		uid := strings.TrimSpace(in.PredecessorUID)
		from, known := r.rowOfUID[uid]
		if !known || xmlfile.True(in.CrossProject) {
			r.notes.Moves(a, "its link from the task with UID %s was dropped: "+
				"that task is inactive or not in this file", uid)
			continue
		}
		kind := r.Int("a link's Type", in.Type, 1)
		if kind < 0 || kind >= len(linkTypes) {
			r.Fail("a link's Type is %d; it must be 0 to 3", kind)
			return
		}
		l := project.Link{From: r.p.Activities[from].ID, Type: linkTypes[kind]}
		r.readLag(a, &l, in, from)
		for _, replaced := range r.taskSettings[row].Lags {
			if replaced.Link == i && replaced.UID == uid && replaced.Written == l.Lag && !l.Elapsed {
				l.Lag = replaced.Own
			}
		}
		a.Predecessors = append(a.Predecessors, l)
	}
}

func (r *reader) readLag(a *project.Activity, l *project.Link, in link, from int) {
	lag := r.Number("LinkLag", in.LinkLag, 0)
	format, elapsed := r.format(in.LagFormat)
	if format != percentFormat || lag == 0 {
		l.Lag = project.Work(math.Round(lag / 10))
		l.Elapsed = elapsed && l.Lag != 0
		return
	}
	// A share of clock time is clock time.
	before := &r.p.Activities[from]
	minutes := r.minutes(cmp.Or(r.tasks[from].Value.Duration, "P")) * lag / 100
	pastLimit := float64(project.MaxWork + 1)
	l.Lag = project.Work(math.Round(max(-pastLimit, min(minutes, pastLimit))))
	l.Elapsed = (elapsed || before.Elapsed) && l.Lag != 0
	r.notes.About(a, "its lag of %v%% after %s became a fixed %s", lag, before.Label(), l.FormatLag(&r.p.Calendar))
}
