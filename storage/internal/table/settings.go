package table

import (
	"fmt"
	"strings"

	"maoa/solver/project"
	"maoa/storage/internal/text"
)

// The table of settings has a name and a value to a row.
const (
	settingHeading = "Plan setting"

	startSetting = "Start"
	daySetting   = "Hours in a day"
	weekSetting  = "Hours in a week"
	lagSetting   = "Lag calendar"

	predecessors = "predecessor"
	successors   = "successor"
)

// startCells returns the cells in which the settings give the plan's start.
func (b *builder) startCells() (cells []dateCell) {
	for _, row := range b.settingRows {
		if squash(row.Cell(0)) == squash(startSetting) {
			cells = append(cells, dateCells([]Row{row}, 1)...)
		}
	}
	return cells
}

func (b *builder) readSettings() error {
	for _, row := range b.settingRows {
		if err := b.readSetting(row); err != nil {
			return fmt.Errorf("%s: %w", row.Place, err)
		}
	}
	return nil
}

func (b *builder) readSetting(row Row) (err error) {
	c, value := &b.p.Calendar, row.Cell(1)
	standard := project.StandardCalendar()
	switch squash(row.Cell(0)) {
	case squash(settingHeading):
		return nil
	case squash(startSetting):
		if !empty(value) {
			c.Dated, b.startPlace = true, row.Place
			c.Start, err = b.parseDate(value, project.Start)
		}
	case squash(daySetting):
		c.DayLength, _, err = standard.ParseDuration(value, project.Hours)
	case squash(weekSetting):
		c.WeekLength, _, err = standard.ParseDuration(value, project.Hours)
	case squash(lagSetting):
		b.p.LagsOnPredecessor = strings.EqualFold(value, predecessors)
		if !b.p.LagsOnPredecessor && !strings.EqualFold(value, successors) {
			err = fmt.Errorf("“%s” is neither %s nor %s", text.Excerpt(value), successors, predecessors)
		}
	default:
		b.notes.Add("%s (“%s”) is not a setting, and was skipped", row.Place, text.Excerpt(row.Cell(0)))
		return nil
	}
	if err == nil {
		err = checkWidth(row, 2)
	}
	if err == nil {
		err = c.Validate()
	}
	return err
}
