package storage

import (
	"strings"
	"testing"
)

func TestAnActivityIsNotMistakenForAPhase(t *testing.T) {
	for name, content := range map[string]string{
		"shorter than an indented row": "ID,Name,Days,After\nA,Plan,1,\nB,Print,2,A\nC,    Code,9,A\nD,    Test,3,C",
		"followed by its own number":   "ID,WBS,Name,Days,After\nA,1.0,Dig,1,\nB,2.0,Close,5,A\nC,2.1,Done,0,B",
	} {
		p := mustParse(t, content).Project
		for row := range p.Activities {
			if p.IsPhase(row) {
				t.Errorf("%s: %s is a phase", name, p.Activities[row].Name)
			}
		}
	}
}

func TestALinkFromARowsOwnPhaseIsLeftOut(t *testing.T) {
	f := mustParse(t, "ID,WBS,Name,Days,After\nA,1,Base,5,\nB,1.1,Dig,2,A\nC,1.2,Pour,3,B")
	if p := f.Project; !p.IsPhase(0) || len(p.Activities[1].Predecessors) != 0 || len(p.Activities[2].Predecessors) != 1 {
		t.Errorf("got %s", digest(p))
	}
	wantNotes(t, f, "its own phase")
}

func TestWorkingsBelowAPlanAreNotActivities(t *testing.T) {
	f := mustParse(t, "ID,Name,After,a,m,b,Zed\nA,Dig,,1,2,9,3\nB,Pour,(SS)A,2,5,14,6\n\n"+
		"Path,Zed,Slack\nA,3,0\nB,6,0\n\nResource,Capacity\nCrew,2")
	wantDigest(t, "workings", f, "A|Dig|3d||\nB|Pour|6d|ASS|\nCrew=2\n")
	wantNotes(t, f, "line 5 begins another table")
}

func TestWorkThatFitsTwoDatesShowsThemToBeTheStartAndFinish(t *testing.T) {
	f := mustParse(t, "Task,Foo,Effort,Bar\nDig,2027-03-01,3,2027-03-03\nPour,2027-03-04,4,2027-03-09")
	wantDigest(t, "dates", f, "1|Dig|3d||\n2|Pour|4d|||from 2027-03-04\n")
	if !f.Project.Calendar.Dated {
		t.Error("the plan has no dates")
	}
}

func TestAnIDWithACommaIsMendedAndKeepsItsLinks(t *testing.T) {
	f := mustParse(t, "ID;Name;Days;After\nA,1;Dig;2;\nA,2;Pour;3;A,1\nB;Fit;1;\"A,1;A,2\"")
	wantDigest(t, "commas", f, "A.1|Dig|2d||\nA.2|Pour|3d|A.1|\nB|Fit|1d|A.1;A.2|\n")
	wantNotes(t, f, "its ID was “A,1”")
}

func TestATitleMayGiveTheUnit(t *testing.T) {
	for title, want := range map[string]string{
		"Shed (all durations in weeks)": "10d", "Shed (weeks)": "10d", "Time unit:,hours": "0.25d",
		"Alle Angaben in Wochen": "10d", "单位：周": "10d",
		"Shed in 12 weeks": "2d", "Starts in week 3": "2d", "Days in week": "2d", "Effort in hours": "2d",
		"Open Day plan": "2d", "First week": "2d",
	} {
		p := mustParse(t, title+"\nID,Task,Duration\nA,Dig,2").Project
		same := mustParse(t, "Task,Duration\nDig,"+want).Project
		if p.Activities[0].Duration != same.Activities[0].Duration {
			t.Errorf("%s: got %s, want %s", title, digest(p), want)
		}
	}
}

func TestNamesAndNumbersAloneAreNoPlan(t *testing.T) {
	for _, content := range []string{"Town,Zed,Foo\nUlm,120,7\nGraz,290,9", "Name,Zed\nAnn,31\nBob,45"} {
		source, err := Parse([]byte(content))
		if err != nil {
			t.Fatal(err)
		}
		if _, err := source.Plan(); err == nil || source.Table.Doubts()[0].Setting != "duration=Zed" {
			t.Errorf("%s\ngave %v, with the doubts %v", content, err, source.Table.Doubts())
		}
		if err := source.Table.MapColumn("duration=Zed"); err != nil {
			t.Fatal(err)
		}
		if _, err := source.Plan(); err != nil {
			t.Error(err)
		}
	}
}

func TestAColumnThatIsHalfLinksIsInDoubt(t *testing.T) {
	for _, rows := range []string{
		"A,Dig,2,\nB,Pour,3,A\nC,Fit,1,X\nD,Roof,2,C\nE,Tile,2,Y",
		"1,Dig,2,\n2,Pour,3,1\n3,Fit,1,17\n4,Roof,2,3\n5,Tile,2,19",
		"1,Dig,2,\n2,Pour,3,1\n3,Fit,1,permit\n4,Roof,2,3\n5,Tile,2,rain",
	} {
		f := mustParse(t, "ID,Name,Days,Zed\n"+rows)
		if len(f.Notes) == 0 || !strings.Contains(f.Notes[0], "“Zed” looks like links") {
			t.Errorf("%s\nhas the notes %q", rows, f.Notes)
		}
	}
}

func TestWorkersMayBeNamedAndNotCounted(t *testing.T) {
	f := mustParse(t, "Task,Days,Workers\nDig,2,\"{'mason':2, 'driver':1}\"\nPour,3,{'mason':3}")
	wantDigest(t, "workers", f, "1|Dig|2d||mason[2];driver\n2|Pour|3d||mason[3]\nmason=3\ndriver=1\n")
}

func TestTitlesInTheMarginHeadPhases(t *testing.T) {
	f := mustParse(t, ",Task,Days\nGround work,,\n,Dig,2\n,Pour,3\nRoof work,,\n,Frame,1\n,Tile,1")
	if p := f.Project; len(p.Activities) != 6 || !p.IsPhase(0) || !p.IsPhase(3) || p.Activities[3].Name != "Roof work" {
		t.Errorf("got\n%s", digest(p))
	}
}
