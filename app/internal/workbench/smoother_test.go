package workbench_test

import (
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"maoa/app/internal/document"
	"maoa/app/internal/smoothing"
	"maoa/app/internal/workbench"
	"maoa/app/internal/workbench/workbenchtest"
	"maoa/solver/project"
	"maoa/solver/project/projecttest"
	"maoa/storage"
)

type smoothingRig struct {
	*workbenchtest.Rig
	smoother *workbench.Smoother
	t        *testing.T
}

// peakyRig has a crew of which three jobs hold 6 at once, though 2 would do.
func peakyRig(t *testing.T) smoothingRig {
	r := smoothingRig{Rig: workbenchtest.New(t), t: t}
	r.smoother = workbench.NewSmoother(r.Bench)
	p := projecttest.Plan("Crew[9]", "Long|6d", "A|2d||Crew[2]", "B|2d||Crew[2]", "C|2d||Crew[2]", "Other|1d")
	p.Resources[0].Unlimited = true
	r.Open(p)
	r.Bench.SetSettings(project.Settings{Variant: project.Tuned, Schedules: 5000, Seed: 1})
	return r
}

func (r smoothingRig) search() (outcome *smoothing.Outcome) {
	r.smoother.Start([]string{"Crew"}, 1, func(float64) {}, func(o *smoothing.Outcome, err error) {
		if outcome = o; err != nil {
			r.t.Fatal(err)
		}
	})
	r.Until("smoothing", func() bool { return outcome != nil })
	return outcome
}

func (r smoothingRig) smooth(asCapacities bool) {
	if err := r.smoother.Apply(r.search(), asCapacities); err != nil {
		r.t.Fatal(err)
	}
}

func (r smoothingRig) wantPeak(want project.Amount) {
	r.t.Helper()
	if got := smoothing.LoadsOf(r.Doc().Project, r.Doc().Timetable).Peak("Crew"); got != want*project.One {
		r.t.Errorf("the peak is %s, want %d", got, want)
	}
}

func (r smoothingRig) lengthenOther() {
	r.Bench.Apply("Lengthen", func(d *document.Draft) { d.Activities[4].Duration *= 2 })
}

func (r smoothingRig) awaitLoss() {
	r.Until("the notice", func() bool {
		notice := r.Bench.Notice()
		return notice != nil && strings.Contains(notice.Text, "undid smoothing: the peak rose for “Crew” (2 to 6)")
	})
}

func TestSmoothingIsOneStepThatOutlastsRenaming(t *testing.T) {
	r := peakyRig(t)
	r.smooth(true)
	r.wantPeak(2)
	r.Bench.Undo()
	if r.wantPeak(6); !r.Doc().Project.Resources[0].Unlimited {
		t.Error("undoing left the capacity")
	}
	r.smooth(false)
	r.Bench.Apply("Rename", func(d *document.Draft) { d.Activities[1].Name = "Dig" })
	r.wantPeak(2)
}

func TestPeaksKeptAsCapacitiesOutlastEditsAndOptimise(t *testing.T) {
	r := peakyRig(t)
	r.smooth(true)
	r.lengthenOther()
	r.Optimise()
	r.wantPeak(2)
}

func TestAnEditThatUndoesSmoothingSaysSo(t *testing.T) {
	r := peakyRig(t)
	var again []string
	r.smoother.Again = func(resources []string) { again = resources }
	r.smooth(false)
	r.lengthenOther()
	r.awaitLoss()
	if r.Bench.Notice().Accept(); !slices.Equal(again, []string{"Crew"}) {
		t.Errorf("it offered to smooth %q", again)
	}
}

func TestSmoothingIsSavedAndItsLossToldAfterOpening(t *testing.T) {
	r, path := peakyRig(t), filepath.Join(t.TempDir(), "smooth.maoa")
	r.smooth(false)
	if err := r.Doc().Save(path); err != nil {
		t.Fatal(err)
	}
	file, err := storage.Open(path)
	if err != nil {
		t.Fatal(err)
	}
	state, err := document.Load(file)
	if err != nil {
		t.Fatal(err)
	}
	r.Bench.Open(document.New(state, document.Origin{Path: path}))
	r.wantPeak(2)
	r.lengthenOther()
	r.awaitLoss()
}

func TestSmoothingOfAChangedPlanIsNotApplied(t *testing.T) {
	r := peakyRig(t)
	outcome := r.search()
	r.lengthenOther()
	if err := r.smoother.Apply(outcome, false); err == nil {
		t.Error("it was applied")
	}
	r.wantPeak(6)
}

func TestSmoothingOffersToLevelFirst(t *testing.T) {
	r := peakyRig(t)
	p := r.Doc().Project.Clone()
	p.Resources[0] = project.Resource{Name: "Crew", Capacity: 4 * project.One}
	state, err := document.Load(&storage.File{Project: p, Timetable: r.Doc().Timetable, Unlevelled: true})
	if err != nil {
		t.Fatal(err)
	}
	if r.Bench.Open(document.New(state, document.Origin{})); r.smoother.Ready() {
		t.Fatal("an overloaded plan is ready")
	}
	if r.Bench.Notice().Accept(); !r.smoother.Ready() {
		t.Error("it is not ready once levelled")
	}
}
