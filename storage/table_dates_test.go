package storage

import (
	"errors"
	"strings"
	"testing"

	"maoa/solver"
	"maoa/solver/project"
)

// earliestDays writes each row's duration, and its first and last days by links and limits alone.
func earliestDays(t *testing.T, f *File) string {
	t.Helper()
	p := f.Project
	timetable, err := solver.For(p).Earliest()
	if err != nil {
		t.Fatal(err)
	}
	var rows []string
	for row, booked := range timetable {
		first, last := booked.Start.Clock().Format("Jan 2"), max(booked.Start, booked.Finish-1).Clock().Format("Jan 2")
		if !p.Calendar.Dated {
			first, last = p.Calendar.FormatTime(booked.Start, project.Start), p.Calendar.FormatTime(booked.Finish, project.Start)
		}
		rows = append(rows, duration(&p.Calendar, p.Activities[row])+" "+first+"-"+last)
	}
	return strings.Join(rows, ", ")
}

const (
	measuredHeadings = "Name,Duration,Start,Finish,Predecessors\n"
	exportHeadings   = "Name,Duration,Predecessors,Start,Finish,Delay (days),Not before,Pinned start\n"
)

// 1 March 2027 is a Monday.
func TestADatedTableKeepsItsDates(t *testing.T) {
	for name, c := range map[string]struct{ table, want, note string }{
		"calendar days": {
			measuredHeadings + "A,10,2027-03-01,2027-03-10,\nB,1w,2027-03-11,2027-03-17,1",
			"10d Mar 1-Mar 10, 7d Mar 11-Mar 17", "works every day",
		},
		"six days": {
			measuredHeadings + "A,7,2027-03-01,2027-03-08,\nB,5,2027-03-09,2027-03-13,1",
			"7d Mar 1-Mar 8, 5d Mar 9-Mar 13", "Monday to Saturday",
		},
		"Sunday to Thursday": {
			measuredHeadings + "A,5,2027-03-07,2027-03-11,\nB,2,2027-03-14,2027-03-15,1\nC,4,2027-03-16,2027-03-21,2",
			"5d Mar 7-Mar 11, 2d Mar 14-Mar 15, 4d Mar 16-Mar 21", "Sunday to Thursday",
		},
		"exclusive finishes": {
			measuredHeadings + "A,2,2027-03-01,2027-03-03,\nB,3,2027-03-03,2027-03-08,1",
			"2d Mar 1-Mar 2, 3d Mar 3-Mar 5", "the day after the last day",
		},
		"durations that are the finish less the start": {
			measuredHeadings + "A,2,2027-03-01,2027-03-03,\nB,1,2027-03-04,2027-03-05,1",
			"3d Mar 1-Mar 3, 2d Mar 4-Mar 5", "the dates were kept",
		},
		"half days and a holiday": {
			measuredHeadings + "A,4h,2027-03-01,2027-03-01,\nB,2,2027-03-01,2027-03-03,1\nC,1,2027-03-03,2027-03-05,2\n" +
				"D,4h,2027-03-05,2027-03-05,3\nE,5,2027-03-08,2027-03-12,4\nF,6,2027-03-15,2027-03-22,5",
			"4h Mar 1-Mar 1, 2d Mar 1-Mar 3, 2d Mar 3-Mar 5, 4h Mar 5-Mar 5, 5d Mar 8-Mar 12, 6d Mar 15-Mar 22",
			"“C” (3): its duration, 1d, does not fit",
		},
		"other hours": {
			measuredHeadings + "A,2,2027-03-01 09:00,2027-03-02 19:00,\nB,1,2027-03-03 09:00,2027-03-03 19:00,1",
			"2d Mar 1-Mar 2, 1d Mar 3-Mar 3", "09:00-13:00, 15:00-19:00",
		},
		"a weekend": {
			"Name,Start,Finish\nA,2027-03-05,2027-03-05\nB,2027-03-06,2027-03-07",
			"1d Mar 5-Mar 5, 2d Mar 6-Mar 7", "every day",
		},
		"starts that follow calendar days": {
			"Name,Duration,Start\nA,7,2027-03-01\nB,8,2027-03-08\nC,1,2027-03-16",
			"7d Mar 1-Mar 7, 8d Mar 8-Mar 15, 1d Mar 16-Mar 16", "every day",
		},
		"one row on a weekend": {
			measuredHeadings + "A,6,2027-03-01,2027-03-08,\nB,5,2027-03-09,2027-03-15,1\nC,1,2027-03-20,2027-03-20,2\n" +
				"D,6,2027-03-22,2027-03-29,3",
			"6d Mar 1-Mar 8, 5d Mar 9-Mar 15, 1d Mar 20-Mar 20, 6d Mar 22-Mar 29", "“C” (3): it begins or ends on a day off",
		},
		"later than its link": {
			measuredHeadings + "A,1,2027-03-01,2027-03-01,\nB,1,2027-03-10,2027-03-10,1\nC,0,2027-03-12,2027-03-12,2",
			"1d Mar 1-Mar 1, 1d Mar 10-Mar 10, 0d Mar 12-Mar 12", "later than its links require",
		},
		"sooner than its link": {
			measuredHeadings + "A,4,2027-03-01,2027-03-04,\nB,2,2027-03-02,2027-03-03,1\nC,1,2027-03-04,2027-03-04,2",
			"4d Mar 1-Mar 4, 2d Mar 2-Mar 3, 1d Mar 4-Mar 4", "“B” (2): its start breaks its link from “A” (1)",
		},
		"handing over on the day": {
			"Name,Start,Finish,Predecessors\nA,2027-03-01,2027-03-03,\nB,2027-03-03,2027-03-05,1",
			"2d Mar 1-Mar 2, 3d Mar 3-Mar 5", "its work ends the day before",
		},
		"only finishes": {
			measuredHeadings + "A,3,,2027-03-03,\nB,2,,2027-03-09,", "3d Mar 1-Mar 3, 2d Mar 8-Mar 9", "2027-03-01",
		},
		"under way, and forecast late": {
			"Name,Duration,Start,Finish,Remaining\nA,5,01-Mar-27 A,12-Mar-27,2", "5d Mar 1-Mar 12", "resumes in time",
		},
		"only a deadline": {
			"Name,Duration,Predecessors,Deadline\nA,5,,\nB,3,1,2027-03-10", "5d Mar 1-Mar 5, 3d Mar 8-Mar 10", "--start",
		},
		"a word for a date": {
			measuredHeadings + "A,1,2027-03-01,2027-03-01,\nB,2,TBD,soon,1", "1d Mar 1-Mar 1, 2d Mar 2-Mar 3", "“soon”",
		},
		"a finish before the start": {measuredHeadings + "A,2,2027-03-08,2027-03-02,", "2d Mar 8-Mar 9", "before its start"},
		"both dates in a cell": {
			"Name,Start,Finish\nA,1 Mar 2027 → 3 Mar 2027,", "3d Mar 1-Mar 3", "2027-03-01",
		},
		"midnights in another zone": {
			"Name,Start,Finish\nA,2027-02-28T23:00:00Z,2027-03-02T23:00:00Z", "3d Mar 1-Mar 3", "whole days",
		},
		"no year, over New Year": {
			"Name,Start,Finish\nA,28 Dec 2026,Dec 31\nB,Jan 4,Jan 5", "4d Dec 28-Dec 31, 2d Jan 4-Jan 5", "to be in 2026",
		},
		"months":   {"Name,Start,Finish\nA,Feb-27,Mar-27", "43d Feb 1-Mar 31", "whole months"},
		"quarters": {"Name,Start,Finish\nA,Q2 2027,2027-Q2", "65d Apr 1-Jun 30", "2027-04-01"},
		"years":    {"Name,Start,Finish\nA,2027,2027", "261d Jan 1-Dec 31", "whole years"},
		"an evening": {
			"Name,Start,Finish\nA,2027-03-01 18:00,2027-03-01 20:00", "2eh Mar 1-Mar 1", "outside working hours",
		},
		"times since the start": {"Name,Start,Finish\nA,0,2\nB,2,5", "2d 0d-2d, 3d 2d-5d", "not before"},
		"day numbers":           {"Name,Start,Finish\nA,Day 1,Day 2\nB,Day 3,Day 5", "2d 0d-2d, 3d 2d-5d", "numbers of the first"},
		"an export with a start moved": {
			exportHeadings + "A,1d,,2027-03-01 08:00,2027-03-01 17:00,0\nB,2d,1,2027-03-08,2027-03-03 17:00,0",
			"1d Mar 1-Mar 1, 2d Mar 8-Mar 9", "“B” (2): its start is later",
		},
		"an export with a finish typed": {
			exportHeadings + "A,1d,,2027-03-01 08:00,2027-03-03,0\nB,1d,1,2027-03-02 08:00,2027-03-02 17:00,0",
			"3d Mar 1-Mar 3, 1d Mar 4-Mar 4", "the dates were kept",
		},
		"an export with a duration cut": {
			exportHeadings + "A,1d,,2027-03-01 08:00,2027-03-03 17:00,0\nB,1d,1,2027-03-04 08:00,2027-03-04 17:00,0",
			"1d Mar 1-Mar 1, 1d Mar 2-Mar 2", "Monday to Friday",
		},
	} {
		t.Run(name, func(t *testing.T) {
			f := mustParse(t, c.table)
			if got := earliestDays(t, f); got != c.want {
				t.Errorf("got %s; want %s\n%q", got, c.want, f.Notes)
			}
			wantNotes(t, f, c.note)
		})
	}
}

func TestDatesThatLinksExplainNeedNoLimits(t *testing.T) {
	f := mustParse(t, measuredHeadings+"A,4h,2027-03-01,2027-03-01,\nB,1,2027-03-01,2027-03-02,1\n"+
		"C,0,2027-03-02,2027-03-02,2\nD,3,2027-03-05,2027-03-10,3FS+3d\nE,1,2027-03-09,2027-03-10,4FF")
	for _, a := range f.Project.Activities {
		if a.NotBefore.Set || a.Pin.Set {
			t.Errorf("%s is held: %q", a.Label(), f.Notes)
		}
	}
}

func TestATableWithNoDurationsNeedsItsDates(t *testing.T) {
	_, err := parse("Name,Start,Finish\nA,spring,summer\nB,2027-09-01,autumn")
	if err == nil || !strings.Contains(err.Error(), "line 2, column Start: “spring” is not a clear date") {
		t.Errorf("got %v", err)
	}
}

func TestPrimaverasMarks(t *testing.T) {
	p := mustParse(t, measuredHeadings+"A,2,01-Mar-27 A,02-Mar-27 A,\nB,2,03-Mar-27*,04-Mar-27*,1").Project
	if done, held := p.Activities[0], p.Activities[1]; !done.Progress.Finished() || !held.NotBefore.Set || !held.Deadline.Set {
		t.Errorf("got %+v", p.Activities)
	}
}

func TestTheOrderOfDatesIsSettledByEvidence(t *testing.T) {
	for table, want := range map[string]string{
		measuredHeadings + "A,3,03/01/2027,03/03/2027,":                       "2027-03-01",
		measuredHeadings + "A,45,03/01/2027,03/03/2027,":                      "2027-01-03",
		"Name,Start,Finish\nA,01/03/27,02/03/27\nB,03/03/27,05/03/27":         "2027-03-01",
		"Name,Start,Finish\nA,27/03/01,27/03/02\nB,27/03/03,27/03/05":         "2027-03-01",
		"Name,Start,Finish\nA,03/10/2027,04/02/2027":                          "2027-03-10",
		"Name,Start,Finish\nA,01.03.2027,01.04.2027":                          "2027-03-01",
		"Tâche,Durée,Début\nA,1,01/03/27":                                     "2027-03-01",
		"Name,Duration,Start\nA,1,lun. 01/03/27":                              "2027-03-01",
		"Name,Start,Finish\nA,01/01/2027,01/02/2027\nB,01/02/2027,01/03/2027": "",
		"Name,Start,Finish\nA,13/03/2027,03/15/2027":                          "",
	} {
		source, _ := Parse([]byte(table))
		f, err := source.Plan()
		if want == "" && errors.Is(err, ErrAmbiguousDate) {
			continue
		}
		if err != nil {
			t.Errorf("%s: %v", table, err)
		} else if got := project.FormatDate(f.Project.Calendar.Start, project.Start); got != want {
			t.Errorf("%s starts on %s; want %s", table, got, want)
		}
	}
}
