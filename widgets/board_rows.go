package widgets

import (
	"slices"

	"maoa/solver/project"
	"maoa/widgets/chart"
	"maoa/widgets/display"
	"maoa/widgets/internal/draw"
	"maoa/widgets/internal/view"
)

// relist takes another scene or view. The cursor stays with its activity, wherever that now stands.
func (b *Board) relist(scene *chart.Scene, v display.View) {
	s := &b.sheet
	old, oldRows, oldLine := s.Scene, s.Rows, b.line
	rearranged := v.Rows != nil || s.View.Rows != nil
	s.Scene, s.View = scene, v
	s.List()
	if !slices.Equal(oldRows, s.Rows) || old.Project != scene.Project && !sameRows(old.Project, scene.Project) {
		b.gesture = nil
	}
	follow := func(line int) (next int, kept bool) {
		switch {
		case !rearranged:
		case line < len(oldRows):
			row, exists := scene.Row(old.Project.Activities[oldRows[line]].ID)
			if next, shown := s.LineOf(row); exists && shown {
				return next, true
			}
		case len(old.Dates) == len(scene.Dates) && len(oldRows) > 0:
			return len(s.Rows), true
		}
		return min(line, len(s.Rows)), !rearranged
	}
	var kept bool
	b.line, kept = follow(oldLine)
	b.anchor, _ = follow(b.anchor)
	if !kept && oldLine < len(oldRows) { // what is being typed must not land in another row
		b.closeEditor()
	}
}

func sameRows(a, b *project.Project) bool {
	return slices.EqualFunc(a.Activities, b.Activities, func(x, y project.Activity) bool { return x.ID == y.ID })
}

// ShowFirstRows goes back to the top, or to the selected activity, as after another filter or order is chosen.
func (b *Board) ShowFirstRows() {
	b.sheet.RowScroll = 0
	if b.selection.Current == "" {
		b.line, b.anchor = 0, 0
	}
	b.revealCursor()
}

// RowHeight returns the height of the rows as they are drawn, which for display.FitRows depends on their number.
func (b *Board) RowHeight() float64 { return b.sheet.Pitch() }

// arrangeRows shares the height between the rows and the histograms, which give way when all rows are to fit.
func (b *Board) arrangeRows() {
	const comfortable = 13
	s := &b.sheet
	room := s.Area.Height() - view.HeaderHeight
	if s.ShowsCurve = s.WantsCurve() && room >= view.CurveHeight+4*view.RowHeight; s.ShowsCurve {
		room -= view.CurveHeight
	}
	lanes := float64(len(s.Scene.Histograms)) * view.LaneHeight
	height := b.lanesHeight
	if height == 0 {
		height = 0.33 * s.Area.Height()
		if s.ShowsCurve {
			height = max(view.LaneHeight, height-view.CurveHeight)
		}
		if s.View.RowHeight == display.FitRows {
			height = min(height, room-comfortable*float64(len(s.Rows)+len(s.Groups)+1))
		}
		height = float64(int(height/view.LaneHeight)) * view.LaneHeight
	}
	s.LanesHeight = max(0, min(height, lanes, room-2*view.RowHeight))
	s.LineHeight = s.View.RowHeight
	if s.LineHeight == display.FitRows {
		s.LineHeight = s.PitchToFit(room - s.LanesHeight)
	}
}

// rowsHeight returns what the rows scroll through.
func (b *Board) rowsHeight() float64 {
	s := &b.sheet
	if s.View.RowHeight == display.FitRows {
		return s.Depth(len(s.Rows) + 1)
	}
	return s.Depth(len(s.Rows) + 2)
}

const legendMargin = 8

// makeRoomForLegend takes the legend of colours off the foot of the sheet.
func (b *Board) makeRoomForLegend() {
	s := &b.sheet
	if b.legend = s.ColourLegend(); len(b.legend) > 0 {
		s.Area.Bottom -= b.legend.Height(s.Area.Width()-2*legendMargin) + legendMargin
	}
}

func (b *Board) paintLegend(c draw.Canvas) {
	s, foot := &b.sheet, b.area()
	if len(b.legend) == 0 {
		return
	}
	foot.Top = s.Area.Bottom
	c.Clip(foot)
	c.Fill(foot, s.Palette.Header)
	b.legend.Draw(c, draw.Point{X: legendMargin, Y: foot.Top + 2}, foot.Width()-2*legendMargin, s.Palette)
}
