package storage

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/xuri/excelize/v2"

	"maoa/solver"
	"maoa/solver/project"
)

// choicesDigest has a line for each activity, with each of its ways, and one for the resources.
func choicesDigest(p *project.Project) string {
	var lines, resources []string
	for _, a := range p.Activities {
		own := project.Mode{Name: a.ModeName, Duration: a.Duration, Demands: a.Demands}
		var ways []string
		for _, m := range append([]project.Mode{own}, a.OtherModes...) {
			way := fmt.Sprint(m.Name, " ", p.Calendar.FormatWork(m.Duration), " ", project.FormatDemands(m.Demands))
			ways = append(ways, strings.TrimSpace(way))
		}
		line := a.Name + ": " + strings.Join(ways, " / ")
		if !a.Fixed.IsZero() {
			line += fmt.Sprint(" fixed ", a.Fixed)
		}
		lines = append(lines, line)
	}
	for _, r := range p.Resources {
		text := r.Name + "=" + r.Capacity.String()
		if r.Unlimited {
			text = r.Name + "=∞"
		}
		if len(r.Skills) > 0 {
			text += "(" + strings.Join(r.Skills, ";") + ")"
		}
		if r.UsedUp {
			text += "!"
		}
		resources = append(resources, text)
	}
	return strings.Join(append(lines, strings.Join(resources, " ")), "\n")
}

func wantChoices(t *testing.T, content, want string, notes ...string) *File {
	t.Helper()
	f := mustParse(t, content)
	if got := choicesDigest(f.Project); got != want {
		t.Errorf("%s\nis read as\n%s\nwant\n%s", content, got, want)
	}
	wantNotes(t, f, notes...)
	return f
}

func TestATypedTableHasEveryChoice(t *testing.T) {
	f, saved := mustParse(t, fixture(t, "choices.csv")), mustParse(t, fixture(t, "choices.maoa"))
	if got, want := choicesDigest(f.Project), choicesDigest(saved.Project); got != want || f.Project.Fields != nil {
		t.Errorf("got\n%s\nwant\n%s\nand no text fields: %q", got, want, f.Project.Fields)
	}
	wantNotes(t, f)
}

func TestSkillsAreReadInAnyCaseSpellingAndLanguage(t *testing.T) {
	const want = "A: 1d Welder[2];R&D\nAnn=1(Welder;R&D) Ben=1(Welder)"
	for _, content := range []string{
		"Name,Duration,Needs\nA,1,WELDER[2];r&d\n\nResource,Capacity,Skills\nAnn,1,\"Welder, R&D, welder\"\nBen,1,welder\n",
		"Name,Duration,Needs\nA,1,Welder[2];R&D\n\nName,Skill 1,Skill 2\nAnn,Welder,R&D\nBen,Welder,-\n",
		"Name,Duration,Required skills\nA,1,Welder[2];R&D\n\nName,Skill set\nAnn,Welder|R&D\nBen,['Welder']\n",
		"Name,Duration,Welder,R&D\nA,1,2,1\n\nResource,Skill\nAnn,Welder\nAnn,R&D\nBen,Welder\n",
		"Vorgang\tDauer\tRessourcen\nA\t1\tWelder[2];R&D\n\nRessource\tFähigkeiten\nAnn\tWelder;R&D\nBen\tWelder\n",
	} {
		wantChoices(t, content, want)
	}
	wantChoices(t, "Name,Duration,Needs\nA,1,crane\n\nResource,Capacity,Skills\nHoist,1,CRANE\nCrane,1,\n",
		"A: 1d Crane\nHoist=1(Crane) Crane=1")
}

func TestAStockIsMarkedByAColumnOrItsType(t *testing.T) {
	const plan = "Name,Work,Needs\nA,16h,Crew[2];Budget[$500];Sand[12 m3]\n\n"
	const want = "A: 1d Crew[2];Budget[500];Sand[12]\nCrew=2 Budget=900! Sand=∞!"
	for _, table := range []string{
		"Resource,Capacity,Type,Used up\nCrew,2,Work,no\nBudget,$900,Cost,yes\nSand,,Material,x\n",
		"Resource,Capacity,Type\nCrew,2,Renewable\nBudget,900,Non-renewable\nSand,,used up\n",
	} {
		wantChoices(t, plan+table, want, "“Work” was taken as work", "no capacity is given for the stock “Sand”")
	}
	_, err := parse("Name,Duration,Needs\nA,1,\"Budget[$1,500]\"\n\nResource,Capacity,Used up\nBudget,2000,yes\n")
	if err == nil || !strings.Contains(err.Error(), "line 2, column Needs: its need of “Budget”: “1,500” is ambiguous") {
		t.Errorf("an ambiguous amount of a stock gives %v", err)
	}
	wantChoices(t, "Name,Duration,Needs\nA,1,Sand[12]\n\nResource,Capacity,Type\nSand,1,Material\n",
		"A: 1d\n", "“Sand” was dropped")
}

func TestABarIsAChoiceUnlessItIsInANameOrAList(t *testing.T) {
	const sized = "\nResource,Capacity\nAnn,1\nBen,1\n"
	wantChoices(t, "Name,Duration,Needs\nA,1,ann | BEN\n"+sized, "A: 1d Ann|Ben\nAnn=1 Ben=1",
		"was read as a choice among them; if all are needed, write Ann;Ben")
	wantChoices(t, "Name,Duration,Needs\nA,1,Ann[50%]|Ben[50%]\n"+sized, "A: 1d Ann[0.5];Ben[0.5]\nAnn=1 Ben=1")
	wantChoices(t, "Name,Duration,Needs\nA,1,M|E\n\nResource,Capacity\nM|E,1\n", "A: 1d M|E\nM|E=1")
}

func TestAlternativesShareTheirGuessedCapacity(t *testing.T) {
	f := mustParse(t, "Name,Duration,Needs\nA,1,Ann|Ben[2]\nB,1,North|South[5]\nC,1,Own|Hired[4]\nD,1,Painter[2-4]\n"+
		"E,1,X|Y[2];X\n\nResource,Capacity\nOwn,3\n")
	if got := choicesDigest(f.Project); !strings.HasSuffix(got, "\nOwn=3 Ann=1 Ben=1 North=3 South=3 Hired=1 Painter=4 X=2 Y=2") {
		t.Errorf("got\n%s", got)
	}
	if _, err := solver.For(f.Project).Level(); err != nil || len(f.Unconfirmed) != 8 {
		t.Errorf("%v, with %q unconfirmed", err, f.Unconfirmed)
	}
}

func TestARangeThatCannotBeOneIsItsLeast(t *testing.T) {
	const sized = "\nResource,Capacity\nP,4\nQ,4\n"
	wantChoices(t, "Name,Work,Needs\nA,32h,P[2-4];Q[1-2]\n"+sized, "A: 2d P[2-4];Q\nP=4 Q=4", "only one need can be a range")
	wantChoices(t, "Name,Duration,Needs\nA,1,P[1-2];P[3]\n"+sized, "A: 1d P[4]\nP=4 Q=4", "lists it again")
	wantChoices(t, "ID,Duration,Work,Needs\n1,,32h,P[2-4]\n"+sized, ": 2d P[2-4]\nP=4 Q=4")
	wantChoices(t, "Name,Duration,Needs\nA,0,P[2-4]\n"+sized, "A: 0d P[2]\nP=4 Q=4", "neither work nor a duration")
	wantChoices(t, "Name,Duration,Work,Needs\nA,9d,32h,P[2-4]\n"+sized, "A: 2d P[2-4]\nP=4 Q=4", "its duration was not used")
}

func TestWaysAreFurtherRows(t *testing.T) {
	const sized = "\nResource,Capacity\nP,4\nQ,4\n"
	const want = "A: Slow 4d P / Fast 1d P[2];Q\nB: 1d\nP=4 Q=4"
	for _, rows := range []string{
		"ID,Name,Way,Duration,Needs\n1,A,Slow,4,P\n,,Fast,1,P[2];Q\n2,B,,1,\n",
		"ID,Name,Method,Duration,Needs\n1,A,Slow,4,P\n2,B,,1,\n1,a.,Fast,1,P[2];Q\n",
		"Name,Mode,Duration,Needs\nA,Slow,4,P\nA,Fast,1,P[2]\n,,,Q\nB,,1,\n",
		"ID,Name,Way,Duration,Work,Needs\n1,A,Slow,4,,P\n1,,Fast,,24h,P[2];Q\n2,B,,1,,\n",
	} {
		wantChoices(t, rows+sized, want)
	}
	wantChoices(t, "Job,Mode,Duration,Predecessors,P,Q\nA,1,4,,1,0\nA,2,1,,2,1\nB,1,2,A,0,1\nB,2,,A,1,0\n"+sized,
		"A: 4d P / 1d P[2];Q\nB: 2d Q / 2d P\nP=4 Q=4")
	wantChoices(t, "ID,Name,Way,Duration,Notes\n1,A,Slow,4\n1,A,Fast,1,Noisy\n", "A: Slow 4d / Fast 1d\n",
		"“Noisy” under Notes was not read (line 3)")
	for want, rows := range map[string]string{
		"line 3, column Duration: “soon” is not a duration":    "1,A,Slow,4\n1,A,Fast,soon\n",
		"line 3, column Duration: “0” cannot be the":           "1,A,Slow,4\n1,A,Fast,0\n",
		"line 2: “A” (1) has several ways, so the first needs": "1,A,Slow,0\n1,A,Fast,1\n",
	} {
		if _, err := parse("ID,Name,Way,Duration\n" + rows); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func TestAModeOrAMethodWithoutFurtherRowsIsText(t *testing.T) {
	for _, content := range []string{
		"ID,Name,Mode,Duration\n1,Ship,Sea,4\n2,Ship,Air,1\n",
		"Name,Method,Duration\nShip,Sea,4\nShip,Air,1\n",
	} {
		if f := wantChoices(t, content, "Ship: 4d\nShip: 1d\n"); len(f.Project.Fields) != 1 {
			t.Errorf("the text fields are %q", f.Project.Fields)
		}
	}
}

func TestFixedPeopleFindTheirNeeds(t *testing.T) {
	const head, staff = "Name,Duration,Needs,Fixed way,Fixed people\n", "\nName,Skills\nAnn,Weld;Fit\nBen,Weld\n"
	const people = "\nAnn=1(Weld;Fit) Ben=1(Weld)"
	wantChoices(t, head+"A,1,Weld;Fit,,ann;Ben\n"+staff, "A: 1d Weld;Fit fixed {0 [{Ann Fit 1} {Ben Weld 1}]}"+people)
	wantChoices(t, head+"A,1,Weld;Fit,,Ann[0.5] as fit\n"+staff, "A: 1d Weld;Fit fixed {0 [{Ann Fit 0.5}]}"+people)
	wantChoices(t, head+"A,1,Fit,Fast,Ben\nB,1,Fit,,Cy\n"+staff, "A: 1d Fit\nB: 1d Fit"+people,
		"“Fast” under Fixed way was left out", "“Ben” under Fixed people was left out: they do not fit",
		"“Cy” under Fixed people was left out: write resources")
}

func TestWhatIsChosenYieldsOnlyToWhatIsFixed(t *testing.T) {
	const head = "ID,Way,Duration,Needs,Start,Percent complete,Fixed people,Chosen way,Chosen people\n"
	const staff = "\nName,Capacity,Skills\nGang,3,Weld\nBen,1,Weld\n"
	for rows, want := range map[string]string{
		"1,,2d,Weld[2],2027-03-01,,Gang,,Gang;Gang\n":           "{0 [{Gang Weld 2}]}",
		"1,,2d,Weld,2027-03-01,,Ben,,Gang\n":                    "{0 [{Ben Weld 1}]}",
		"1,Own,2d,Weld,2027-03-01,50,Ben,Hired,\n1,Hired,1d,\n": "{1 [{Ben Weld 1}]}",
	} {
		if got := fmt.Sprint(mustParse(t, head+rows+staff).Chosen["1"]); got != want {
			t.Errorf("%sgives %s, want %s", rows, got, want)
		}
	}
	f := mustParse(t, "Name,Duration,Needs,Fixed people\nA,1,Weld[0.5];Gang|Ben,Ben as Gang|Ben\n"+staff)
	f.Timetable, _ = solver.For(f.Project).Level()
	if got := roundTrip(t, ".csv", f); choicesDigest(got.Project) != choicesDigest(f.Project) {
		t.Errorf("one who could fill either need comes back in\n%s", choicesDigest(got.Project))
	}
}

func TestDatesTellTheWayAndChangeOnlyThatOne(t *testing.T) {
	f := wantChoices(t, "ID,Name,Way,Duration,Work,Needs,Start,Finish\n"+
		"1,A,Slow,9d,,,2027-03-01,2027-03-03\n1,A,Fast,2d,,,,\n2,B,,,48h,P[1-4],2027-03-01,2027-03-02\n"+
		"3,C,,5d,,,2027-03-01,2027-03-05\n4,D,,5d,,,2027-03-01,2027-03-05\n\nResource,Capacity\nP,4\n",
		"A: Slow 9d / Fast 3d\nB: 6d P[1-4]\nC: 5d\nD: 5d\nP=4", "its duration, 2d, does not fit its dates")
	if f.Chosen["1"].Mode != 2 || f.Chosen["2"].Mode != 3 {
		t.Errorf("the choices are %v", f.Chosen)
	}
}

// statedWithChoices is statedTimetable for a plan with choices.
func statedWithChoices(t *testing.T, f *File) project.Timetable {
	t.Helper()
	chosen := make(project.Timetable, len(f.Project.Activities))
	for row, a := range f.Project.Activities {
		chosen[row].Choice = f.Chosen[a.ID]
	}
	resolved := *f
	resolved.Project = f.Project.Resolved(chosen)
	return statedTimetable(t, &resolved).WithChoicesOf(chosen)
}

func TestTablesKeepEveryChoice(t *testing.T) {
	for i, extension := range []string{".csv", ".xlsx", ".csv"} {
		eachFileWithChoices(t, i < 2, func(*project.Project) {}, func(seed uint64, f *File) {
			got := roundTrip(t, extension, f)
			if diff := cmp.Diff(choicesDigest(f.Project), choicesDigest(got.Project)); diff != "" {
				t.Errorf("%s, seed %d:\n%s", extension, seed, diff)
			}
			stated := statedWithChoices(t, got)
			if err := solver.For(got.Project).Check(stated); err != nil || !stated.Equal(f.Timetable) || len(got.Notes) > 0 {
				t.Errorf("%s, seed %d comes back changed, with the notes %q: %v", extension, seed, got.Notes, err)
			}
		})
	}
}

func TestWaysWithAwkwardNamesAreToldApart(t *testing.T) {
	f := mustParse(t, fixture(t, "choices.maoa"))
	fit := &f.Project.Activities[1]
	rig := fit.OtherModes[0]
	fit.ModeName, fit.OtherModes = "3", []project.Mode{rig, rig, rig}
	for mode := 2; mode <= 4; mode++ {
		f.Timetable[1].Choice.Mode = mode
		got := roundTrip(t, ".csv", f)
		if choicesDigest(got.Project) != choicesDigest(f.Project) || got.Chosen["2"].Mode != mode {
			t.Errorf("mode %d comes back as %v in\n%s", mode, got.Chosen["2"], choicesDigest(got.Project))
		}
	}
}

func TestAnExportWhoseRowsWereSortedKeepsItsWays(t *testing.T) {
	f := mustParse(t, fixture(t, "choices.maoa"))
	data, _ := encode(".csv", f)
	lines := strings.Split(string(data), "\n")
	lines[2], lines[3] = lines[3], lines[2]
	got := mustParse(t, strings.Join(lines, "\n"))
	if choicesDigest(got.Project) != choicesDigest(f.Project) || !statedWithChoices(t, got).Equal(f.Timetable) {
		t.Errorf("it comes back as\n%s", choicesDigest(got.Project))
	}
}

func TestAnExportSaysWhoDoesWhatAndLoadsThem(t *testing.T) {
	f := mustParse(t, fixture(t, "choices.maoa"))
	data, _ := encode(".csv", f)
	for _, want := range []string{
		"Work,Way,Chosen way,Chosen people,Fixed way,Fixed people", ",Ann as Welder;Ben as Welder,,Ben as Welder",
		",By hand,Hired rig,Ann as Fitter,", "2,Fit,,8h,,Fitter;Budget[500],", "48h,,Painter[2],,Painter[2]", "Budget,900,,yes",
	} {
		if !strings.Contains(string(data), want) {
			t.Errorf("%s is not in\n%s", want, data)
		}
	}
	data, _ = encode(".xlsx", f)
	book, err := excelize.OpenReader(bytes.NewReader(data))
	if err != nil {
		t.Fatal(err)
	}
	rows, _ := book.GetRows("Resource load")
	var busy []string
	for _, row := range rows[1:] {
		if row[3] != "0" || row[0] == "Budget" {
			busy = append(busy, strings.Join(row[:4], " "))
		}
	}
	if want := []string{
		"Ann 2027-03-01 08:00 2027-03-03 17:00 1", "Ben 2027-03-01 08:00 2027-03-02 17:00 1",
		"Painter 2027-03-04 08:00 2027-03-08 17:00 2",
	}; !slices.Equal(busy, want) {
		t.Errorf("the loads are %q", busy)
	}
}

func TestMSProjectXMLKeepsWhatWasChosen(t *testing.T) {
	eachFileWithChoices(t, true, withoutOverlaps, func(seed uint64, f *File) {
		got, resolved := roundTrip(t, ".xml", f), f.Project.Resolved(f.Timetable)
		if !statedTimetable(t, got).WithChoicesOf(f.Timetable).Equal(f.Timetable) || len(got.Notes) > 0 {
			t.Errorf("seed %d comes back changed, with the notes %q", seed, got.Notes)
		}
		for row, a := range got.Project.Activities {
			if want := resolved.Activities[row]; a.Duration != want.Duration || !slices.Equal(a.Demands, want.Demands) {
				t.Errorf("seed %d: %s needs %v, want %v", seed, a.Label(), a.Demands, want.Demands)
			}
		}
		omitted := Omissions("plan.xml", f.Project)
		if len(omitted) != 1 || len(got.Project.Resources) != len(resolved.Resources)-1 {
			t.Errorf("seed %d: the stock is kept, or the omissions are %q", seed, omitted)
		}
	})
}
