package workbench_test

import (
	"errors"
	"testing"

	"maoa/app/internal/document"
	"maoa/app/internal/workbench"
	"maoa/solver/project"
	"maoa/widgets/chart"
)

func needThreeCranes(d *document.Draft) error { return d.Set(0, document.Needs, "Crane[3]") }

func TestOnlyDoGivesNoticeOfARefusal(t *testing.T) {
	r, b := open(t, lifts())
	refusal := errors.New("no")
	refuse := func(*document.Draft) error { return refusal }
	if err := b.Try("Edit", refuse); !errors.Is(err, refusal) || b.Notice() != nil {
		t.Errorf("Try gave %v and the notice %+v", err, b.Notice())
	}
	if b.Do("Edit", refuse) || !errors.Is(b.Notice().Err, refusal) || !b.Notice().Problem {
		t.Errorf("Do gave the notice %+v", b.Notice())
	}
	r.Set(0, document.Name, "Lift")
	if b.Notice() != nil {
		t.Error("the notice outlived the next edit")
	}
}

func TestARefusedNeedIsOfferedAgainWithItsCapacity(t *testing.T) {
	r, b := open(t, lifts())
	if b.Do("Change needs", needThreeCranes) {
		t.Fatal("the need was accepted")
	}
	notice := b.Notice()
	if notice.Offer != "Raise capacity to 3" || !notice.Retry() {
		t.Fatalf("the notice is %+v", notice)
	}
	r.WantRows("A|3d||Crane[3]", "B|3d||Crane")

	b.Undo()
	if r.Doc().Modified() {
		t.Error("the need and its capacity were not one step")
	}
	r.Set(0, document.Name, "Lift")
	if notice.Retry() {
		t.Error("the offer was taken on a plan that has changed since")
	}
}

func TestLoweringACapacityIsNotAnsweredByOfferingToRaiseIt(t *testing.T) {
	_, b := open(t, lifts())
	made := b.Apply(workbench.ChangeCapacity, func(d *document.Draft) { d.Resources[0].Capacity = project.One / 2 })
	if made || b.Notice().Offer != "" {
		t.Errorf("the notice is %+v", b.Notice())
	}
}

func TestEditingTheSelectedLink(t *testing.T) {
	r, b := open(t, lifts())
	b.Link(0, 1)
	link := chart.Selection{Link: &chart.LinkRef{Row: 1}}
	b.Select(link)
	b.SetLinkType(project.SS)
	if b.SetLag("2d") != nil || b.SetLag("soon") == nil {
		t.Error("a good lag was refused, or a bad one accepted")
	}
	r.WantRows("A|3d||Crane", "B|3d|1SS+2d|Crane")

	b.Undo()
	if b.Selection().Link != nil {
		t.Error("a link stayed selected through undo")
	}
	b.Select(link)
	if b.DeleteSelection() {
		t.Error("deleting a link is said to have deleted an activity")
	}
	r.WantRows("A|3d||Crane", "B|3d||Crane")
}

func TestPinningAndDeletingTheSelection(t *testing.T) {
	r, b := open(t, lifts())
	b.Select(chart.Select("2"))
	b.IgnoreResources(true) // the pin still goes where the schedule has it
	b.PinSelection()
	b.Select(chart.Select("1"))
	if !b.DeleteSelection() {
		t.Fatal("nothing was deleted")
	}
	if start := r.Doc().Schedule[0].Start; start != 3*day {
		t.Errorf("pinned, it starts at %d", start)
	}
	b.SelectAll()
	b.UnpinSelection()
	if start := r.Doc().Schedule[0].Start; start != 0 {
		t.Errorf("freed, it starts at %d", start)
	}
}
