package storage

import (
	"strings"
	"testing"
)

func TestMinIsMinutesOnlyWhereItIsNoMinimum(t *testing.T) {
	for headings, want := range map[string]string{
		"Min,Max":                            "4d",
		"Min.,Max.":                          "4d",
		"Duration min,Duration max":          "4d",
		"Dauer min,Dauer max":                "4d",
		"Min (h),Max (h)":                    "4h",
		"Min (min),Max (min)":                "4m",
		"Optimistic (min),Pessimistic (min)": "4m",
	} {
		p := mustParse(t, "Task,"+headings+"\nDig,2,6\nPour,1,3\n").Project
		if got := duration(&p.Calendar, p.Activities[0]); got != want {
			t.Errorf("under %s, from 2 to 6 is %s, not %s", headings, got, want)
		}
	}
}

func TestASkippedRowIsQuotedWithoutItsEmptyCells(t *testing.T) {
	rows := []string{"Task;Who;Notes;Duration", "Dig;Ann;;2", "Pour;Ben;;3", "Total;;;5"}
	wantNotes(t, mustParse(t, strings.Join(rows, "\n")), "(“Total 5”) is not an activity")
}

func TestADurationBetweenItsMinAndMaxIsKept(t *testing.T) {
	p := mustParse(t, "Task,Duration min,Duration,Duration max\nDig,2,3,8\nPour,1,2,3\n").Project
	a, day := p.Activities[0], p.Calendar.DayLength
	if a.Optimistic != 2*day || a.Duration != 3*day || a.Pessimistic != 8*day {
		t.Errorf("it takes %d minutes, from %d to %d", a.Duration, a.Optimistic, a.Pessimistic)
	}
}
