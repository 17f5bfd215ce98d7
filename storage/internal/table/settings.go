package table

import (
	"cmp"
	"fmt"
	"strings"

	"maoa/solver/project"
	"maoa/storage/internal/text"
)

// The table of settings has a name and a value to a row.
const (
	settingHeading = "Plan setting"

	startSetting    = "Start"
	daySetting      = "Hours in a day"
	weekSetting     = "Hours in a week"
	lagSetting      = "Lag calendar"
	statusSetting   = "Status date"
	overrideSetting = "Progress overrides links"
	p6Setting       = "P6 rules"

	predecessors = "predecessor"
	successors   = "successor"
)

type settingTable struct {
	rows []Row
	// name and value are columns.
	name, value, width int
}

func newSettingTable(rows []Row) settingTable {
	if len(rows) == 0 {
		return settingTable{}
	}
	header := rows[0]
	return settingTable{rows[1:], headed(header, "plansetting"), headed(header, "value"), len(header.Cells)}
}

func (t settingTable) is(row Row, setting string) bool {
	return squash(row.Cell(t.name)) == squash(setting)
}

func (t settingTable) dates() (cells []dateCell) {
	for _, row := range t.rows {
		if t.is(row, startSetting) || t.is(row, statusSetting) {
			cells = append(cells, dateCells([]Row{row}, t.value)...)
		}
	}
	return cells
}

func (b *builder) readSettings() error {
	for _, row := range b.settingTable.rows {
		err := checkWidth(row, b.settingTable.width)
		if err == nil && !empty(row.Cell(b.settingTable.value)) {
			err = cmp.Or(b.readSetting(row), b.p.Calendar.Validate())
		}
		if err != nil {
			return fmt.Errorf("%s: %w", row.Place, err)
		}
	}
	return nil
}

func (b *builder) readSetting(row Row) (err error) {
	name, value := row.Cell(b.settingTable.name), row.Cell(b.settingTable.value)
	c, standard := &b.p.Calendar, project.StandardCalendar()
	switch squash(name) {
	case squash(startSetting):
		c.Dated, b.dates.startPlace = true, row.Place
		c.Start, err = b.parseDate(value, project.Start)
	case squash(daySetting):
		c.DayLength, _, err = standard.ParseDuration(value, project.Hours)
	case squash(weekSetting):
		c.WeekLength, _, err = standard.ParseDuration(value, project.Hours)
	case squash(lagSetting):
		b.p.LagsOnPredecessor = strings.EqualFold(value, predecessors)
		if !b.p.LagsOnPredecessor && !strings.EqualFold(value, successors) {
			err = fmt.Errorf("“%s” is neither %s nor %s", text.Excerpt(value), successors, predecessors)
		}
	case squash(statusSetting): // readStatusDate needs to know whether the plan has dates
	case squash(overrideSetting):
		b.p.ProgressOverridesLinks, err = parseFlag(value)
	case squash(p6Setting):
		b.p.P6Rules, err = parseFlag(value)
	default:
		var known bool
		if known, err = b.readCostSetting(row); known {
			break
		}
		if known, err = b.readWorkbookSetting(name, value); !known {
			b.notes.Add("%s (“%s”) is not a setting, and was skipped", row.Place, text.Excerpt(name))
		}
	}
	return err
}

func (b *builder) readStatusDate() (err error) {
	for _, row := range b.settingTable.rows {
		if !b.settingTable.is(row, statusSetting) {
			continue
		}
		if b.p.StatusDate, err = b.parseTime(row.Cell(b.settingTable.value), project.Start, project.Days); err != nil {
			return fmt.Errorf("%s: %w", row.Place, err)
		}
	}
	return nil
}
