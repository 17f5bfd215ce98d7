package view

import (
	"slices"
	"sort"

	"maoa/solver/project"
	"maoa/widgets/chart"
	"maoa/widgets/internal/draw"
	"maoa/widgets/roster"
)

// Nobody stands for the resource of work that needs none.
const Nobody = -1

// Sizes in the Team view.
const (
	TierHeight     = 24
	teamBarHeight  = 20
	teamRowPadding = 8
)

// TeamRow is a resource and its work.
type TeamRow struct {
	Resource int
	// Work holds the plan's rows in order of their starts. Tiers holds those around the dates in view, stacked so
	// that none overlap.
	Work  []int
	Tiers [][]int
	// Deep says that it has enough tiers to be folded, and folded that it is.
	Deep   bool
	folded bool
	// top is the distance from the top of the first row.
	top float64
}

func (r *TeamRow) height() float64 {
	tiers := max(1, len(r.Tiers))
	if r.folded { // for the count
		tiers++
	}
	return float64(tiers)*TierHeight + 2*teamRowPadding
}

// Place is where a bar stands: an activity has one on the line of each of its resources.
type Place struct{ Line, Tier, Row int }

// Team is the chart with a line for each resource. Its Sheet has no rows: it gives the axis and the backdrop,
// and its grid is the column of names.
type Team struct {
	Sheet
	Lines []TeamRow
	// Cursor is the line that the keyboard is on, or -1.
	Cursor int
	// Unfolded holds the names of the deep lines that show all their tiers.
	Unfolded map[string]bool
	// stacked is the time for which the lines have tiers.
	stacked project.Interval
}

// TeamRows lists the work that keep accepts; nil accepts all. If that leaves some out, the resources that still
// have work come first, led by the one that first names. The rest stay, as places to drag work to.
func TeamRows(scene *chart.Scene, keep func(row int) bool, first string) []TeamRow {
	work, unstaffed := roster.Work(scene)
	var lines []TeamRow
	add := func(resource int, rows []int) {
		if keep != nil {
			rows = slices.DeleteFunc(rows, func(row int) bool { return !keep(row) })
		}
		if resource != Nobody || len(rows) > 0 {
			lines = append(lines, TeamRow{Resource: resource, Work: rows})
		}
	}
	for _, k := range scene.Histograms {
		add(k, work[k])
	}
	add(Nobody, unstaffed)
	rank := func(line TeamRow) int {
		switch {
		case line.Resource != Nobody && scene.Project.Resources[line.Resource].Name == first:
			return 0
		case len(line.Work) > 0:
			return 1
		}
		return 2
	}
	if keep != nil {
		slices.SortStableFunc(lines, func(a, b TeamRow) int { return rank(a) - rank(b) })
	}
	return lines
}

// Height returns that of all the lines.
func (t *Team) Height() float64 {
	if len(t.Lines) == 0 {
		return 0
	}
	last := &t.Lines[len(t.Lines)-1]
	return last.top + last.height()
}

// Band returns the area of a line, with its name.
func (t *Team) Band(line int) draw.Rect {
	top := t.Gantt().Top + t.Lines[line].top - t.RowScroll
	return draw.Rect{Left: t.Area.Left, Top: top, Right: t.Area.Right, Bottom: top + t.Lines[line].height()}
}

// firstBelow returns the first line that ends below a height.
func (t *Team) firstBelow(y float64) int {
	return sort.Search(len(t.Lines), func(line int) bool { return t.Band(line).Bottom > y })
}

// LineUnder returns the line in view at a height.
func (t *Team) LineUnder(y float64) (line int, found bool) {
	line = t.firstBelow(y)
	return line, y >= t.Gantt().Top && y < t.Gantt().Bottom && line < len(t.Lines)
}

// ResourceName returns the name of a line's resource, which is empty for Nobody.
func (t *Team) ResourceName(line int) string {
	if k := t.Lines[line].Resource; k != Nobody {
		return t.Scene.Project.Resources[k].Name
	}
	return ""
}

// tierBand returns the height that the bars of a tier take.
func (t *Team) tierBand(line, tier int) draw.Rect {
	band := t.Band(line)
	band.Top += teamRowPadding + float64(tier)*TierHeight
	band.Bottom = band.Top + teamBarHeight
	return band
}

// BarAt returns the box of the bar or the diamond in a place.
func (t *Team) BarAt(place Place) draw.Rect {
	dates := t.Scene.Dates[place.Row]
	bar := t.across(dates, t.tierBand(place.Line, place.Tier))
	if dates.Start == dates.Finish {
		return bar.Inset(-barHeight/2, 0)
	}
	return atLeast(bar, leastBarWidth)
}

// firstReaching returns the index in a tier of the first bar that may reach as far right as x.
func (t *Team) firstReaching(tier []int, x float64) int {
	return sort.Search(len(tier), func(i int) bool { return t.x(t.Scene.Dates[tier[i]].Finish)+barHeight >= x })
}

// PlaceAt returns the bar under a point, or one just beside it.
func (t *Team) PlaceAt(at draw.Point) (nearest Place, found bool) {
	const reach = 3
	line, onLine := t.LineUnder(at.Y)
	if !onLine || !t.Gantt().Holds(at) || len(t.Lines[line].Tiers) == 0 {
		return Place{}, false
	}
	tiers := t.Lines[line].Tiers
	tier := max(0, min(len(tiers)-1, int((at.Y-t.tierBand(line, 0).Top+2)/TierHeight)))
	for _, row := range tiers[tier][t.firstReaching(tiers[tier], at.X):] {
		place := Place{line, tier, row}
		switch bar := t.BarAt(place); {
		case bar.Left > at.X+reach:
			return nearest, found
		case bar.Holds(at):
			return place, true
		case bar.Inset(-reach, -reach).Holds(at):
			nearest, found = place, true
		}
	}
	return nearest, found
}

// PlaceOn returns a row's bar on a line. It has none if it is folded away, or far from the dates in view.
func (t *Team) PlaceOn(line, row int) (Place, bool) {
	for tier, rows := range t.Lines[line].Tiers {
		if slices.Contains(rows, row) {
			return Place{line, tier, row}, true
		}
	}
	return Place{}, false
}

// LineWith returns the cursor's line if it has a row, or else the first that does.
func (t *Team) LineWith(row int) (line int, found bool) {
	has := func(r TeamRow) bool { return slices.Contains(r.Work, row) }
	if t.Cursor >= 0 && has(t.Lines[t.Cursor]) {
		return t.Cursor, true
	}
	line = slices.IndexFunc(t.Lines, has)
	return line, line >= 0
}

// WorkInView returns the rows of a line that lie within the dates in view.
func (t *Team) WorkInView(line int) []int { return t.inView(t.Lines[line].Work) }

func (t *Team) inView(rows []int) []int {
	shown := t.shown()
	outside := func(row int) bool { return !roster.Overlap(t.Scene.Dates[row], shown) }
	return slices.DeleteFunc(slices.Clone(rows), outside)
}
