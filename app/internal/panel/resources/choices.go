package resources

import (
	"fmt"
	"slices"
	"strings"

	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"maoa/app/internal/controls"
	"maoa/app/internal/document"
	"maoa/solver/project"
	"maoa/widgets"
)

func usesSkillsOrStocks(plan *project.Project) bool {
	return slices.ContainsFunc(plan.Resources, func(r project.Resource) bool { return r.UsedUp || len(r.Skills) > 0 })
}

// describeStock says nothing of what a plan with faults uses, since its ways are only for drawing.
func describeStock(stock *project.Resource, used project.Amount, faults project.Faults) (text string, short bool) {
	for _, fault := range faults {
		switch {
		case fault.Kind != project.OutOfStock:
		case fault.Needed.Resource == stock.Name:
			return fmt.Sprintf("Falls short: raise it to at least %s", fault.Needed.Amount), true
		case fault.Needed.Resource == "" && strings.Contains(fault.Message, "“"+stock.Name+"”"):
			return "Falls short together with another stock: raise one of them", true
		}
	}
	switch {
	case len(faults) > 0:
		return "", false
	case stock.Unlimited:
		return fmt.Sprintf("The schedule uses %s", used), false
	}
	return fmt.Sprintf("The schedule uses %s of %s", used, stock.Capacity), used > stock.Capacity
}

// onSkills brings out the columns of skills and stocks or, in a plan that has skills, asks which to change.
func (p *Panel) onSkills() {
	if !p.host.CommitTyping() {
		return
	}
	if skills := p.bench.Document().Project.Staff().Skills(); len(skills) > 0 {
		p.askToChange(skills)
		return
	}
	p.typeIn(skillsColumn, usedUpColumn)
}

func (p *Panel) showSkillsButton(plan *project.Project) {
	text, icon := "Skills and stocks", theme.ContentAddIcon()
	hasSkills := len(plan.Staff().Skills()) > 0
	if hasSkills {
		text, icon = "Rename a skill…", theme.DocumentCreateIcon()
	}
	if p.skillsButton.Text != text {
		p.skillsButton.Icon = icon
		p.skillsButton.SetText(text)
	}
	controls.SetVisible(p.skillsButton, hasSkills || len(plan.Resources) > 0 && !slices.Contains(p.table.columns, skillsColumn))
}

func (p *Panel) askToChange(skills []string) {
	name := p.host.Dialogs.NewEntry(skills[0], "")
	skill := p.host.Dialogs.NewSelect(skills, skills[0], func(index int) { name.SetText(skills[index]) })
	rename := func(d *document.Draft) error { return d.RenameSkill(skill.Selected, name.Text) }
	remove := func(d *document.Draft) { d.DeleteSkill(skill.Selected) }
	body := container.NewVBox(
		controls.Form(widget.NewLabel("Skill"), skill, widget.NewLabel("New name"), name),
		widgets.NewNote("It changes for all who have it, and in every activity that needs it."),
	)
	sheet := p.host.Dialogs.Ask("Rename or delete a skill", 440, body,
		controls.Choice{Label: "Cancel"},
		controls.Choice{Label: "Delete", Then: func() { p.bench.Apply("Delete skill", remove) }},
		controls.Choice{Label: "Rename", Check: func() error { return p.bench.Try("Rename skill", rename) }},
	)
	name.OnChanged = func(string) { sheet.Edited() }
	p.host.Canvas.Focus(skill)
}
