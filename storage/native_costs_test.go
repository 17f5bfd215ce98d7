package storage

import (
	"strings"
	"testing"
)

func TestCostsAndRangesAreSavedAsTheyAre(t *testing.T) {
	content := fixture(t, "costs.maoa")
	if again, err := encode(".maoa", mustParse(t, content)); err != nil || string(again) != content {
		t.Errorf("saved again, it is\n%s%v", again, err)
	}
	for want, edit := range map[string][2]string{
		"daily_cost: “-100.50” is negative":                  {"100.50", "-100.50"},
		"“Roof” (4), other mode 1: “-2000” is negative":      {`"cost":2000`, `"cost":-2000`},
		"“Cure” (3): its duration and its optimistic and pe": {`"4ed"`, `"4d"`},
	} {
		if _, err := parse(strings.Replace(content, edit[0], edit[1], 1)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}
