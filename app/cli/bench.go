package cli

import (
	"context"
	"encoding/csv"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/pflag"

	"maoa/app/internal/document"
	"maoa/solver"
	"maoa/solver/project"
	"maoa/storage"
)

type instance struct {
	path string
	plan *project.Project
	best project.Work
}

func declareBench(set *pflag.FlagSet) func(context.Context, *terminal, []string) error {
	search := declareVariant(set).withParameters()
	budgets := set.Int64Slice("schedules", []int64{1000, 5000, 50000}, "the budgets, as a `LIST`")
	return func(ctx context.Context, t *terminal, operands []string) error {
		if search.Schedules = slices.Min(*budgets); search.Schedules < 1 {
			return usagef("--schedules must be above 0")
		}
		if err := search.check(); err != nil {
			return err
		}
		instances, err := readInstances(operands[0])
		if err != nil {
			return err
		}
		rows := [][]string{{"Schedules", "Above critical path (%)", "Above best known (%)", "At best known", "Mean time (s)"}}
		for _, search.Schedules = range *budgets {
			row, err := benchRow(ctx, t, instances, solver.Options{Settings: search.Settings, Workers: search.workers})
			if err != nil {
				return err
			}
			rows = append(rows, row)
		}
		t.printf("%s: %s, %s\n", operands[0], document.Count(len(instances), "instance", "instances"), search.Variant)
		t.table(rows)
		return nil
	}
}

func benchRow(ctx context.Context, t *terminal, instances []instance, options solver.Options) ([]string, error) {
	var deviation, gap, seconds float64
	atBest := 0
	for i, in := range instances {
		t.progress(fmt.Sprintf("%d schedules: %d of %d", options.Schedules, i+1, len(instances)))
		result, err := solver.Solve(ctx, in.plan, options)
		if ctx.Err() != nil {
			return nil, errors.New("interrupted")
		} else if err != nil {
			return nil, about(in.path, err)
		}
		makespan := result.Schedule.Makespan()
		deviation += float64(makespan-result.CriticalPath) / float64(max(1, result.CriticalPath))
		gap += float64(makespan-in.best) / float64(in.best)
		if seconds += result.Elapsed.Seconds(); makespan <= in.best {
			atBest++
		}
	}
	n := float64(len(instances))
	return []string{
		strconv.FormatInt(options.Schedules, 10),
		decimals(100*deviation/n, 2),
		decimals(100*gap/n, 2),
		strconv.Itoa(atBest),
		decimals(seconds/n, 3),
	}, nil
}

// readInstances opens the files that bounds.csv lists. Its figures are periods, or hours for other plans.
func readInstances(folder string) ([]instance, error) {
	boundsPath := filepath.Join(folder, "bounds.csv")
	data, err := os.ReadFile(boundsPath)
	if errors.Is(err, os.ErrNotExist) {
		return nil, fmt.Errorf("there is no %s: list the instances there, under the headings instance and best_known",
			boundsPath)
	} else if err != nil {
		return nil, err
	}
	records, err := csv.NewReader(strings.NewReader(strings.TrimPrefix(string(data), "\ufeff"))).ReadAll()
	if err != nil {
		return nil, about(boundsPath, err)
	}
	if len(records) < 2 || records[0][0] != "instance" || !slices.Contains(records[0], "best_known") {
		return nil, fmt.Errorf("%s needs the headings instance and best_known, and a row for each instance", boundsPath)
	}
	entries, err := os.ReadDir(folder)
	if err != nil {
		return nil, err
	}
	paths := map[string]string{}
	for _, entry := range entries {
		paths[document.Stem(entry.Name())] = filepath.Join(folder, entry.Name())
	}
	var instances []instance
	for i, record := range records[1:] {
		path, best := paths[record[0]], record[slices.Index(records[0], "best_known")]
		count, err := strconv.ParseUint(best, 10, 31)
		if path == "" || err != nil || count == 0 {
			return nil, fmt.Errorf("%s, row %d: there is no file for “%s”, or “%s” is not a whole number above 0",
				boundsPath, i+2, record[0], best)
		}
		file, err := storage.Open(path)
		if err != nil {
			return nil, about(path, err)
		}
		unit := project.Hours
		if file.Project.Calendar.Periods {
			unit = project.Days
		}
		instances = append(instances, instance{path, file.Project, project.Work(count) * file.Project.Calendar.Length(unit)})
	}
	return instances, nil
}
