package workbench_test

import (
	"slices"
	"strings"
	"testing"

	"maoa/app/internal/document"
	"maoa/app/internal/study"
	"maoa/app/internal/workbench"
	"maoa/app/internal/workbench/workbenchtest"
	"maoa/solver"
	"maoa/solver/project"
	"maoa/solver/project/projecttest"
)

// startSearch returns once the search has reported.
func startSearch(r *workbenchtest.Rig) {
	r.Bench.Optimiser.Start()
	r.Until("a report", func() bool {
		s := r.Bench.Optimiser.Current()
		return s != nil && s.Result.Schedules > 0
	})
}

// Under the race detector, this is the test of searches, studies and autosave running together.
func TestEditingUndoingAndClosingDuringARun(t *testing.T) {
	r, b := open(t, workbenchtest.HardPlan())
	b.SetSettings(workbenchtest.Endless())
	startSearch(r)
	r.Set(0, document.Name, "Renamed")
	if !b.Optimiser.Running() {
		t.Error("a change of words stopped the search")
	}

	r.Set(1, document.Duration, "77d")
	edited := r.Doc().State
	if b.Optimiser.Running() || !strings.HasPrefix(b.Notice().Text, "Optimise stopped") {
		t.Fatal("the search goes on, or ended without a word")
	}
	b.WhatIf.Rank()
	startSearch(r)
	r.Until("an improvement", func() bool { return r.Doc().UndoLabel() == "Optimise" })
	if span := r.Doc().Schedule[1]; span.Finish-span.Start != 77*day {
		t.Fatal("the edit was lost")
	}

	b.Undo()
	b.WhatIf.Stop()
	r.Until("the study to stop", func() bool { return !b.WhatIf.Latest().Running })
	if !slices.Equal(r.Doc().Schedule, edited.Schedule) || solver.Check(r.Doc().Project, r.Doc().Schedule) != nil {
		t.Error("undo did not take back the whole search")
	}

	startSearch(r)
	b.Abandon()
	b.Close()
	if len(b.Orphans()) > 0 {
		t.Error("work that was given up is offered for recovery")
	}
}

func TestStopKeepsTheBestAsOneStep(t *testing.T) {
	r, b := open(t, workbenchtest.HardPlan())
	simple := r.Doc().Schedule
	b.SetSettings(workbenchtest.Endless())
	b.Optimiser.Start()
	r.Until("an improvement", func() bool { return r.Doc().Schedule.Makespan() < simple.Makespan() })
	b.Optimiser.Stop()
	r.Until("the end", func() bool { return !b.Optimiser.Running() })
	if verdict := b.Optimiser.Verdict(); !strings.Contains(verdict, "shorter than simple levelling") {
		t.Errorf("the verdict is %q", verdict)
	}

	b.Undo()
	if !slices.Equal(r.Doc().Schedule, simple) {
		t.Error("one undo did not restore the schedule")
	}
	b.Redo()
	if slices.Equal(r.Doc().Schedule, simple) {
		t.Error("redo did not bring the search's schedule back")
	}
	b.Optimiser.StartOver()
	if !slices.Equal(r.Doc().Schedule, simple) {
		t.Error("starting over did not restore the schedule")
	}
}

func TestTheVerdictBeforeAnySearch(t *testing.T) {
	for want, p := range map[string]*project.Project{
		"":                                   projecttest.Plan("", "A|1d"),
		"Resources do not delay the finish.": projecttest.Plan("Crew", "A|1d||Crew"),
		"Optimise may shorten it.":           lifts(),
	} {
		_, b := open(t, p)
		if got := b.Optimiser.Verdict(); got != want {
			t.Errorf("the verdict is %q, want %q", got, want)
		}
	}
}

func TestOnlyTheLatestStudyIsHeardOf(t *testing.T) {
	r, b := open(t, lifts())
	changes := 0
	b.Subscribe(workbench.StudyChanged, func() { changes++ })
	b.WhatIf.Rank()
	first := b.WhatIf.Latest()
	b.WhatIf.Reach(3 * day)
	latest := b.WhatIf.Latest()
	r.Until("both to end", func() bool { return !first.Running && !latest.Running })

	if changes != 3 {
		t.Errorf("two beginnings and one end were heard as %d changes", changes)
	}
	answer, answered := latest.Answer.(study.TradeOffs)
	if !answered || !answer.Met() || latest.Progress == 0 || r.Doc().Modified() {
		t.Errorf("the study is %+v", latest)
	}
	if latest.Effort.Time != r.Doc().Settings.Time/10 {
		t.Errorf("each search got %v of %v", latest.Effort.Time, r.Doc().Settings.Time)
	}
}
