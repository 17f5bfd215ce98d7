package cli

import (
	"context"
	"strings"

	"github.com/spf13/pflag"

	"maoa/app/internal/document"
	"maoa/app/internal/study"
	"maoa/solver/project"
)

type scenarioJSON struct {
	Change     map[string]float64 `json:"change"`
	Resource   string             `json:"resource,omitempty"`
	Skill      string             `json:"skill,omitempty"`
	Makespan   *float64           `json:"makespan,omitempty"`
	FinishDate string             `json:"finish_date,omitempty"`
	Gain       float64            `json:"gain"`
	Verdict    study.Verdict      `json:"verdict"`
}

type effectJSON struct {
	Resource string       `json:"resource"`
	More     scenarioJSON `json:"more"`
	Fewer    scenarioJSON `json:"fewer"`
}

type targetJSON struct {
	Makespan     float64        `json:"makespan"`
	CriticalPath float64        `json:"critical_path"`
	Met          bool           `json:"met"`
	Options      []scenarioJSON `json:"options"`
}

type skillsJSON struct {
	Tried   []scenarioJSON `json:"tried"`
	LeftOut leftOutJSON    `json:"left_out"`
}

type leftOutJSON struct {
	NotCritical int `json:"not_critical"`
	Unrelated   int `json:"unrelated"`
	OverLimit   int `json:"over_limit"`
}

type whatIfJSON struct {
	File      string         `json:"file"`
	Unit      string         `json:"unit"`
	Makespan  *float64       `json:"makespan,omitempty"`
	Noise     float64        `json:"noise"`
	Stopped   bool           `json:"stopped"`
	Resources []effectJSON   `json:"resources,omitempty"`
	Curve     []scenarioJSON `json:"curve,omitempty"`
	Target    *targetJSON    `json:"target,omitempty"`
	Skills    *skillsJSON    `json:"skills,omitempty"`
	TradeOffs *costCurveJSON `json:"trade_offs,omitempty"`
}

// whatIf gathers a study's answer both as JSON and as a table.
type whatIf struct {
	plan    *project.Project
	measure measure
	json    whatIfJSON
	rows    [][]string
	summary string
}

func declareWhatIf(set *pflag.FlagSet) func(context.Context, *terminal, []string) error {
	resource := set.String("resource", "", "show the finish at each capacity of the resource `NAME`")
	target := set.String("target", "", "find the least added capacity that finishes by a `DATE`, or within a time such as 40d")
	skill := set.String("skill", "", "show the finish if a resource had another skill, or could stand in for another "+
		"resource: `NAME=SKILL`; leave out either to rank all that fit")
	rankSkills := set.Bool("rank-skills", false, "rank the most promising new skills")
	cost := set.Bool("cost", false, "show the best trade-offs of finish against cost; with --target, the cheapest way to meet it")
	noHiring := set.Bool("no-hiring", false, "with --cost, keep the capacities as they are")
	asJSON := set.Bool("json", false, "print one JSON document")
	search, read := declareVariant(set).withBudget().withParameters(), declareRead(set)
	status := declareStatus(set, read)
	return func(ctx context.Context, t *terminal, operands []string) error {
		if err := search.check(); err != nil {
			return err
		}
		if *resource != "" && *target != "" {
			return usagef("give --resource or --target, not both")
		}
		trains := set.Changed("skill") || *rankSkills
		if trains && (*resource != "" || *target != "") {
			return usagef("--skill and --rank-skills cannot be given with --resource or --target")
		}
		if *cost && (trains || *resource != "") {
			return usagef("--cost cannot be given with --resource, --skill or --rank-skills")
		}
		if *noHiring && !*cost {
			return usagef("--no-hiring goes with --cost")
		}
		path := operands[0]
		file, err := read.open(t, path)
		if err != nil {
			return about(path, err)
		}
		if _, err := status.apply(t, path, file); err != nil {
			return err
		}
		w, options := whatIf{plan: file.Project, measure: measureOf(file.Project)}, studyOptions(t, search)
		w.json.File, w.json.Unit, options.From = path, w.measure.unit, file.Timetable
		switch {
		case *cost:
			err = w.tradeOff(ctx, *target, *noHiring, options)
		case trains:
			err = w.train(ctx, parseTraining(*skill), options)
		case *resource != "":
			err = w.sweep(ctx, *resource, options)
		case *target != "":
			err = w.reach(ctx, *target, options)
		default:
			err = w.rank(ctx, options)
		}
		if err != nil {
			return about(path, err)
		}
		if *asJSON {
			return t.json(w.json)
		}
		t.table(w.rows)
		t.printf("%s\n", w.summary)
		return nil
	}
}

func inUnits(change study.Change) map[string]float64 {
	byName := map[string]float64{}
	for name, amount := range change {
		byName[name] = units(amount)
	}
	return byName
}

func (w *whatIf) scenario(s *study.Scenario) scenarioJSON {
	out := scenarioJSON{Change: inUnits(s.Change), Gain: w.measure.of(s.Gain), Verdict: s.Verdict}
	out.Resource, out.Skill = s.Training.Resource, s.Training.Skill
	if s.Comparable() {
		out.Makespan, out.FinishDate = new(w.measure.of(s.Finish)), w.measure.date(s.End)
	}
	return out
}

func (w *whatIf) conclude(o study.Outcome) {
	w.json.Makespan, w.json.Noise, w.json.Stopped = w.scenario(o.Base).Makespan, w.measure.of(o.Noise), o.Stopped
	w.summary += document.DescribeOutcome(w.plan, o)
}

func (w *whatIf) list(heading string, scenarios []*study.Scenario) []scenarioJSON {
	out := []scenarioJSON{}
	w.rows = [][]string{{heading, "Finish", "Effect"}}
	for _, s := range scenarios {
		out = append(out, w.scenario(s))
		w.rows = append(w.rows, []string{
			document.DescribeChange(w.plan, s.Variation),
			document.DescribeFinish(w.plan, s),
			document.DescribeEffect(w.plan, s),
		})
	}
	return out
}

func (w *whatIf) rank(ctx context.Context, options study.Options) error {
	ranking, err := study.Rank(ctx, w.plan, options)
	if err != nil {
		return err
	}
	w.rows = [][]string{{"Resource", "One more", "One fewer"}}
	for _, e := range ranking.Effects {
		w.json.Resources = append(w.json.Resources, effectJSON{e.Resource, w.scenario(e.More), w.scenario(e.Fewer)})
		w.rows = append(w.rows, []string{
			e.Resource,
			document.DescribeRanked(w.plan, e.Resource, e.More),
			document.DescribeRanked(w.plan, e.Resource, e.Fewer),
		})
	}
	w.summary = document.DescribeRanking(w.plan, ranking) + " "
	w.conclude(ranking.Outcome)
	return nil
}

func (w *whatIf) sweep(ctx context.Context, resource string, options study.Options) error {
	curve, err := study.Sweep(ctx, w.plan, resource, options)
	if err == nil {
		w.json.Curve = w.list("Capacity", curve.Points)
		w.conclude(curve.Outcome)
	}
	return err
}

func (w *whatIf) reach(ctx context.Context, text string, options study.Options) error {
	target, err := document.ParseTarget(w.plan, text)
	if err != nil {
		return usagef("--target: %w", err)
	}
	t, err := study.Reach(ctx, w.plan, target, options)
	if err != nil {
		return err
	}
	w.json.Target = &targetJSON{w.measure.of(t.Target), w.measure.of(t.CriticalPath), t.Met(), []scenarioJSON{}}
	if w.summary = document.DescribeTradeOffs(w.plan, t); len(t.Options) > 0 {
		w.json.Target.Options, w.summary = w.list("Capacity", t.Options), w.summary+" "
		w.conclude(t.Outcome)
	}
	return nil
}

// parseTraining reads NAME=SKILL, NAME= or SKILL. The name may itself hold an equals sign.
func parseTraining(text string) study.Training {
	at := strings.LastIndex(text, "=")
	return study.Training{Resource: strings.TrimSpace(text[:max(0, at)]), Skill: strings.TrimSpace(text[at+1:])}
}

func (w *whatIf) train(ctx context.Context, question study.Training, options study.Options) error {
	t, err := study.Train(ctx, w.plan, question, options)
	if err != nil {
		return err
	}
	w.json.Skills = &skillsJSON{
		Tried:   w.list("New skill", t.Scenarios),
		LeftOut: leftOutJSON{NotCritical: t.OffChain, Unrelated: t.Unrelated, OverLimit: t.OverLimit},
	}
	w.summary = document.DescribeTrainings(w.plan, t) + " "
	w.conclude(t.Outcome)
	if untried := document.DescribeUntried(t); untried != "" {
		w.summary += "\n" + untried
	}
	return nil
}
