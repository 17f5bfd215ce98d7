package inspector

import (
	"fyne.io/fyne/v2"

	"maoa/app/internal/controls"
	"maoa/app/internal/workbench"
	"maoa/solver/project"
)

// planFold stays closed until the plan uses what is in it, or the planner opens it.
type planFold struct {
	*controls.Fold
	bench *workbench.Workbench
	// toggled says that the planner has opened or closed it.
	toggled bool
}

func newPlanFold(bench *workbench.Workbench, title string, content fyne.CanvasObject) *planFold {
	f := &planFold{Fold: controls.NewFold(title, content), bench: bench}
	f.OnToggled = func() { f.toggled = true }
	bench.Subscribe(workbench.Opened, func() {
		f.toggled = false
		f.SetOpen(false)
	})
	return f
}

func (f *planFold) openIf(used func(*project.Project) bool) {
	if !f.toggled && used(f.bench.Document().Project) {
		f.SetOpen(true)
	}
}
