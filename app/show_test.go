package app

import (
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/test"

	"maoa/app/internal/document"
	"maoa/app/internal/panel/show"
	"maoa/app/internal/workbench"
	"maoa/app/internal/workbench/workbenchtest"
	"maoa/solver/project"
	"maoa/solver/project/projecttest"
	"maoa/widgets/chart"
	"maoa/widgets/display"
	"maoa/widgets/picture"
)

func crewPlan() *project.Project {
	return projecttest.Plan("Ann;Ben", "Dig|5d||Ann", "Fence|1d||Ben", "Pour|3d|1|Ann")
}

// choose goes down one of the menus above the chart.
func (r *rig) choose(menu show.Menu, labels ...string) {
	r.tb.Helper()
	items := r.show.Items(menu)
	for _, label := range labels {
		i := slices.IndexFunc(items, func(item *fyne.MenuItem) bool { return item.Label == label })
		switch {
		case i < 0 || items[i].Disabled:
			r.tb.Fatalf("%q cannot be chosen", label)
		case items[i].ChildMenu != nil:
			items = items[i].ChildMenu.Items
		default:
			items[i].Action()
		}
	}
}

func TestTheStripTellsOfAFilterAndClearsIt(t *testing.T) {
	r := newRig(t, crewPlan())
	r.choose(show.Show, "Next Week For", "Ann")
	r.WantText("1 of 3 activities: Ann · Next week")
	r.choose(show.Show, "Weeks Ahead", "Next Week")
	r.WantText("2 of 3 activities: Ann.")
	r.Type("Excavate\nCast\nCure\nStrike\n")
	r.WantRows("Excavate|5d||Ann", "Fence|1d||Ben", "Cast|3d|1|Ann", "Cure|1d", "Strike|1d")
	r.Press("Show all")
	if r.bench.Filter().On() || strings.Contains(r.Text(), " of 5 activities") {
		t.Error("the filter is still on")
	}
}

func TestTheTeamViewTellsOfTheFilterButNotOfTheOrder(t *testing.T) {
	r := newRig(t, crewPlan())
	r.run("Team")
	r.choose(show.Show, "Resource", "Ben")
	r.choose(show.Sort, "Start")
	r.WantText("1 of 3 activities: Ben.")
	if strings.Contains(r.Text(), "Sorted by") {
		t.Error("it tells of an order that it does not follow")
	}
}

func TestFindReachesAHiddenRow(t *testing.T) {
	r := newRig(t, crewPlan())
	r.choose(show.Show, "Resource", "Ann")
	r.run("Find…")
	r.Type("fence\x1bHedge\n")
	r.WantRows("Dig|5d||Ann", "Hedge|1d||Ben", "Pour|3d|1|Ann")
}

func TestTypingGoesDownSortedRowsAndAcrossChosenColumns(t *testing.T) {
	r := newRig(t, crewPlan())
	r.bench.ChangeView(func(v *workbench.View) { v.Columns = []workbench.Key{"Needs", "Float", "Duration"} })
	r.choose(show.Sort, "Duration")
	r.Type("\tAnn\t9\t\t\t8\t\t\t7\t")
	r.WantRows("Dig|7d||Ann", "Fence|9d||Ann", "Pour|8d|1|Ann")
	r.board().OnMove(0)
	r.WantText("rows can be moved only while all are shown")
}

func TestColumnsAreChosenInADialog(t *testing.T) {
	r := newRig(t, crewPlan())
	r.choose(show.Columns, "Dates")
	r.choose(show.Columns, "Choose…")
	r.Type(" ")
	r.Press("Apply")
	if got := r.bench.View().Columns; !slices.Equal(got, []workbench.Key{"ID", "Name", "Finish", "Duration", "Float"}) {
		t.Errorf("the columns are %v", got)
	}
}

func TestAnUpdateBringsTheColumnsOfProgress(t *testing.T) {
	r := newRig(t, workbenchtest.Dated(crewPlan()))
	r.choose(show.Columns, "Dates")
	r.run("Update Progress…")
	r.Type("\n")
	if _, column := r.board().CursorCell(); column != chart.Percent {
		t.Errorf("the cursor is under %s", r.bench.Scene().Title(column))
	}
}

func TestAViewFollowsItsPlanToItsFile(t *testing.T) {
	r := newRig(t, crewPlan())
	r.choose(show.Show, "Resource", "Ben")
	path := filepath.Join(t.TempDir(), "site.maoa")
	if err := r.bench.Save(path); err != nil {
		t.Fatal(err)
	}
	r.run("Fit All Rows")
	if r.Doc().Modified() {
		t.Error("the view changed the plan")
	}
	r.Open(crewPlan())
	if r.bench.Filter().On() {
		t.Error("another plan took the filter")
	}
	r.files.open(path)
	r.Until("the file", func() bool { return r.Doc().Path == path })
	r.WantText("1 of 3 activities: Ben.")
	for i := range mostViews {
		r.prefs.Remember(strconv.Itoa(i), r.bench.View())
	}
	if len(r.prefs.views()) != mostViews || r.prefs.Recall(path).Filter.On() || r.prefs.Recall("0").RowHeight >= 0 {
		t.Error("the oldest view did not make way")
	}
}

func TestAPictureFollowsWhatIsShownAndSaysSo(t *testing.T) {
	r := newRig(t, crewPlan())
	r.choose(show.Show, "Resource", "Ann")
	r.choose(show.Sort, "Group By", "Resource")
	r.choose(show.Columns, "Dates")
	path, written := filepath.Join(t.TempDir(), "chart.svg"), false
	r.bench.Export(path, picture.Export{View: &display.View{}}, func(error) { written = true })
	r.Until("the picture", func() bool { return written })
	svg, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	for text, wanted := range map[string]bool{
		"2 of 3 activities: Ann. Grouped by resource.": true, "Pour": true, "Fence": false, "Ben": false, "Needs": false,
	} {
		if strings.Contains(string(svg), ">"+text) != wanted {
			t.Errorf("that the picture holds %q is %t", text, !wanted)
		}
	}
}

// BenchmarkEditInViews is BenchmarkEdit under a filter, and sorted and grouped, as ratios to the whole plan.
// Its edits are not typed in the grid, so each sorts the rows again.
func BenchmarkEditInViews(b *testing.B) {
	shape := projecttest.Everything(10_000)
	shape.Limits, shape.Resources = false, 30
	plan := projecttest.Random(rand.New(rand.NewPCG(2, 2)), shape)
	views := []workbench.View{
		{},
		{Filter: workbench.Filter{Resource: plan.Resources[0].Name}},
		{Sort: "Name", Group: workbench.ByResource, Colour: workbench.ByResource},
	}
	r := newRig(b, plan)
	picture := test.WidgetRenderer(r.board()).Objects()[0].(*canvas.Raster)
	row := slices.IndexFunc(plan.Activities, func(a project.Activity) bool { return len(a.Demands) > 0 })
	var spent [3]time.Duration
	for b.Loop() {
		for i, view := range views {
			r.bench.ChangeView(func(v *workbench.View) { *v = view })
			r.bench.Select(chart.Select(plan.Activities[row].ID))
			r.board().Resize(fyne.NewSize(1920, 1080))
			began := time.Now()
			for _, duration := range []string{"3d", "5d"} {
				r.Set(row, document.Duration, duration)
				picture.Generator(1920, 1080)
			}
			spent[i] += time.Since(began)
		}
	}
	b.ReportMetric(spent[0].Seconds()*1000/float64(2*b.N), "ms/edit")
	b.ReportMetric(float64(spent[1])/float64(spent[0]), "filtered/all")
	b.ReportMetric(float64(spent[2])/float64(spent[0]), "grouped/all")
}
