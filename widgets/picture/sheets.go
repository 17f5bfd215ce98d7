package picture

import (
	"errors"
	"fmt"
	"image/color"
	"strings"

	"maoa/solver/project"
	"maoa/widgets/chart"
	"maoa/widgets/internal/draw"
	"maoa/widgets/roster"
)

// The sizes of a sheet. A unit is sheetPoints, which makes the text 9.5 points.
const (
	sheetPoints      = 0.76
	sheetMargin      = 48
	sheetHeadHeight  = 92
	sheetLineHeight  = 17
	sheetCellPadding = 6
	weekHeight       = 36
	fullDayLayout    = "Mon 2 Jan 2006"
)

var (
	sheetFont     = draw.Font{Size: 12.5}
	sheetBoldFont = draw.Font{Size: 12.5, Bold: true}
	sheetNoteFont = draw.Font{Size: 11}
)

// sheetColumns are When, the activity and who else is on it, with their shares of the width.
var sheetColumns = [...]struct {
	heading  string
	from, to float64
}{{"When", 0, 0.34}, {"Activity", 0.34, 0.77}, {"With", 0.77, 1}}

// sheetLine is a line of text in a cell.
type sheetLine struct {
	text string
	font draw.Font
	ink  color.NRGBA
}

// sheetRow is an entry as it is set.
type sheetRow struct {
	roster.Entry
	cells [len(sheetColumns)][]sheetLine
}

func (r *sheetRow) height() float64 {
	return float64(max(len(r.cells[0]), len(r.cells[1]), len(r.cells[2])))*sheetLineHeight + 2*sheetCellPadding
}

// sheets sets the resources' work on upright pages.
type sheets struct {
	scene   *chart.Scene
	export  Export
	within  project.Interval
	palette *chart.Palette
	parents []int
	// body is the part of a page that the rows take.
	body draw.Rect
}

// RenderSheets returns a PDF with a page or more for each of the named resources, or for all if there are no names.
// A sheet lists the resource's work and leave by week. The plan must have dates.
func RenderSheets(scene *chart.Scene, resources []string, e Export) ([]byte, error) {
	chosen, err := roster.Choose(scene.Project, resources)
	if err != nil {
		return nil, err
	}
	if len(chosen) == 0 {
		return nil, errors.New("the plan has no resources to make sheets for")
	}
	within, err := roster.Range(scene, e.From, e.To)
	if err = errors.Join(err, e.Validate()); err != nil {
		return nil, err
	}
	size := draw.Rect{Right: e.paper().Y / sheetPoints, Bottom: e.paper().X / sheetPoints}
	s := sheets{scene: scene, export: e, within: within, palette: chart.Light(), parents: scene.Project.Parents()}
	s.body = size.Inset(sheetMargin, sheetMargin)
	s.body.Top += sheetHeadHeight
	pdf := draw.NewPDF(size.Right, size.Bottom, sheetPoints, e.Title)
	work, _ := roster.Work(scene)
	for _, k := range chosen {
		name := scene.Project.Resources[k].Name
		pages := s.paginate(name, roster.Entries(scene, k, work[k], within))
		for i, rows := range pages {
			pdf.NewPage()
			s.drawHead(pdf, name, fmt.Sprintf("Page %d of %d", i+1, len(pages)))
			s.drawRows(pdf, rows)
		}
	}
	return pdf.Finish(), nil
}

func (s *sheets) column(index int, top, bottom float64) draw.Rect {
	left, width := s.body.Left, s.body.Width()
	column := sheetColumns[index]
	box := draw.Rect{Left: left + column.from*width, Top: top, Right: left + column.to*width, Bottom: bottom}
	return box.Inset(sheetCellPadding, 0)
}

// paginate returns at least one page. A week's heading stays with its first row, and is repeated on the next page.
func (s *sheets) paginate(resource string, entries []roster.Entry) [][]sheetRow {
	pages := [][]sheetRow{nil}
	var used float64
	for i, entry := range entries {
		row := s.set(resource, entry)
		needed := row.height()
		if i == 0 || entry.Week != entries[i-1].Week {
			needed += weekHeight
		}
		if used += needed; i > 0 && used > s.body.Height() {
			pages, used = append(pages, nil), row.height()+weekHeight
		}
		pages[len(pages)-1] = append(pages[len(pages)-1], row)
	}
	return pages
}

func (s *sheets) set(resource string, entry roster.Entry) sheetRow {
	const mostLines = 8
	row := sheetRow{Entry: entry}
	write := func(column int, text string, font draw.Font, ink color.NRGBA) {
		for _, line := range draw.Wrap(text, font, s.column(column, 0, 0).Width(), mostLines) {
			if line != "" {
				row.cells[column] = append(row.cells[column], sheetLine{line, font, ink})
			}
		}
	}
	for _, when := range entry.When() {
		write(0, when, sheetFont, s.palette.Ink)
	}
	if entry.Row == roster.OnLeave {
		write(1, "On leave", sheetBoldFont, s.palette.Wait)
		return row
	}
	a := &s.scene.Project.Activities[entry.Row]
	write(1, roster.Name(a)+roster.Share(a.Needs(resource)), sheetBoldFont, s.palette.Ink)
	write(1, s.note(entry), sheetNoteFont, s.palette.Muted)
	write(1, strings.Join(strings.Fields(a.Notes), " "), sheetNoteFont, s.palette.Ink)
	write(2, roster.Crew(a, resource), sheetFont, s.palette.Ink)
	return row
}

// note tells an activity from others of its name, and says how it stands.
func (s *sheets) note(entry roster.Entry) string {
	scene, row := s.scene, entry.Row
	facts := []string{"ID " + string(scene.Project.Activities[row].ID)}
	if phase := s.parents[row]; phase >= 0 {
		facts = append(facts, roster.Name(&scene.Project.Activities[phase]))
	}
	switch {
	case scene.Finished(row):
		facts = append(facts, "finished")
	case scene.Begun(row):
		facts = append(facts, fmt.Sprintf("%d%% done", scene.PercentComplete(row)))
	case scene.Milestone(row):
		facts = append(facts, "milestone")
	}
	if scene.Critical(row) {
		facts = append(facts, "critical")
	}
	if finish := scene.Dates[row].Finish; finish > entry.Spells[len(entry.Spells)-1].Finish {
		facts = append(facts, "until "+(finish-1).Clock().Format("Mon 2 Jan"))
	}
	return strings.Join(facts, " · ")
}

func (s *sheets) drawHead(c draw.Canvas, resource, pageNumber string) {
	line := s.body
	line.Top, line.Bottom = sheetMargin, sheetMargin+28
	draw.Label(c, line, pageNumber, sheetNoteFont, draw.Right, s.palette.Muted)
	name := line
	name.Right -= draw.Width(pageNumber, sheetNoteFont) + 12
	draw.Label(c, name, resource, draw.Font{Size: 22, Bold: true}, draw.Left, s.palette.Ink)

	line.Top, line.Bottom = line.Bottom, line.Bottom+20
	draw.Label(c, line, s.export.Title, sheetFont, draw.Left, s.palette.Ink)

	facts := []string{roster.DescribeDays(s.within.Start, s.within.Finish-1, fullDayLayout)}
	if s.export.Today.Set {
		facts = append(facts, "as planned on "+s.export.Today.At.Clock().Format("2 Jan 2006"))
	}
	if s.export.Subtitle != "" {
		facts = append(facts, s.export.Subtitle)
	}
	line.Top, line.Bottom = line.Bottom, line.Bottom+18
	draw.Label(c, line, strings.Join(facts, " · "), sheetNoteFont, draw.Left, s.palette.Muted)

	for i, column := range sheetColumns {
		draw.Label(c, s.column(i, s.body.Top-18, s.body.Top), column.heading, sheetNoteFont, draw.Left, s.palette.Muted)
	}
	s.rule(c, s.body.Top, s.palette.Link)
}

func (s *sheets) rule(c draw.Canvas, y float64, ink color.NRGBA) {
	c.Fill(draw.Rect{Left: s.body.Left, Top: y, Right: s.body.Right, Bottom: y + 0.8}, ink)
}

func (s *sheets) drawRows(c draw.Canvas, rows []sheetRow) {
	y := s.body.Top
	band := func(height float64) draw.Rect {
		return draw.Rect{Left: s.body.Left, Top: y + 10, Right: s.body.Right, Bottom: y + height}
	}
	if len(rows) == 0 {
		text := "No work or leave on these dates."
		draw.Label(c, band(weekHeight).Inset(sheetCellPadding, 0), text, sheetFont, draw.Left, s.palette.Muted)
	}
	for i, row := range rows {
		if i == 0 || row.Week != rows[i-1].Week {
			heading := "Week of " + row.Week.Start.Clock().Format("Monday 2 January 2006")
			c.Fill(band(weekHeight), s.palette.Selection)
			draw.Label(c, band(weekHeight).Inset(sheetCellPadding, 0), heading, sheetBoldFont, draw.Left, s.palette.Accent)
			y += weekHeight
		}
		for column, lines := range row.cells {
			for n, line := range lines {
				top := y + sheetCellPadding + float64(n)*sheetLineHeight
				draw.Label(c, s.column(column, top, top+sheetLineHeight), line.text, line.font, draw.Left, line.ink)
			}
		}
		y += row.height()
		s.rule(c, y, s.palette.Rule)
	}
}
