package resources

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/driver/desktop"

	"maoa/app/internal/document"
	"maoa/app/internal/panel"
	"maoa/app/internal/panel/paneltest"
	"maoa/solver/project"
	"maoa/solver/project/projecttest"
)

// shownLines returns the texts of the lines that are built, from the top down.
func shownLines(p *Panel) (lines []string) {
	built := slices.Clone(p.table.body.Objects[0].(*fyne.Container).Objects)
	slices.SortFunc(built, func(a, b fyne.CanvasObject) int { return cmp.Compare(a.Position().Y, b.Position().Y) })
	for _, line := range built {
		var texts []string
		for _, object := range line.(*fyne.Container).Objects {
			if text, isText := object.(*canvas.Text); isText {
				texts = append(texts, text.Text)
			}
		}
		lines = append(lines, strings.Join(texts, "|"))
	}
	return lines
}

func wantNames(t *testing.T, p *Panel, want string) {
	t.Helper()
	var names []string
	for _, line := range shownLines(p) {
		name, _, _ := strings.Cut(line, "|")
		names = append(names, name)
	}
	if got := strings.Join(names, ";"); got != want {
		t.Errorf("the lines are %s, not %s", got, want)
	}
}

// click presses a cell. The heading is line -1.
func click(p *Panel, line int, title string, held fyne.KeyModifier) {
	i := slices.IndexFunc(p.table.columns, func(c *column) bool { return c.title == title })
	event := &desktop.MouseEvent{Button: desktop.MouseButtonPrimary, Modifier: held}
	event.Position = fyne.NewPos(p.table.edges[i]+5, float32(line+1)*lineHeight+5)
	p.table.MouseDown(event)
}

func capacities(r *paneltest.Rig) (all []string) {
	for _, resource := range r.Doc().Project.Resources {
		all = append(all, fmt.Sprintf("%s[%s]", resource.Name, resource.Capacity))
	}
	return all
}

func wantResources(t *testing.T, r *paneltest.Rig, want string) {
	t.Helper()
	if got := strings.Join(capacities(r), ";"); got != want {
		t.Errorf("the resources are %s, not %s", got, want)
	}
}

func TestOnlyTheLinesInViewAreBuilt(t *testing.T) {
	r, p := newRig(t, numbered(project.MaxResources-1))
	r.Press("Add resource")
	r.Type("Crane\n")
	lines := shownLines(p)
	if len(p.table.lines) > 30 || !strings.HasPrefix(lines[len(lines)-1], "Crane|") {
		t.Errorf("%d lines are built, which read %q", len(p.table.lines), lines)
	}
}

func TestTabAndEnterMoveFromCellToCell(t *testing.T) {
	r, _ := newRig(t, projecttest.Plan("Ann;Ben;Cal"))
	r.Type("Amy")
	r.Host.Canvas.FocusNext()
	r.Type("2")
	r.Host.Canvas.FocusNext()
	r.Type("Bob")
	r.Host.Canvas.FocusPrevious()
	r.Type("3\n4\n5\x1b")
	wantResources(t, r, "Amy[3];Bob[4];Cal[1]")
	r.Bench.Undo()
	wantResources(t, r, "Amy[3];Bob[1];Cal[1]")
}

func TestRefusedTypingStaysWithItsReason(t *testing.T) {
	r, p := newRig(t, projecttest.Plan("Ann;Ben"))
	r.Type("ben")
	r.Host.Canvas.FocusNext()
	click(p, 1, "Capacity", 0)
	r.WantText("There is already a resource named “Ben”")
	if r.Host.CommitTyping() || p.table.editor.Text != "ben" {
		t.Errorf("the editor holds %q", p.table.editor.Text)
	}
}

func TestARefusedTickIsNotLeftShowing(t *testing.T) {
	plan := projecttest.Plan("Van", "A|1d||Van[3]")
	plan.Resources[0].Unlimited = true
	r, p := newRig(t, plan)
	click(p, 0, "Unlimited", 0)
	if !p.table.cursorCell().ticked || r.Bench.Notice() == nil {
		t.Errorf("the cell is %v; the notice is %v", p.table.cursorCell(), r.Bench.Notice())
	}
}

func TestSortingAndSearchingLeaveThePlansOrder(t *testing.T) {
	r, p := newRig(t, projecttest.Plan("crew 10;Van;Crew 9", "A|1d||Van", "B|4d||Crew 9"))
	for _, want := range []string{"Crew 9;crew 10;Van", "Van;crew 10;Crew 9", "crew 10;Van;Crew 9"} {
		click(p, -1, "Name", 0)
		wantNames(t, p, want)
	}
	click(p, -1, "Used", 0)
	wantNames(t, p, "Crew 9;Van;crew 10")
	p.search.SetText("CREW")
	wantNames(t, p, "Crew 9;crew 10")
	p.Focus()
	r.Type("Gang\n")
	wantResources(t, r, "crew 10[1];Van[1];Gang[1]")
	p.search.SetText("nobody")
	r.WantText("No resource matches “nobody”")
}

func TestWhatHoldsUpTheFinishIsMarked(t *testing.T) {
	_, p := newRig(t, projecttest.Plan("Van;Crane", "A|2d||Crane", "B|2d||Crane", "C|1d||Van"))
	click(p, -1, "Note", 0)
	if want := []string{"Crane|1|2|100%|Holds up the finish", "Van|1|1|25%"}; !slices.Equal(shownLines(p), want) {
		t.Errorf("the lines are %q", shownLines(p))
	}
}

func TestSeveralAreDeletedInOneStep(t *testing.T) {
	r, p := newRig(t, projecttest.Plan("Ann;Ben;Cal;Dee"))
	click(p, 1, "Name", 0)
	click(p, 2, "Name", fyne.KeyModifierShift)
	r.Type("⌦Dot\n")
	wantResources(t, r, "Ann[1];Dot[1]")
	r.Bench.Undo()
	r.Bench.Undo()
	wantNames(t, p, "Ann;Ben;Cal;Dee")
}

func TestDeleteInACellSparesTheResource(t *testing.T) {
	r, _ := newRig(t, projecttest.Plan("Ann[12]"))
	r.Type("→⌦3\n")
	wantResources(t, r, "Ann[3]")
}

func TestALikelyDuplicateIsPointedOutAndMerged(t *testing.T) {
	r, p := newRig(t, projecttest.Plan("Ana;Ben;Anna", "A|1d||Anna", "B|1d||Anna", "C|1d||Ana;Anna", "D|1d||Ana"))
	if first := shownLines(p)[0]; !strings.HasSuffix(first, "Same as Anna?") {
		t.Errorf("the first line is %s", first)
	}
	r.Press("Merge…")
	r.WantText("Its capacity is 1, the largest of theirs.\n1 activity with more than one of them")
	r.Press("Merge")
	wantResources(t, r, "Ben[1];Anna[1]")
	r.WantRows("A|1d||Anna", "B|1d||Anna", "C|1d||Anna", "D|1d||Anna")
}

func TestCrewsArePooledWithTheRateThatIsShown(t *testing.T) {
	plan := projecttest.Plan("North[2];Van;South[3]")
	plan.Resources[0].Rate, plan.Resources[2].Rate = 10*project.MoneyUnit, 20*project.MoneyUnit
	r, p := newRig(t, plan)
	click(p, 2, "Name", fyne.KeyModifierShortcutDefault)
	r.Press("Merge…")
	r.WantText("Their rates differ")
	r.Type("s\n") // keep South
	wantResources(t, r, "Van[1];South[5]")
	if rate := r.Doc().Project.Resources[1].Rate; rate != 20*project.MoneyUnit {
		t.Errorf("the rate is %s", rate)
	}
}

// staffed returns a plan whose 200 activities share the first ten of some resources, so that only the table differs.
func staffed(resources int) *project.Project {
	var crews, rows []string
	for k := range resources {
		crews = append(crews, fmt.Sprintf("Crew %d", k))
	}
	for row := range 200 {
		rows = append(rows, "Work|1d||"+crews[row%10])
	}
	return projecttest.Plan(strings.Join(crews, ";"), rows...)
}

func BenchmarkResources(b *testing.B) {
	for _, resources := range []int{10, 200, project.MaxResources} {
		r := paneltest.New(b)
		p := New(r.Bench, r.Host)
		r.ArrangeAll([]panel.Panel{r.Blank("Other"), p}, []panel.Panel{r.Blank("Side")})
		r.Open(staffed(resources))
		b.Run(fmt.Sprint("open/", resources), func(b *testing.B) {
			for b.Loop() {
				b.StopTimer()
				r.Host.Show("Other")
				r.Open(staffed(resources))
				p.table.lines, p.twins = nil, nil
				b.StartTimer()
				r.Host.Show(panel.Resources)
			}
		})
		r.Host.Show(panel.Resources)
		b.Run(fmt.Sprint("edit/", resources), func(b *testing.B) {
			for b.Loop() {
				r.Bench.Apply("Raise", func(d *document.Draft) { d.Resources[0].Capacity ^= 256 })
			}
		})
	}
}
