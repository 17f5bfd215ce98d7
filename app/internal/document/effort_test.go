package document

import (
	"testing"
	"time"

	"maoa/solver/project"
)

func TestAnEffortIsWrittenWithoutEndlessDecimals(t *testing.T) {
	for budget, want := range map[time.Duration]string{
		200 * time.Millisecond: "0.2 s",
		90 * time.Second:       "1.5 min",
		100 * time.Second:      "100 s",
		10 * time.Minute:       "10 min",
	} {
		if got := DescribeEffort(project.Settings{Time: budget}); got != want {
			t.Errorf("%v is written %q, want %q", budget, got, want)
		}
	}
}
