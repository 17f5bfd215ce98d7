package solver

import (
	"slices"
	"strings"
	"testing"

	"maoa/solver/project"
	"maoa/solver/project/projecttest"
)

func scheduleOf(t *testing.T, p *project.Project, days ...project.Work) project.Schedule {
	t.Helper()
	s := project.NewSchedule(p, func(row int) project.Work { return days[row] * day })
	if err := Check(p, s); err != nil {
		t.Fatal(err)
	}
	return s
}

func TestExplanations(t *testing.T) {
	p := projecttest.Plan("Crane;Crew[3];Ann",
		"Steel|2d||Crane;Crew", "Panels|1d||Crane", "Dig|2d||Crew", "Pour|1d||Crew[2]", "Cure|1d|4+2d", "Sign|1d|||from=4d", "Visit|1d|||pin=6d",
		"Check|1d|5FF", "Draw|1d||Ann", "Fit out||2", " Paint|1d", "Idle|1d", "Next|1d|1;3")
	p.Resources[2].Changes = []project.CapacityChange{{To: 3 * day}}
	s := scheduleOf(t, p, 0, 2, 0, 2, 5, 4, 6, 5, 3, 0, 3, 2, 2)
	for row, want := range []project.Reason{
		{Text: "It starts with the plan: nothing holds it back."},
		{Text: "It could start 2 days earlier, but waits for “Crane”, held by “Steel” (1).", Causes: []int{0}},
		{Text: "It starts with the plan: nothing holds it back."},
		{Text: "It could start 2 days earlier, but waits for “Crew” (it needs 2 of 3), with 2 held by “Steel” (1) and “Dig” (3).", Causes: []int{0, 2}},
		{Text: "It waits until 2 days after “Pour” (4) finishes.", Causes: []int{3}},
		{Text: "It waits for the “not before” date, day 4."},
		{Text: "It is pinned to day 6."},
		{Text: "It waits so as to finish when “Cure” (5) finishes.", Causes: []int{4}},
		{Text: "It could start 3 days earlier, but waits for “Ann”, which is away until day 3; it is set never to cross leave."},
		{Text: "The phase starts with “Paint” (11).", Causes: []int{10}},
		{Text: "It waits for “Panels” (2) to finish, by a link to its phase “Fit out” (10).", Causes: []int{1}},
		{Text: "It could start 2 days earlier, but keeps its place. Optimise moves it only if that gives a better schedule."},
		{Text: "It waits for “Steel” (1) to finish and for “Dig” (3) to finish.", Causes: []int{0, 2}},
	} {
		if got := Explain(p, s, row); got.Text != want.Text || !slices.Equal(got.Causes, want.Causes) {
			t.Errorf("%s: got %q %v, want %q %v", p.Activities[row].Name, got.Text, got.Causes, want.Text, want.Causes)
		}
	}
}

func TestEveryStartOfASearchHasACause(t *testing.T) {
	eachSolved(t, 200, func(seed uint64, p *project.Project, r Result) {
		s := For(p)
		for row := range r.Schedule {
			if text := s.Explain(r.Timetable, row).Text; strings.Contains(text, "keeps its place") {
				t.Fatalf("seed %d, row %d: %s", seed, row, text)
			}
		}
	})
}

func TestFloatRespectsResources(t *testing.T) {
	// By links alone Steel has 4 days of float, but Panels waits for its crane.
	p := projecttest.Plan("Crane;Crew[2]", "Steel|2d||Crane", "Panels|4d||Crane", "Dig|1d||Crew", "Fence|2d||Crew", "Pour|1d|3|Crew[2]", "Sign|1d||Crew[0]|due=3d")
	got, err := Leeways(p, scheduleOf(t, p, 0, 2, 0, 0, 2, 0))
	want := []project.Leeway{{}, {Delay: 2 * day}, {Float: 4 * day}, {Float: 3 * day}, {Delay: day, Float: 3 * day}, {Float: 2 * day}}
	if err != nil || !slices.Equal(got, want) {
		t.Errorf("got %v, %v; want %v", got, err, want)
	}
}
