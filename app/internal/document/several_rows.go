package document

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"maoa/solver/project"
	"maoa/widgets/chart"
)

// ErrPinAfterStart refuses a pin that could move nothing.
var ErrPinAfterStart = errors.New("it has begun, so a pin cannot move it: change its actual start, under Progress")

// SetRows is Set for several rows. It passes over the phases that lack the field, and says how many.
// Its error names the first row that refuses, and counts the others.
func (d *Draft) SetRows(rows []int, f Field, text string) error {
	own := f.RowsWith(d.Project, rows)
	blank, find := strings.TrimSpace(text) == "", d.finder()
	if len(own) == 0 && len(rows) > 0 {
		return d.set(rows[0], f, text, find)
	}
	if phases := len(rows) - len(own); phases > 0 && !blank {
		d.note("Set %s, and passed over %s.",
			Count(len(own), "activity", "activities"), Count(phases, "phase", "phases"))
	}
	var first error
	refused := 0
	for _, row := range own {
		err := ErrPinAfterStart
		if f != Pin || blank || !d.Activities[row].Progress.Begun() {
			err = d.set(row, f, text, find)
		}
		if err == nil {
			continue
		}
		if refused++; first == nil {
			first = fmt.Errorf("%s: %w", d.Activities[row].Label(), err)
		}
	}
	if refused > 1 {
		return fmt.Errorf("%w (%d of the %d rows refuse it)", first, refused, len(own))
	}
	return first
}

// RowsWith returns those of some rows that have the field. Among activities, phases are given no cost, which
// would come on top of their activities'.
func (f Field) RowsWith(p *project.Project, rows []int) []int {
	if f == Cost && slices.ContainsFunc(rows, func(row int) bool { return !p.IsPhase(row) }) {
		return slices.DeleteFunc(slices.Clone(rows), p.IsPhase)
	}
	return slices.DeleteFunc(slices.Clone(rows), func(row int) bool { return !f.AppliesTo(p, row) })
}

// Shown returns a field as it is typed. The duration and the needs are those of the way in use, as in the grid.
func (f Field) Shown(scene *chart.Scene, row int) string {
	if f != Duration && f != Needs || scene.Plan.IsPhase(row) {
		return f.Text(scene.Project, row)
	}
	a := &scene.Plan.Activities[row]
	duration, needs := chart.WayTexts(&scene.Plan.Calendar, a, a.WayOf(scene.Timetable[row].Choice).Index)
	if f == Duration {
		return duration
	}
	return needs
}

// Shared returns the text that some rows have in common, or reports that they differ. All must have the field.
func (f Field) Shared(scene *chart.Scene, rows []int) (text string, same bool) {
	for i, row := range rows {
		if own := f.Shown(scene, row); i == 0 {
			text = own
		} else if own != text {
			return "", false
		}
	}
	return text, true
}
