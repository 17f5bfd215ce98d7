package table

import (
	"encoding/json"
	"errors"
	"hash/fnv"
	"reflect"
	"slices"
	"strconv"
	"strings"

	"maoa/solver/project"
	"maoa/storage/internal/report"
	"maoa/storage/internal/xlsx"
)

const detailSheet = "MAOA details"

// Details are what the visible sheets of our own workbook cannot say: the capacity that an unlimited resource had,
// the unit of a duration that is written in a finer one, blanks around a note. They are found by reading those
// sheets back as they are written. Each holds only while its cells read as they did then, so an edit always wins.
type Details struct {
	byOwner map[owner][]detail
	// textHeadings are those of the text fields, which an edit must not turn into something else.
	textHeadings []string
}

// owner is an activity by its ID, a resource by its name, or the plan.
type owner struct{ kind, key string }

const (
	planOwner     = "plan"
	activityOwner = "activity"
	resourceOwner = "resource"
	columnOwner   = "text column"
)

type detail struct {
	property string
	asRead   string // a digest of what the cells gave
	exact    string // a JSON array
}

// property points to fields that are edited together.
type property struct {
	name   string
	fields []any
}

func planProperties(p *project.Project) []property {
	return []property{
		{"name", []any{&p.Name}},
		{"calendar", []any{&p.Calendar}},
		{"calendars", []any{&p.Calendars}},
		{"rules", []any{&p.LagsOnPredecessor, &p.ProgressOverridesLinks, &p.StatusDate, &p.P6Rules}},
		{"fields", []any{&p.Fields}},
		{"currency", []any{&p.Currency}},
	}
}

func resourceProperties(r *project.Resource) []property {
	return []property{
		{"capacity", []any{&r.Capacity, &r.Unlimited}},
		{"rate", []any{&r.Rate}},
		{"skills", []any{&r.Skills}},
		{"changes", []any{&r.Changes}},
		{"calendar", []any{&r.Calendar}},
	}
}

func activityProperties(a *project.Activity) []property {
	return []property{
		{"name", []any{&a.Name}},
		{"notes", []any{&a.Notes}},
		{"fields", []any{&a.Fields}},
		{"duration", []any{&a.Duration, &a.Unit, &a.Elapsed}},
		{"after", []any{&a.Predecessors}},
		{"needs", []any{&a.Demands}},
		{"range", []any{&a.Optimistic, &a.Pessimistic}},
		{"work", []any{&a.Work}},
		{"ways", []any{&a.ModeName, &a.OtherModes}},
		{"fixed", []any{&a.Fixed}},
		{"not before", []any{&a.NotBefore}},
		{"pin", []any{&a.Pin, &a.FirmPin}},
		{"as late as possible", []any{&a.AsLateAsPossible}},
		{"level of effort", []any{&a.LevelOfEffort}},
		{"start milestone", []any{&a.StartMilestone}},
		{"deadline", []any{&a.Deadline}},
		{"calendar", []any{&a.Calendar, &a.IgnoresResourceCalendars}},
		{"pauses", []any{&a.Pauses}},
		{"progress", []any{&a.Progress}},
		{"baseline", []any{&a.Baseline}},
	}
}

func (p property) String() string {
	encoded, _ := json.Marshal(p.fields) // the model has only plain values
	return string(encoded)
}

// digest includes whether the owner is a phase, since some of a phase's cells are not read at all.
func (p property) digest(isPhase bool) string {
	hash := fnv.New64a()
	_, _ = hash.Write([]byte(p.String() + strconv.FormatBool(isPhase)))
	return strconv.FormatUint(hash.Sum64(), 36)
}

func (p property) set(exact string) error {
	var values []json.RawMessage
	if err := json.Unmarshal([]byte(exact), &values); err != nil || len(values) != len(p.fields) {
		return errors.New("a row of it is damaged")
	}
	for i, field := range p.fields {
		reflect.ValueOf(field).Elem().SetZero()
		if json.Unmarshal(values[i], field) != nil {
			return errors.New("a row of it is damaged")
		}
	}
	return nil
}

// detailRows lists where a plan differs from what its sheets are read as.
func detailRows(exact, read *project.Project) (rows [][]cell) {
	compare := func(o owner, isPhase bool, want, got []property) {
		for i, p := range want {
			if value := p.String(); value != got[i].String() {
				row := texts(o.kind, o.key, p.name, got[i].digest(isPhase))
				for part := range slices.Chunk([]rune(value), longestCell/2) {
					row = append(row, cell{text: string(part)})
				}
				rows = append(rows, row)
			}
		}
	}
	compare(owner{kind: planOwner}, false, planProperties(exact), planProperties(read))
	resources, activities := read.ResourceIndex(), read.Rows()
	for k := range exact.Resources {
		r := &exact.Resources[k]
		if found, known := resources[r.Name]; known {
			compare(owner{resourceOwner, r.Name}, false, resourceProperties(r), resourceProperties(&read.Resources[found]))
		}
	}
	for row := range exact.Activities {
		a := &exact.Activities[row]
		if found, known := activities[a.ID]; known && !a.Equal(&read.Activities[found]) {
			o := owner{activityOwner, string(a.ID)}
			compare(o, read.IsPhase(found), activityProperties(a), activityProperties(&read.Activities[found]))
		}
	}
	return rows
}

func readDetails(book *xlsx.Book, grid *xlsx.Grid) *Details {
	const firstValue = 4
	d := &Details{byOwner: map[owner][]detail{}}
	for _, row := range grid.Rows {
		var cells [firstValue]string
		var value strings.Builder
		for _, c := range row.Cells {
			if text, _ := book.Spell(c); c.Column() < firstValue {
				cells[c.Column()] = text
			} else {
				value.WriteString(text)
			}
		}
		if o := (owner{cells[0], cells[1]}); o.kind == columnOwner {
			d.textHeadings = append(d.textHeadings, o.key)
		} else {
			d.byOwner[o] = append(d.byOwner[o], detail{cells[2], cells[3], value.String()})
		}
	}
	return d
}

// settle reads the schedule's sheet as it was written, whatever its edited cells suggest.
func (d *Details) settle(rows []Row, l Layout) {
	for column, heading := range l.headings(rows).Cells {
		if slices.Contains(d.textHeadings, heading) {
			l.Columns[column] = Text
		} else if heading == string(Parent) {
			l.Columns[column] = Parent
		}
	}
	if l.has(Parent) { // the indents only show what that column said when it was written
		for i := range rows {
			rows[i].indents = nil
		}
	}
}

// Restore returns the plan with the details that still hold. Without any, d may be nil.
func (d *Details) Restore(read *project.Project, notes *report.Report) *project.Project {
	if d == nil || len(d.byOwner) == 0 || read.Validate() != nil {
		return read
	}
	p := read.Clone()
	var err error
	restore := func(o owner, isPhase bool, properties []property) {
		for _, kept := range d.byOwner[o] {
			i := slices.IndexFunc(properties, func(p property) bool { return p.name == kept.property })
			if err == nil && i >= 0 && properties[i].digest(isPhase) == kept.asRead {
				err = properties[i].set(kept.exact)
			}
		}
	}
	restore(owner{kind: planOwner}, false, planProperties(p))
	for k := range p.Resources {
		restore(owner{resourceOwner, p.Resources[k].Name}, false, resourceProperties(&p.Resources[k]))
	}
	for row := range p.Activities {
		if o := (owner{activityOwner, string(p.Activities[row].ID)}); d.byOwner[o] != nil {
			restore(o, p.IsPhase(row), activityProperties(&p.Activities[row]))
		}
	}
	if err == nil {
		err = p.Validate()
	}
	if err != nil {
		notes.Add("the hidden sheet “%s” no longer fits the others, and was not used: %v", detailSheet, err)
		return read
	}
	return p
}
