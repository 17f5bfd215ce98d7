package cli

import (
	"bytes"
	"fmt"
	"strings"
	"testing"

	"maoa/solver/project"
	"maoa/solver/project/projecttest"
	"maoa/storage"
)

const unsized = "Name,Duration,Needs\nLift A,2d,Tower crane\nLift B,2d,Tower crane;Crew[3]\n"

func TestCapacitySetsAndConfirms(t *testing.T) {
	inFolder(t, map[string]string{"a.csv": strings.ReplaceAll(unsized, "Tower crane", "Crane")})
	succeed(t, "solve a.csv --json --capacity crane=2 --capacity Crew=3", `"makespan":2,`)
	succeed(t, "solve a.csv --json --capacity Crane=1 --capacity Crew=unlimited", `"makespan":4,`)
	succeed(t, "what-if a.csv --json --schedules 50 --capacity Crane=unlimited --capacity Crew=4", `"makespan":2,`)

	status, _, errs := run(t, "solve a.csv --capacity Crew=3")
	want := "1 capacity is unconfirmed; set those that are real with --capacity NAME=N\n" +
		"  “Crane”: peak 2, largest need 1, levelled against a guess of 1\n"
	if status != 0 || !strings.HasSuffix(errs, want) || strings.Count(errs, "warning") != 1 {
		t.Errorf("status %d, %s", status, errs)
	}
}

func TestWrongCapacitiesAreExplained(t *testing.T) {
	inFolder(t, map[string]string{"a.csv": unsized})
	for _, c := range []struct {
		flag, says string
		status     int
	}{
		{"--capacity Crew", "is not NAME=N", 2},
		{"--capacity Crew=many", "“many” is not an amount", 2},
		{"--capacity Crow=3", "no resource “Crow”; the nearest: “Crew”", 1},
		{"--capacity crane=3", "the nearest: “Tower crane”", 1},
		{"--capacity Crew=2", "cannot be limited to 2: 3 is needed by one activity alone, “Lift B” (2)", 1},
		{"--project A", "only a Primavera P6 file", 1},
	} {
		if status, _, errs := run(t, "solve a.csv "+c.flag); status != c.status || !strings.Contains(errs, c.says) {
			t.Errorf("%s: status %d, %s", c.flag, status, errs)
		}
	}
}

func TestManyUnconfirmedCapacitiesAreToldBriefly(t *testing.T) {
	var table strings.Builder
	table.WriteString("Name,Duration,Needs\n")
	for i := range 200 {
		fmt.Fprintf(&table, "Task %d,1d,Trade %d\n", i, i)
	}
	inFolder(t, map[string]string{"a.csv": table.String()})
	if _, _, errs := run(t, "solve a.csv"); strings.Count(errs, "peak") != 8 || !strings.Contains(errs, "192 more") {
		t.Error(errs)
	}
	if _, _, errs := run(t, "solve a.csv --details"); strings.Count(errs, "peak") != 200 {
		t.Error(errs)
	}
}

func TestAdviceOnCapacitiesKnowsChoicesAndStocks(t *testing.T) {
	p := projecttest.Plan("Ann;Ben;Paint[90]", "Wall|2d||Paint[30]", "Door|2d||Paint[20]")
	p.Resources[2].UsedUp = true
	for row := range p.Activities {
		a := &p.Activities[row]
		a.Demands = append(a.Demands, project.Demand{Resource: "Ann|Ben", Amount: project.One})
	}
	var errs bytes.Buffer
	flags := &readFlags{}
	uses, _ := flags.doubtfulUses(&storage.File{Project: p, Unconfirmed: []string{"Ann", "Ben", "Paint"}})
	flags.reportUnconfirmed(&terminal{err: &errs}, "plan", uses)
	for _, want := range []string{
		"“Ann”: peak 1, largest need 0 to 1,",
		"“Ben”: peak 1, largest need 0 to 1,",
		"“Paint”: a stock, of which 50 is used up and at least 50 must be,",
	} {
		if !strings.Contains(errs.String(), want) {
			t.Errorf("%q is not in\n%s", want, &errs)
		}
	}
}
