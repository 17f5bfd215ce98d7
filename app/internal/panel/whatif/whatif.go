// Package whatif is the panel that asks what other capacities, skills or parameters would give.
package whatif

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"maoa/app/internal/controls"
	"maoa/app/internal/document"
	"maoa/app/internal/panel"
	"maoa/app/internal/study"
	"maoa/app/internal/workbench"
	"maoa/solver/project"
	"maoa/widgets"
)

// Panel asks one question at a time, and shows its answer.
type Panel struct {
	bench *workbench.Workbench
	host  *panel.Host
	view  fyne.CanvasObject

	rank     *controls.Button
	resource *widget.Select
	target   *controls.Entry
	picker   *controls.DatePicker
	skills   *skillQuestion
	cost     *costQuestion

	progress    *widget.ProgressBar
	progressRow *fyne.Container
	stale       *widget.Label
	answer      *fyne.Container
	// costAnswer is the answer if that is finish against cost, and otherwise nil.
	costAnswer *costAnswer
	// appliers are the answer's buttons that change the plan.
	appliers []*controls.Button
}

// New returns the panel.
func New(bench *workbench.Workbench, host *panel.Host) *Panel {
	p := &Panel{bench: bench, host: host, progress: controls.NewProgressBar(), answer: container.NewVBox()}
	stop := controls.NewButton("Stop", theme.MediaStopIcon(), bench.WhatIf.Stop)
	p.progressRow = container.NewPadded(container.NewBorder(nil, nil, nil, stop, p.progress))
	p.stale = controls.Paragraph("The plan has changed since this answer. Ask again, or undo.")
	p.stale.Importance = widget.WarningImportance
	p.skills = newSkillQuestion(bench.WhatIf.Train)
	p.cost = newCostQuestion(func() { p.askCost(project.Limit{}) })
	folds := container.NewBorder(nil, nil, nil, controls.WithWidth(costQuestionWidth, p.cost.fold.View), p.skills.fold.View)
	top := container.NewVBox(p.questions(), folds, widget.NewSeparator(), p.progressRow, p.stale)
	p.view = controls.Inset(8, container.NewBorder(top, nil, nil, nil, container.NewVScroll(p.answer)))

	bench.Subscribe(workbench.Opened, p.forget)
	bench.Subscribe(workbench.StudyChanged, p.showStudy)
	bench.Subscribe(workbench.StudyChanged|workbench.StudyProgressed, func() {
		p.progress.SetValue(bench.WhatIf.Latest().Progress)
	})
	host.Follow(p.Name(), workbench.SceneChanged|workbench.StudyChanged, p.refresh)
	return p
}

// Name implements panel.Panel.
func (p *Panel) Name() panel.Name { return "What if" }

// Content implements panel.Panel.
func (p *Panel) Content() fyne.CanvasObject { return p.view }

// Focus implements panel.Panel.
func (p *Panel) Focus() { p.host.Canvas.Focus(p.rank) }

func (p *Panel) questions() fyne.CanvasObject {
	studies := p.bench.WhatIf
	p.resource = widget.NewSelect(nil, nil)
	p.resource.PlaceHolder = "(no resources)"
	p.target = p.host.Dialogs.NewEntry("", "")
	p.picker = p.target.AddDatePicker(p.calendar)
	p.picker.Near = func() project.Time { return p.bench.Levelled().Extent().Finish }
	p.target.OnSubmitted = func(string) { p.askReach() }

	p.rank = controls.NewButton("Rank resources", nil, func() { p.ask(studies.Rank) })
	sweep := controls.NewButton("Plot", nil, p.askSweep)
	reach := controls.NewButton("Find", nil, p.askReach)
	tune := controls.NewButton("Tune parameters", nil, func() { p.ask(studies.Tune) })

	question := func(text string, control fyne.CanvasObject) fyne.CanvasObject {
		return controls.TightColumn(controls.Heading(text), container.NewPadded(control))
	}
	resource := controls.WithWidth(80, p.resource)
	return container.NewGridWithColumns(4,
		question("What would one more buy?", p.rank),
		question("Finish against capacity", container.NewBorder(nil, nil, nil, sweep, resource)),
		question("What meets a target finish?", container.NewBorder(nil, nil, nil, reach, p.target)),
		question("Which sliders suit this plan?", tune),
	)
}

func (p *Panel) calendar() *project.Calendar { return &p.bench.Document().Project.Calendar }

// ask begins a study, if the plan has anything to study.
func (p *Panel) ask(begin func()) {
	if len(p.bench.Document().Project.Resources) > 0 {
		begin()
		return
	}
	p.bench.WhatIf.Stop()
	p.say("This plan has no resources, so its links alone decide the finish.")
}

func (p *Panel) askSweep() {
	p.ask(func() { p.bench.WhatIf.Sweep(p.resource.Selected) })
}

func (p *Panel) askReach() {
	target, err := document.ParseTarget(p.bench.Document().Project, p.target.Text)
	if err != nil {
		p.bench.Warn("Type the target as a date, or as a length such as 40d. " + widgets.Sentence(err))
		return
	}
	p.bench.Dismiss()
	if study.CanTradeOff(p.bench.Document().Project) == nil {
		p.askCost(project.LimitAt(target))
		return
	}
	p.ask(func() { p.bench.WhatIf.Reach(target) })
}

// forget prepares for another document.
func (p *Panel) forget() {
	p.target.SetText("")
	p.skills.forget()
	p.cost.forget()
	p.say("Each question optimises the plan many times over, with other capacities, skills or parameters. " +
		"The plan itself changes only when you apply an answer.")
}

func (p *Panel) refresh() {
	p.listResources()
	p.skills.refresh(p.bench.Document().Project)
	p.cost.refresh(p.bench.Document().Project)
	controls.SetVisible(p.cost.fold.View, p.bench.Document().Project.HasCosts())
	p.target.SetPlaceHolder(p.targetHint())
	p.picker.SetAvailable(p.calendar().Dated)

	latest := p.bench.WhatIf.Latest()
	stale := p.bench.WhatIf.Stale()
	if stale {
		p.bench.WhatIf.Stop()
	} else if p.costAnswer != nil {
		p.costAnswer.compareWith(p.bench.Document().Timetable)
	}
	controls.SetVisible(p.progressRow, latest != nil && latest.Running)
	controls.SetVisible(p.stale, stale)
	for _, button := range p.appliers {
		controls.SetEnabled(button, !stale)
	}
}

func (p *Panel) listResources() {
	var names []string
	for _, r := range p.bench.Document().Project.Resources {
		names = append(names, r.Name)
	}
	offer(p.resource, names)
}

func (p *Panel) targetHint() string {
	doc := p.bench.Document()
	calendar := &doc.Project.Calendar
	if !calendar.Dated {
		return "under " + calendar.FormatWork(doc.Schedule.Makespan())
	}
	endOfLastDay := p.bench.Levelled().Extent().Finish.Midnight() + project.Day
	return "before " + calendar.FormatTime(endOfLastDay, project.Finish)
}
