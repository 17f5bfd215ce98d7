package storage

import (
	"fmt"
	"strings"
	"testing"
)

func planAndNotes(t *testing.T, content string) (*File, string) {
	t.Helper()
	source, err := Parse([]byte(content))
	if err != nil {
		t.Fatal(err)
	}
	f, err := source.Plan()
	if err != nil {
		t.Fatal(err)
	}
	return f, strings.Join(f.Notes, "\n")
}

func TestARateThatNoPlanCanHoldIsDroppedWithANote(t *testing.T) {
	xer := strings.ReplaceAll(`ERMHDR
%T|PROJECT
%F|proj_id|plan_start_date
%R|1|2027-03-01 08:00
%T|TASK
%F|task_id|proj_id|task_code|target_drtn_hr_cnt
%R|1|1|A|8
%T|RSRC
%F|rsrc_id|rsrc_name
%R|1|Ann
%T|RSRCRATE
%F|rsrc_id|cost_per_qty
%R|1|RATE_HERE
%T|TASKRSRC
%F|task_id|rsrc_id|remain_qty
%R|1|1|8
%E
`, "|", "\t")
	const gan = `<project><tasks><task id="1" start="2027-03-01" duration="1"/></tasks>
<resources><resource id="1" name="Ann"><rate name="standard" value="RATE_HERE"/></resource></resources></project>`
	const msProject = `<Project><Tasks><Task><UID>1</UID><Duration>PT8H</Duration></Task></Tasks><Resources>
<Resource><UID>1</UID><Name>Ann</Name><StandardRate>RATE_HERE</StandardRate></Resource></Resources></Project>`

	for format, content := range map[string]string{"P6": xer, "GanttProject": gan, "MS Project": msProject} {
		for _, rate := range []string{"-5", "90000000000"} {
			f, notes := planAndNotes(t, strings.Replace(content, "RATE_HERE", rate, 1))
			if got := f.Project.Resources[0].Rate; got != 0 || !strings.Contains(notes, "the rate of “Ann” was dropped") {
				t.Errorf("%s: the rate %s became %s, with the notes %q", format, rate, got, notes)
			}
		}
	}
}

func TestAGanttProjectHolidayOnNoRealDayIsLeftOutWithANote(t *testing.T) {
	const content = `<project><calendars><date year="%s" month="%d" date="%d" type="HOLIDAY"/></calendars>
<tasks><task id="1" start="2027-03-01" duration="1"/></tasks></project>`
	for _, c := range []struct {
		year       string
		month, day int
		exists     bool
	}{
		{"2027", 13, 4, false},
		{"2027", 2, 29, false},
		{"", 4, 31, false},
		{"2028", 2, 29, true},
		{"", 2, 29, true},
	} {
		f, notes := planAndNotes(t, fmt.Sprintf(content, c.year, c.month, c.day))
		holidays := f.Project.Calendar.Exceptions
		if (len(holidays) > 0) != c.exists || strings.Contains(notes, "has no day") == c.exists {
			t.Errorf("%v gives the holidays %v and the notes %q", c, holidays, notes)
		}
	}
}
