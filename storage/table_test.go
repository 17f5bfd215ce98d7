package storage

import (
	"errors"
	"strings"
	"testing"
	"time"
	"unicode/utf16"

	"github.com/xuri/excelize/v2"

	"maoa/solver/project"
)

const shed = "1|Béton|3d||Crew[2]\n2|Walls, north|1.5d|1|Crew[2];Crane[0.5]\n3|Roof|2d|1;2SS+1d|Crane\n4|Done|0d|3|\nCrew=2\nCrane=1\n"

func utf16Text(text string, littleEndian bool) string {
	var out []byte
	for _, unit := range utf16.Encode([]rune(text)) {
		if out = append(out, byte(unit>>8), byte(unit)); littleEndian {
			out[len(out)-2], out[len(out)-1] = byte(unit), byte(unit>>8)
		}
	}
	return string(out)
}

func TestEverySpellingGivesTheCleanFilesPlan(t *testing.T) {
	clean := fixture(t, "shed.csv")
	for name, content := range map[string]string{
		"clean": clean, "BOM and CRLF": "\ufeff" + strings.ReplaceAll(clean, "\n", "\r\n"),
		"UTF-16": utf16Text("\ufeff"+clean, true), "UTF-16 big-endian, unmarked": utf16Text(clean, false),
		"Windows-1252": strings.ReplaceAll(clean, "é", "\xe9"), "sep line": "sep=,\n" + clean,
		"title, padding and a total": "Shed plan,,,,\nPrinted 2027,,,,\n,,,,\n" + strings.NewReplacer("3,Roof", ",,,,\n 3 , Roof ", "\n\n", "\nTotal,,6.5d,,\n,,,,\n").Replace(clean),
		"semicolons and decimal commas": "ID;Name;Duration;Predecessors;Resources\n1;Béton;3;;Crew[2]\n2;Walls, north;1,5;1;\"Crew[2];Crane[0,5]\"\n" +
			"3;Roof;2;\"1;2SS+1\";Crane\n4;Done;0;3;\n",
		"MS Project": "Resource_Names\tPredecessors\tTASK_NAME\tid\tDuration\nCrew[200%]\t\tBéton\t1\t3 days?\nCrew[200%],Crane[50%]\t1\tWalls, north\t2\t12 hrs\n" +
			"Crane\t1,2SS+1 day\tRoof\t3\t0.4 wks\n\t3\tDone\t4\t0 days\n",
		"by name, unit in the heading": "Activity,Duration (hours),Depends on,Needs\nBéton,24,-,Crew[2]\n\"Walls, north\",12,béton,crew[2];Crane[.5]\n" +
			"Roof,16,\"Béton;Walls, north SS+8\",Crane\nDone,0,Roof,\n",
		"a column for each resource": "No,Task,Days,After,Crew,Crane\n1,Béton,3,,2,\n2,\"Walls, north\",1.5,1,2,0.5\n3,Roof,2,1;2SS+1d,0,1\n4,Done,0,3,,\n,Capacity,,,2,1\n",
		"GanttProject": "ID,Name,Duration,Predecessors,Outline number,Resources,Assignments\n1,Béton,3,,1,Crew,7:200.00\n2,\"Walls, north\",1.5,1,2,Crew;Crane,7:200.00;8:50.00\n" +
			"3,Roof,2,1-FS>P0D;2-SS=P1D,3,Crane,8:100.00\n4,Done,0,3,4,,\n\n\nID,Name,e-mail,Phone,Default role\n7,Crew,,,Default:0\n8,Crane,,,Default:0\n",
		"a stray byte in UTF-8": clean + "# \xa9\n", "an exponent": strings.Replace(clean, "1.5d", "1.5E+00", 1),
		"a row of units, and the label last": "Crew,Crane,After,Duration,Remark,Task,No\n,,,(h),,,\n2,,,24,a,Béton,1\n2,0.5,1,12,b,\"Walls, north\",2\n" +
			",1,1;2SS+1d,16,c,Roof,3\n,,3,0,d,Done,4\n2,1,,,e,Capacity,\n",
		"units for other columns": strings.Replace(clean, "\n", "\n,,,(text),(text)\n", 1),
		"floats for IDs":          strings.NewReplacer("\n1,", "\n1.0,", ",3,\n", ",3.0,\n").Replace(clean),
	} {
		wantDigest(t, name, mustParse(t, content), shed)
	}
}

func TestWhatATableLeavesOpenIsReported(t *testing.T) {
	f := mustParse(t, "Name,Level,Duration,Predecessors,Resources,Cost\nPhase,1,9d,,Boss,5\n3\" pipe,2,0.333d,,Crew[3]\nCure,2,7 edays,2FS+50%,\nLater,1,,,\n")
	wantDigest(t, "the table", f, "1|Phase|0d||\n 2|3\" pipe|160m||Crew[3]\n 3|Cure|7ed|2FS+80m|\n4|Later|0d||\nBoss=1\nCrew=3\n")
	wantNotes(t, f, "“Phase” (1): its resources (Boss) were dropped", "was rounded to whole minutes",
		"lag of +50%", "“Later” (4): it has no duration", "no capacity is given for “Crew”; it was set to its largest single demand, 3")
}

func TestDatesAreReadOnlyInAnOrderThatIsCertain(t *testing.T) {
	startOf := func(order DateOrder, dates ...string) (string, error) {
		source, _ := Parse([]byte("Name;Duration;Start\nA;1d;" + strings.Join(dates, "\nB;1d;")))
		source.Table.DateOrder = order
		f, err := source.Plan()
		if err != nil {
			return "", err
		}
		return project.FormatDate(f.Project.Calendar.Start, project.Start), nil
	}
	for want, dates := range map[string][]string{
		"2027-03-04": {"03/04/2027", "03/25/2027"}, "2027-04-03": {"03.04.27", "25.04.27"}, "2027-03-04 09:30": {"Thu 3/4/27 9:30 AM"}, "2027-04-04": {"4/4/2027"},
		"2027-03-01 12:00": {"46447.5", "46450"},
	} {
		if got, err := startOf("", dates...); got != want {
			t.Errorf("%v starts on %s, %v; want %s", dates, got, err, want)
		}
	}
	if _, err := startOf("", "03/04/2027"); !errors.Is(err, ErrAmbiguousDate) {
		t.Errorf("an ambiguous date gives %v", err)
	}
	if got, _ := startOf(DayFirst, "03/04/2027"); got != "2027-04-03" {
		t.Errorf("told the order, it gives %s", got)
	}
}

func TestAFinishWithoutATimeIncludesItsDay(t *testing.T) {
	for _, clock := range []string{"", " 00:00:00", " 0:00"} {
		wantDigest(t, clock, mustParse(t, "Name,Start,Finish\nA,2027-03-01"+clock+",2027-03-03"+clock), "1|A|3d||\n")
	}
}

func TestAWorkbookAsPeopleMakeIt(t *testing.T) {
	book := excelize.NewFile()
	clock, _ := book.NewStyle(&excelize.Style{CustomNumFmt: new("[h]:mm")})
	_, newErr := book.NewSheet("Plan")
	errs := []error{newErr, book.SetCellValue("Sheet1", "A1", "Read me first")}
	for cell, row := range map[string][]any{
		"B1": {"Shed"}, "B3": {"ID", "Task", "Duration", "Predecessors", "Start"},
		"B4": {1, "=Dig", 0.1 + 0.2, nil, time.Date(2027, 3, 4, 0, 0, 0, 0, time.UTC)}, "B6": {2, "Pour", 1.25, 1},
	} {
		errs = append(errs, book.SetSheetRow("Plan", cell, &row))
	}
	errs = append(errs, book.SetCellStyle("Plan", "D6", "D6", clock))
	data, err := book.WriteToBuffer()
	if err := errors.Join(append(errs, err)...); err != nil {
		t.Fatal(err)
	}
	f := mustParse(t, data.String())
	wantDigest(t, "the workbook", f, "1|=Dig|2.4h||\n2|Pour|3.75d|1|\n")
	wantNotes(t, f, "“Sheet1” was not imported", "earliest date, 2027-03-04")
}

func TestTheMappingCanBeCorrected(t *testing.T) {
	source, _ := Parse([]byte("Verk;Kesto;Kran\nHeben;2;1\n"))
	if _, err := source.Plan(); err == nil {
		t.Fatal("unknown headings are accepted")
	}
	source.Table.Columns = []Field{"Name", "Duration", "One resource"}
	f, err := source.Plan()
	if err != nil {
		t.Fatal(err)
	}
	wantDigest(t, "mapped", f, "1|Heben|2d||Kran\nKran=1\n")
}
