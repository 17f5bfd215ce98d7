package workbench_test

import (
	"slices"
	"strings"
	"testing"

	"maoa/app/internal/document"
	"maoa/app/internal/workbench/workbenchtest"
	"maoa/solver/project"
	"maoa/solver/project/projecttest"
)

// tracked is a plan that starts on Monday 1 March 2027.
type tracked struct {
	*workbenchtest.Rig
	t *testing.T
}

func track(t *testing.T, rows ...string) tracked {
	r := tracked{workbenchtest.New(t), t}
	r.Open(workbenchtest.Dated(projecttest.Plan("Crew", rows...)))
	return r
}

// chain is planned as 1-2, 3-4 and 5-9 March, with a milestone after the second, and an unrelated activity.
func chain(t *testing.T) tracked { return track(t, "A|2d", "B|2d|1", "M|0|2", "C|3d|3", "Other|4d") }

func (r tracked) update(day string, u document.Update) {
	r.t.Helper()
	u.StatusDate, _ = r.Doc().Project.Calendar.ParseLimit("2027-03-"+day, project.Start)
	if err := r.Bench.UpdateProgress(u); err != nil {
		r.t.Fatal(err)
	}
}

// wantProgress checks each row's percentage and actual days of the month, like "100% 01 02".
func (r tracked) wantProgress(want ...string) {
	r.t.Helper()
	var got []string
	p := r.Doc().Project
	for row := range p.Activities {
		texts := []string{document.Percent.Text(p, row), document.ActualStart.Text(p, row), document.ActualFinish.Text(p, row)}
		got = append(got, strings.TrimSpace(strings.ReplaceAll(strings.Join(texts, " "), "2027-03-", "")))
	}
	if !slices.Equal(got, want) {
		r.t.Errorf("the progress is %q, want %q", got, want)
	}
}

func (r tracked) wantNotice(want string) {
	r.t.Helper()
	if n := r.Bench.Notice(); n == nil || !strings.Contains(n.Text, want) {
		r.t.Fatalf("the notice is %+v, want %q", n, want)
	}
}

var (
	asPlanned = document.Update{AsPlanned: true}
	firstWeek = []string{"100% 01 02", "100% 03 04", "100% 04 04", "33% 05", "100% 01 04"}
)

func TestAsPlannedMovesNothingAndIsOneStep(t *testing.T) {
	r := chain(t)
	before := r.Doc().Timetable
	r.update("08", document.Update{AsPlanned: true, KeepBaseline: true})
	r.wantProgress(firstWeek...)
	r.wantNotice("4 activities are marked as finished, and 1 as under way")
	if !r.Doc().Timetable.Equal(before) {
		t.Error("the dates moved")
	}
	if got := document.Standing(r.Doc().State); got != "Status Mon 8 Mar 2027 · 82% complete · on the baseline" {
		t.Errorf("it stands at %q", got)
	}
	r.Bench.Undo()
	if r.Doc().Modified() || r.Bench.CanCompare() {
		t.Error("one undo did not take it all back")
	}
}

func TestASlipTakesBackWhatWasOnlyAssumed(t *testing.T) {
	r := chain(t)
	r.update("08", asPlanned)
	r.Set(0, document.Percent, "50")
	r.wantProgress("50% 01", "", "", "", "100% 01 04")
	r.wantNotice("taken back from “B” (2) and 2 more")
	r.WantFinish("Mon 15 Mar")

	r.Set(0, document.ActualFinish, "2027-03-04")
	r.wantProgress("100% 01 04", "50% 05", "", "", "100% 01 04")
	r.Set(0, document.ActualStart, "")
	r.wantProgress("", "", "", "", "100% 01 04")
	r.Set(0, document.Percent, "100")
	r.wantProgress(firstWeek...)
	r.wantNotice("filled in again")
}

func TestALateStartShiftsWhatWasOnlyAssumed(t *testing.T) {
	r := chain(t)
	r.update("08", asPlanned)
	r.Set(4, document.ActualStart, "2027-03-03")
	r.wantNotice("1d remaining")
	r.Set(0, document.ActualStart, "2027-03-02")
	r.wantProgress("100% 02 03", "100% 04 05", "100% 05 05", "", "75% 03")
}

func TestASlipLeavesWhatThePlannerSaid(t *testing.T) {
	r := chain(t)
	r.update("08", asPlanned)
	r.Set(1, document.Percent, "100")
	r.Set(0, document.Percent, "50")
	r.wantProgress("50% 01", "100% 03 04", "100% 04 04", "33% 05", "100% 01 04")
	r.update("08", asPlanned)
	r.wantProgress("50% 01", "100% 03 04", "100% 04 04", "33% 05", "100% 01 04")
}

func TestWhatWasTakenBackCanBePutBack(t *testing.T) {
	r := chain(t)
	r.update("08", asPlanned)
	r.Set(0, document.Percent, "50")
	r.Bench.Notice().Accept()
	r.Set(0, document.Percent, "25")
	r.wantProgress(append([]string{"25% 01"}, firstWeek[1:]...)...)

	for range 3 {
		r.Bench.Undo()
	}
	r.Set(1, document.Percent, "") // after undoing, all is only assumed again
	r.wantProgress("100% 01 02", "", "", "", "100% 01 04")
}

func TestASlipFollowsEachKindOfLink(t *testing.T) {
	r := track(t, "P", " A|2d", "Alongside|2d|2SS", "Ends with|2d|2FF", "Q||1", " Inner|1d")
	r.update("08", asPlanned)
	r.Set(1, document.Percent, "50")
	r.wantProgress("50%", "50% 01", "100% 01 02", "50% 01", "", "")
	r.Set(1, document.Percent, "")
	r.wantProgress("", "", "", "50% 01", "", "")
}

func TestAfterOnlyMovingTheDateProgressTakesTheDatesThatWerePlanned(t *testing.T) {
	r := chain(t)
	r.update("08", document.Update{})
	r.wantNotice("5 activities have work left")
	r.WantFinish("Tue 16 Mar")
	r.Set(0, document.ActualFinish, "2027-03-03")
	r.Set(1, document.Percent, "100")
	r.update("08", document.Update{AsPlanned: true, Only: document.Selection{"5": true}})
	r.wantProgress("100% 01 03", "100% 04 05", "", "", "100% 01 04")
}

func TestAsPlannedKeepsWhatWasTypedBeforeIt(t *testing.T) {
	r := chain(t)
	r.Set(0, document.Percent, "50")
	r.update("08", asPlanned)
	r.wantProgress("50% 01", "", "", "", "100% 01 04")
	r.update("15", asPlanned)
	r.wantProgress("100% 01 08", "100% 09 10", "100% 10 10", "67% 11", "100% 01 04")
}

func TestAStatusDateCanBeCorrectedAndCleared(t *testing.T) {
	r := chain(t)
	r.update("15", asPlanned)
	r.update("08", asPlanned)
	r.wantProgress(firstWeek...)
	r.Bench.SetStatusDate(project.Limit{})
	r.wantProgress(firstWeek...)
	if r.Doc().Project.StatusDate.Set {
		t.Error("it is still set")
	}
}

func TestAReplanIsComparedWithTheDatesBeforeTheUpdate(t *testing.T) {
	r := chain(t)
	if r.Optimise(); r.Bench.Notice() != nil {
		t.Error("a plan that is not tracked was told what moved")
	}
	r.update("08", document.Update{AsPlanned: true, KeepBaseline: true})
	r.Set(3, document.Remaining, "8d")
	r.Set(3, document.Remaining, "9d")
	r.Optimise()
	r.wantNotice("1 activity has moved. The finish is 7 days later, and 7 days later than the baseline.")

	r.update("15", asPlanned)
	r.Set(3, document.Remaining, "3d")
	r.Optimise()
	r.wantNotice("The finish is 1 day earlier, and 6 days later than the baseline.")

	r.Bench.Undo()
	r.Bench.Undo()
	const want = "- C (4): 7 days later, 5 Mar 2027 to 18 Mar 2027 (was 5 Mar 2027 to 9 Mar 2027)\n"
	if got := document.Message(r.Doc().State, r.Bench.Moves()); !strings.HasSuffix(got, want) {
		t.Errorf("after undoing the second update, the message is\n%s", got)
	}
}

func TestAReplanReturnsToTheDatesThatPeopleWereTold(t *testing.T) {
	r := track(t, "Long|30d", "A|6d", "B|1d|2")
	r.update("08", asPlanned)
	r.Set(1, document.Remaining, "5d")
	r.Set(1, document.Remaining, "1d") // B keeps the later date that the first try gave it
	r.Optimise()
	r.wantNotice("Nothing has moved.")
}

func TestALoopThroughFinishedWorkIsRefused(t *testing.T) {
	r := chain(t)
	r.update("08", asPlanned)
	err := r.Bench.Try("Link", func(d *document.Draft) error { return d.Link(3, 0, project.FS) })
	if err == nil || !strings.Contains(err.Error(), "Links form a loop") {
		t.Errorf("got %v", err)
	}
}

func TestAPinThatCannotCountSaysSo(t *testing.T) {
	r := track(t, "A|6d", "B|1d|1")
	r.update("08", asPlanned)
	r.Set(0, document.Pin, "2027-03-10")
	r.wantNotice("“A” (1) has begun")
	r.Set(1, document.Pin, "2027-03-02")
	r.wantNotice("before the status date")
}

func TestTheStatusDateThatIsProposed(t *testing.T) {
	p := workbenchtest.Dated(projecttest.Plan(""))
	day := func(n project.Time) project.Time { return p.Calendar.Start.Midnight() + (n-1)*project.Day }
	for _, c := range []struct{ last, today, want project.Time }{{0, 10, 10}, {0, -30, 8}, {8, 16, 15}, {8, 8, 8}} {
		p.StatusDate = project.Limit{At: day(c.last), Set: c.last > 0}
		if got := document.NextStatusDate(p, day(c.today)); got != day(c.want) {
			t.Errorf("%+v gives %v", c, got.Clock())
		}
	}
}
