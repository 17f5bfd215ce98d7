package workbench_test

import (
	"slices"
	"strings"
	"testing"

	"maoa/app/internal/document"
	"maoa/app/internal/workbench"
	"maoa/app/internal/workbench/workbenchtest"
	"maoa/solver/project"
	"maoa/solver/project/projecttest"
	"maoa/widgets/chart"
)

const day = 480

func open(t *testing.T, p *project.Project) (*workbenchtest.Rig, *workbench.Workbench) {
	t.Helper()
	r := workbenchtest.New(t)
	r.Open(p)
	return r, r.Bench
}

// lifts takes 6 days, and would take 3 with a second crane.
func lifts() *project.Project {
	return projecttest.Plan("Crane", "A|3d||Crane", "B|3d||Crane")
}

func TestSubscribersHearWhatChangedAndNothingElse(t *testing.T) {
	r, b := open(t, lifts())
	var heard []string
	for change, name := range map[workbench.Change]string{
		workbench.Opened:           "opened",
		workbench.SceneChanged:     "scene",
		workbench.IgnoringChanged:  "filter",
		workbench.SelectionChanged: "selection",
		workbench.SettingsChanged:  "settings",
		workbench.Saved:            "saved",
		workbench.NoticeChanged:    "notice",
	} {
		b.Subscribe(change, func() { heard = append(heard, name) })
	}
	loop := func(d *document.Draft) error { return d.Link(0, 0, project.FS) }
	for _, step := range []struct {
		name string
		do   func()
		want string
	}{
		{"selecting", func() { b.Select(chart.Select("1")) }, "selection"},
		{"an edit", func() { r.Set(0, document.Name, "Lift") }, "scene selection settings"},
		{"a refused edit", func() { _ = b.Try("Loop", loop) }, ""},
		{"undo", b.Undo, "scene selection settings"},
		{"a setting", func() { b.SetSettings(workbenchtest.Endless()) }, "settings"},
		{"the filter", func() { b.IgnoreResources(true) }, "filter scene selection"},
		{"the same filter", func() { b.IgnoreResources(true) }, ""},
		{"saving", func() { _ = b.Save(t.TempDir() + "/a.maoa") }, "saved"},
		{"news", func() { b.Tell("Done.") }, "notice"},
		{"a new plan", b.OpenNew, "notice opened scene selection settings"},
	} {
		heard = nil
		step.do()
		slices.Sort(heard)
		if got := strings.Join(heard, " "); got != step.want {
			t.Errorf("after %s they heard %q, want %q", step.name, got, step.want)
		}
	}
}

func TestChangesThatComeTogetherAreHeardOnceAndInOrder(t *testing.T) {
	r, b := open(t, lifts())
	var calls []int
	for i := range 3 {
		b.Subscribe(workbench.SceneChanged|workbench.SelectionChanged, func() { calls = append(calls, i) })
	}
	r.Set(0, document.Name, "Lift")
	if !slices.Equal(calls, []int{0, 1, 2}) {
		t.Errorf("the calls were %v", calls)
	}
}

func TestAnotherDocumentStartsAfresh(t *testing.T) {
	r, b := open(t, lifts())
	r.Optimise()
	b.WhatIf.Rank()
	b.Select(chart.Select("1"))
	b.IgnoreResources(true)
	b.Warn("Old news.")

	r.Open(lifts())
	if len(b.Selection().IDs) > 0 || b.Reason() != nil || b.IgnoresResources() || b.Notice() != nil {
		t.Error("the selection, the filter or the notice is still the old plan's")
	}
	if b.Optimiser.Current() != nil || len(b.Optimiser.Earlier()) > 0 || b.WhatIf.Latest() != nil {
		t.Error("a search or a study is still the old plan's")
	}
}

func TestIgnoringResourcesChangesTheSceneAlone(t *testing.T) {
	r, b := open(t, lifts())
	b.IgnoreResources(true)
	if got := b.Scene().Schedule.Makespan(); got != 3*day {
		t.Errorf("the scene takes %d", got)
	}
	if b.Levelled().Schedule.Makespan() != 6*day || r.Doc().Modified() {
		t.Error("the document changed")
	}
	r.Optimise()
	if b.Scene() != b.Levelled() {
		t.Error("the search's schedule is not shown")
	}
}

func TestTheSelectionFollowsEdits(t *testing.T) {
	r, b := open(t, lifts())
	b.Select(chart.Select("2"))
	if reason := b.Reason(); reason == nil || !strings.Contains(reason.Text, "held by “A”") {
		t.Fatalf("the reason is %+v", reason)
	}
	r.Set(0, document.Name, "Lift")
	if text := b.Reason().Text; !strings.Contains(text, "held by “Lift”") {
		t.Errorf("after an edit the reason is %q", text)
	}

	b.InsertActivity(0)
	if s := b.Selection(); s.Current != "3" || len(s.IDs) != 1 || b.CurrentRow() != 0 {
		t.Errorf("after inserting, the selection is %+v", s)
	}
	b.SelectAll()
	if s := b.Selection(); s.Current != "3" || len(s.IDs) != 3 || b.Reason() != nil {
		t.Errorf("with all selected, the selection is %+v", s)
	}
	b.Undo()
	if s := b.Selection(); s.Current != "" || len(s.IDs) != 2 || b.CurrentRow() != 2 {
		t.Errorf("with the insertion undone, the selection is %+v", s)
	}
}
