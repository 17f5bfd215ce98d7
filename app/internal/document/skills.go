package document

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"maoa/solver/project"
)

// SkillsText writes a resource's skills as SetSkills reads them.
func SkillsText(r *project.Resource) string { return strings.Join(r.Skills, "; ") }

// SetSkills parses a resource's skills. Where its only holder has a skill typed over, the needs follow the new
// name. A skill that nobody has any more is removed from them.
func (d *Draft) SetSkills(k int, text string) error {
	var skills, novel []string
	for _, typed := range project.SplitList(text, d.knows) {
		skill, known := d.spelling(strings.Join(strings.Fields(typed), " "))
		if slices.ContainsFunc(skills, func(s string) bool { return strings.EqualFold(s, skill) }) {
			continue
		}
		if other := d.resourceNamed(skill); other >= 0 && d.Resources[other].UsedUp {
			return fmt.Errorf("“%s” is a stock, so it cannot be a skill", skill)
		}
		if skills = append(skills, skill); !known {
			novel = append(novel, skill)
		}
	}
	had := d.Resources[k].Skills
	d.Resources[k].Skills = skills
	lost := d.unanswered(had)
	if len(lost) != 1 || len(novel) != 1 {
		d.dropNeeds(lost)
	} else if users := d.replaceInNeeds(lost[0], novel[0]); users > 0 {
		d.note("“%s” is now “%s” in %s too.", lost[0], novel[0], Count(users, "activity", "activities"))
	}
	return nil
}

// unanswered returns those of the names that are neither a resource's nor a skill.
func (d *Draft) unanswered(names []string) []string {
	staff := d.Staff()
	return slices.DeleteFunc(slices.Clone(names), func(name string) bool { return len(staff.Candidates(name)) > 0 })
}

func (d *Draft) dropNeeds(names []string) {
	for _, name := range names {
		if users := d.replaceInNeeds(name, ""); users > 0 {
			d.note("Removed “%s” from %s.", name, Count(users, "activity", "activities"))
		}
	}
}

// RenameSkill renames it for all who have it, and in every need. Given another's name, it joins that skill.
func (d *Draft) RenameSkill(old, text string) error {
	name := strings.Join(strings.Fields(text), " ")
	if name == "" || strings.ContainsAny(name, ";[]|") {
		return errors.New("a skill needs a name without ; [ ] or |")
	}
	if !strings.EqualFold(name, old) {
		name, _ = d.spelling(name)
	}
	for k := range d.Resources {
		r := &d.Resources[k]
		i := slices.Index(r.Skills, old)
		switch {
		case name == old:
		case i >= 0 && slices.Contains(r.Skills, name):
			r.Skills = slices.Delete(r.Skills, i, i+1)
		case i >= 0:
			r.Skills[i] = name
		case r.Name == old && !slices.Contains(r.Skills, name): // it had the skill by its name
			r.Skills = append(r.Skills, name)
		}
	}
	d.replaceInNeeds(old, name)
	return nil
}

// DeleteSkill takes it from all who have it, and from every need.
func (d *Draft) DeleteSkill(skill string) {
	for k := range d.Resources {
		r := &d.Resources[k]
		r.Skills = slices.DeleteFunc(r.Skills, func(s string) bool { return s == skill })
	}
	d.dropNeeds(d.unanswered([]string{skill}))
}

// SetUsedUp makes a resource a stock, with at least what the schedule takes of it, or an ordinary one again.
func (d *Draft) SetUsedUp(k int, usedUp bool) error {
	r := &d.Resources[k]
	if usedUp && (len(r.Skills) > 0 || len(r.Changes) > 0 || r.Calendar != "") {
		return fmt.Errorf("a stock has no skills, calendar or leave: first remove those of “%s”", r.Name)
	}
	if r.Rate != 0 && r.UsedUp != usedUp {
		changed := project.Resource{Rate: r.Rate, UsedUp: usedUp}
		d.note("“%s” now costs %s, in place of %s.", r.Name, RateText(&changed), RateText(r))
	}
	if r.UsedUp = usedUp; !usedUp || r.Unlimited {
		return nil
	}
	if used := d.before.Timetable.Consumption(d.Project)[k]; used > r.Capacity {
		r.Capacity = used
		d.note("The stock of “%s” was raised to %s, which is what the schedule uses.", r.Name, used)
	}
	return nil
}
