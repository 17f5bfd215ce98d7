package resources

import (
	"fmt"
	"slices"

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

func (r *row) skills() *widgets.Field {
	field := r.field("Change skills",
		func(plan *project.Project) string { return document.SkillsText(&plan.Resources[r.resource]) },
		func(d *document.Draft, text string) error { return d.SetSkills(r.resource, text) })
	field.PlaceHolder = "like Welder"
	return field
}

func (r *row) usedUp() *widget.Check {
	p, k := r.panel, r.resource
	check := widget.NewCheck("", func(usedUp bool) {
		p.bench.Do("Change used up", func(d *document.Draft) error { return d.SetUsedUp(k, usedUp) })
		p.refresh() // if that was refused, the box must go back
	})
	r.onUpdate(func(resource *project.Resource) { controls.SetChecked(check, resource.UsedUp) })
	return check
}

// consumption says how much of a stock the schedule uses.
func (r *row) consumption() *widget.Label {
	label := controls.Muted("")
	r.onUpdate(func(stock *project.Resource) {
		used, importance := r.panel.used[r.resource], widget.LowImportance
		text := fmt.Sprintf("The schedule uses %s of %s", used, stock.Capacity)
		if stock.Unlimited {
			text = fmt.Sprintf("The schedule uses %s", used)
		} else if used > stock.Capacity {
			text, importance = fmt.Sprintf("%s: %s short", text, used-stock.Capacity), widget.DangerImportance
		}
		label.Importance = importance
		controls.SetText(label, text)
	})
	return label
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
	p.unfolded = true
	p.refresh()
	p.focusOn(p.skills[0])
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
	controls.SetVisible(p.skillsButton, hasSkills || !p.built.skilled)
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
