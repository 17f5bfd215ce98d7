package messages

import (
	"errors"
	"testing"

	"maoa/app/internal/document"
	"maoa/app/internal/panel/paneltest"
	"maoa/app/internal/workbench"
	"maoa/solver/project"
	"maoa/solver/project/projecttest"
)

func newRig(t *testing.T, plan *project.Project) (*paneltest.Rig, *Messages) {
	r := paneltest.New(t)
	m := New(r.Bench, r.Host)
	r.Arrange(nil, nil, m.StatusBar, m.Banner, m.ToastLayer)
	r.Open(plan)
	return r, m
}

func TestTheGainOverAnEditedScheduleIsTold(t *testing.T) {
	r, m := newRig(t, projecttest.Plan("Crew", "A|3d||Crew", "B|1d||Crew"))
	r.Bench.Do("Add", func(d *document.Draft) error {
		d.Insert(2, "C")
		return d.Set(2, document.After, "2")
	})
	r.Optimise()
	const want = "Takes 4 days. Gained 1 day. As short as simple levelling. Proved optimal."
	if status := m.status.schedule.Text; status != want {
		t.Errorf("the status is %q, want %q", status, want)
	}
}

func TestTheBannerShowsAndMendsEachFault(t *testing.T) {
	r, m := newRig(t, projecttest.Plan("Crew;Crane", "A|1d||Crew[2]", "B|1d||Crane[3]"))
	r.WantText("Problem 1 of 2")
	r.Press("Show next")
	r.WantText("Problem 2 of 2")
	if selected := r.Bench.Selection().Current; selected != "2" {
		t.Errorf("%q is selected", selected)
	}
	m.AcceptOffer()
	m.AcceptOffer()
	if m.banner.view.Visible() || m.HasOffer() || len(r.Doc().Faults) > 0 {
		t.Errorf("the faults are %v", r.Doc().Faults)
	}
}

func TestTheToastShowsTheNoticeAndItsOffer(t *testing.T) {
	r, m := newRig(t, project.New())
	r.Bench.Notify(workbench.Notice{Err: errors.New("that cannot be"), Problem: true})
	r.WantText("That cannot be.")
	if m.HasOffer() {
		t.Error("a plain warning offers something")
	}

	accepted := false
	r.Bench.Notify(workbench.Notice{Text: "Exported.", Offer: "Open it", Accept: func() { accepted = true }})
	m.AcceptOffer()
	if !accepted || m.toast.view.Visible() {
		t.Error("the offer was not taken, or is still showing")
	}
}
