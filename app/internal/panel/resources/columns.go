package resources

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"

	"maoa/app/internal/document"
	"maoa/app/internal/workbench"
	"maoa/solver/project"
)

// column is one column of the table. To add one, add it to columns.
type column struct {
	title string
	// width is what it asks for. A column that stretches takes a share of what is left over, or lacking.
	width     float32
	stretches bool
	align     fyne.TextAlign
	// wanted says whether a plan has a use for the column. If it is nil, every plan has.
	wanted func(plan *project.Project) bool
	// working says that a stock has nothing in this column.
	working bool

	show func(e entry) cell
	// size sorts the column, the largest first. If it is nil, the text does.
	size func(e entry) float64

	// undo labels an edit, which is either typed for set, or a tick for toggle.
	undo   string
	set    func(d *document.Draft, k int, text string) error
	toggle func(d *document.Draft, k int) error
}

// cell is what a column shows of one resource.
type cell struct {
	text string
	tone tone
	// locked keeps it from being typed in.
	locked bool
	// A box is ticked or not, and a gauge is filled to a share of its length.
	box, ticked, gauge bool
	share              float64
}

type tone int

const (
	plain tone = iota
	muted
	critical
	alarming
)

var nameColumn = &column{
	title: "Name", width: 200, stretches: true,
	show: func(e entry) cell { return cell{text: e.Name} },
	undo: "Rename resource",
	set:  (*document.Draft).RenameResource,
}

var skillsColumn = &column{
	title: "Skills", width: 150, stretches: true, wanted: usesSkillsOrStocks, working: true,
	show: func(e entry) cell { return cell{text: document.SkillsText(e.Resource)} },
	undo: "Change skills",
	set:  (*document.Draft).SetSkills,
}

var usedUpColumn = &column{
	title: "Used up", width: 76, align: fyne.TextAlignCenter, wanted: usesSkillsOrStocks,
	show:   func(e entry) cell { return cell{box: true, ticked: e.UsedUp} },
	size:   func(e entry) float64 { return oneIf(e.UsedUp) },
	undo:   "Change used up",
	toggle: func(d *document.Draft, k int) error { return d.SetUsedUp(k, !d.Resources[k].UsedUp) },
}

var columns = []*column{
	nameColumn,
	{
		title: "Capacity", width: 82, align: fyne.TextAlignTrailing,
		show: func(e entry) cell {
			if e.Unlimited {
				return cell{text: "–", tone: muted, locked: true}
			}
			return cell{text: e.Capacity.String()}
		},
		size: func(e entry) float64 { return float64(e.Capacity) * oneIf(!e.Unlimited) },
		undo: workbench.ChangeCapacity,
		set: func(d *document.Draft, k int, text string) (err error) {
			d.Resources[k].Capacity, err = project.ParseAmount(text)
			return err
		},
	},
	{
		title: "Unlimited", width: 90, align: fyne.TextAlignCenter,
		show: func(e entry) cell { return cell{box: true, ticked: e.Unlimited} },
		size: func(e entry) float64 { return oneIf(e.Unlimited) },
		undo: "Change unlimited",
		toggle: func(d *document.Draft, k int) error {
			d.Resources[k].Unlimited = !d.Resources[k].Unlimited
			return nil
		},
	},
	usedUpColumn,
	skillsColumn,
	rateColumn,
	costColumn,
	{
		title: "Availability", width: 160, stretches: true, working: true,
		wanted: anyResource(func(r project.Resource) bool { return r.Calendar != "" || len(r.Changes) > 0 }),
		show:   func(e entry) cell { return cell{text: availability(e.list.plan, e.Resource), tone: muted} },
	},
	{
		title: "Activities", width: 84, align: fyne.TextAlignTrailing, working: true,
		show: func(e entry) cell { return cell{text: strconv.Itoa(e.activities()), tone: muted} },
		size: func(e entry) float64 { return float64(e.activities()) },
	},
	{
		title: "Used", width: 108,
		show: entry.usage,
		size: func(e entry) float64 { return e.usage().share },
	},
	{
		title: "Note", width: 156,
		show: entry.note,
		size: func(e entry) float64 { return float64(e.note().tone) },
	},
}

func anyResource(has func(project.Resource) bool) func(*project.Project) bool {
	return func(plan *project.Project) bool { return slices.ContainsFunc(plan.Resources, has) }
}

func oneIf(is bool) float64 {
	if is {
		return 1
	}
	return 0
}

// cellOf returns the column's cell for a resource.
func (c *column) cellOf(e entry) cell {
	if c.working && e.UsedUp {
		return cell{locked: true}
	}
	return c.show(e)
}

func (c *column) editable() bool { return c.set != nil || c.toggle != nil }

// availability sums up how a resource departs from the project's working time.
func availability(plan *project.Project, r *project.Resource) string {
	var parts []string
	if r.Calendar != "" {
		parts = append(parts, describeCalendar(plan, r))
	}
	if slices.ContainsFunc(r.Changes, isLeave) {
		parts = append(parts, "leave")
	}
	if slices.ContainsFunc(r.Changes, func(c project.CapacityChange) bool { return !isLeave(c) }) {
		parts = append(parts, "capacity varies")
	}
	return strings.Join(parts, ", ")
}

func isLeave(c project.CapacityChange) bool { return c.Capacity == 0 }

func calendarTitle(name string) string { return cmp.Or(name, "Project calendar") }
