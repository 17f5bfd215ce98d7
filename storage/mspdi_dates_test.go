package storage

import (
	"slices"
	"strings"
	"testing"

	"maoa/solver"
	"maoa/solver/project"
)

const (
	manual   = "<Manual>1</Manual>"
	inactive = "<Active>0</Active>"
)

func TestANeedFollowsItsWork(t *testing.T) {
	var m msPlan
	m.pool("Crew", 3)
	m.task(40, during("01", "05")).with(inHours("Work", 80))
	m.task(40, during("01", "05")).with(inHours("Work", 48), inHours("OvertimeWork", 8))
	m.task(40, during("01", "05")).with(inHours("Work", 8), during("01", "01"))
	m.task(40, during("01", "05")).with(during("01", "02"))
	m.task(48).with(inHours("Work", 8))
	m.task(8).with(inHours("Work", 0))
	m.task(0).with(inHours("Work", 0))
	m.task(40, during("01", "05"), percent(50)).with(inHours("Work", 40), inHours("RemainingWork", 40))
	f := mustParse(t, m.String())
	wantDigest(t, "work", f, `1||5d||Crew[2]
2||5d||Crew
3||5d||Crew[0.2]
4||5d||Crew[0.4]
5||6d||Crew[0.16]
6||1d||
7||0d||Crew
8||5d||Crew
Crew=3
`)
	wantNotes(t, f, "activity 1: its need for “Crew” is 2, which follows the assignment's work",
		"activity 3: its assignment of “Crew” covers only part", "activity 6: its assignment of “Crew” has no work")
}

func TestUnitsStandInAFileThatWritesNoWork(t *testing.T) {
	var m msPlan
	m.pool("Crew", 3)
	m.task(8).with(inHours("Work", 0), element("Units", 2))
	wantDigest(t, "no work", mustParse(t, m.String()), "1||1d||Crew[2]\nCrew=3\n")
}

func TestASplitTaskKeepsItsDatesAndItsWork(t *testing.T) {
	var m msPlan
	m.person("Ann")
	m.task(16, during("01", "04")).with(inHours("Work", 16))
	m.task(8, during("05", "05"), after(1))
	f := mustParse(t, m.String())
	wantDigest(t, "split", f, "1||4d||Ann[0.5]\n2||1d|1|\nAnn=1\n")
	wantNotes(t, f, "activity 1: it is split")
}

func TestFixedDatesWinOverLinksAsTheyDoInTheFile(t *testing.T) {
	var m msPlan
	m.task(40, during("01", "05"))
	m.task(8, after(1), during("03", "03"), manual)
	m.task(8, after(1), during("04", "04"), msConstraint(2, "04 08:00"))
	m.task(8, after(1), during("02", "02"), msConstraint(7, "02 17:00"))
	m.task(8, after(1), during("08", "08"), msConstraint(2, "04 08:00"))
	m.task(8, after(1), during("09", "09"), element("Priority", 1000))
	m.task(8, after(1), during("01", "01")) // stale, and MS Project would work it out afresh
	m.task(40, during("10", "11"), manual)
	f := mustParse(t, m.String())
	wantDates(t, f,
		"1 Mon 03-01 08:00 to Fri 03-05 17:00",
		"2 Wed 03-03 08:00 to Wed 03-03 17:00",
		"3 Thu 03-04 08:00 to Thu 03-04 17:00",
		"4 Tue 03-02 08:00 to Tue 03-02 17:00",
		"5 Mon 03-08 08:00 to Mon 03-08 17:00",
		"6 Tue 03-09 08:00 to Tue 03-09 17:00",
		"7 Mon 03-08 08:00 to Mon 03-08 17:00",
		"8 Wed 03-10 08:00 to Thu 03-11 17:00")
	for row, a := range f.Project.Activities {
		if a.FirmPin != slices.Contains([]int{1, 2, 3}, row) {
			t.Errorf("%s has a firm pin: %t", a.Label(), a.FirmPin)
		}
	}
	wantNotes(t, f, "activity 2: its date in the file breaks its link from activity 1",
		"activity 5: in the file its links overrun", "activity 6: its priority of 1000")
}

func TestALateStartIsHeldUnlessLevellingExplainsIt(t *testing.T) {
	var m msPlan
	m.person("Ann")
	m.task(16, during("01", "02")).by(1)
	m.task(8, during("08", "08"), after(1))
	m.task(8, during("09", "09"), after(2))
	m.task(8, during("03", "03")).by(1)
	m.task(8, during("10", "10"), element("LevelingDelay", 4800))
	m.task(8, during("04", "04"), msLink(1, 0, 9600, 7))
	wantDigest(t, "late starts", mustParse(t, m.String()), `1||2d||Ann
2||1d|1||from 2027-03-08 08:00
3||1d|2|
4||1d||Ann
5||1d||
6||1d|1FF+2d|
Ann=1
`)
}

func TestAManualSummaryHoldsItsTasks(t *testing.T) {
	var m msPlan
	m.task(40, during("08", "12"), manual)
	m.task(8, during("08", "08"), element("OutlineLevel", 2))
	wantDigest(t, "manual summary", mustParse(t, m.String()), "1||0d|||from 2027-03-08 08:00\n 2||1d||\n")
}

func TestTasksBeforeTheProjectsStartKeepTheirDates(t *testing.T) {
	var m msPlan
	m.task(8, msConstraint(2, "02 08:00"))
	m.task(8, during("03", "03"), after(1))
	m.task(8)
	m.task(8, msLink(1, 3, 0, 7), during("08", "08"))
	m.task(8, during("01", "01"), percent(100))
	m.pool("Crane", 1, march("AvailableFrom", "09 00:00"))
	m.task(8, during("03", "03"), after(1)).by(1)
	late := strings.Replace(m.String(), march("StartDate", "01 08:00"), march("StartDate", "08 08:00"), 1)
	wantDates(t, mustParse(t, late),
		"1 Tue 03-02 08:00 to Tue 03-02 17:00",
		"2 Wed 03-03 08:00 to Wed 03-03 17:00",
		"3 Mon 03-08 08:00 to Mon 03-08 17:00",
		"4 Mon 03-08 08:00 to Mon 03-08 17:00",
		"5 Mon 03-01 08:00 to Mon 03-01 17:00",
		"6 Tue 03-09 08:00 to Tue 03-09 17:00")
}

func TestLinksPassThroughInactiveTasksUnlessTheDatesSayOtherwise(t *testing.T) {
	var m msPlan
	m.task(16, during("01", "02"))
	m.task(40, inactive, msLink(1, 1, 4800, 7), after(3))
	m.task(40, inactive, after(2))
	m.task(8, after(3), during("04", "04"))
	m.task(8, after(3), during("01", "01"))
	m.task(8, msLink(2, 0, 0, 7))
	f := mustParse(t, m.String())
	wantDigest(t, "inactive", f, "1||2d||\n4||1d|1FS+1d|\n5||1d||\n6||1d|1FF+1d|\n")
	wantNotes(t, f, "activity 4: it follows the inactive task", "activity 5: its link from the inactive task")
}

func TestLagsOfBothKindsAddUpThroughAnInactiveTask(t *testing.T) {
	const elapsedWeek, workingDay = 7 * 14400, 4800
	var m msPlan
	m.task(8)
	m.task(8, inactive, msLink(1, 1, elapsedWeek, 8))
	m.task(8, msLink(2, 1, workingDay, 7))
	wantDigest(t, "lags", mustParse(t, m.String()), "1||1d||\n3||1d|1FS+6d|\n")
}

func TestAResourceIsAvailableBetweenItsDatesOrStaysForItsWork(t *testing.T) {
	var m msPlan
	window := march("AvailableFrom", "08 00:00") + march("AvailableTo", "10 00:00")
	m.pool("Crane", 1, window)
	m.pool("Hoist", 1, window)
	m.pool("Van", 1, element("AvailableFrom", "1984-01-01T00:00:00"), element("AvailableTo", "2149-12-31T23:59:00"))
	m.pool("Nobody", 0)
	m.task(24).by(1)
	m.task(16).by(2)
	m.task(16, after(2)).by(2)
	m.task(8).by(3, 4)
	f := mustParse(t, m.String())
	wantDates(t, f,
		"1 Mon 03-08 08:00 to Wed 03-10 17:00",
		"2 Mon 03-08 08:00 to Tue 03-09 17:00",
		"3 Wed 03-10 08:00 to Thu 03-11 17:00",
		"4 Mon 03-01 08:00 to Mon 03-01 17:00")
	wantNotes(t, f, "“Hoist” is available only until 2027-03-10", "“Nobody” has work but no capacity")
	if crane, van := f.Project.Resources[0], f.Project.Resources[2]; crane.Capacity != 0 || len(van.Changes) > 0 {
		t.Errorf("the resources are %v and %v", crane, van)
	}
	f.Project.Resources[0].Capacity = project.One
	if levelled, _ := solver.For(f.Project).Level(); levelled[0].Start.Clock().Day() != 8 {
		t.Errorf("once it stays, the crane also comes early, on %s", levelled[0].Start.Clock())
	}
}

func TestTimeZonesAndNullDatesMoveNothing(t *testing.T) {
	for _, null := range []string{"0001-01-01T00:00:00", "1899-12-30T00:00:00", "1970-01-01T01:00:00", "9999-12-31", "NA"} {
		for _, zone := range []string{"+01:00", "-0800", ".000+05:30", "Z"} {
			var m msPlan
			m.task(8, m.base("Late", msDay(2, "10:00:00"+zone, "18:00:00"+zone)),
				element("Start", "2027-03-01T10:00:00", zone), element("Deadline", null), element("ActualStart", null),
				element("ConstraintType", 2), element("ConstraintDate", null))
			f := mustParse(t, m.String())
			wantDigest(t, null+zone, f, "1||1d||\n")
			wantDates(t, f, "1 Mon 03-01 10:00 to Mon 03-01 18:00")
		}
	}
}
