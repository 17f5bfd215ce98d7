package workbench_test

import (
	"slices"
	"strings"
	"testing"

	"maoa/app/internal/document"
	"maoa/app/internal/workbench"
	"maoa/app/internal/workbench/workbenchtest"
	"maoa/solver/project"
	"maoa/solver/project/projecttest"
	"maoa/widgets/chart"
	"maoa/widgets/display"
)

// openSite opens a plan in which Dig and Pour take the first week, and Walls the next two.
func openSite(t *testing.T) *workbenchtest.Rig {
	t.Helper()
	p := projecttest.Plan("Ann;Ben",
		"Ground", " Dig|2d||Ann", " Pour|3d|2|Ben|due=4d",
		"Shell||1", " Walls|10d||Ann", " Doors|1d||Ben",
		"Sign|1d")
	trade := p.AddField("Trade")
	p.Activities[2].SetField(trade, "Zone 10")
	p.Activities[4].SetField(trade, "Zone 9")
	r := workbenchtest.New(t)
	r.Open(p)
	return r
}

// wantListed checks the names of the rows, with each heading in brackets.
func wantListed(t *testing.T, b *workbench.Workbench, want string) {
	t.Helper()
	var got []string
	listing := b.Listing()
	for line, row := range listing.Rows {
		for _, group := range listing.Groups {
			if group.First == line {
				got = append(got, "["+group.Name+"]")
			}
		}
		got = append(got, b.Scene().Cell(row, chart.Name))
	}
	if strings.Join(got, " ") != want {
		t.Errorf("it lists %q, want %q", got, want)
	}
}

func TestEachFilterShowsItsRowsWithTheirPhases(t *testing.T) {
	type filter = workbench.Filter
	b := openSite(t).Bench
	for _, c := range []struct {
		filter filter
		want   string
	}{
		{filter{Only: workbench.Critical}, "Ground Dig Pour Shell Walls"},
		{filter{Only: workbench.Late}, "Ground Pour"},
		{filter{Only: workbench.Slipped}, ""},
		{filter{Weeks: 1}, "Ground Dig Pour Sign"},
		{filter{Weeks: 1, Later: 2}, "Shell Walls"},
		{filter{Resource: "Ben"}, "Ground Pour Shell Doors"},
		{filter{Resource: "Ann", Weeks: 1}, "Ground Dig"},
		{filter{Field: "Trade", Value: "Zone 9"}, "Shell Walls"},
		{filter{Field: "Trade"}, "Ground Dig Shell Doors Sign"},
		{filter{Only: workbench.LeadingTo, Around: []project.ID{"6"}}, "Ground Dig Pour Shell Doors"},
		{filter{Only: workbench.Following, Around: []project.ID{"3"}}, "Ground Pour Shell Walls Doors"},
		{filter{Only: workbench.LinkedWith, Around: []project.ID{"3"}}, "Ground Dig Pour Shell Walls Doors"},
	} {
		b.SetFilter(c.filter)
		wantListed(t, b, c.want)
	}
	if b.Document().Modified() {
		t.Error("filtering changed the plan")
	}
}

func TestSlippedAndUnfinishedFollowThePlan(t *testing.T) {
	r := openSite(t)
	r.Bench.KeepBaseline()
	r.Set(5, document.Duration, "2d")
	r.Set(4, document.Duration, "9d")
	r.Bench.SetFilter(workbench.Filter{Only: workbench.Slipped})
	wantListed(t, r.Bench, "Shell Doors")
	r.Set(1, document.Percent, "100")
	r.Bench.SetFilter(workbench.Filter{Only: workbench.Unfinished, Resource: "Ann"})
	wantListed(t, r.Bench, "Shell Walls")
}

func TestAnEmptyWeekSaysWhenWorkResumes(t *testing.T) {
	r := workbenchtest.New(t)
	r.Open(workbenchtest.Dated(projecttest.Plan("Ann", "Wait|10d", "Paint|1d|1|Ann")))
	r.Bench.SetStatusDate(project.LimitAt(r.Bench.Scene().Extent().Start))
	r.Bench.SetFilter(workbench.Filter{Resource: "Ann", Weeks: 1})
	want := "0 of 2 activities: Ann · Next week from Mon 1 Mar 2027. The next begins Mon 15 Mar 2027."
	if got := r.Bench.DescribeShown(); got != want {
		t.Errorf("it says %q", got)
	}
}

func TestEditedAndFoundRowsStayUntilTheFilterIsSetAgain(t *testing.T) {
	r := openSite(t)
	b, ann := r.Bench, workbench.Filter{Resource: "Ann"}
	b.SetFilter(ann)
	r.Set(1, document.Needs, "Ben")
	b.InsertActivity(7)
	b.Select(chart.Select("3"))
	b.Select(chart.Select("6"))
	wantListed(t, b, "Ground Dig Shell Walls Doors New activity")
	if got := b.DescribeShown(); got != "1 of 6 activities: Ann, and 3 that you edited or found." {
		t.Errorf("it says %q", got)
	}
	b.SetFilter(ann)
	wantListed(t, b, "Shell Walls")
	if ids := b.Selection().IDs; len(ids) > 0 {
		t.Errorf("%v is hidden, and still selected", ids)
	}
}

func TestDeletingSparesHiddenRows(t *testing.T) {
	r := openSite(t)
	b := r.Bench
	b.SetFilter(workbench.Filter{Resource: "Ann"})
	b.Select(chart.Select("1"))
	if b.DeleteSelection() || b.Notice() == nil {
		t.Error("a phase was deleted with a hidden row, or kept without a word")
	}
	b.SelectAll()
	b.DeleteSelection()
	r.WantRows("Ground|3d", "Pour|3d||Ben", "Shell|1d|1", "Doors|1d||Ben", "Sign|1d")
}

func TestSortingAndGroupingLeaveThePlanAlone(t *testing.T) {
	type view = workbench.View
	b := openSite(t).Bench
	for _, c := range []struct {
		view view
		want string
	}{
		{view{Sort: "Duration"}, "Sign Ground Dig Pour Shell Doors Walls"},
		{view{Sort: "Duration", Descending: true, Group: workbench.Nothing}, "Walls Pour Dig Doors Sign"},
		{view{Sort: "field:Trade", Group: workbench.Nothing}, "Walls Pour Dig Doors Sign"},
		{view{Sort: "field:Trade", Descending: true, Group: workbench.Nothing}, "Pour Walls Dig Doors Sign"},
		{view{Sort: "Name", Group: workbench.ByResource}, "[Ann] Dig Walls [Ben] Doors Pour [No resource] Sign"},
		{view{Group: "field:Trade"}, "[Zone 9] Walls [Zone 10] Pour [No Trade] Dig Doors Sign"},
		{view{Group: workbench.ByState}, "[Not begun] Dig Pour Walls Doors Sign"},
	} {
		b.ChangeView(func(v *view) { *v = c.view })
		wantListed(t, b, c.want)
	}
	if b.ShowsOutline() || b.Document().Modified() {
		t.Error("grouped rows can be moved, or the plan has changed")
	}
}

func TestRowsHoldTheirPlacesWhileTheyAreTypedIn(t *testing.T) {
	r := openSite(t)
	b := r.Bench
	b.ChangeView(func(v *workbench.View) { v.Group = workbench.ByResource })
	_ = b.HoldingOrder(func() error {
		r.Set(1, document.Needs, "Ben")
		b.InsertActivity(1)
		return nil
	})
	wantListed(t, b, "[Ann] Dig Walls [Ben] Pour Doors [No resource] Sign [Not yet sorted] New activity")
	b.Undo()
	wantListed(t, b, "[Ann] Walls [Ben] Dig Pour Doors [No resource] Sign")
}

func TestColoursGoToTheMainPhasesAndTheCommonestKinds(t *testing.T) {
	r := workbenchtest.New(t)
	rows := []string{"House"}
	for _, name := range strings.Fields("A B C D E F G H I") {
		rows = append(rows, " "+name, "  Work|1d")
	}
	r.Open(projecttest.Plan("", append(rows, "  More|1d")...))
	r.Bench.ChangeView(func(v *workbench.View) { v.Colour = workbench.ByPhase })
	colours := r.Bench.Listing().Colours
	if got := strings.Join(colours.Names, ""); got != "ABCDEFGI" || colours.Of[16] != -1 || colours.Of[19] != 7 {
		t.Errorf("the colours are %v", colours)
	}
}

func TestAViewDropsWhatThePlanLacks(t *testing.T) {
	b := openSite(t).Bench
	b.ChangeView(func(v *workbench.View) {
		*v = workbench.View{
			Filter:  workbench.Filter{Only: workbench.Following, Around: []project.ID{"99"}, Resource: "Cy", Field: "Area"},
			Columns: []workbench.Key{"Float", "field:Area", "Name", "Float", "field:Trade"},
			Sort:    "field:Area", Group: "field:Area", Colour: "field:Area", Links: "some", RowHeight: -7,
		}
	})
	v := b.View()
	if v.Filter.On() || v.Rearranges() || v.Colour != "" || v.Links != display.AllLinks || v.RowHeight != 0 {
		t.Errorf("the view is %+v", v)
	}
	b.Do("Remove", func(d *document.Draft) error { return d.RemoveTextField("Trade") })
	if got := b.Listing().Columns; !slices.Equal(got, []chart.Column{chart.ID, chart.Name, chart.Float}) {
		t.Errorf("the columns are %v", got)
	}
}
