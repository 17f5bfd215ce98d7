package cli

import (
	"strings"
	"testing"
)

const seams = `ID,Name,Duration,Resources
1,Seam,3d,Welder
2,Other seam,3d,Welder
3,Sweep,1d,Ann

Resource,Capacity
Welder,1
Ann,1
`

func TestWhatIfTriesNewSkills(t *testing.T) {
	inFolder(t, map[string]string{"seams.csv": seams})
	const command = "what-if seams.csv --schedules 100 "
	for _, flags := range []string{"--skill Ann=Welder", "--skill welder", "--skill Ann=", "--rank-skills"} {
		succeed(t, command+flags, "Ann standing in for Welder 4 days 2 days earlier (proved)")
	}
	succeed(t, command+"--rank-skills", "Pairs not tried: 1 in which no critical activity needs the skill.")
	succeed(t, command+"--rank-skills --json",
		`"skills":{"tried":[{"change":{},"resource":"Ann","skill":"Welder","makespan":4,"gain":2,"verdict":"proved"}],`,
		`"left_out":{"not_critical":1,"unrelated":0,"over_limit":0}}`)

	for flags, want := range map[string]string{
		"--skill Al=Welder":           "no resource “Al” that could learn a skill; it has “Welder”, “Ann”",
		"--skill Ann=Paint":           "no need of “Paint”",
		"--skill Ann=Ann":             "can already do",
		"--rank-skills --target 3d":   "cannot be given with",
		"--skill Ann= --resource Ann": "cannot be given with",
	} {
		if status, _, errs := run(t, command+flags); status == 0 || !strings.Contains(errs, want) {
			t.Errorf("%s: status %d, %s", flags, status, errs)
		}
	}
}
