package workbench

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"maoa/app/internal/document"
)

// ObstacleTo returns the first reason why rows cannot go from one resource to another, or nil.
func (b *Workbench) ObstacleTo(rows []int, from, to string) *document.Obstacle {
	for _, row := range rows {
		if obstacle := b.doc.ObstacleTo(document.Handover{Row: row, From: from, To: to}); obstacle != nil {
			return obstacle
		}
	}
	return nil
}

// Reassign hands rows over from one resource to another, as one step, and tells what that did to the finish.
// An empty name stands for nobody. If any row cannot go, none does, and a notice gives the cause and any remedy.
func (b *Workbench) Reassign(rows []int, from, to string) bool {
	return b.reassign(rows, from, to, nil)
}

// reassign first applies the remedies that the planner has accepted.
func (b *Workbench) reassign(rows []int, from, to string, remedies []func(*document.Draft)) bool {
	before := b.doc.State
	err := b.Try("Reassign", func(d *document.Draft) error {
		for _, mend := range remedies {
			mend(d)
		}
		for _, row := range rows {
			if err := d.Reassign(document.Handover{Row: row, From: from, To: to}); err != nil {
				return err
			}
		}
		return nil
	})
	var obstacle *document.Obstacle
	switch {
	case err == nil:
		b.tellOfHandover(before, rows, to)
	case errors.As(err, &obstacle):
		notice := Notice{Text: obstacle.Cause, Problem: true, Offer: obstacle.Remedy}
		if obstacle.Mend != nil {
			notice.Accept = func() {
				if b.doc.Project == before.Project { // rows are named by number, so they fit no other plan
					b.reassign(rows, from, to, append(slices.Clip(remedies), obstacle.Mend))
				}
			}
		}
		b.Notify(notice)
	case b.notice == nil:
		b.Notify(Notice{Err: err, Problem: true})
	}
	return err == nil
}

func (b *Workbench) tellOfHandover(before document.State, rows []int, to string) {
	p := b.doc.Project
	what := p.Activities[rows[0]].Label()
	if len(rows) > 1 {
		what = document.Count(len(rows), "activity", "activities")
	}
	was, is := before.Timetable.Extent(before.Project).Finish, b.doc.Timetable.Extent(p).Finish
	shift := cmp.Or(document.DescribeShift(&p.Calendar, was, is), "unchanged")
	var notice Notice
	if b.notice != nil { // the edit's own notes
		notice = *b.notice
		notice.Text = " " + notice.Text
	}
	notice.Text = fmt.Sprintf("Reassigned %s to %s. The finish is %s.%s", what, cmp.Or(to, "nobody"), shift, notice.Text)
	b.Notify(notice)
}
