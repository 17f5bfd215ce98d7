package storage

import (
	"strings"
	"testing"
)

func TestATableCanDescribeCalendars(t *testing.T) {
	clean := fixture(t, "calendars.csv")
	beforeCalendars, _, _ := strings.Cut(clean, "Calendar,Days")
	for _, content := range []string{
		clean,
		strings.Replace(clean, "Nights,,20", "Calendar,Days,Hours,From,To,Name,Works holidays\nNights,,20", 1),
		beforeCalendars + "Why,Value,Plan setting\nAs agreed,predecessor,Lag calendar\n" +
			"Name,From,Hours,Days,Calendar,Works holidays\nFair,2027-03-02\n,,\"8-12, 13-17\",Mon Tue Thu,Part time\n" +
			",,22-6,Mon-Fri,Nights,x\nEarly night,2027-03-09,20-4,,Nights\n",
		strings.Replace(clean, "Mon-Tue, Thu", "monday to tuesday; TH", 1),
		strings.NewReplacer("Ann,1,Part time", "Ann,1,part TIME", "unlimited", "∞", "yes", "TRUE").Replace(clean),
		strings.NewReplacer("2027-03-02", "02.03.2027", "2027-03-17", "17.03.2027").Replace(clean),
	} {
		f := mustParse(t, content)
		wantDates(t, f,
			"1 Mon 03-01 08:00 to Tue 03-09 17:00",
			"2 Tue 03-09 20:00 to Wed 03-10 04:00",
			"3 Wed 03-10 04:00 to Sat 03-13 04:00",
			"4 Mon 03-15 08:00 to Tue 03-16 17:00")
		wantPlan(t, content, f.Project, mustParse(t, clean).Project)
		p := f.Project
		if !p.LagsOnPredecessor || !p.Resources[2].Unlimited || p.Activities[3].Pauses || !p.Calendars[1].WorksHolidays {
			t.Errorf("a setting is lost in %+v", p)
		}
	}
}

func TestLongWorkInATablePausesForADayOff(t *testing.T) {
	f := mustParse(t, "Name,Duration,Resources,Start\nPaint,12d,Ben,2027-03-01\n\n"+
		"Resource,Capacity,From,To\nBen,1\nBen,0,2027-03-16,2027-03-16\n")
	wantDates(t, f, "1 Mon 03-01 08:00 to Wed 03-17 17:00")
}

func TestALinkToAPhasesFinishInATableHoldsBackOneActivity(t *testing.T) {
	f := mustParse(t, "Name,Level,Duration,Predecessors,Start\n"+
		"Build,1,5d,,2027-03-01\nPapers,1,,1FF\nWrite,2,1d\nFile,2,1d,3\n")
	wantDates(t, f,
		"1 Mon 03-01 08:00 to Fri 03-05 17:00",
		"2 Mon 03-01 08:00 to Fri 03-05 17:00",
		"3 Mon 03-01 08:00 to Mon 03-01 17:00",
		"4 Fri 03-05 08:00 to Fri 03-05 17:00")
}

func TestAnActivityWithOnlyDatesKeepsThemOverLeave(t *testing.T) {
	f := mustParse(t, "Name,Resources,Start,Finish\nPaint,Ben,2027-03-01,2027-03-05\n\n"+
		"Resource,Capacity,From,To\nBen,0,2027-03-02,2027-03-03\n")
	wantDates(t, f, "1 Mon 03-01 08:00 to Fri 03-05 17:00")
}

func TestElapsedTimeInATableStaysElapsed(t *testing.T) {
	f := mustParse(t, "Name,Duration,Predecessors\nA,7ed\nB,7 edays?,1+2ed\n"+
		"C,1 emon,1SS+50%;2FS-3 ehrs\nD,1d,3FS+1emo\nE,1d,4+50e%\n")
	wantDigest(t, "elapsed", f, "1|A|7ed||\n2|B|7ed|1FS+2ed|\n"+
		"3|C|30ed|1SS+3.5ed;2FS-3eh|\n4|D|1d|3FS+30ed|\n5|E|1d|4FS+4eh|\n")
}

func TestAResourcesColumnMayBeUnlimited(t *testing.T) {
	f := mustParse(t, "Name,Duration,Vans\nA,1d,3\nCapacity,,Unlimited\n")
	if r := f.Project.Resources; len(r) != 1 || !r[0].Unlimited {
		t.Errorf("the resources are %+v", r)
	}
}

func TestCalendarsThatDoNothingAreReported(t *testing.T) {
	f := mustParse(t, "Name,Duration,Calendar\nA,1d,Six days\nB,1d,Six days\nC,1d,Standard\n")
	if len(f.Notes) != 1 || !strings.Contains(f.Notes[0], "“Six days” is not described") {
		t.Errorf("the notes are %q", f.Notes)
	}
	f = mustParse(t, "Name,Duration\nA,1d\n\nCalendar,Days,Hours\nSite,Mon-Sat,7-15\n\nPlan setting,Value\nColour,red\n")
	wantNotes(t, f, "only when the plan has a start date", "nothing uses the calendar “Site”",
		"line 8 (“Colour”) is not a setting")
}

func TestFaultsInATablesCalendarsAreNamed(t *testing.T) {
	clean := fixture(t, "calendars.csv")
	for want, edit := range map[string][2]string{
		"line 3, column Calendar: the table of calendars has no “Nite”": {"Ben,Nights", "Ben,Nite"},
		"line 8: the table of calendars has no “Half”":                  {"1,Part time", "1,Half"},
		"line 10: “Ben” is given two calendars":                         {"Ben,1\nBen,0,", "Ben,1,Nights\nBen,0,Part time"},
		"line 5, column Never crosses leave: “maybe” is neither":        {",,,yes,\n", ",,,maybe,\n"},
		"line 16: “Mon-Fry” is not a list of weekdays":                  {"Mon-Fri", "Mon-Fry"},
		"line 16: Mon-Fri needs Hours":                                  {"22:00-06:00", ""},
		"line 16: “late” is not a range of hours":                       {"22:00-06:00", "late"},
		"line 16: Monday is given hours twice":                          {"Nights,Mon-Fri", "Part time,Mon"},
		"line 14: a calendar's row needs either Days":                   {",,,2027-03-02", ",,,"},
		"line 17: a calendar's From and To must be whole days":          {"09,2027-03-09", "09,2027-03-08"},
		"line 20: “both” is neither":                                    {"predecessor", "both"},
		"line 20: a day must hold":                                      {"Lag calendar,predecessor", "Hours in a day,25"},
	} {
		if _, err := parse(strings.Replace(clean, edit[0], edit[1], 1)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}
