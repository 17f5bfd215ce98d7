package solver

import (
	"fmt"
	"hash/fnv"
	"math/rand/v2"
	"testing"

	"maoa/solver/project"
	"maoa/solver/project/projecttest"
)

// fingerprint is a result in brief: it changes if any start does.
func fingerprint(r Result) string {
	starts := fnv.New32a()
	for _, span := range r.Schedule {
		_, _ = fmt.Fprint(starts, span.Start, " ") // a hash takes every write
	}
	return fmt.Sprintf("%d minutes after %d schedules, starts %08x", r.Schedule.Makespan(), r.Schedules, starts.Sum32())
}

// A refactor keeps these results. A change to the search replaces them,
// and its commit gives the benchmarks' figures from before and after.
//
// Whole days fit the vector decoder and minutes do not. With the tag purego, segments decode them all.
func TestSeededSchedulesStayTheSame(t *testing.T) {
	inDays := projecttest.Shape{Activities: 90, Resources: 5, Step: day, Steps: 9}
	inMinutes := projecttest.Shape{Activities: 90, Resources: 5, Step: 1, Steps: 900}
	withExcerpts := projecttest.Shape{Activities: 500, Resources: 5, Step: day, Steps: 9}
	hurried := projecttest.Shape{Activities: 1300, Resources: 5, Step: 1, Steps: 900}
	for _, c := range []struct {
		name      string
		shape     projecttest.Shape
		variant   project.Variant
		schedules int64
		want      string
	}{
		{"vector, two workers", inDays, project.Tuned, 24_000, "67200 minutes after 24000 schedules, starts e0468a9c"},
		{"vector, two workers", inDays, project.Classic, 24_000, "67200 minutes after 24000 schedules, starts 6309b790"},
		{"segments", inMinutes, project.Tuned, 3000, "13679 minutes after 3000 schedules, starts 1e9cef8b"},
		{"segments", inMinutes, project.Classic, 3000, "13973 minutes after 3000 schedules, starts 1eb07ca5"},
		{"excerpts", withExcerpts, project.Tuned, 3000, "258240 minutes after 3000 schedules, starts ddfa17c6"},
		{"hurried passes", hurried, project.Tuned, 400, "129598 minutes after 400 schedules, starts 702b2e7e"},
		{"hurried passes", hurried, project.Classic, 400, "133226 minutes after 400 schedules, starts ce899002"},
	} {
		p := projecttest.Random(rand.New(rand.NewPCG(2, 12)), c.shape)
		r, err := Solve(t.Context(), p, counted(c.variant, c.schedules))
		if got := fingerprint(r); err != nil || got != c.want {
			t.Errorf("%s, %s: got %q, %v; want %q", c.name, c.variant, got, err, c.want)
		}
	}
}
