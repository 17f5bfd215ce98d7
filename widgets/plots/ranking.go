package plots

import (
	"cmp"
	"math"
	"slices"

	"fyne.io/fyne/v2"

	"maoa/solver/project"
	"maoa/widgets/display"
	"maoa/widgets/internal/draw"
	"maoa/widgets/internal/painted"
	"maoa/widgets/internal/view"
)

// Ranking shows a table of any length, whose lines can be selected. With several shares, a click on a heading,
// or Left and Right, sorts by another.
type Ranking struct {
	plot
	view     view.Ranking
	onSelect func(project.ID)
	// line is the one last chosen. An activity with a pin and a deadline has two, so its ID does not tell.
	line int
	// scrolled is what the wheel has turned short of a line.
	scrolled float64
}

// NewRanking returns an empty one.
func NewRanking(onSelect func(project.ID)) *Ranking {
	r := &Ranking{onSelect: onSelect}
	r.init(r, func(c draw.Canvas) {
		r.view.Palette = painted.Palette()
		r.keepInRange()
		r.view.Draw(c)
	})
	return r
}

// Set replaces the table, and shows its top.
func (r *Ranking) Set(table display.RiskTable) {
	r.view.RiskTable = table
	r.view.Lines = slices.Clone(table.Lines)
	r.sortBy(max(0, r.view.SortedBy))
}

// ShowSelected marks an activity's line, without calling back.
func (r *Ranking) ShowSelected(id project.ID) {
	r.view.Selected = id
	r.picture.Refresh()
}

func (r *Ranking) sortBy(share int) {
	r.view.SortedBy = -1
	if len(r.view.Headings) > 1 {
		r.view.SortedBy = max(0, min(share, len(r.view.Headings)-1))
		slices.SortStableFunc(r.view.Lines, func(a, b display.RiskLine) int {
			return cmp.Compare(b.Shares[r.view.SortedBy], a.Shares[r.view.SortedBy])
		})
	}
	r.scrollTo(0)
}

func (r *Ranking) keepInRange() {
	r.view.Area = r.area()
	r.view.First = max(0, min(r.view.First, len(r.view.Lines)-r.view.Room()))
}

func (r *Ranking) scrollTo(line int) {
	r.view.First = line
	r.keepInRange()
	r.picture.Refresh()
}

func (r *Ranking) choose(line int) {
	if len(r.view.Lines) == 0 {
		return
	}
	line = max(0, min(line, len(r.view.Lines)-1))
	r.line, r.view.Selected = line, r.view.Lines[line].ID
	r.scrollTo(max(line-r.view.Room()+1, min(line, r.view.First)))
	r.onSelect(r.view.Selected)
}

// selectedLine returns -1 if the table does not list the selected activity.
func (r *Ranking) selectedLine() int {
	isSelected := func(l display.RiskLine) bool { return l.ID == r.view.Selected }
	if r.line < len(r.view.Lines) && isSelected(r.view.Lines[r.line]) {
		return r.line
	}
	return slices.IndexFunc(r.view.Lines, isSelected)
}

func (r *Ranking) onScrollbar(x float32) bool { return x >= r.Size().Width-view.RankingGutter }

func (r *Ranking) scrollToHeight(y float32) {
	share := float64((y - view.RiskLineHeight) / (r.Size().Height - view.RiskLineHeight))
	r.scrollTo(int(share*float64(len(r.view.Lines))) - r.view.Room()/2)
}

// Tapped implements fyne.Tappable.
func (r *Ranking) Tapped(e *fyne.PointEvent) {
	r.picture.Focus(r)
	r.keepInRange()
	switch at := painted.PointOf(e.Position); {
	case r.view.LineAt(at.Y) < r.view.First:
		if share := r.view.ShareAt(at.X); share >= 0 {
			r.sortBy(share)
		}
	case r.onScrollbar(e.Position.X):
		r.scrollToHeight(e.Position.Y)
	case r.view.LineAt(at.Y) < min(len(r.view.Lines), r.view.First+r.view.Room()):
		r.choose(r.view.LineAt(at.Y))
	}
}

// Dragged implements fyne.Draggable.
func (r *Ranking) Dragged(e *fyne.DragEvent) {
	const slack = 3 * view.RankingGutter
	if r.onScrollbar(e.Position.X + slack) {
		r.scrollToHeight(e.Position.Y)
	}
}

// DragEnd implements fyne.Draggable.
func (r *Ranking) DragEnd() {}

// Scrolled implements fyne.Scrollable.
func (r *Ranking) Scrolled(e *fyne.ScrollEvent) {
	const unitsToLine = 8
	var lines float64
	lines, r.scrolled = math.Modf(r.scrolled - float64(e.Scrolled.DY)/unitsToLine)
	r.scrollTo(r.view.First + int(lines))
}

// TypedKey implements fyne.Focusable.
func (r *Ranking) TypedKey(key *fyne.KeyEvent) {
	r.keepInRange()
	count, page := len(r.view.Lines), r.view.Room()
	steps := map[fyne.KeyName]int{
		fyne.KeyUp: -1, fyne.KeyDown: 1,
		fyne.KeyPageUp: -page, fyne.KeyPageDown: page,
		fyne.KeyHome: -count, fyne.KeyEnd: count,
	}
	switch step := steps[key.Name]; {
	case step != 0:
		r.choose(step + r.selectedLine())
	case key.Name == fyne.KeyLeft:
		r.sortBy(r.view.SortedBy - 1)
	case key.Name == fyne.KeyRight:
		r.sortBy(r.view.SortedBy + 1)
	}
}

// TypedRune implements fyne.Focusable.
func (r *Ranking) TypedRune(rune) {}

// FocusGained implements fyne.Focusable.
func (r *Ranking) FocusGained() {
	r.view.Focused = true
	r.picture.Refresh()
}

// FocusLost implements fyne.Focusable.
func (r *Ranking) FocusLost() {
	r.view.Focused = false
	r.picture.Refresh()
}
