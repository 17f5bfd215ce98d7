package study

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"maoa/app/internal/capacities"
	"maoa/solver/project"
	"maoa/solver/project/hours"
)

// MostTrainings limits the new skills that one study searches.
const MostTrainings = 24

// Training gives a resource a skill. If that is another resource's name, it can then stand in for that one.
type Training struct{ Resource, Skill string }

func (t Training) apply(p *project.Project) {
	for k := range p.Resources {
		if r := &p.Resources[k]; r.Name == t.Resource && !slices.Contains(r.Skills, t.Skill) {
			r.Skills = append(slices.Clip(r.Skills), t.Skill)
		}
	}
}

// Trainings lists the new skills that were searched, the most valuable first.
type Trainings struct {
	Outcome
	Scenarios []*Scenario
	// These count the pairs of a resource and a skill that were not searched. Unrelated are those with a resource
	// that has no skill though others do, like a crane. For OffChain, no critical activity needs the skill.
	// OverLimit are the least promising of the rest, past MostTrainings.
	Unrelated, OffChain, OverLimit int
}

// Learners returns the names of the resources that could be given a skill.
func Learners(p *project.Project) (names []string) {
	for _, r := range p.Resources {
		if !r.UsedUp {
			names = append(names, r.Name)
		}
	}
	return names
}

// Skills returns the skills that the plan's needs name, and then the resources that they name but for stocks.
func Skills(p *project.Project) []string {
	named := map[string]bool{}
	for row := range p.Activities {
		for _, name := range namedBy(p.Activities[row].Modes()) {
			named[name] = true
		}
	}
	var skills []string
	for _, name := range slices.Concat(p.Staff().Skills(), Learners(p)) {
		if named[name] && !strings.ContainsAny(name, ";[]|") { // no skill can have such a name
			skills = append(skills, name)
		}
		delete(named, name)
	}
	return skills
}

// namedBy returns the names in the needs of some ways, each once, with alternatives taken apart.
func namedBy(ways []project.Mode) (names []string) {
	for _, way := range ways {
		for _, need := range way.Demands {
			names = append(names, strings.Split(need.Resource, "|")...)
		}
	}
	slices.Sort(names)
	return slices.Compact(names)
}

// Train searches the plan with one new skill at a time. What the question leaves empty, the resource or the skill
// or both, it chooses: skills that the critical chain needs, for those who lack them and have time to spare.
func Train(ctx context.Context, p *project.Project, question Training, options Options) (Trainings, error) {
	var t Trainings
	pairs, err := trainingsFor(p, question)
	if err != nil {
		return t, err
	}
	l, err := newLab(ctx, p, options, min(len(pairs), MostTrainings))
	if err != nil {
		return t, err
	}
	pairs = t.shortlist(l.Base, question, pairs)
	l.expected = l.done + len(pairs)
	for _, pair := range pairs {
		s, ok, tryErr := l.try(ctx, Variation{Training: pair}, l.Base)
		if err = tryErr; !ok {
			break
		}
		// Each better finish is challenged once, which keeps the searches few.
		if !slices.ContainsFunc(t.Scenarios, func(earlier *Scenario) bool { return earlier.End == s.End }) {
			l.challenge(ctx, s)
		}
		t.Scenarios = append(t.Scenarios, s)
	}
	l.conclude(ctx)
	slices.SortStableFunc(t.Scenarios, func(a, b *Scenario) int {
		return cmp.Compare(b.TrustedSooner(), a.TrustedSooner())
	})
	t.Outcome = l.Outcome
	return t, err
}

// trainingsFor returns the new skills that fit a question, or why a resource or a skill that it names cannot be tried.
func trainingsFor(p *project.Project, question Training) (pairs []Training, err error) {
	learners, skills := Learners(p), Skills(p)
	if question.Resource != "" {
		if learners, err = pick(learners, question.Resource, "no resource “%s” that could learn a skill"); err != nil {
			return nil, err
		}
	}
	if question.Skill != "" {
		if skills, err = pick(skills, question.Skill, "no need of “%s” that another could fill"); err != nil {
			return nil, err
		}
	}
	staff, index := p.Staff(), p.ResourceIndex()
	for _, skill := range skills {
		able := staff.Candidates(skill)
		for _, learner := range learners {
			if !slices.Contains(able, index[learner]) {
				pairs = append(pairs, Training{learner, skill})
			}
		}
	}
	if question.Resource == "" || question.Skill == "" {
		return pairs, nil
	}
	if len(pairs) == 0 {
		return nil, fmt.Errorf("“%s” can already do the work of “%s”", learners[0], skills[0])
	}
	return pairs, pairs[0].check(p)
}

// pick finds a name, in any case if there is no doubt. lack says what the plan lacks if it is not there.
func pick(names []string, wanted, lack string) ([]string, error) {
	const mostListed = 8
	if slices.Contains(names, wanted) {
		return []string{wanted}, nil
	}
	differs := func(name string) bool { return !strings.EqualFold(name, wanted) }
	if alike := slices.DeleteFunc(slices.Clone(names), differs); len(alike) == 1 {
		return alike, nil
	}
	hint := ""
	if len(names) > 0 {
		hint = "; it has “" + strings.Join(names[:min(len(names), mostListed)], "”, “") + "”"
	}
	if more := len(names) - mostListed; more > 0 {
		hint += fmt.Sprintf(" and %d more", more)
	}
	return nil, fmt.Errorf("the plan has %s%s", fmt.Sprintf(lack, wanted), hint)
}

// check returns why the plan would not be valid with the skill, such as a need too large to choose people for.
func (t Training) check(p *project.Project) error {
	if err := (Variation{Training: t}).of(p).Validate(); err != nil {
		return fmt.Errorf("“%s” cannot be given the skill “%s”: %w", t.Resource, t.Skill, err)
	}
	return nil
}

// shortlist returns the pairs to search, the most promising first, and counts the rest.
func (t *Trainings) shortlist(base *Scenario, question Training, pairs []Training) (kept []Training) {
	related, onChain, spare := relatedBySkills(base.plan), chainWork(base), spareShares(base)
	for _, pair := range pairs {
		switch {
		case question.Resource == "" && !related(pair.Resource), question.Skill == "" && !related(pair.Skill):
			t.Unrelated++
		case question.Skill == "" && onChain[pair.Skill] == 0:
			t.OffChain++
		default:
			kept = append(kept, pair)
		}
	}
	promise := func(pair Training) float64 { return float64(1+onChain[pair.Skill]) * spare[pair.Resource] }
	slices.SortStableFunc(kept, func(a, b Training) int { return cmp.Compare(promise(b), promise(a)) })
	var valid []Training
	for _, pair := range kept {
		switch {
		case len(valid) == MostTrainings:
			t.OverLimit++
		case pair.check(base.plan) != nil:
			t.Unrelated++
		default:
			valid = append(valid, pair)
		}
	}
	return valid
}

// relatedBySkills tells the skills, and those who have one, from the other resources, which are likely to be
// machines. In a plan whose only skills are stand-ins there is no telling.
func relatedBySkills(p *project.Project) func(name string) bool {
	skills, index := p.Staff().Skills(), p.ResourceIndex()
	isOwnSkill := func(name string) bool {
		_, isResource := index[name]
		return !isResource
	}
	if !slices.ContainsFunc(skills, isOwnSkill) {
		return func(string) bool { return true }
	}
	return func(name string) bool {
		return slices.Contains(skills, name) || len(p.Resources[index[name]].Skills) > 0
	}
}

// chainWork returns, by the name in a need, how long the critical activities last that have it in some way.
func chainWork(s *Scenario) map[string]project.Work {
	work, staff := map[string]project.Work{}, capacities.StaffOf(s.plan)
	for row, critical := range s.critical() {
		if a := &s.plan.Activities[row]; critical && !s.plan.IsPhase(row) && !a.LevelOfEffort {
			for _, name := range namedBy(staff.Ways(a)) {
				work[name] += a.ModeOf(s.Timetable[row].Choice).Duration
			}
		}
	}
	return work
}

// spareShares returns the share of each resource's capacity that a scenario leaves idle, over the plan's length.
func spareShares(s *Scenario) map[string]float64 {
	times, extent := hours.Of(s.plan.Resolved(s.Timetable)), s.Timetable.Extent(s.plan)
	line, shares := s.plan.Calendar.Timeline(), map[string]float64{}
	for k, r := range s.plan.Resources {
		var busy float64
		for _, stretch := range times.Usage(s.Timetable, k, extent) {
			busy += float64(stretch.Load) * float64(line.Work(stretch.Finish)-line.Work(stretch.Start))
		}
		shares[r.Name] = 1 - busy/max(1, float64(r.Capacity)*float64(s.Finish))
	}
	return shares
}
