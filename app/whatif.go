package app

import (
	"context"
	"errors"
	"fmt"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"maoa/app/internal/document"
	"maoa/app/internal/study"
	"maoa/solver/project"
	"maoa/widgets"
)

// A study makes dozens of searches, so each gets this fraction of the Effort slider's time.
const studyShare = 10

// whatIfPanel asks one question at a time, in the background, and shows its answer.
type whatIfPanel struct {
	window *window
	view   fyne.CanvasObject

	rank, sweep, reach, tune *button
	resource                 *widget.Select
	target                   *widget.Entry
	progress                 *widget.ProgressBar
	progressRow              *fyne.Container
	stale                    *widget.Label
	answer                   *fyne.Container

	// basis is the plan that the answer is for. appliers are its buttons.
	basis    *document.Run
	appliers []*button
	// cancel is set while a study runs.
	cancel context.CancelFunc
}

func newWhatIfPanel(w *window) *whatIfPanel {
	p := &whatIfPanel{window: w, resource: widget.NewSelect(nil, nil), target: widget.NewEntry(), progress: newProgressBar(), answer: container.NewVBox()}
	p.rank, p.sweep = newButton("Rank resources", nil, p.askRank), newButton("Plot", nil, p.askSweep)
	p.reach, p.tune = newButton("Find", nil, p.askReach), newButton("Tune parameters", nil, p.askTune)
	p.resource.PlaceHolder, p.target.OnSubmitted = "(no resources)", func(string) { p.askReach() }
	question := func(text string, control fyne.CanvasObject) fyne.CanvasObject {
		return tightColumn(heading(text), container.NewPadded(control))
	}
	questions := container.NewGridWithColumns(4,
		question("What would one more buy?", p.rank),
		question("Finish against capacity", container.NewBorder(nil, nil, nil, p.sweep, withWidth(80, p.resource))),
		question("What meets a target finish?", container.NewBorder(nil, nil, nil, p.reach, p.target)),
		question("Which sliders suit this plan?", p.tune))
	p.progressRow = container.NewPadded(container.NewBorder(nil, nil, nil, newButton("Stop", theme.MediaStopIcon(), p.stop), p.progress))
	p.stale = paragraph("The plan has changed since this answer. Ask again, or undo.")
	p.stale.Importance = widget.WarningImportance
	p.view = inset(8, container.NewBorder(container.NewVBox(questions, widget.NewSeparator(), p.progressRow, p.stale), nil, nil, nil, container.NewVScroll(p.answer)))
	return p
}

func (p *whatIfPanel) focus() { p.window.Canvas().Focus(p.rank) }

func (p *whatIfPanel) stop() {
	if p.cancel != nil {
		p.cancel()
	}
}

// forget prepares for another document.
func (p *whatIfPanel) forget() {
	p.stop()
	p.basis, p.cancel = nil, nil
	p.target.SetText("")
	p.show(paragraph("Each question optimises the plan many times over, with other capacities or parameters. The plan itself changes only when you apply an answer."))
}

func (p *whatIfPanel) show(objects ...fyne.CanvasObject) {
	p.answer.Objects = objects
	p.answer.Refresh()
}

func (p *whatIfPanel) refresh() {
	plan := p.window.doc.Project
	p.resource.Options = nil
	for _, r := range plan.Resources {
		p.resource.Options = append(p.resource.Options, r.Name)
	}
	if p.resource.SelectedIndex() < 0 {
		p.resource.ClearSelected()
		p.resource.SetSelectedIndex(0)
	}
	p.target.SetPlaceHolder("before " + plan.Calendar.FormatTime(p.window.levelled().Extent().Finish.Midnight()+project.Day, project.Finish))
	if !plan.Calendar.Dated {
		p.target.SetPlaceHolder("under " + plan.Calendar.FormatWork(p.window.doc.Schedule.Makespan()))
	}
	stale := p.basis != nil && p.basis.Stale()
	if stale {
		p.stop()
	}
	setVisible(p.progressRow, p.cancel != nil)
	setVisible(p.stale, stale)
	for _, button := range p.appliers {
		setEnabled(button, !stale)
	}
}

// ask runs a study in place of any before it. What the study returns shows its answer.
func (p *whatIfPanel) ask(run func(context.Context, *project.Project, study.Options) (show func(), err error)) {
	w := p.window
	p.stop()
	if len(w.doc.Project.Resources) == 0 {
		p.show(paragraph("This plan has no resources, so its links alone decide the finish."))
		return
	}
	w.optimiser.stop()
	ctx, cancel := context.WithCancel(w.life)
	basis := w.doc.BeginRun()
	p.basis, p.cancel, p.appliers = basis, cancel, nil
	options := study.Options{Settings: basis.Settings, From: basis.Schedule}
	if options.Time > 0 {
		options.Time = max(options.Time/studyShare, 10*time.Millisecond)
	}
	options.OnProgress = func(done, expected int) {
		w.send(func() {
			if p.basis == basis {
				p.progress.SetValue(float64(done) / float64(expected))
			}
		})
	}
	p.progress.SetValue(0)
	p.show(paragraph(fmt.Sprintf("Searching, for %s at a time. More Effort gives surer answers.", describeEffort(options.Settings))))
	p.refresh()
	go func() {
		defer cancel()
		show, err := run(ctx, basis.Project, options)
		w.send(func() {
			if p.basis != basis {
				return
			}
			if p.cancel = nil; errors.Is(err, context.Canceled) {
				p.show(paragraph("Stopped. Part of the experiment would favour some levels, so nothing is shown."))
			} else if err != nil {
				p.show(paragraph(widgets.Sentence(err)))
			} else {
				show()
			}
			p.refresh()
		})
	}()
}

func (p *whatIfPanel) askRank() {
	p.ask(func(ctx context.Context, plan *project.Project, options study.Options) (func(), error) {
		ranking, err := study.Rank(ctx, plan, options)
		return func() { p.showRanking(ranking) }, err
	})
}

func (p *whatIfPanel) askSweep() {
	resource := p.resource.Selected
	p.ask(func(ctx context.Context, plan *project.Project, options study.Options) (func(), error) {
		curve, err := study.Sweep(ctx, plan, resource, options)
		return func() { p.showCurve(curve) }, err
	})
}

func (p *whatIfPanel) askReach() {
	target, err := document.ParseTarget(p.window.doc.Project, p.target.Text)
	if err != nil {
		p.window.messages.warn("Type the target as a date, or as a length such as 40d. " + widgets.Sentence(err))
		return
	}
	p.window.messages.clear()
	p.ask(func(ctx context.Context, plan *project.Project, options study.Options) (func(), error) {
		tradeOffs, err := study.Reach(ctx, plan, target, options)
		return func() { p.showTradeOffs(tradeOffs) }, err
	})
}

func (p *whatIfPanel) askTune() {
	p.ask(func(ctx context.Context, plan *project.Project, options study.Options) (func(), error) {
		experiment, err := study.Tune(ctx, []*project.Project{plan}, options)
		return func() { p.showExperiment(experiment) }, err
	})
}
