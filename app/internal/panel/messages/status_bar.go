package messages

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"maoa/app/internal/controls"
	"maoa/app/internal/document"
	"maoa/app/internal/workbench"
)

// statusBar says when the plan finishes, and what it holds or, once it is tracked, where it stands.
type statusBar struct {
	bench              *workbench.Workbench
	view               *fyne.Container
	schedule, contents *widget.Label
	// cost is shown once the plan has costs.
	cost *widget.Label
	// right holds the contents and the cost.
	right *fyne.Container
	// covered is the width that the toast takes from the right.
	covered float32
}

func newStatusBar(bench *workbench.Workbench) *statusBar {
	s := &statusBar{bench: bench, schedule: controls.Clipped(""), contents: widget.NewLabel("")}
	s.cost = &widget.Label{TextStyle: fyne.TextStyle{Bold: true}}
	s.right = container.NewHBox(s.contents, s.cost)
	s.view = container.New(s, s.schedule, s.right)
	bench.Subscribe(workbench.SceneChanged|workbench.SearchChanged, s.refresh)
	return s
}

// MinSize implements fyne.Layout.
func (s *statusBar) MinSize([]fyne.CanvasObject) fyne.Size {
	return s.right.MinSize().AddWidthHeight(s.schedule.MinSize().Width, 0)
}

// Layout implements fyne.Layout. The schedule's text ends before whatever stands to its right.
func (s *statusBar) Layout(_ []fyne.CanvasObject, size fyne.Size) {
	right := s.right.MinSize().Width
	s.right.Resize(fyne.NewSize(right, size.Height))
	s.right.Move(fyne.NewPos(size.Width-right, 0))
	s.schedule.Resize(fyne.NewSize(size.Width-max(right, s.covered), size.Height))
}

// makeRoom keeps the schedule's text from running under the toast.
func (s *statusBar) makeRoom(width float32) {
	s.covered = width
	s.Layout(nil, s.view.Size())
}

func (s *statusBar) refresh() {
	controls.SetText(s.schedule, s.describeSchedule())
	doc, scene := s.bench.Document(), s.bench.Scene()
	if controls.SetVisible(s.cost, scene.HasCosts()); scene.HasCosts() {
		controls.SetText(s.cost, "Cost "+scene.Project.DescribeMoney(scene.Costs().Total))
	}
	if standing := document.Standing(doc.State); standing != "" {
		s.contents.Importance = widget.MediumImportance
		controls.SetText(s.contents, standing)
	} else {
		s.contents.Importance = widget.LowImportance
		controls.SetText(s.contents, document.Contents(doc.Project))
	}
}

func (s *statusBar) describeSchedule() string {
	doc := s.bench.Document()
	switch {
	case len(doc.Project.Activities) == 0:
		return "Type a name to add the first activity. " +
			"Tab moves on to its duration, what it comes after, and what it needs."
	case len(doc.Faults) > 0:
		return "This plan has no schedule until it is mended. It is drawn without regard to resources."
	case s.bench.IgnoresResources():
		return "Resources are ignored. " + document.Finishes(s.bench.Scene()) + " Overloads are red."
	case doc.Unlevelled():
		return "Not levelled. " + document.Finishes(s.bench.Scene()) + " Overloads are red."
	}
	return document.Finishes(s.bench.Scene()) + " " + s.bench.Optimiser.Verdict()
}
