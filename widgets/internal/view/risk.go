package view

import (
	"fmt"
	"math"
	"slices"

	"maoa/solver/project"
	"maoa/widgets/chart"
	"maoa/widgets/display"
	"maoa/widgets/internal/draw"
)

const (
	riskTileHeight = 68
	riskGap        = 8
	// likelyMark is the index of the mark that stands out: P80.
	likelyMark = 2
)

// Distribution draws the finishes of trials, under a tile for each mark.
type Distribution struct {
	*display.Risk
	Palette *chart.Palette
	Area    draw.Rect
	// Pointer, if it is over the bars, has the chance of that finish told.
	Pointer draw.Point
}

// bins are bars of one width, which is a round share of a day or a round number of days.
type bins struct {
	low, width project.Work
	counts     []int
}

func (b bins) high() project.Work { return b.low + b.width*project.Work(len(b.counts)) }

// binsOf covers the finishes and the marks with at most about so many bars. A bar holds its upper edge, as a day
// holds its evening.
func binsOf(r *display.Risk, most int) bins {
	first, last := r.Finishes[0], r.Finishes[len(r.Finishes)-1]
	for _, mark := range r.Marks {
		first, last = min(first, mark.At), max(last, mark.At)
	}
	least := float64(last-first) / float64(most)
	b := bins{width: r.DayLength * project.Work(niceStep(max(1, least/float64(r.DayLength))))}
	for _, parts := range []project.Work{2, 4, 8, 16, 32, 96} {
		if r.DayLength%parts == 0 && float64(r.DayLength/parts) >= least && first < last {
			b.width = r.DayLength / parts
		}
	}
	b.low = (project.Work(math.Ceil(float64(first)/float64(b.width))) - 2) * b.width
	b.counts = make([]int, (last-b.low-1)/b.width+2)
	for _, finish := range r.Finishes {
		b.counts[(finish-b.low-1)/b.width]++
	}
	return b
}

// distributionPlot is a distribution with its place and scale.
type distributionPlot struct {
	*Distribution
	bins
	inner draw.Rect
}

func (p *distributionPlot) x(at project.Work) float64 {
	return p.inner.Left + p.inner.Width()*float64(at-p.low)/float64(p.high()-p.low)
}

func (p *distributionPlot) y(share float64) float64 { return p.inner.Bottom - share*p.inner.Height() }

func (p *distributionPlot) chance(by project.Work) float64 {
	met, _ := slices.BinarySearch(p.Finishes, by+1)
	return float64(met) / float64(len(p.Finishes))
}

// Draw paints it.
func (d *Distribution) Draw(c draw.Canvas) {
	const leastBarWidth = 12
	c.Clip(d.Area)
	c.Fill(d.Area, d.Palette.Paper)
	if d.Risk == nil {
		return
	}
	d.drawTiles(c)
	frame := d.Area
	frame.Top += riskTileHeight + riskGap
	draw.Frame(c, frame, 1, d.Palette.Rule)
	p := distributionPlot{Distribution: d}
	p.inner = draw.Rect{Left: frame.Left + 46, Top: frame.Top + 46, Right: frame.Right - 16, Bottom: frame.Bottom - 26}
	if p.inner.Empty() {
		return
	}
	p.bins = binsOf(d.Risk, max(4, int(p.inner.Width()/leastBarWidth)))
	p.drawAxes(c)
	p.drawBars(c)
	p.drawMarks(c)
	p.drawCaption(c, draw.Rect{Left: frame.Left + 10, Top: frame.Top + 4, Right: frame.Right - 10, Bottom: frame.Top + 22})
}

func (d *Distribution) drawTiles(c draw.Canvas) {
	pitch := (d.Area.Width() + riskGap) / float64(len(d.Marks))
	for i, mark := range d.Marks {
		left := math.Round(d.Area.Left + float64(i)*pitch)
		tile := draw.Rect{Left: left, Top: d.Area.Top, Right: left + pitch - riskGap, Bottom: d.Area.Top + riskTileHeight}
		fill := d.Palette.Header
		if i == likelyMark {
			fill = d.Palette.Selection
		}
		draw.Box(c, tile, 5, fill)
		line := func(top float64) draw.Rect {
			return draw.Rect{Left: tile.Left + 10, Top: tile.Top + top, Right: tile.Right - 6, Bottom: tile.Top + top + 18}
		}
		font := draw.Font{Size: 16, Bold: true}
		if draw.Width(mark.Date, font) > line(0).Width() {
			font.Size = 12.5
		}
		draw.Label(c, line(5), mark.Title, smallFont, draw.Left, d.Palette.Muted)
		draw.Label(c, line(25), mark.Date, font, draw.Left, d.Palette.Ink)
		draw.Label(c, line(45), mark.Footnote, smallFont, draw.Left, d.Palette.Muted)
	}
}

func (p *distributionPlot) drawAxes(c draw.Canvas) {
	for _, percent := range []int{0, 50, 100} {
		y := p.y(float64(percent) / 100)
		c.Fill(draw.Rect{Left: p.inner.Left, Top: y, Right: p.inner.Right, Bottom: y + 1}, p.Palette.Rule)
		box := draw.Rect{Left: p.Area.Left, Top: y - 8, Right: p.inner.Left - 6, Bottom: y + 8}
		draw.Label(c, box, fmt.Sprintf("%d%%", percent), smallFont, draw.Right, p.Palette.Muted)
	}
	// Ticks stand at the ends of days, if the bars span some.
	unit := p.width
	if p.high()-p.low >= 3*p.DayLength {
		unit = max(unit, p.DayLength)
	}
	room := draw.Width(p.Describe(p.high()-1), smallFont) + 36
	step := unit * project.Work(math.Ceil(room/(p.x(p.low+unit)-p.inner.Left)))
	for at := (p.low/unit + 1) * unit; at <= p.high(); at += step {
		text, x := p.Describe(at), p.x(at)
		half := draw.Width(text, smallFont)/2 + 1
		if x-half < p.Area.Left+4 || x+half > p.Area.Right-4 {
			continue
		}
		c.Fill(draw.Rect{Left: x - 0.5, Top: p.inner.Bottom, Right: x + 0.5, Bottom: p.inner.Bottom + 5}, p.Palette.Link)
		box := draw.Rect{Left: x - half, Top: p.inner.Bottom + 6, Right: x + half, Bottom: p.inner.Bottom + 22}
		draw.Label(c, box, text, smallFont, draw.Centre, p.Palette.Muted)
	}
}

func (p *distributionPlot) drawBars(c draw.Canvas) {
	const tallestShare, curveStep = 0.9, 3
	tallest := float64(slices.Max(p.counts))
	for i, count := range p.counts {
		if from := p.low + project.Work(i)*p.width; count > 0 {
			top := min(p.inner.Bottom-1, p.y(tallestShare*float64(count)/tallest))
			bar := draw.Rect{Left: p.x(from) + 0.5, Top: top, Right: p.x(from+p.width) - 0.5, Bottom: p.inner.Bottom}
			c.Fill(bar, p.Palette.Load)
		}
	}
	var curve []draw.Point
	for x := p.inner.Left; x <= p.inner.Right; x += curveStep {
		curve = append(curve, draw.Point{X: x, Y: p.y(p.chance(p.at(x)))})
	}
	draw.Path(c, curve, 2, p.Palette.Accent)
}

// at is the inverse of x.
func (p *distributionPlot) at(x float64) project.Work {
	return p.low + project.Work(math.Round((x-p.inner.Left)/p.inner.Width()*float64(p.high()-p.low)))
}

// drawMarks moves tags aside where their lines are close.
func (p *distributionPlot) drawMarks(c draw.Canvas) {
	const between = 6
	marks := slices.Clone(p.Marks)
	slices.SortStableFunc(marks, func(a, b display.RiskMark) int { return int(a.At - b.At) })
	tags, free := make([]draw.Rect, len(marks)), p.inner.Left
	for i, mark := range marks {
		width := draw.Width(mark.Tag, headingFont) + 2
		left := max(free, p.x(mark.At)-width/2)
		tags[i] = draw.Rect{Left: left, Top: p.inner.Top - 22, Right: left + width, Bottom: p.inner.Top - 6}
		free = left + width + between
	}
	free = p.Area.Right - between
	for i, mark := range slices.Backward(marks) {
		over := max(0, tags[i].Right-free)
		tags[i].Left, tags[i].Right = tags[i].Left-over, tags[i].Right-over
		free = tags[i].Left - between
		x := math.Round(p.x(mark.At))
		draw.Label(c, tags[i], mark.Tag, headingFont, draw.Centre, p.Palette.Ink)
		if mark == p.Marks[0] {
			c.Fill(draw.Rect{Left: x - 1, Top: p.inner.Top - 4, Right: x + 1, Bottom: p.inner.Bottom}, p.Palette.Critical)
			continue
		}
		for y := p.inner.Top - 4; y < p.inner.Bottom; y += 7 {
			c.Fill(draw.Rect{Left: x, Top: y, Right: x + 1, Bottom: min(y+4, p.inner.Bottom)}, p.Palette.Phase)
		}
		draw.Disc(c, draw.Point{X: x + 0.5, Y: p.y(p.chance(mark.At))}, 3.5, p.Palette.Accent)
	}
}

func (p *distributionPlot) drawCaption(c draw.Canvas, box draw.Rect) {
	if !p.inner.Holds(p.Pointer) {
		const caption = "Bars: how many trials finish then. Line: the chance of having finished."
		draw.Label(c, box, caption, smallFont, draw.Left, p.Palette.Muted)
		return
	}
	end := p.low + ((p.at(p.Pointer.X)-p.low)/p.width+1)*p.width
	end = min(end, p.high())
	draw.Diamond(c, draw.Point{X: p.x(end), Y: p.y(p.chance(end))}, 6, p.Palette.Ink)
	text := fmt.Sprintf("%.1f%% of the trials finish by %s.", 100*p.chance(end), p.Describe(end))
	draw.Label(c, box, text, headingFont, draw.Left, p.Palette.Ink)
}
