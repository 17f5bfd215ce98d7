package datetext

import (
	"testing"

	"maoa/solver/project"
)

func TestDatesAsPeopleWriteThem(t *testing.T) {
	for want, texts := range map[string][]string{
		"2027-03-02": {
			"2027-03-02", "2027/3/2", "20270302", "2.3.27", "Di 02.03.2027", "2. 3. 2027.", "02/Mar/27 12:00 AM", "02MAR2027",
			"Tuesday, March 2nd 2027", "the 2nd of March, 2027", "Mar 2, '27", "2. März 2027", "mar. 2 mars 2027", "mar 02/03/27",
			"martes, 2 de marzo de 2027", "terça-feira, 2 de março de 2027", "2 марта 2027 г.", "2 mrt 2027", "2027-Mar-02",
			"2027年3月2日", "2027年3月2日(火)", "２０２７年３月２日 火曜日", "2027년 3월 2일", "27年3月2日", "2027. 3. 2.", "02-Mar-27 A",
			"02-Mar-27*", "2027-03-02T00:00:00.000Z", "1803945600000", "1803945600", "2 March", "Mar 2", "2/3", "02.03.", "3月2日",
		},
		"2027-03-02 14:30": {
			"2027-03-02T14:30:00+01:00", "02/Mar/27 2:30 PM", "2027年3月2日 下午2:30", "2027年3月2日14時30分", "2 mars 2027 à 14h30",
			"2027-03-02 오후 2:30", "March 2, 2027 at 2:30 p.m. EST", "Tue Mar 02 2027 14:30:00 GMT+0100 (Central European Time)",
			"Tue Mar 2 14:30:00 CET 2027", "02/03/2027 14.30", "2 Mar 2027, 2.30pm", "02-Mar-27 14:30 A",
		},
		"2027-03-01": {"March 2027", "2027-03", "2027年3月", "1er mars 2027"},
	} {
		for _, text := range texts {
			d, parsed := Parse(text, "")
			day, exists := d.Day(DayFirst, 2027, project.Start)
			if got := project.FormatDate(day+d.Clock, project.Start); !parsed || !exists || got != want {
				t.Errorf("%q is %s (%v, %v); want %s", text, got, parsed, exists, want)
			}
		}
	}
}

func TestWhatIsNoDate(t *testing.T) {
	for _, text := range []string{
		"", "TBD", "1.5", "3-5", "12", "46447", "10d", "1.2.3", "1,2,3", "1, 2, 10", "2FS+3d", "Week 3", "3 days", "May", "09:00",
		"2027-02-30", "2027-03-02 25:00", "0001-01-01", "Phase 1/2", "3月", "2027.5", "-1/2",
	} {
		d, parsed := Parse(text, "")
		if _, exists := d.Day(DayFirst, 2027, project.Start); parsed && exists {
			t.Errorf("%q is taken for a date", text)
		}
	}
}

func TestMarksMonthsAndRanges(t *testing.T) {
	if d, _ := Parse("02-Mar-27 A", ""); !d.Actual || d.Constrained {
		t.Errorf("got %+v", d)
	}
	d, _ := Parse("Feb 2028*", "")
	if last, _ := d.Day("", 0, project.Finish); !d.Constrained || project.FormatDate(last, project.Start) != "2028-02-29" {
		t.Errorf("%+v ends on %v", d, last.Clock())
	}
	if from, to, isRange := SplitRange("March 1, 2027 → March 5, 2027", ""); !isRange || to != "March 5, 2027" {
		t.Errorf("got %q and %q", from, to)
	}
}
