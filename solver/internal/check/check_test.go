package check

import (
	"strings"
	"testing"

	"maoa/solver/project"
	"maoa/solver/project/projecttest"
)

func TestEveryBrokenRuleIsFound(t *testing.T) {
	p := projecttest.Plan("Crew[1.5]",
		"A|2d||Crew", "Phase||1", " B|1d||Crew[0.5]", " C|1d|3SS+1d|Crew", "D|1d|2FF+1d||from=4d", "E|1d||Crew|pin=9d")
	p.Resources[0].Changes = []project.CapacityChange{{From: 20 * 480, To: 21 * 480}}
	valid := []project.Work{0, 0, 2, 3, 4, 9}
	scheduleWith := func(moves map[int]project.Work) project.Schedule {
		return project.NewSchedule(p, func(row int) project.Work {
			if day, moved := moves[row]; moved {
				return day * 480
			}
			return valid[row] * 480
		})
	}
	if err := Schedule(p, scheduleWith(nil)); err != nil {
		t.Fatal(err)
	}
	stretched, uncovered := scheduleWith(nil), scheduleWith(nil)
	stretched[0].Finish++
	uncovered[1].Start--
	for want, s := range map[string]project.Schedule{
		"“A” (1) starts too early":          scheduleWith(map[int]project.Work{0: -1}),
		"“Phase” (2) breaks its FS link":    scheduleWith(map[int]project.Work{2: 1}),
		"“C” (4) breaks its SS link":        scheduleWith(map[int]project.Work{3: 2}),
		"“D” (5) breaks its FF link":        scheduleWith(map[int]project.Work{3: 4}),
		"“D” (5) starts too early":          scheduleWith(map[int]project.Work{4: 3}),
		"“E” (6) does not start at its pin": scheduleWith(map[int]project.Work{5: 10}),
		"“Crew” is overloaded at 9d":        scheduleWith(map[int]project.Work{3: 9, 4: 30}),
		"“Crew” is overloaded at 20d":       scheduleWith(map[int]project.Work{3: 20, 4: 30}),
		"wrong duration":                    stretched,
		"does not cover":                    uncovered,
		"has 1 rows":                        stretched[:1],
	} {
		if err := Schedule(p, s); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}
