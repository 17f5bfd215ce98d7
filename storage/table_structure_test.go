package storage

import (
	"strings"
	"testing"
)

// mapped reads a table with its columns given, so that only the cells and rows are under test.
func mapped(t *testing.T, columns, content string) (*File, error) {
	t.Helper()
	source, err := Parse([]byte(content))
	if err != nil {
		t.Fatal(err)
	}
	source.Table.SetHeader(0)
	source.Table.Columns = nil
	for name := range strings.SplitSeq(columns, ",") {
		source.Table.Columns = append(source.Table.Columns, Field(name))
	}
	return source.Plan()
}

// wantTable checks the plan from a table whose headings are the fields' own names, perhaps with a unit or
// a number after a colon.
func wantTable(t *testing.T, content, want string, notes ...string) *File {
	t.Helper()
	headings, rows, _ := strings.Cut(content, "\n")
	var fields []string
	for heading := range strings.SplitSeq(headings, ",") {
		field, _, _ := strings.Cut(heading, ":")
		fields = append(fields, field)
	}
	f, err := mapped(t, strings.Join(fields, ","), strings.ReplaceAll(headings, ":", " ")+"\n"+rows)
	if err != nil {
		t.Fatalf("%s: %v", content, err)
	}
	wantDigest(t, content, f, want)
	wantNotes(t, f, notes...)
	return f
}

func quoted(cell string) string { return `"` + strings.ReplaceAll(cell, `"`, `""`) + `"` }

func TestLinksAsPeopleWriteThem(t *testing.T) {
	for rows, cells := range map[string]map[string]string{
		"1,Dig,2\n2,\"Pour, level\",2\n3,Cure and dry,2\n": {
			"1, 2": "1;2", "1 2 3": "1;2;3", "1/3": "1;3", "1 and 3": "1;3", "1, 2 & 3": "1;2;3", "1\n2": "1;2",
			"[1, 2]": "1;2", "['1', '3']": "1;3", "[]": "", "0": "", "none": "", "2.0": "2", "1.0, 3.0": "1;3",
			"1-3": "1;2;3", "1..3": "1;2;3", "1 to 3": "1;2;3", "1-2-3": "1;2;3", "1.3": "1;3", "1，2、3": "1;2;3",
			"１ＳＳ＋２": "1SS+2d", "all above": "1;2;3", "previous": "3", "1-3, 2SS": "1FS-3d;2SS", "1SS-3": "1SS-3d", "dig": "1", "Dig, Pour, level": "1;2", "Dig and Cure and dry": "1;3", "Task 2": "2", "#2": "2",
			"1 - Dig": "1", "Dig (1)": "1", "3-1": "3FS-1d", "1+2": "1FS+2d", "1SS 2FF": "1SS;2FF",
			"1EA+1 Tag": "1FS+1d", "2AA": "2SS", "1DD-2 jours": "1SS-2d", "1ОН+1 день": "1FS+1d",
			"1 (SS+2)": "1SS+2d", "1 (SS, 2), 2": "1SS+2d;2", "1: FF 3": "1FF+3d", "SS 2": "2SS",
			"1FS + 50%": "1FS+1d", "1SS -1 working day": "1SS-1d", "2 (start-to-start)": "2SS",
		},
		"A,Dig,2\nB,Pour,2\nE,Cure,2\n": {
			"AB": "A;B", "ABE": "A;B;E", "a b": "A;B", "A B E": "A;B;E", "A-B": "A;B", "A+E": "A;E", "A–E": "A;B;E", "ASS": "ASS",
		},
		"1,Design,2\n2,Review,2\n3,Design review,1\n": {"Design, Review": "1;2", "design  review": "3"},
		"T-001,Dig,2\nT-002,Pour,2\n":                 {"T-001 T-002": "T-001;T-002", "2": "T-002", "t-001SS+1": "T-001SS+1d"},
	} {
		for cell, want := range cells {
			f, err := mapped(t, "ID,Name,Duration,Predecessors", "ID,Name,Duration,Predecessors\n"+rows+"9,Last,1,"+quoted(cell))
			if err != nil {
				t.Errorf("%q: %v", cell, err)
				continue
			}
			last := f.Project.Activities[len(f.Project.Activities)-1]
			if got := f.Project.Calendar.FormatLinks(last.Predecessors); got != want {
				t.Errorf("%q is read as %q, want %q", cell, got, want)
			}
		}
	}
}

func TestLinksInColumnsRowsAndTablesOfTheirOwn(t *testing.T) {
	const want = "1|A|4d||\n2|B|3d||\n3|C|2d|1SS+1d;2|\n"
	for _, content := range []string{
		"ID,Name,Duration,Predecessors:1,Predecessors:2\n1,A,4\n2,B,3\n3,C,2,1SS+1,2\n",
		"ID,Name,Duration,Predecessors,Link type,Lag:hours\n1,A,4\n2,B,3\n3,C,2,1;2,SS;FS,8;0\n",
		"ID,Name,Duration,Predecessors,Link type,Lag\n1,A,4\n3,C,2,1,Start to Start,1\n2,B,3\n3,C,2,2,FS,0\n",
		"ID,Name,Duration,Predecessors\n1,A,4\n2,B,3\n3,C,2,1SS+1\n,,,2\n",
		"ID,Name,Duration,Successors\n1,A,4,3SS+1\n2,B,3,3\n3,C,2,End\n",
		"ID,Name,Duration\n1,A,4\n2,B,3\n3,C,2\n\nFrom,To,Type,Lag\nA,C,SS,1\n2,3\n",
		"ID,Name,Duration\n1,A,4\n2,B,3\n3,C,2\npred_task_id,task_id,pred_type,lag_hr_cnt\n" +
			"Predecessor,Successor,Relationship Type,Lag(d)\n1,3,PR_SS,1\n2,3,FS,0\n",
	} {
		if strings.Contains(content, "Start to Start") {
			wantTable(t, content, "1|A|4d||\n3|C|2d|1SS+1d;2|\n2|B|3d||\n", "joined")
		} else {
			wantTable(t, content, want)
		}
	}
}

func TestActivitiesOnArrows(t *testing.T) {
	wantTable(t, "ID,From node,To node,Duration\nA,1,2,3\nB,1,3,2\nC,2,3,0\nD,3,4,1\n",
		"A||3d||\nB||2d||\nC||0d|A|\nD||1d|B;C|\n")
	wantTable(t, "From node,To node,Duration\n1,2,3\n2,3,1\n", "1|1-2|3d||\n2|2-3|1d|1|\n")
	wantTable(t, "Name,Duration\n1-2,3\n1-3,2\n2-3,1\n", "1|1-2|3d||\n2|1-3|2d||\n3|2-3|1d|1|\n", "two events")
}

func TestLinksInATableWithoutIDs(t *testing.T) {
	const headings = "Name,Duration,Predecessors\n"
	wantTable(t, headings+"A,1\n,,\nB,6\nC,2\nD,3,3\n", "1|A|1d||\n3|B|6d||\n4|C|2d||\n5|D|3d|3|\n", "blank")
	wantTable(t, headings+"A,1\n\nB,6,1\n\nC,2,2\n", "1|A|1d||\n2|B|6d|1|\n3|C|2d|2|\n", "not counting")
	wantTable(t, headings+"A,1\nB,6,2\nC,2,3\n", "2|A|1d||\n3|B|6d|2|\n4|C|2d|3|\n", "as the sheet")
	wantTable(t, "ID,"+headings+"X,A,1\nY,B,6,1\n", "1|A|1d||\n2|B|6d|1|\n", "do not match the IDs")
	wantTable(t, headings+"10,1\n20,6,10\n", "10|10|1d||\n20|20|6d|10|\n")
	wantTable(t, "Outline number,"+headings+"1,P\n1.1,A,1\n1.2,B,1,1.1\n2,C,1\n3,D,1,2\n",
		"1|P|0d||\n 1.1|A|1d||\n 1.2|B|1d|1.1|\n2|C|1d||\n3|D|1d|2|\n")
}

func TestALostLinkComesFirstAndManyRefuseTheTable(t *testing.T) {
	const rows = "ID,Name,Duration,Predecessors\n1,A,0.333\n2,B,1,1\n"
	for cell, cause := range map[string]string{"7": "no activity “7”", "TBD": "TBD", "#N/A": "#N/A"} {
		f := wantTable(t, rows+"3,C,1,"+cell, "1|A|160m||\n2|B|1d|1|\n3|C|1d||\n")
		if first := f.Notes[0]; !strings.Contains(first, "a link was lost") || !strings.Contains(first, cause) {
			t.Errorf("the report begins with %q", first)
		}
	}
	wantTable(t, "ID,Duration,Predecessors:1,Predecessors:2\n1,1\n2,1,1,7\n", "1||1d||\n2||1d|1|\n", "a link was lost")
	_, err := mapped(t, "ID,Name,Duration,Predecessors", rows+"3,C,1,7;8")
	if err == nil || !strings.Contains(err.Error(), "2 of the column's 3 links") || !strings.Contains(err.Error(), "--column") {
		t.Errorf("a column of lost links gives %v", err)
	}
}

func TestDurationsAsPeopleWriteThem(t *testing.T) {
	for cell, want := range map[string]string{
		"2 working days": "2d", "3 Tage": "3d", "2 个工作日": "2d", "1,5 semaines": "7.5d", "3 days?": "3d", "~2": "2d",
		"2 months": "40d", "1w 2d": "7d", "1:30": "1.5h", "2h30": "2.5h", "PT16H0M0S": "2d", "3-5 days": "5d", "2-4-9": "4d",
		"1 1/2 days": "1.5d", "½": "4h", "5 days (estimate)": "5d", "3 day(s)": "3d", "7 calendar days": "7ed",
		"TBD": "0d", "soon": "0d", "３日": "3d",
	} {
		wantTable(t, "Name,Duration\nA,1\nB,"+quoted(cell), "1|A|1d||\n2|B|"+want+"||\n")
	}
	for content, want := range map[string]string{
		"Name,Duration:(months)\nA,2":                    "40d",
		"Name,Duration:[Std.]\nA,2":                      "2h",
		"Name,Optimistic:(a),Duration:(m)\nA,1,2":        "2d",
		"Name,Duration:day(s)\nA,2":                      "2d",
		"Name,Duration\nA,57600":                         "2d",
		"Name,Duration,Duration unit\nA,2,weeks":         "10d",
		"Name,Optimistic,Duration,Pessimistic\nA,1,2,9":  "2d",
		"Name,Optimistic,Pessimistic\nA,1,9":             "5d",
		"Name,Duration,Milestone\nA,,yes":                "0d",
		"Name,Duration\nA,2\nTotal days,2\nGrand total,": "2d",
	} {
		wantTable(t, content, "1|A|"+want+"||\n")
	}
	wantTable(t, "Name,Work,Resources\nA,80,Painter[2]", "1|A|5d||Painter[2]\nPainter=2\n", "shared among")
}

func TestNeedsAsPeopleWriteThem(t *testing.T) {
	for cell, want := range map[string]string{
		"Ann & Bob": "Ann;Bob", "R&D": "R&D", "Ann <ann@example.org>": "Ann", "['Ann', 'Bob']": "Ann;Bob",
		"{'Ann': 1, 'Crew': 2}": "Ann;Crew[2]", "{}": "",
		"Crew (2)": "Crew[2]", "Crew x2": "Crew[2]", "3 Masons": "Masons[3]", "Bob (50%)": "Bob[0.5]", "Crew 2": "Crew 2",
		"Bob,Concrete[12 m3],Travel[$500.00]": "Bob", "TBD": "", "Unassigned": "",
	} {
		f, err := mapped(t, "Name,Duration,Resources", "Name,Duration,Resources\nA,1,Ann\nB,1,"+quoted(cell))
		if err != nil {
			t.Fatalf("%q: %v", cell, err)
		}
		if !strings.Contains(digest(f.Project), "2|B|1d||"+want+"\n") {
			t.Errorf("%q gives\n%s", cell, digest(f.Project))
		}
	}
	wantTable(t, "Name,Duration,Resources\nA,1,Ann[50%]", "1|A|1d||Ann[0.5]\nAnn=1\n")
	wantTable(t, "Name,Duration,Resources:1,Resources:2,Units\nA,1,Crew,Van,3", "1|A|1d||Crew[3];Van\nCrew=3\nVan=1\n")
	wantTable(t, "Name,Duration,Resources\nA,1,2\nB,1,4", "1|A|1d||Resources[2]\n2|B|1d||Resources[4]\nResources=4\n")
	wantTable(t, "Name,Duration\nA,1\nB,1\nID,Name,Type,Max Units\n1,Crew,Work,300%\n2,Sand,Material\n"+
		"Task Name,Resource Name,Units\nA,Crew,200%\nA,Sand,4\nB,Crew,100%\n",
		"1|A|1d||Crew[2]\n2|B|1d||Crew\nCrew=3\n", "“Sand” was dropped")
}

func TestOutlinesAsPeopleMakeThem(t *testing.T) {
	const want = "1|Base|0d||\n 2|Dig|3d||\n 3|Pour|2d||\n4|Top|0d||\n 5|Roof|1d||\n"
	for _, content := range []string{
		"ID,Name,Duration\n1,Base,5\n2,  Dig,3\n3,  Pour,2\n4,Top,1\n5,  Roof,1\n",
		"ID,Name,Duration\n1,Base\n2,Dig,3\n3,Pour,2\n4,Top\n5,Roof,1\n",
		"ID,Name,Duration,Parent\n2,Dig,3,1\n1,Base\n4,Top,,0\n5,Roof,1,top\n3,Pour,2,Base\n",
	} {
		wantTable(t, content, want)
	}
	const made = "N1|Base|0d||\n A1|Dig|3d||\n A2|Pour|2d||\nN2|Top, east|0d||\n A3|Roof|1d||\n"
	for _, content := range []string{
		"ID,Name,Duration,Section\nA1,Dig,3,Base\nA3,Roof,1,\"Top, east\"\nA2,Pour,2,Base\n",
		"ID,Name,Duration,Section\nA1,Dig,3,Base\nA2,Pour,2\nA3,Roof,1,\"Top, east\"\n",
		"ID,Name,Duration\nBase,,5\n  A1,Dig,3\n  A2,Pour,2\n\"Top, east\",,1\n  A3,Roof,1\n",
		"ID,Name,Duration\nBase\nA1,Dig,3\nA2,Pour,2\n\"Top, east\"\nA3,Roof,1\nPrinted in March\n",
	} {
		wantTable(t, content, made)
	}
	wantTable(t, "ID,Name,Duration\n1,Boat,5\n1.1,Sand,2\n1.2,Paint,3\n", "1|Boat|0d||\n 1.1|Sand|2d||\n 1.2|Paint|3d||\n")
}

func TestChanceSignsMakeNoPhase(t *testing.T) {
	wantTable(t, "Name,Duration\nA,1\n B,2\nC,3\n", "1|A|1d||\n2|B|2d||\n3|C|3d||\n")
	wantTable(t, "Name,Duration,Predecessors\nGo\nA,2,Go\n", "1|Go|0d||\n2|A|2d|1|\n")
	wantTable(t, "ID,Duration,Predecessors\n1,2\n1.1,3,1\n", "1||2d||\n1.1||3d|1|\n")
	wantTable(t, "Name,Duration,Outline number\nA,1,P.1\nB,2,P.1\nC,3,P.1.2\n", "1|A|1d||\n2|B|2d||\n3|C|3d||\n")
	wantTable(t, "ID,Name,Duration,Parent\n1,A,1,2\n2,B,1,1\n", "1|A|0d||\n 2|B|1d||\n", "form a loop")
}
