package cli

import (
	"context"
	"errors"
	"fmt"
	"strconv"

	"github.com/spf13/pflag"

	"maoa/app/internal/study"
	"maoa/solver"
	"maoa/solver/project"
)

type parametersJSON struct {
	Groups    int     `json:"groups"`
	GroupSize int     `json:"group_size"`
	Rho       float64 `json:"rho"`
}

type trialJSON struct {
	parametersJSON
	Deviation float64 `json:"deviation"`
}

type trendJSON struct {
	Factor     string     `json:"factor"`
	Levels     [4]float64 `json:"levels"`
	Deviations [4]float64 `json:"deviations"`
}

type tuneJSON struct {
	Files   []string       `json:"files"`
	Repeats int            `json:"repeats"`
	Trials  []trialJSON    `json:"trials"`
	Trends  []trendJSON    `json:"trends"`
	Best    parametersJSON `json:"best"`
	Flat    bool           `json:"flat"`
}

func parametersOf(s project.Settings) parametersJSON {
	return parametersJSON{s.Groups, s.GroupSize, s.Rho}
}

func studyOptions(t *terminal, search *searchFlags) study.Options {
	return study.Options{Settings: search.Settings, Workers: search.workers, OnProgress: func(done, expected int) {
		t.progress(fmt.Sprintf("search %d of about %d", done, expected))
	}}
}

func declareTune(set *pflag.FlagSet) func(context.Context, *terminal, []string) error {
	search := declareVariant(set).withBudget()
	asJSON := set.Bool("json", false, "print one JSON document")
	read := declareRead(set)
	return func(ctx context.Context, t *terminal, paths []string) error {
		if err := search.check(); err != nil {
			return err
		}
		var plans []*project.Project
		for _, path := range paths {
			file, err := read.open(t, path)
			if err == nil {
				_, err = solver.Level(file.Project) // so that a plan with no schedule is named
			}
			if err != nil {
				return about(path, err)
			}
			plans = append(plans, file.Project)
		}
		e, err := study.Tune(ctx, plans, studyOptions(t, search))
		switch {
		case errors.Is(err, context.Canceled):
			return errors.New("interrupted")
		case err != nil:
			return err
		case *asJSON:
			return t.json(newTuneJSON(paths, e))
		}
		printExperiment(t, e)
		return nil
	}
}

func newTuneJSON(paths []string, e study.Experiment) tuneJSON {
	out := tuneJSON{Files: paths, Repeats: e.Repeats, Best: parametersOf(e.Best), Flat: e.Flat}
	for _, trial := range e.Trials {
		out.Trials = append(out.Trials, trialJSON{parametersOf(trial.Settings), trial.Response})
	}
	for i, factor := range []string{"groups", "group_size", "rho"} {
		out.Trends = append(out.Trends, trendJSON{factor, e.Trends[i].Levels, e.Trends[i].Responses})
	}
	return out
}

func printExperiment(t *terminal, e study.Experiment) {
	rows := [][]string{{"Trial", "N", "S", "rho", "Above critical path (%)"}}
	for i, trial := range e.Trials {
		s := trial.Settings
		rows = append(rows, []string{
			strconv.Itoa(i + 1),
			strconv.Itoa(s.Groups),
			strconv.Itoa(s.GroupSize),
			decimals(s.Rho, 1),
			decimals(trial.Response, 3),
		})
	}
	t.table(rows)
	t.printf("\nMean at each level\n")
	rows = nil
	for _, trend := range e.Trends {
		row := []string{trend.Name}
		for i, level := range trend.Levels {
			row = append(row, fmt.Sprintf("%v: %.3f", level, trend.Responses[i]))
		}
		rows = append(rows, row)
	}
	if t.table(rows); e.Flat {
		t.printf("\nEvery trial gave the same result, so the levels do not matter here.\n")
		return
	}
	t.printf("\nBest levels: --groups %d --group-size %d --rho %v\n", e.Best.Groups, e.Best.GroupSize, e.Best.Rho)
}
