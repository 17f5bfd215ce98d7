package cli

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/pflag"

	"maoa/app/internal/capacities"
	"maoa/app/internal/document"
	"maoa/solver"
	"maoa/solver/project"
	"maoa/widgets/chart"
	"maoa/widgets/picture"
)

type solveCommand struct {
	search                  *searchFlags
	read                    *readFlags
	status                  *statusFlag
	team                    *teamFlags
	smooth                  *smoothFlag
	ignoreResources, asJSON bool
	outputs, changes        []string
	from, to                string
	layout                  picture.Export
}

func declareSolve(set *pflag.FlagSet) func(context.Context, *terminal, []string) error {
	c := &solveCommand{search: declareVariant(set).withBudget().withParameters()}
	set.BoolVar(&c.ignoreResources, "ignore-resources", false, "give the earliest dates from links and date limits alone")
	set.BoolVar(&c.asJSON, "json", false, "print one line of JSON for each file")
	set.StringArrayVar(&c.outputs, "output", nil,
		"write to `PATH`, ending in "+strings.Join(outputExtensions(), " ")+" (repeatable)")
	set.StringArrayVar(&c.changes, "changes", nil,
		"write each activity's old and new dates to `PATH`, ending in .csv or .xlsx (repeatable)")
	set.StringVar(&c.from, "from", "", "begin a chart, sheets or a calendar at this `DATE`, or working time")
	set.StringVar(&c.to, "to", "", "end a chart, sheets or a calendar at this `DATE`, or working time")
	set.IntVar(&c.layout.Width, "width", 0, "make a PNG or SVG `N` units wide; a PNG has two pixels to a unit (default 1600)")
	set.StringVar(&c.layout.Paper, "paper", picture.Papers()[0], "`SIZE` of a PDF's pages: "+strings.Join(picture.Papers(), ", "))
	c.smooth = declareSmooth(set)
	c.team = declareTeam(set)
	c.read = declareRead(set)
	c.status = declareStatus(set, c.read)
	return c.run
}

func outputExtensions() []string { return append(document.Extensions(), document.CalendarExtension) }

func (c *solveCommand) run(ctx context.Context, t *terminal, paths []string) error {
	if err := c.search.check(); err != nil {
		return err
	}
	if err := c.layout.Validate(); err != nil {
		return usageError{err}
	}
	if err := checkOutputs("--output", c.outputs, outputExtensions(), len(paths)); err != nil {
		return err
	}
	if err := c.team.check(c.outputs); err != nil {
		return err
	}
	if err := checkOutputs("--changes", c.changes, document.ChangeExtensions(), len(paths)); err != nil {
		return err
	}
	for _, output := range c.changes {
		if slices.ContainsFunc(c.outputs, func(other string) bool { return filepath.Clean(other) == filepath.Clean(output) }) {
			return usagef("--output and --changes both name %s", output)
		}
	}
	var failed error
	for i, path := range paths {
		if i > 0 && ctx.Err() != nil {
			return fmt.Errorf("interrupted before %s", path)
		}
		err := c.solveFile(ctx, t, path, len(paths) == 1)
		if errors.As(err, &usageError{}) {
			return err
		}
		if err == nil {
			continue
		}
		t.warn("%s: %v", path, err)
		if failed = errReported; c.asJSON {
			_ = t.json(map[string]string{"file": path, "error": err.Error()}) // the terminal remembers a failure
		}
	}
	return failed
}

func (c *solveCommand) solveFile(ctx context.Context, t *terminal, path string, alone bool) error {
	file, err := c.read.open(t, path)
	if err != nil {
		return err
	}
	before, err := c.status.apply(t, path, file)
	if err != nil {
		return err
	}
	p, in := file.Project, input{path, file}
	if err := c.prepareOutputs(in); err != nil {
		return err
	}
	if err := c.smooth.check(p, c.ignoreResources); err != nil {
		return err
	}
	state := document.NewState(p, c.search.Settings)
	result, scene, err := c.schedule(ctx, t, path, state, file.Timetable, before.Timetable)
	if err != nil {
		return err
	}
	if err := c.keepLevelled(in, result.Timetable); err != nil {
		return err
	}
	smoothed, err := c.smooth.apply(ctx, t, path, state, c.search, &result)
	if err != nil {
		return err
	}
	if smoothed != nil {
		scene = state.Booked(result.Timetable).Scene()
	}
	summary := document.Finishes(scene) + " Resources are ignored."
	if wanted := !c.asJSON || len(c.outputs) > 0; wanted && !c.ignoreResources {
		simple, _ := state.Scheduler().Level() // nil if it finds none
		summary = document.Finishes(scene) + " " + document.Verdict(p, result, simple)
		if capacities.NothingLevelled(p) {
			summary = document.Finishes(scene) + " " + capacities.NothingToLevel
		}
	}
	c.layout.Title, c.layout.Subtitle = cmp.Or(p.Name, document.Stem(path)), summary
	if err := c.write(t, in, scene); err != nil {
		return err
	}
	var moves *document.Moves
	if p.StatusDate.Set && before.Timetable != nil {
		moves = new(document.Compare(before, state.Booked(result.Timetable)))
	}
	if c.asJSON {
		out := newSolveJSON(path, scene, result, moves)
		out.Smoothed = smoothed.json()
		return t.json(out)
	}
	if alone && len(c.outputs) == 0 && len(c.changes) == 0 {
		t.table(scheduleTable(scene))
	}
	cost := describeCost(p, result.Timetable)
	if moves != nil {
		if alone && len(moves.List) > 0 {
			t.printf("\n")
			t.table(moves.Table())
		}
		summary += " " + moves.Summary()
		cost = describeDailyCost(p, result.Timetable) // the moves have given the total
	}
	t.printf("%s: %s%s%s\n", path, summary, describeStocks(p, result.Timetable), cost)
	smoothed.print(t)
	return nil
}

func (c *solveCommand) schedule(
	ctx context.Context, t *terminal, path string, state document.State, from, near project.Timetable,
) (solver.Result, *chart.Scene, error) {
	if c.ignoreResources {
		scheduler := solver.For(withBegunFixed(state.Project, from))
		quickest, err := scheduler.Earliest()
		if err != nil {
			return solver.Result{}, nil, err
		}
		scene := state.Booked(quickest).UnlevelledScene()
		result := solver.Result{Timetable: scene.Timetable, Schedule: scene.Schedule}
		end, err := scheduler.EarliestFinish()
		result.CriticalPath = scene.Line.Work(end)
		result.LowerBound = result.CriticalPath
		return result, scene, err
	}
	options := solver.Options{Settings: c.search.Settings, Workers: c.search.workers, FromTimetable: from, Near: near}
	if t.interactive {
		options.OnProgress = func(r solver.Result) {
			t.progress(fmt.Sprintf("%s: %.0f%%, %s", path, 100*r.Spent, state.Project.Calendar.Describe(r.Schedule.Makespan())))
		}
	}
	result, err := state.Scheduler().Solve(ctx, options)
	if err != nil {
		return result, nil, err
	}
	return result, state.Booked(result.Timetable).Scene(), nil
}

func scheduleTable(scene *chart.Scene) [][]string {
	rows := [][]string{{"ID", "Name", "Duration", "Start", "Finish", "Float"}}
	for row := range scene.Schedule {
		cells := make([]string, 0, len(rows[0]))
		for _, column := range []chart.Column{chart.ID, chart.Name, chart.Duration, chart.Start, chart.Finish, chart.Float} {
			cells = append(cells, scene.Cell(row, column))
		}
		cells[1] = strings.Repeat("  ", scene.Project.Activities[row].Level) + cells[1]
		if scene.Timetable[row].Choice.Mode > 0 { // the grid shows a crew's work here, which is what the planner edits
			cells[2] = scene.Project.Activities[row].FormatDuration(&scene.Project.Calendar)
		}
		rows = append(rows, cells)
	}
	addCostColumn(rows, scene.Plan, scene.Timetable)
	addChoices(rows, scene.Plan, scene.Timetable)
	return rows
}

func decimals(v float64, places int) string { return strconv.FormatFloat(v, 'f', places, 64) }
