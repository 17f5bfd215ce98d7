package document

import (
	"errors"
	"strings"
	"testing"

	"maoa/solver/project"
	"maoa/solver/project/projecttest"
)

func date(text string) project.Time {
	t, err := project.ParseDate(text, project.Start)
	if err != nil {
		panic(err)
	}
	return t
}

// running opens a plan that starts on Monday 1 March 2027.
func running(t *testing.T, rows ...string) *Document {
	t.Helper()
	p := projecttest.Plan("Crew", rows...)
	StartOn(p, date("2027-03-01"))
	return open(t, p)
}

func draftOf(d *Document) *Draft {
	return &Draft{Project: d.Project.Clone(), before: bookings{State: d.State}}
}

// mustChange changes a draft, which must stay valid.
func mustChange(t *testing.T, d *Draft, change func(*Draft) error) *Draft {
	t.Helper()
	if err := errors.Join(change(d), d.Validate()); err != nil {
		t.Fatal(err)
	}
	return d
}

// recorded writes a row's duration and progress.
func recorded(p *project.Project, row int) string {
	texts := []string{Duration.Text(p, row)}
	for _, f := range []Field{Percent, Remaining, ActualStart, ActualFinish} {
		if text := f.Text(p, row); text != "" {
			texts = append(texts, strings.TrimPrefix(text, "2027-03-"))
		}
	}
	return strings.Join(texts, " ")
}

func TestTypingProgress(t *testing.T) {
	const work, later, milestone = 0, 1, 2
	fields := map[string]Field{"%": Percent, "left": Remaining, "start": ActualStart, "end": ActualFinish, "d": Duration}
	for _, c := range []struct {
		status      string
		row         int
		typed, want string
		note        string
	}{
		{"", work, "%=50", "4d 50% 2d 01", ""},
		{"", work, "%=100%", "4d 100% 0d 01 04", ""},
		{"", work, "%=0", "4d", ""},
		{"", work, "%=50;%=0", "4d 0% 4d 01", "keeps its actual start"},
		{"", work, "%=100;start=", "4d", ""},
		{"", work, "%=100;%=", "4d", ""},
		{"", work, "%=100;end=", "4d 75% 1d 01", "under way again"},
		{"", work, "left=1", "4d 75% 1d 01", ""},
		{"", work, "left=0", "4d 100% 0d 01 04", ""},
		{"", work, "%=50;left=6d", "8d 25% 6d 01", "takes 8d in all"},
		{"", work, "start=2027-03-02 10:30", "4d 0% 4d 02 10:30", ""},
		{"", work, "end=2027-03-06", "4d 100% 0d 01 06", ""},
		{"", work, "%=100;start=2027-03-08", "4d 100% 0d 08 11", "moved too"},
		{"", work, "%=50;d=5d", "5d 40% 3d 01", ""},
		{"", work, "%=50;d=1d", "1d 100% 0d 01 01", "now finished"},
		{"", work, "%=50;d=2ed", "2ed 50% 1ed 01", ""},
		{"", work, "%=50;d=0", "0d 100% 0d 01 01", "now a milestone"},
		{"", later, "end=2027-03-03", "2d 100% 0d 02 03", ""},
		{"", milestone, "%=100", "0d 100% 0d 08 08", ""},
		{"", milestone, "start=2027-03-10;end=2027-03-11", "0d 100% 0d 11 11", ""},
		{"", milestone, "%=100;%=0", "0d", ""},
		{"2027-03-04", work, "%=100", "4d 100% 0d 01 03", ""},
		{"2027-03-04", later, "%=50", "2d 50% 1d 03", ""},
		{"2027-03-04", later, "%=100", "2d 100% 0d 02 03", ""},
		{"2027-03-04", milestone, "%=100", "0d 100% 0d 03 03", ""},
		{"2027-03-04", work, "end=2027-03-04", "4d 100% 0d 01 04", "after the status date"},
	} {
		d := draftOf(running(t, "A|4d", "B|2d|1", "M|0|2"))
		d.StatusDate, _ = d.Calendar.ParseLimit(c.status, project.Start)
		draft := mustChange(t, d, func(draft *Draft) error {
			for typed := range strings.SplitSeq(c.typed, ";") {
				key, text, _ := strings.Cut(typed, "=")
				if err := draft.Set(c.row, fields[key], text); err != nil {
					return err
				}
			}
			return nil
		})
		got, notes := recorded(d.Project, c.row), strings.Join(draft.Notes, " ")
		if got != c.want || !strings.Contains(notes, c.note) || c.note == "" && notes != "" || !draft.Tolerant {
			t.Errorf("%s on row %d gives %q and the notes %q, want %q and %q", c.typed, c.row, got, notes, c.want, c.note)
		}
	}
}

func TestProgressThatMakesNoSenseIsRefused(t *testing.T) {
	d := draftOf(running(t, "P", " A|4d", " M|0|2"))
	mustChange(t, d, set(1, ActualStart, "2027-03-03"))
	for want, change := range map[string]func(*Draft) error{
		"from 0 to 100":           set(1, Percent, "101"),
		"“NaN” is not":            set(1, Percent, "NaN"),
		"reached or not":          set(2, Percent, "50"),
		"no duration to remain":   set(2, Remaining, "1d"),
		"is working time":         set(1, Remaining, "1ed"),
		"before its actual start": set(1, ActualFinish, "2027-03-02"),
		"a phase takes":           set(0, ActualStart, "2027-03-02"),
	} {
		if err := change(d); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestABareDateIsOnTheActivitysOwnHours(t *testing.T) {
	d := draftOf(running(t, "A|4h"))
	mustChange(t, d, func(draft *Draft) error {
		evenings := project.NamedCalendar{Name: "Evenings"}
		for day := range evenings.Week {
			evenings.Week[day] = []project.Shift{{From: 18 * project.Hour, To: 22 * project.Hour}}
		}
		draft.Calendars = append(draft.Calendars, evenings)
		return draft.Set(0, Calendar, "Evenings")
	})
	mustChange(t, d, set(0, ActualStart, "2027-03-06"))
	mustChange(t, d, set(0, ActualFinish, "2027-03-07"))
	if got := d.Project.Activities[0].Progress; got != finished(date("2027-03-06 18:00"), date("2027-03-07 22:00")) {
		t.Errorf("it ran from %v to %v", got.Start.At.Clock(), got.Finish.At.Clock())
	}
}

func TestProgressThroughOtherEdits(t *testing.T) {
	d := draftOf(running(t, "P", " A|4d", " M|0|2"))
	mustChange(t, d, set(0, Percent, "25"))
	mustChange(t, d, func(draft *Draft) error {
		shorter := draft.Calendar.Clone()
		shorter.DayLength = 6 * 60
		draft.ReplaceCalendar(shorter)
		draft.Duplicate(ids("2"))
		return draft.Paste(Copy(draft.Project, ids("2")), Target{})
	})
	mustChange(t, d, func(draft *Draft) error {
		return draft.Paste("100\t\t2027-03-02\n", Target{Rows: []int{3}, Fields: []Field{Percent, ActualStart, ActualFinish}})
	})
	for row, want := range []string{"4d 25% 3d 01", "4d", "0d 100% 0d 02 02", "4d"} {
		if got := recorded(d.Project, row+1); got != want {
			t.Errorf("row %d has %q, want %q", row+1, got, want)
		}
	}
}
