package inspector

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"maoa/app/internal/controls"
	"maoa/app/internal/panel"
	"maoa/app/internal/workbench"
	"maoa/solver/project"
)

// planFold stays out of sight until the plan uses what is in it, or the planner asks for more.
type planFold struct {
	*controls.Fold
	bench *workbench.Workbench
	// toggled says that the planner has opened or closed it.
	toggled bool
	// onShown is called after it has opened itself.
	onShown func()
}

func newPlanFold(bench *workbench.Workbench, title string, content fyne.CanvasObject) *planFold {
	f := &planFold{Fold: controls.NewFold(title, content), bench: bench, onShown: func() {}}
	f.OnToggled = func() { f.toggled = true }
	f.View.Hide()
	bench.Subscribe(workbench.Opened, func() {
		f.toggled = false
		f.SetOpen(false)
		f.View.Hide()
	})
	return f
}

func (f *planFold) open() {
	controls.SetVisible(f.View, true)
	f.SetOpen(true)
	f.onShown()
}

func (f *planFold) openIf(used func(*project.Project) bool) {
	if !f.toggled && used(f.bench.Document().Project) {
		f.open()
	}
}

// newMoreButton stands in for those of the folds that are out of sight, and brings them out.
func newMoreButton(bench *workbench.Workbench, host *panel.Host, folds ...*planFold) *controls.Button {
	isHidden := func(f *planFold) bool { return f.View.Hidden }
	var more *controls.Button
	more = controls.FlatButton("More details", theme.ContentAddIcon(), func() {
		first := folds[slices.IndexFunc(folds, isHidden)]
		for _, f := range folds {
			f.View.Show()
		}
		more.Hide()
		host.Canvas.Content().Refresh()
		host.Canvas.Focus(first.Heading())
	})
	more.Alignment = widget.ButtonAlignLeading
	for _, f := range folds {
		f.onShown = func() { controls.SetVisible(more, slices.ContainsFunc(folds, isHidden)) }
	}
	bench.Subscribe(workbench.Opened, more.Show)
	return more
}
