package mspdi

import (
	"maps"
	"slices"

	"maoa/solver/project"
	"maoa/storage/internal/pricing"
)

// readBaselines keeps the one with the lowest number, of the eleven that a file may have.
func (r *reader) readBaselines() {
	byNumber := map[int]map[int]project.Interval{}
	r.eachTask(func(row int, _ *project.Activity, t *task) {
		for _, b := range t.Baselines {
			start, finish := r.date("a baseline's start", b.Start), r.finishDate("a baseline's finish", b.Finish)
			if !start.Set || !finish.Set {
				continue
			}
			number := r.Int("a baseline's Number", b.Number, 0)
			if byNumber[number] == nil {
				byNumber[number] = map[int]project.Interval{}
			}
			byNumber[number][row] = project.Interval{Start: start.At, Finish: max(start.At, finish.At)}
		}
	})
	kept := 0
	if len(byNumber) > 0 {
		kept = slices.Min(slices.Collect(maps.Keys(byNumber)))
	}
	for row, dates := range byNumber[kept] {
		r.p.Activities[row].Baseline = project.Baseline{Interval: dates, Set: true}
	}
	r.readBaselineCosts(kept)
	if len(byNumber) > 1 {
		r.notes.Add("the file has %d baselines and a plan has one, so only number %d was kept", len(byNumber), kept)
	}
}

func (r *reader) readBaselineCosts(number int) {
	totals := pricing.Totals{}
	r.eachTask(func(row int, _ *project.Activity, t *task) {
		for _, b := range t.Baselines {
			if given(b.Cost) && r.Int("a baseline's Number", b.Number, 0) == number {
				totals[row] = r.cost("a baseline's Cost", b.Cost)
			}
		}
	})
	totals.SetBaselines(r.p)
}
