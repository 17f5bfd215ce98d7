package app

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/test"

	"maoa/app/internal/document"
	"maoa/solver/project"
	"maoa/solver/project/projecttest"
	"maoa/widgets"
	"maoa/widgets/chart"
)

func TestTheGridWorksAsASpreadsheet(t *testing.T) {
	r := newRig(t, project.New())
	r.typeKeys("Dig\t3\t\tCrew[2]\nPour\t4h\t1SS+1d\nSpare\x1bCure\n")
	r.wantRows("Dig|3d||Crew[2]", "Pour|4h|1SS+1d", "Cure|1d")
	r.typeKeys("↑↑↑→→2\n") // a loop: the text stays, to be corrected
	if editor, open := r.Canvas().Focused().(textEntry); !open || r.settle() {
		t.Fatalf("the editor %v accepted a loop", editor)
	}
	r.typeKeys("\b3\n⌦")
	r.wantRows("Dig|3d|3|Crew[2]", "Pour|4h", "Cure|1d")
	r.board.PointAtRows()
	r.typeKeys("⌦")
	r.wantRows("Dig|3d|3|Crew[2]", "Cure|1d")
	r.commands.undo.Action()
	r.wantRows("Dig|3d|3|Crew[2]", "Pour|4h", "Cure|1d")
}

func TestARefusedNeedOffersTheCapacity(t *testing.T) {
	r := newRig(t, projecttest.Plan("Crew", "A|1d"))
	r.typeKeys("\t\t\tCrew[3]\n")
	r.messages.acceptOffer()
	r.typeKeys("Next\n") // the Enter that was refused has now moved on
	if r.wantRows("A|1d||Crew[3]", "Next|1d"); r.doc.Project.Resources[0].Capacity != 300 {
		t.Error("the capacity was not raised")
	}
}

func TestTheInspectorKeepsRefusedTextAndSharesTheSelection(t *testing.T) {
	r := newRig(t, projecttest.Plan("Crane", "A|2d||Crane", "B|1d||Crane"))
	r.finder.open()
	r.typeKeys("b\x1b")
	r.inspect(true)
	field := r.inspector.fields[document.Duration]
	r.Canvas().Focus(field)
	r.typeKeys("soon\n")
	if r.changed(); field.Text != "soon" || !field.Problem.Visible() || !strings.Contains(r.inspector.why.Text, "held by “A” (1)") {
		t.Errorf("the field holds %q, and the reason is %q", field.Text, r.inspector.why.Text)
	}
	r.typeKeys("\b\b\b\b5\n")
	r.selectOnly(widgets.Select("1", "2"))
	r.commands.link.Action()
	r.selectOnly(widgets.Selection{Link: &chart.LinkRef{Row: 1}})
	r.inspector.linkType.SetSelectedIndex(int(project.FF))
	r.inspect(true)
	r.typeKeys("-4h\n")
	r.wantRows("A|2d||Crane", "B|5d|1FF-4h|Crane")
	r.inspect(true)
	if r.showSide(solverTab); r.Canvas().Focused() != r.board {
		t.Error("a hidden field kept the keyboard")
	}
}

func TestTheInspectorShowsALongNameWhole(t *testing.T) {
	const long = "Submit shop drawings and order the long lead items"
	r := newRig(t, projecttest.Plan("", long+"|1d", "Dig|1d"))
	whole := r.inspector.whole[document.Name]
	if r.inspect(false); !whole.Visible() || whole.Text != long {
		t.Errorf("it shows %q", whole.Text)
	}
	if r.selectOnly(widgets.Select("2")); whole.Visible() {
		t.Error("a short name is repeated")
	}
}

// BenchmarkEdit is from entering a duration to a drawn 1920x1080 frame, with 10,000 activities.
func BenchmarkEdit(b *testing.B) {
	shape := projecttest.Everything(10_000)
	shape.Limits, shape.Resources = false, 30
	r := newRig(b, projecttest.Random(rand.New(rand.NewPCG(2, 2)), shape))
	r.board.Resize(fyne.NewSize(1920, 1080))
	picture := test.WidgetRenderer(r.board).Objects()[0].(*canvas.Raster)
	row := slices.IndexFunc(r.doc.Project.Activities, func(a project.Activity) bool { return len(a.Demands) > 0 })
	r.selectOnly(widgets.Select(r.doc.Project.Activities[row].ID))
	for i := 0; b.Loop(); i++ {
		if err := r.setCell(row, chart.Duration, []string{"3d", "5d"}[i%2]); err != nil {
			b.Fatal(err)
		}
		picture.Generator(1920, 1080)
	}
}
