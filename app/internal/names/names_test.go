package names

import (
	"errors"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"maoa/solver"
	"maoa/solver/project"
	"maoa/solver/project/plantest"
	"maoa/solver/project/projecttest"
)

func TestSlipsAreToldFromNewNames(t *testing.T) {
	slips := []string{
		"Ana/Anna", "Anna/Ann", "Jhon/John", "Bne/Ben", "Welders/Welder", "Box/Boxes", "Lorries/Lorry", "Cran/Crane",
		"Jose/José", "Jorgen/Jørgen", "Towercrane/Tower crane", "Crew1/Crew 1", "Crwe 2/Crew 2", "Site-team/Site team",
		"Electrition/Electrician", "Crame/Crane", "Foremen/Foreman", "Plumbing crews/Plumbing crew",
	}
	names := []string{
		"Crew 1/Crew 2", "Crew 12/Crew 21", "Crew/Crew 2", "Crew A/Crew B", "Crew II/Crew III", "Ann/Anna", "Tim/Tom",
		"Paint/Painter", "Bill/Will", "Crew east/Crew west", "Van 1.5t/Van 15t", "C++ team/C# team", "Crew/Crane", "A/B",
		"Plumber/Painter", "木工/电工",
	}
	for _, pair := range slices.Concat(slips, names) {
		typed, known, _ := strings.Cut(pair, "/")
		if _, isSlip := Slip(Spell(typed), Spell(known)); isSlip != slices.Contains(slips, pair) {
			t.Errorf("%q for %q: a slip is %v", typed, known, isSlip)
		}
	}
}

// wantOffers checks the texts that are offered for each typed one. The cursor is at ^, or else at the end.
func wantOffers(t *testing.T, complete Completer, cases map[string]string) {
	t.Helper()
	for typed, want := range cases {
		head, tail, _ := strings.Cut(typed, "^")
		var texts []string
		for _, offer := range complete(head+tail, utf8.RuneCountInString(head)) {
			texts = append(texts, offer.Text)
		}
		if got := strings.Join(texts, " / "); got != want {
			t.Errorf("%q offers %q, want %q", typed, got, want)
		}
	}
}

func TestNeedsCompleteResourcesAndSkills(t *testing.T) {
	plan := projecttest.Plan("Tower crane;Crew;Zoë;Émile")
	plan.Resources[2].Skills = []string{"Welder"}
	wantOffers(t, Needs(plan), map[string]string{
		"":             "",
		"cr":           "Crew / Tower crane",
		"EMI":          "Émile",
		"zoe":          "Zoë",
		"crew":         "",
		"ane":          "Tower crane",
		"Crew[2];w":    "Crew[2];Welder",
		"Crew[2];cr":   "Crew[2];Tower crane",
		"Zoë|e":        "Zoë|Émile",
		"Zoë, e":       "Zoë,Émile",
		"we^[2];Crew":  "Welder[2];Crew",
		"we[2":         "",
		"Zoë|Émile;":   "Zoë|Émile;Crew / Zoë|Émile;Tower crane / Zoë|Émile;Welder",
		"Someone else": "",
	})
}

func TestAfterCompletesActivitiesAndKeepsTypeAndLag(t *testing.T) {
	plan := projecttest.Plan("", "Dig trench|1d", "Process|1d", "Pour footings|1d", "Cure|1d", "Pour slab|1d|4", "Paint|1d|5")
	wantOffers(t, After(plan, []int{3}), map[string]string{
		"p":            "3 / 2",
		"foot":         "3",
		"po fo":        "3",
		"1;pou":        "1;3",
		"pourSS+2d":    "3SS+2d",
		"pou^FF-1d;1":  "3FF-1d;1",
		"dig+2ed":      "1+2ed",
		"process":      "2",
		"3SS;p":        "3SS;2",
		"3":            "",
		"3SS+2d":       "",
		"cure":         "",
		"slab":         "",
		"1;2;":         "1;2;3",
		"no such name": "",
	})
}

func TestNoPredecessorThatIsOfferedClosesALoop(t *testing.T) {
	loops := func(p *project.Project) bool {
		var faults project.Faults
		_, err := solver.For(p).Earliest()
		isLoop := func(f project.Fault) bool { return f.Kind == project.Cycle }
		return errors.As(err, &faults) && slices.ContainsFunc(faults, isLoop)
	}
	rng, offered := rand.New(rand.NewPCG(1, 2)), 0
	for range 30 {
		plan := projecttest.Random(rng, projecttest.Everything(12))
		if loops(plan) {
			continue
		}
		for row := range plan.Activities {
			for _, c := range possiblePredecessors(plan, []int{row}) {
				linked := plan.Clone()
				a := &linked.Activities[row]
				link := project.Link{From: project.ID(c.written), Type: project.LinkType(rng.IntN(4))}
				a.Predecessors = append(a.Predecessors, link)
				if offered++; loops(linked) {
					t.Fatalf("%s is offered for %s", c.written, a.Label())
				}
			}
		}
	}
	if offered < 1000 {
		t.Errorf("only %d were offered", offered)
	}
}

func BenchmarkAfter10000(b *testing.B) {
	plan := plantest.Team(10_000)
	rows := []int{len(plan.Activities) - 1}
	b.Run("first letter", func(b *testing.B) {
		for b.Loop() {
			After(plan, rows)("a", 1)
		}
	})
	complete := After(plan, rows)
	b.Run("next letter", func(b *testing.B) {
		for b.Loop() {
			complete("1;no such", 9)
		}
	})
}
