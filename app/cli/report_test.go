package cli

import (
	"strings"
	"testing"
)

func TestWarningsComeByCauseUnlessDetailsAreAskedFor(t *testing.T) {
	inFolder(t, map[string]string{"plan.csv": "Name,Duration\nA,\nB,\nC,\nD,1d\n"})
	_, _, brief := run(t, "solve plan.csv")
	if strings.Count(brief, "warning:") != 1 || !strings.Contains(brief, "3 activities, such as “A” (1)") ||
		!strings.Contains(brief, "--details lists all 3 warnings") {
		t.Errorf("it says\n%s", brief)
	}
	_, _, whole := run(t, "solve plan.csv --details")
	if strings.Count(whole, "warning:") != 3 || strings.Contains(whole, "--details") {
		t.Errorf("with --details it says\n%s", whole)
	}
}
