package cli

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"maoa/app/internal/document"
	"maoa/solver"
	"maoa/solver/project"
	"maoa/storage"
	"maoa/widgets/chart"
	"maoa/widgets/picture"
)

// prepareOutputs finds mistakes before the search, rather than after it.
func (c *solveCommand) prepareOutputs(in input) error {
	if _, err := document.OldDates(in.Project, in.Imported); len(c.changes) > 0 && err != nil {
		return fmt.Errorf("--changes: %w", err)
	}
	if err := eachOutput(slices.Concat(c.outputs, c.changes), in.checkWritable); err != nil {
		return err
	}
	if err := c.team.checkPlan(c.outputs, in.Project); err != nil {
		return err
	}
	var err error
	calendar := &in.Project.Calendar
	if c.layout.From, err = calendar.ParseLimit(c.from, project.Start); err != nil {
		return usagef("--from: %w", err)
	}
	if c.layout.To, err = calendar.ParseLimit(c.to, project.Finish); err != nil {
		return usagef("--to: %w", err)
	}
	return eachOutput(c.outputs, func(output string) error {
		from, to := c.layout.From, c.layout.To
		ranged := c.team.writes(output) || slices.Contains(picture.Extensions(), document.Extension(output))
		if ranged && from.Set && to.Set && to.At <= from.At {
			return errors.New("the range of dates ends before it begins")
		}
		rows := len(in.Project.Activities)
		return cmp.Or(storage.Fits(output, in.Project), c.layout.Fits(document.Extension(output), rows))
	})
}

// keepLevelled refuses to update a project file with dates that overload its resources.
func (c *solveCommand) keepLevelled(in input, dates project.Timetable) error {
	return eachOutput(c.outputs, func(output string) error {
		if c.ignoreResources && in.isUpdatedBy(output) && solver.For(in.Project).Check(dates) != nil {
			return errors.New("--ignore-resources would replace its schedule with one that overloads resources: " +
				"choose another name")
		}
		return nil
	})
}

func (c *solveCommand) write(t *terminal, in input, scene *chart.Scene) error {
	outputs := eachOutput(c.outputs, func(output string) error { return c.export(t, in, output, scene) })
	changes := eachOutput(c.changes, func(output string) error {
		return document.ExportChanges(output, scene, in.Imported)
	})
	return errors.Join(outputs, changes)
}

func (c *solveCommand) export(t *terminal, in input, output string, scene *chart.Scene) error {
	layout := c.layout
	if !c.team.writes(output) {
		return in.export(t, output, scene, c.search.Settings, layout)
	}
	if layout.Subtitle = ""; c.ignoreResources {
		layout.Subtitle = document.NotLevelled
	}
	return document.ExportTeam(output, scene, c.team.resources, layout)
}
