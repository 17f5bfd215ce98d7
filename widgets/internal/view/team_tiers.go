package view

import (
	"fmt"
	"slices"

	"maoa/solver/project"
	"maoa/widgets/chart"
	"maoa/widgets/internal/draw"
)

// A line with more than mostTiers is folded to foldedTiers, so that one large pool does not hide the rest.
const mostTiers, foldedTiers = 8, 5

// FollowAxis stacks the lines again if the dates in view call for that. It looks a screen ahead on both sides, so
// that the lines keep their heights through most of a pan.
func (t *Team) FollowAxis() {
	const mostScreens = 4
	shown := t.shown()
	screen := shown.Finish - shown.Start
	slack := screen / 1000 // for the rounding of an axis that is passed between charts
	covered := t.stacked.Start <= shown.Start+slack && shown.Finish-slack <= t.stacked.Finish
	if !covered || t.stacked.Finish-t.stacked.Start > mostScreens*screen {
		t.stackFor(project.Interval{Start: shown.Start - screen, Finish: shown.Finish + screen})
	}
}

// StackTightly stacks the lines for just the dates in view.
func (t *Team) StackTightly() { t.stackFor(t.shown()) }

// SetLines replaces the lines, and stacks them for the same dates as the old.
func (t *Team) SetLines(lines []TeamRow) {
	t.Lines = lines
	t.restack()
}

// ToggleFold shows all of a deep line's tiers, or only the first.
func (t *Team) ToggleFold(line int) {
	name := t.ResourceName(line)
	t.Unfolded[name] = !t.Unfolded[name]
	t.stackFor(t.stacked)
}

// stackFor keeps in its place the cursor's line if that is in view, and otherwise the first that is.
func (t *Team) stackFor(dates project.Interval) {
	if t.stacked = dates; len(t.Lines) == 0 {
		return
	}
	plot := t.Gantt()
	anchor := min(t.firstBelow(plot.Top), len(t.Lines)-1)
	if t.Cursor > anchor && t.Band(t.Cursor).Top < plot.Bottom {
		anchor = t.Cursor
	}
	hidden := t.RowScroll - t.Lines[anchor].top
	t.restack()
	if hidden >= t.Lines[anchor].height() {
		hidden = 0
	}
	t.RowScroll = t.Lines[anchor].top + hidden
}

func (t *Team) restack() {
	var top float64
	for line := range t.Lines {
		r := &t.Lines[line]
		r.Tiers = stack(t.Scene, r.Work, t.stacked)
		r.Deep = len(r.Tiers) > mostTiers
		if r.folded = r.Deep && !t.Unfolded[t.ResourceName(line)]; r.folded {
			r.Tiers = r.Tiers[:foldedTiers]
		}
		r.top, top = top, top+r.height()
	}
}

// stack puts each row on the first tier that is free by its start. Milestones have tiers of their own, since a
// diamond is wider than its time.
func stack(scene *chart.Scene, rows []int, within project.Interval) [][]int {
	type pile struct {
		tiers  [][]int
		freeAt []project.Time
	}
	var bars, diamonds pile
	for _, row := range rows {
		p, dates := &bars, scene.Dates[row]
		if dates.Finish < within.Start || dates.Start > within.Finish {
			continue
		}
		if dates.Start == dates.Finish {
			p, dates.Finish = &diamonds, dates.Finish+1
		}
		tier := slices.IndexFunc(p.freeAt, func(t project.Time) bool { return t <= dates.Start })
		if tier < 0 {
			tier = len(p.tiers)
			p.tiers, p.freeAt = append(p.tiers, nil), append(p.freeAt, 0)
		}
		p.tiers[tier], p.freeAt[tier] = append(p.tiers[tier], row), dates.Finish
	}
	return append(bars.tiers, diamonds.tiers...)
}

// OnFoldSwitch returns the line whose words for folding or unfolding are under a point.
func (t *Team) OnFoldSwitch(at draw.Point) (line int, found bool) {
	if line, found = t.LineUnder(at.Y); !found || !t.Lines[line].Deep {
		return 0, false
	}
	onCount := t.Lines[line].folded && t.tierBand(line, foldedTiers).Holds(at)
	return line, onCount || t.nameLine(line, 2).Holds(at)
}

// drawFoldSwitch writes under a deep line's name, and counts what is left out in the place of the next tier.
func (t *Team) drawFoldSwitch(c draw.Canvas, line int) {
	r, text := &t.Lines[line], "Show fewer"
	if !r.Deep {
		return
	}
	if r.folded {
		text = "Show all"
		box := t.tierBand(line, foldedTiers)
		box.Left = t.Gantt().Left + 8
		if count := t.foldedInView(line); count > 0 {
			labelWithin(c, box, t.Gantt(), fmt.Sprintf("and %d more on these dates", count), teamBarFont, t.Palette.Accent)
		}
	}
	labelWithin(c, t.nameLine(line, 2), t.Grid(), text, teamBarFont, t.Palette.Accent)
}

func (t *Team) foldedInView(line int) int {
	count := len(t.WorkInView(line))
	for _, tier := range t.Lines[line].Tiers {
		count -= len(t.inView(tier))
	}
	return count
}
