package capacities

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"maoa/solver"
	"maoa/solver/project"
	"maoa/solver/project/plantest"
	"maoa/solver/project/projecttest"
)

const day = 480

// Either welder can do the seams. The wall takes one to three painters, and the pit is quicker with a hired digger.
func workshop() *project.Project {
	p := projecttest.Plan("Ann;Ben;Painter[3];Digger;Budget[900];Idle",
		"Seam|2d", "Other seam|2d", "Wall|6d", "Pit|4d||Budget[200]", "Permit|0d||Budget[50]")
	p.Resources[0].Skills, p.Resources[1].Skills = []string{"Weld"}, []string{"Weld"}
	p.Resources[4].UsedUp = true
	weld := []project.Demand{{Resource: "Weld", Amount: project.One}}
	p.Activities[0].Demands, p.Activities[1].Demands = weld, weld
	p.Activities[2].Demands = []project.Demand{{Resource: "Painter", Amount: project.One, Most: 3 * project.One}}
	hired := []project.Demand{{Resource: "Digger", Amount: project.One}, {Resource: "Budget", Amount: 700 * project.One}}
	p.Activities[3].OtherModes = []project.Mode{{Duration: day, Demands: hired}}
	return p
}

func TestPeaksAndNeedsCountEveryChoice(t *testing.T) {
	p := workshop()
	describe := func() string {
		var parts []string
		for _, use := range Survey(p, Earliest(p)) {
			parts = append(parts, fmt.Sprintf("%s %s, %s", use.Name, use.Peak, use.DescribeNeed()))
		}
		return strings.Join(parts, "; ")
	}
	want := "Ann 1, 0 to 1; Ben 1, 0 to 1; Painter 3, 1; Digger 1, 0 to 1; Budget 750, 250; Idle 0, 0"
	if got := describe(); got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
	ben := project.Choice{Assigned: []project.Assignment{{Resource: "Ben", As: "Weld", Amount: project.One}}}
	p.Activities[0].Fixed, p.Activities[1].Fixed, p.Activities[3].Fixed.Mode = ben, ben, 2
	want = "Ann 0, 0; Ben 2, 1; Painter 3, 1; Digger 1, 1; Budget 750, 750; Idle 0, 0"
	if got := describe(); got != want {
		t.Errorf("with the choices fixed, got\n%s\nwant\n%s", got, want)
	}
}

func TestOnlyALimitThatNoChoiceKeepsToIsRefused(t *testing.T) {
	for text, want := range map[string]string{
		"Ann=0": "", "Digger=0": "", "Painter=1": "", "Budget=250": "",
		"Painter=0.5": "1 is needed by one activity alone", "Budget=249": "250 is used up even by the thriftiest ways",
	} {
		setting, _ := ParseSetting(text)
		_, err := Apply(workshop(), []Setting{setting})
		if (err == nil) != (want == "") || err != nil && !strings.Contains(err.Error(), want) {
			t.Errorf("%s gives %v", text, err)
		}
	}
}

func TestLargestNeedsAllowAScheduleAndLessThanTheLeastNone(t *testing.T) {
	refused := 0
	for seed := range uint64(150) {
		rng := rand.New(rand.NewPCG(seed, 5))
		p := projecttest.Random(rng, projecttest.Shape{Activities: 8, Resources: 2, Step: day, Steps: 3, Phases: true})
		plantest.AddChoices(rng, p, 6, day)
		uses := Survey(p, Earliest(p))
		form := NewForm(uses, nil)
		form.UseLargestNeeds()
		settings, _, err := form.Settings()
		if _, applyErr := Apply(p, settings); err != nil || applyErr != nil {
			t.Fatalf("seed %d: %v, %v", seed, err, applyErr)
		}
		if _, err := solver.For(p).Level(); err != nil {
			t.Errorf("seed %d: the largest needs give %v", seed, err)
		}
		for k, use := range uses {
			if use.Least() == 0 {
				continue
			}
			tight := *p
			tight.Resources = slices.Clone(p.Resources)
			tight.Resources[k].Capacity = use.Least() - 1
			if _, err := solver.For(&tight).Level(); !errors.As(err, &project.Faults{}) {
				t.Errorf("seed %d: less than %s of %s gives %v", seed, use.Least(), use.Name, err)
			}
			refused++
		}
	}
	if refused < 150 {
		t.Errorf("only %d limits were tried", refused)
	}
}
