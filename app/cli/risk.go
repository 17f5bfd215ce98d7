package cli

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/pflag"

	"maoa/app/internal/document"
	"maoa/solver"
	"maoa/storage"
	"maoa/widgets/display"
	"maoa/widgets/picture"
)

type riskCommand struct {
	search        *searchFlags
	read          *readFlags
	status        *statusFlag
	options       solver.RiskOptions
	oneRange      string
	safer, asJSON bool
	outputs       []string
}

// planExtensions are the outputs that get the plan and its schedule, rather than the report.
var planExtensions = []string{".maoa", ".xml"}

func riskExtensions() []string { return slices.Concat(document.RiskExtensions(), planExtensions) }

func declareRisk(set *pflag.FlagSet) func(context.Context, *terminal, []string) error {
	c := &riskCommand{}
	set.IntVar(&c.options.Runs, "runs", 10_000, "make `N` trials")
	set.StringVar(&c.oneRange, "range", "",
		"let durations without a range of their own be `SHORTER,LONGER` in percent, such as 10,30")
	set.BoolVar(&c.safer, "safer", false, "search for a schedule that is as short and has an earlier P80, and report on that")
	set.IntVar(&c.options.SearchRuns, "safer-runs", 0, "give that search `N` passes (default: from the plan's size)")
	set.BoolVar(&c.asJSON, "json", false, "print one JSON document")
	set.StringArrayVar(&c.outputs, "output", nil, "write to `PATH` the report, ending in "+
		strings.Join(document.RiskExtensions(), " ")+", or the plan, ending in .maoa .xml (repeatable)")
	c.search = declareVariant(set).withBudget().withParameters()
	c.read = declareRead(set)
	c.status = declareStatus(set, c.read)
	return func(ctx context.Context, t *terminal, operands []string) error {
		if err := c.check(); err != nil {
			return err
		}
		return about(operands[0], c.run(ctx, t, operands[0]))
	}
}

func (c *riskCommand) check() error {
	if err := c.search.check(); err != nil {
		return err
	}
	switch {
	case c.options.Runs <= 0:
		return usagef("--runs must be above 0")
	case c.search.set.Changed("safer-runs") && (!c.safer || c.options.SearchRuns <= 0):
		return usagef("--safer-runs must be above 0, and goes with --safer")
	}
	if err := c.options.Validate(); err != nil {
		return usagef("--runs: %w", err)
	}
	c.options.Seed, c.options.Workers = c.search.Seed, c.search.workers
	return checkOutputs("--output", c.outputs, riskExtensions(), 1)
}

func (c *riskCommand) run(ctx context.Context, t *terminal, path string) error {
	file, err := c.read.open(t, path)
	if err != nil {
		return err
	}
	if err := c.prepare(t, path, file); err != nil {
		return err
	}
	state, err := c.levelled(ctx, t, path, file)
	if err != nil {
		return err
	}
	c.options.OnProgress = func(share float64) { t.progress(fmt.Sprintf("%s: %.0f%%", path, 100*share)) }
	state, risk, safer, err := c.assess(ctx, state)
	if errors.Is(err, context.Canceled) {
		return errors.New("interrupted before there was a result")
	} else if err != nil {
		return err
	}
	report := document.NewRiskReport(state.Project, risk)
	if err := c.write(t, input{path, file}, report, state); err != nil {
		return err
	}
	if c.asJSON {
		return t.json(newRiskJSON(path, report, safer))
	}
	printRisk(t, report.Chart())
	t.printf("%s: %s\n", path, report.Summary())
	if safer != nil {
		t.printf("%s\n", document.DescribeSafer(state.Project, safer))
	}
	return nil
}

// prepare finds mistakes before any search, and gives the plan its range.
func (c *riskCommand) prepare(t *terminal, path string, file *storage.File) error {
	in := input{path, file}
	err := eachOutput(c.outputs, func(output string) error {
		return cmp.Or(in.checkWritable(output), storage.Fits(output, file.Project))
	})
	if err != nil {
		return err
	}
	if c.search.set.Changed("range") {
		shorter, longer, found := strings.Cut(c.oneRange, ",")
		if !found {
			return usagef("--range takes two percentages, such as 10,30")
		}
		if file.Project.Uncertainty, err = document.ParseUncertainty(shorter, longer); err != nil {
			return usagef("--range: %w", err)
		}
	}
	if !file.Project.HasUncertainty() {
		t.warn("%s: warning: no duration has a range, so every trial is the plan itself. "+
			"Give Optimistic and Pessimistic durations, or --range 10,30", path)
	}
	return nil
}

// levelled keeps a valid schedule of the file's, unless a budget for searching is given.
func (c *riskCommand) levelled(ctx context.Context, t *terminal, path string, file *storage.File) (document.State, error) {
	before, err := c.status.apply(t, path, file)
	if err != nil {
		return before, err
	}
	state := document.NewState(file.Project, c.search.Settings)
	searches := c.search.set.Changed("time") || c.search.set.Changed("schedules")
	if !searches && file.Timetable != nil && state.Scheduler().Check(file.Timetable) == nil {
		return state.Booked(file.Timetable), nil
	}
	options := solver.Options{Settings: c.search.Settings, Workers: c.search.workers}
	options.FromTimetable, options.Near = file.Timetable, before.Timetable
	result, err := state.Scheduler().Solve(ctx, options)
	return state.Booked(result.Timetable), err
}

// assess returns the state that the risk is of, which is another if a safer one was found.
func (c *riskCommand) assess(
	ctx context.Context, state document.State,
) (document.State, *solver.Risk, *solver.Safer, error) {
	if !c.safer {
		risk, err := state.Scheduler().Risk(ctx, state.Timetable, c.options)
		return state, risk, nil, err
	}
	safer, err := state.Scheduler().Safer(ctx, state.Timetable, c.options)
	switch {
	case err != nil:
		return state, nil, nil, err
	case safer.Timetable == nil:
		return state, safer.Before, safer, nil
	}
	return state.Booked(safer.Timetable), safer.After, safer, nil
}

func (c *riskCommand) write(t *terminal, in input, report *document.RiskReport, state document.State) error {
	return eachOutput(c.outputs, func(output string) error {
		if slices.Contains(planExtensions, document.Extension(output)) {
			return in.export(t, output, state.Scene(), state.Settings, picture.Export{})
		}
		return report.Export(output, picture.Export{Title: cmp.Or(state.Project.Name, document.Stem(in.path))})
	})
}

func printRisk(t *terminal, risk *display.Risk) {
	for _, table := range []display.RiskTable{risk.Activities, risk.Dates} {
		if len(table.Lines) == 0 {
			continue
		}
		rows := [][]string{append([]string{"ID", table.Title}, table.Headings...)}
		for _, line := range table.Lines {
			name := line.Name
			if line.Note != "" {
				name += ", " + line.Note
			}
			rows = append(rows, append([]string{string(line.ID), name}, line.Figures...))
		}
		t.table(rows)
		t.printf("\n")
	}
	var rows [][]string
	for _, mark := range risk.Marks {
		rows = append(rows, []string{mark.Tag, mark.Date, mark.Footnote})
	}
	t.table(rows)
}
