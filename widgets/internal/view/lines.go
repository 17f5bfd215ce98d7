package view

import (
	"cmp"
	"math"
	"slices"
	"sort"

	"maoa/widgets/display"
)

// Rows lower than these lose the marks on their bars, and then their text.
const (
	leastDetailedRow = 18
	leastReadableRow = 11
)

// List fills Rows from the view, leaving out what is under a collapsed phase.
func (s *Sheet) List() {
	p := s.Scene.Project
	s.Groups, s.lineOf = nil, nil
	if s.View.Rows == nil {
		s.Rows = Unfolded(p, s.Collapsed)
		return
	}
	s.Rows = s.View.Rows
	if s.View.Flat {
		s.Groups = s.View.Groups
	} else if len(s.Collapsed) > 0 {
		unfolded := make([]bool, len(p.Activities))
		for _, row := range Unfolded(p, s.Collapsed) {
			unfolded[row] = true
		}
		s.Rows = slices.DeleteFunc(slices.Clone(s.Rows), func(row int) bool { return !unfolded[row] })
	}
	s.lineOf = slices.Repeat([]int{-1}, len(p.Activities))
	for line, row := range s.Rows {
		s.lineOf[row] = line
	}
}

// Keep drops all but some of the lines, and the headings that are left with none.
func (s *Sheet) Keep(wanted func(row int) bool) {
	rows, groups := []int{}, []display.Group(nil)
	last := -1
	for line, row := range s.Rows {
		if !wanted(row) {
			continue
		}
		if group := s.headingsAbove(line) - 1; group > last {
			groups = append(groups, display.Group{Name: s.Groups[group].Name, First: len(rows)})
			last = group
		}
		rows = append(rows, row)
	}
	s.View.Rows, s.View.Groups = rows, groups
	s.List()
}

// LineOf returns the row's line or, if it is folded away, its phase's. A row that the view leaves out gets 0.
func (s *Sheet) LineOf(row int) (line int, shown bool) {
	if s.lineOf == nil {
		if line, shown = slices.BinarySearch(s.Rows, row); !shown {
			line--
		}
		return line, shown
	}
	if row < len(s.lineOf) && s.lineOf[row] >= 0 {
		return s.lineOf[row], true
	}
	return 0, false
}

// Pitch returns the height of a line.
func (s *Sheet) Pitch() float64 { return cmp.Or(s.LineHeight, RowHeight) }

// Detailed reports whether bars have room for their pauses, pins and other marks.
func (s *Sheet) Detailed() bool { return s.Pitch() >= leastDetailedRow }

// Readable reports whether lines have room for text.
func (s *Sheet) Readable() bool { return s.Pitch() >= leastReadableRow }

// headingHeight keeps a group's name readable, however low the rows are.
func (s *Sheet) headingHeight() float64 { return max(s.Pitch(), leastHeadingHeight) }

const leastHeadingHeight = 13

func (s *Sheet) headingsAbove(line int) int {
	return sort.Search(len(s.Groups), func(i int) bool { return s.Groups[i].First > line })
}

// Depth returns the height of the first so many lines, with their headings.
func (s *Sheet) Depth(lines int) float64 {
	return float64(lines)*s.Pitch() + float64(s.headingsAbove(lines-1))*s.headingHeight()
}

// PitchToFit returns the line height, at most the usual, at which all lines fit within a height.
func (s *Sheet) PitchToFit(height float64) float64 {
	const leastPitch = 2
	lines, headings := float64(len(s.Rows)+1), float64(len(s.Groups))
	pitch := height / (lines + headings)
	if pitch < leastHeadingHeight {
		pitch = (height - headings*leastHeadingHeight) / lines
	}
	return max(leastPitch, min(RowHeight, pitch))
}

func (s *Sheet) top(line int) float64 {
	return s.Area.Top + HeaderHeight + s.Depth(line+1) - s.Pitch() - s.RowScroll
}

// LineAt returns the line at a height, which may be past the last. A heading counts as the line below it.
func (s *Sheet) LineAt(y float64) int {
	group := sort.Search(len(s.Groups), func(i int) bool { return s.top(s.Groups[i].First)-s.headingHeight() > y })
	if group == 0 {
		return int(math.Floor((y - (s.Area.Top + HeaderHeight - s.RowScroll)) / s.Pitch()))
	}
	first := s.Groups[group-1].First
	return first + max(0, int(math.Floor((y-s.top(first))/s.Pitch())))
}

// OnHeading reports whether a height is that of a group's heading.
func (s *Sheet) OnHeading(y float64) bool { return len(s.Groups) > 0 && y < s.top(s.LineAt(y)) }

// visibleLines returns the range of Rows that is in view.
func (s *Sheet) visibleLines() (from, to int) {
	area := s.Grid()
	return max(0, s.LineAt(area.Top+0.01)), min(len(s.Rows), s.LineAt(area.Bottom-0.01)+1)
}
