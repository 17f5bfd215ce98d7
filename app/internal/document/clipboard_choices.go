package document

import (
	"errors"
	"slices"
	"strconv"
	"strings"

	"maoa/solver/project"
	"maoa/storage"
	"maoa/widgets/chart"
)

// Rows that have choices are copied with these too. Each cell holds a small table of its own.
const (
	// waysField has the first way's name, and then each other way's name, duration, needs and any cost.
	waysField Field = "Ways (copied)"
	// fixedField has the number of the mode, and then a need, a resource and an amount for each person.
	fixedField Field = "Fixed (copied)"
)

var choiceFields = []Field{waysField, fixedField}

var errCopiedChoice = errors.New("that is not as it was copied: clear the cell, or copy the row again")

func (f Field) choiceText(c *project.Calendar, a *project.Activity) string {
	var table [][]string
	switch {
	case f == waysField && len(a.OtherModes) > 0:
		table = [][]string{{"1", a.ModeName}}
		for i, mode := range a.OtherModes {
			duration, needs := chart.WayTexts(c, a, i+1)
			cells := []string{strconv.Itoa(i + 2), mode.Name, duration, needs}
			if mode.Cost != 0 {
				cells = append(cells, mode.Cost.String())
			}
			table = append(table, cells)
		}
	case f == fixedField && !a.Fixed.IsZero() && !a.Progress.Begun(): // progress is not copied, nor what it fixes
		table = [][]string{{strconv.Itoa(a.Fixed.Mode)}}
		for _, one := range a.Fixed.Assigned {
			table = append(table, []string{one.As, one.Resource, one.Amount.String()})
		}
	}
	return strings.TrimRight(storage.JoinCells(table), "\r\n")
}

func (d *Draft) pasteChoice(row int, f Field, text string) error {
	if text == "" {
		return nil
	}
	table, err := storage.SplitCells(text)
	if err != nil || len(table) == 0 {
		return errCopiedChoice
	}
	for i := range table {
		table[i] = slices.Concat(table[i], make([]string, 4))
	}
	if f == waysField {
		return d.pasteWays(row, table)
	}
	return d.pasteFixed(row, table)
}

func (d *Draft) pasteWays(row int, table [][]string) error {
	d.NameWay(row, 0, table[0][1])
	for index := 1; index < len(table); index++ {
		if err := d.AddWay(row); err != nil {
			return err
		}
		name, duration, needs := table[index][1], table[index][2], table[index][3]
		d.NameWay(row, index, name)
		err := errors.Join(d.SetWayDuration(row, index, duration), d.SetWayNeeds(row, index, needs))
		if cost := table[index][4:]; len(cost) > 0 {
			err = errors.Join(err, d.SetWayCost(row, index, cost[0]))
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (d *Draft) pasteFixed(row int, table [][]string) error {
	mode, err := strconv.Atoi(table[0][0])
	if err != nil {
		return errCopiedChoice
	}
	fixed := project.Choice{Mode: mode}
	for _, cells := range table[1:] {
		amount, err := project.ParseAmount(cells[2])
		if err != nil {
			return errCopiedChoice
		}
		fixed.Assigned = append(fixed.Assigned, project.Assignment{As: cells[0], Resource: cells[1], Amount: amount})
	}
	d.Activities[row].Fixed = fixed
	d.carry(d.Activities[row].ID, fixed)
	return nil
}

// provideCrew gives a row its needs ahead of their turn if the duration is work, which takes a crew range.
func (d *Draft) provideCrew(row int, duration, needs string) {
	if !strings.HasSuffix(duration, "work") {
		return
	}
	demands, err := d.parseNeeds(needs)
	if err != nil || d.wayInUse(row).Index > 0 {
		return // the fault is told when the cell is set
	}
	told := len(d.Notes)
	d.setOwnNeeds(row, demands)
	d.Notes = d.Notes[:told] // of work that is about to be replaced
}
