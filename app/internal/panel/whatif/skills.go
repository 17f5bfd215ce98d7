package whatif

import (
	"fmt"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"maoa/app/internal/controls"
	"maoa/app/internal/document"
	"maoa/app/internal/study"
	"maoa/solver/project"
	"maoa/widgets"
)

// The first option of each list leaves the choice to the study.
const (
	anyone   = "(anyone)"
	anySkill = "(any skill)"
)

// skillQuestion asks "what if Ann could weld?". It stays folded until the plan has skills.
type skillQuestion struct {
	fold           *controls.Fold
	learner, skill *widget.Select
	ask            *controls.Button
	// unfolded says that it has opened itself once for this document. From then on that is up to the planner.
	unfolded bool
}

func newSkillQuestion(ask func(study.Training)) *skillQuestion {
	const listWidth = 200
	q := &skillQuestion{}
	q.ask = controls.NewButton("Rank skills", nil, func() { ask(q.training()) })
	q.learner = widget.NewSelect(nil, func(string) { q.nameButton() })
	q.skill = widget.NewSelect(nil, func(string) { q.nameButton() })
	q.fold = controls.NewFold("What would a new skill buy?", container.NewHBox(
		widget.NewLabel("What if"),
		controls.WithWidth(listWidth, q.learner),
		widget.NewLabel("could also work as"),
		controls.WithWidth(listWidth, q.skill),
		q.ask,
	))
	return q
}

func (q *skillQuestion) training() (t study.Training) {
	if q.learner.SelectedIndex() > 0 {
		t.Resource = q.learner.Selected
	}
	if q.skill.SelectedIndex() > 0 {
		t.Skill = q.skill.Selected
	}
	return t
}

func (q *skillQuestion) nameButton() {
	if t := q.training(); t.Resource != "" && t.Skill != "" {
		q.ask.SetText("Try")
	} else {
		q.ask.SetText("Rank skills")
	}
}

// forget prepares for another document.
func (q *skillQuestion) forget() {
	q.unfolded = false
	q.fold.SetOpen(false)
	q.learner.SetSelectedIndex(0)
	q.skill.SetSelectedIndex(0)
}

func (q *skillQuestion) refresh(plan *project.Project) {
	learners, skills := study.Learners(plan), study.Skills(plan)
	offer(q.learner, slices.Concat([]string{anyone}, learners))
	offer(q.skill, slices.Concat([]string{anySkill}, skills))
	controls.SetVisible(q.fold.View, len(learners) > 1 && len(skills) > 0)
	if !q.unfolded && len(plan.Staff().Skills()) > 0 {
		q.unfolded = true
		q.fold.SetOpen(true)
	}
}

// offer gives a list its options, and selects the first if its selection is no longer among them.
func offer(list *widget.Select, options []string) {
	list.Options = options
	if list.SelectedIndex() < 0 {
		list.ClearSelected()
		list.SetSelectedIndex(0)
	}
}

func (p *Panel) showTrainings(plan *project.Project, t study.Trainings) {
	const fewToFold = 2
	parts := []fyne.CanvasObject{controls.Paragraph(document.DescribeTrainings(plan, t))}
	shown := slices.IndexFunc(t.Scenarios, func(s *study.Scenario) bool { return s.TrustedSooner() <= 0 })
	if shown < 0 || len(t.Scenarios)-shown <= fewToFold {
		shown = len(t.Scenarios)
	}
	if shown > 0 {
		parts = append(parts, p.scenarioTable(plan, "New skill", t.Scenarios[:shown]))
	}
	if rest := t.Scenarios[shown:]; len(rest) > 0 {
		title := fmt.Sprintf("The %d that do not clearly help", len(rest))
		parts = append(parts, controls.NewFold(title, p.scenarioTable(plan, "New skill", rest)).View)
	}
	if untried := document.DescribeUntried(t); untried != "" {
		parts = append(parts, widgets.NewNote(untried))
	}
	p.show(append(parts, footnote(plan, t.Outcome))...)
}
