package inspector

import (
	"testing"

	"maoa/app/internal/document"
	"maoa/app/internal/panel"
	"maoa/app/internal/panel/paneltest"
	"maoa/solver/project"
	"maoa/solver/project/projecttest"
	"maoa/widgets/chart"
)

func newRig(t *testing.T, plan *project.Project) (*paneltest.Rig, *Panel) {
	r := paneltest.New(t)
	p := New(r.Bench, r.Host)
	r.ArrangeAll([]panel.Panel{r.Blank("View")}, []panel.Panel{p, r.Blank("Other")})
	r.Open(plan)
	return r, p
}

var secondRowsLink = chart.Selection{Link: &chart.LinkRef{Row: 1}}

func TestRefusedTextStaysThroughOtherChanges(t *testing.T) {
	r, p := newRig(t, projecttest.Plan("Crane", "A|2d||Crane", "B|1d||Crane"))
	r.Bench.Select(chart.Select("2"))
	field := p.activity.fields[document.Duration]
	r.Host.Canvas.Focus(field)
	r.Type("soon\n")
	r.Set(0, document.Duration, "3d")
	if field.Text != "soon" || !field.Problem.Visible() {
		t.Errorf("the field holds %q", field.Text)
	}
	r.WantText("held by “A” (1)")
	r.Type("\b\b\b\b5\n")
	r.WantRows("A|3d||Crane", "B|5d||Crane")
}

func TestEditingALink(t *testing.T) {
	r, p := newRig(t, projecttest.Plan("", "A|2d", "B|5d|1"))
	r.Bench.Select(secondRowsLink)
	p.link.linkType.SetSelectedIndex(int(project.FF))
	r.Host.Inspect(true)
	r.Type("-4h\n")
	r.WantRows("A|2d", "B|5d|1FF-4h")
	r.Press("Delete link")
	r.WantRows("A|2d", "B|5d")
}

func TestARefusedLinkTypeIsNotLeftShowing(t *testing.T) {
	r, p := newRig(t, projecttest.Plan("", "A|2d", "B|1d|1SS||pin=1d"))
	r.Bench.Select(secondRowsLink)
	p.link.linkType.SetSelectedIndex(int(project.FS))
	if shown := p.link.linkType.SelectedIndex(); shown != int(project.SS) || r.Doc().Modified() {
		t.Errorf("the list shows %q", p.link.linkType.Selected)
	}
}

func TestAHiddenFieldGivesUpTheKeyboard(t *testing.T) {
	r, p := newRig(t, projecttest.Plan("", "A|2d"))
	r.Bench.Select(chart.Select("1"))
	p.Focus()
	r.Type("Dig")
	r.Host.Show("Other")
	if r.Host.Canvas.Focused() == p.activity.fields[document.Name] {
		t.Error("a hidden field kept the keyboard")
	}
	r.WantRows("Dig|2d")
}

func TestALongNameIsShownWhole(t *testing.T) {
	const long = "Submit shop drawings and order the long lead items"
	r, p := newRig(t, projecttest.Plan("", long+"|1d", "Dig|1d"))
	whole := p.activity.whole[document.Name]
	r.Bench.Select(chart.Select("1"))
	if !whole.Visible() || whole.Text != long {
		t.Errorf("it shows %q", whole.Text)
	}
	r.Bench.Select(chart.Select("2"))
	if whole.Visible() {
		t.Error("a short name is repeated")
	}
}
