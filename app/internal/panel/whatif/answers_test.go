package whatif

import (
	"slices"
	"testing"

	"maoa/app/internal/study"
)

func TestResourcesWithNoEffectAreFoldedAway(t *testing.T) {
	none, impossible := &study.Scenario{}, &study.Scenario{Verdict: study.Impossible}
	effects := []study.Effect{
		{Resource: "Helps", More: &study.Scenario{Verdict: study.Proved, Sooner: 60}, Fewer: impossible},
		{Resource: "Only one", More: none, Fewer: impossible},
		{Resource: "Missed", More: none, Fewer: &study.Scenario{Verdict: study.Likely, Sooner: -60}},
		{Resource: "Late", More: none, Fewer: &study.Scenario{Verdict: study.Late}},
		{Resource: "Spare", More: none, Fewer: none},
		{Resource: "Idle", More: none, Fewer: none},
	}
	leading, rest := whatMatters(effects)
	if want := []study.Effect{effects[0], effects[2], effects[3]}; !slices.Equal(leading, want) || len(rest) != 3 {
		t.Errorf("%v lead, and %v are folded", leading, rest)
	}
	if leading, rest = whatMatters(effects[:5]); len(leading) != 5 || rest != nil {
		t.Errorf("of five, %v are folded, though they are only two", rest)
	}
}
