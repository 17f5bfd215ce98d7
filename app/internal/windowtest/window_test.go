//go:build linux

package windowtest

import (
	"image"
	"image/png"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"maoa/app/internal/document"
	"maoa/solver"
	"maoa/solver/project"
	"maoa/solver/project/projecttest"
	"maoa/storage"
	"maoa/widgets/chart"
)

// Places in a window of the default size.
var (
	optimiseButton = image.Pt(1200, 42)
	groupsSlider   = image.Pt(1080, 213)
	viewArea       = image.Rect(4, 140, 990, 620)
	firstApply     = image.Pt(362, 304)
)

const day, rowHeight = 480, 24

func (d *desktop) bars() []image.Rectangle {
	return d.patches(viewArea, chart.Light().Bar, chart.Light().Critical)
}

func (d *desktop) give(name string, p *project.Project) {
	d.t.Helper()
	if err := storage.Save(filepath.Join(d.home, name), &storage.File{Project: p, Settings: project.DefaultSettings()}); err != nil {
		d.t.Fatal(err)
	}
}

func (d *desktop) read(name string) *storage.File {
	d.t.Helper()
	file, err := storage.Open(d.awaitFile(name))
	if err != nil {
		d.t.Fatal(err)
	}
	return file
}

// saved saves a plan that has a file already, and reads that.
func (d *desktop) saved(name string) *storage.File {
	d.t.Helper()
	d.keys("ctrl+s")
	d.wantTitle(name)
	return d.read(name)
}

// optimise presses the button, and waits until the progress bar has come and gone.
func (d *desktop) optimise() {
	d.t.Helper()
	d.click(optimiseButton, 1)
	d.until("the search", func() bool { return len(d.patches(image.Rect(1030, 515, 1260, 550), chart.Light().Accent)) == 0 })
}

// export goes so many steps on from what the dialog offers first, and from its first format.
func (d *desktop) export(subjects, formats int, name string) {
	d.t.Helper()
	steps := func(count int) []string { return slices.Repeat([]string{"Right"}, count) }
	d.keys(slices.Concat([]string{"ctrl+e"}, steps(subjects), []string{"Tab"}, steps(formats), []string{"Return"})...)
	d.answer(name)
}

func TestOpenOptimiseZoomAndExport(t *testing.T) {
	d := newDesktop(t)
	p := projecttest.Random(rand.New(rand.NewPCG(3, 3)), projecttest.Shape{Activities: 40, Resources: 9, Step: day, Steps: 9})
	for k := range p.Resources {
		p.Resources[k].Capacity *= 4
	}
	for _, a := range p.Activities {
		for i := range a.Demands {
			a.Demands[i].Amount *= 4
		}
	}
	for row := range p.Activities {
		for i := range p.Activities[row].Predecessors {
			p.Activities[row].Predecessors[i].Lag = 0
		}
	}
	d.give("instance.sm", p)
	d.launch()
	d.keys("ctrl+o")
	d.answer("instance.sm")
	d.wantTitle("instance.sm")
	d.click(groupsSlider, 1)
	d.optimise()

	widest := func() int {
		return slices.MaxFunc(d.bars(), func(a, b image.Rectangle) int { return a.Dx() - b.Dx() }).Dx()
	}
	fitted := widest()
	d.point(middle(d.bars()[0]))
	d.xdotool("keydown", "ctrl", "click", "--repeat", "3", "--delay", "60", "4")
	d.until("the zoom", func() bool { return widest() > fitted*3/2 })
	d.xdotool("keyup", "ctrl")

	d.export(1, 0, "schedule")
	exported := d.read("schedule.csv")
	schedule := document.SavedTimetable(exported).Schedule(exported.Project)
	simple, _ := solver.Level(p)
	if err := solver.Check(exported.Project, schedule); err != nil || len(schedule) != 40 || schedule.Makespan() >= simple.Makespan() {
		t.Errorf("the CSV has %d rows and takes %d, against %d before: %v", len(schedule), schedule.Makespan(), simple.Makespan(), err)
	}
	d.export(0, 1, "chart.png")
	picture, err := os.Open(d.awaitFile("chart.png"))
	if err != nil {
		t.Fatal(err)
	}
	if config, err := png.DecodeConfig(picture); err != nil || picture.Close() != nil || config.Width != 3200 || config.Height < 2*40*rowHeight {
		t.Errorf("the picture is %d by %d: %v", config.Width, config.Height, err)
	}
	d.keys("ctrl+s")
	d.answer("instance")
	if s := d.read("instance.maoa").Settings; s.Groups != 5 || !s.RhoSet {
		t.Errorf("after the slider was moved, the settings are %+v", s)
	}
}

func TestBuildAPlanFromNothing(t *testing.T) {
	d := newDesktop(t)
	first := d.launch()
	d.keys("ctrl+n")
	d.write("Frame\t2\t\tCrew\nDrains\t4\t\tCrew\nDry\t6\nPaint\t1\n")
	bars := d.bars()
	if len(bars) != 4 {
		t.Fatalf("the bars are %v", bars)
	}
	d.drag(middle(bars[1]), middle(bars[2]))
	d.keys("ctrl+s")
	d.answer("site")
	before := d.read("site.maoa").Schedule

	// In the network, Dry is the only box on the right, and Paint the lowest.
	d.keys("Escape", "ctrl+3")
	boxes := d.patches(viewArea, chart.Light().Header)
	boxes = slices.DeleteFunc(boxes, func(r image.Rectangle) bool { return r.Dx() < 100 })
	dry := slices.MaxFunc(boxes, func(a, b image.Rectangle) int { return a.Min.X - b.Min.X })
	d.drag(middle(dry), middle(boxes[len(boxes)-1]))
	d.click(image.Pt(500, 580), 2)
	d.write("Handover\t0\t4\n")
	d.keys("ctrl+1")
	d.optimise()
	optimised := d.saved("site.maoa")
	var rows []string
	for row, a := range optimised.Project.Activities {
		rows = append(rows, a.Name+"<"+document.After.Text(optimised.Project, row))
	}
	if got := strings.Join(rows, " "); got != "Frame< Drains< Dry<2 Paint<3 Handover<4" || before.Makespan() != 12*day || optimised.Schedule.Makespan() != 11*day {
		t.Fatalf("the plan is %s, and went from %d to %d", got, before.Makespan(), optimised.Schedule.Makespan())
	}
	d.keys("ctrl+z")
	d.wantTitle("*site.maoa")
	if undone := d.saved("site.maoa").Schedule.Makespan(); undone != 13*day {
		t.Errorf("with Optimise undone it takes %d", undone)
	}

	d.keys("ctrl+q")
	if err := first.Wait(); err != nil {
		t.Fatal(err)
	}
	d.launch("site.maoa")
	d.wantTitle("site.maoa")
	frame := d.bars()[0]
	d.drag(image.Pt(frame.Max.X-1, middle(frame).Y), image.Pt(frame.Max.X+150, middle(frame).Y))
	paint := d.bars()[3]
	d.drag(middle(paint).Sub(image.Pt(2, 0)), middle(paint).Add(image.Pt(110, 0)))
	if p := d.saved("site.maoa").Project; len(p.Activities) != 5 || p.Activities[0].Duration <= 2*day || !p.Activities[3].Pin.Set {
		t.Errorf("after dragging, the plan is %+v", p.Activities)
	}
}

func TestWorkIsRecoveredAfterAKill(t *testing.T) {
	d := newDesktop(t)
	folder := filepath.Join(d.home, ".config", "maoa-planner", "recovery")
	autosaved := func(count, rows int) func() bool {
		return func() bool {
			paths, _ := filepath.Glob(filepath.Join(folder, "*.maoa"))
			return len(paths) == count && !slices.ContainsFunc(paths, func(path string) bool {
				f, err := storage.Open(path)
				return err != nil || len(f.Project.Activities) != rows
			})
		}
	}
	d.launch()
	d.keys("ctrl+n")
	d.write("Still\nopen\n")
	d.until("the first window's autosave", autosaved(1, 2))
	doomed := d.launch() // it must not offer the other window's work, or this would go to a dialog
	d.keys("ctrl+n")
	d.write("Lost\nand found\nHalf typ")
	d.until("the second window's autosave", autosaved(2, 2))
	d.until("the text being typed", func() bool { return d.keepsTyped("Half typ") })
	_, _ = doomed.Process.Kill(), doomed.Wait()

	d.launch()
	d.keys("Return")
	d.wantTitle("*Untitled")
	d.keys("ctrl+s")
	d.answer("found")
	if p := d.read("found.maoa").Project; len(p.Activities) != 3 || p.Activities[2].Name != "Half typ" {
		t.Errorf("recovered %+v", p.Activities)
	}
	d.until("the copy to go, and the open window's to stay", autosaved(1, 2))
}

func TestWhatIf(t *testing.T) {
	d := newDesktop(t)
	d.give("lifts.maoa", projecttest.Plan("Crew;Crane", "Dig|1d||Crew", "Lift A|3d||Crane", "Lift B|3d||Crane"))
	d.launch("lifts.maoa")
	d.wantTitle("lifts.maoa")
	d.keys("ctrl+5", "space")
	d.until("the ranking", func() bool {
		d.click(firstApply, 1)
		time.Sleep(200 * time.Millisecond)
		return strings.HasPrefix(d.query("getwindowname", d.window), "*")
	})
	if f := d.saved("lifts.maoa"); f.Project.Resources[1].Capacity != 200 || f.Schedule.Makespan() != 3*day {
		t.Errorf("applying the best scenario gave %+v", f.Project.Resources)
	}
	d.keys("ctrl+z")
	if f := d.saved("lifts.maoa"); f.Project.Resources[1].Capacity != 100 || f.Schedule.Makespan() != 6*day {
		t.Errorf("undoing it gave %+v", f.Project.Resources)
	}
}

func TestPrintingFromTheKeyboard(t *testing.T) {
	d := newDesktop(t)
	viewer := "#!/bin/sh\ncp \"${1#file://}\" copy && mv copy printed.pdf\n"
	if err := os.WriteFile(filepath.Join(d.home, "xdg-open"), []byte(viewer), 0o700); err != nil {
		t.Fatal(err)
	}
	d.env = append(d.env, "PATH="+d.home+":"+os.Getenv("PATH"), "TMPDIR="+d.home)
	d.give("lift.maoa", projecttest.Plan("Crane", "Lift|3d||Crane", "Fix|1d|1"))
	d.launch("lift.maoa")
	d.wantTitle("lift.maoa")
	d.keys("Down", "ctrl+p", "Return")
	if data, err := os.ReadFile(d.awaitFile("printed.pdf")); err != nil || !strings.HasPrefix(string(data), "%PDF") {
		t.Errorf("the viewer was not given a PDF: %v", err)
	}
	d.wantTitle("lift.maoa") // and the plan is unchanged
}

func TestWithoutADisplayOrALocale(t *testing.T) {
	for _, locale := range []string{"C", "C.UTF-8", "en_US.UTF-8", "xx_XX.UTF-8"} {
		command := exec.Command(mustBuild(t), "--version")
		command.Env = []string{"LANG=" + locale}
		if out, err := command.CombinedOutput(); err != nil || strings.Count(string(out), "\n") != 1 {
			t.Errorf("under %s it prints %s%v", locale, out, err)
		}
	}
	command := exec.Command(mustBuild(t))
	command.Env = []string{}
	if out, _ := command.CombinedOutput(); command.ProcessState.ExitCode() != 1 || !strings.Contains(string(out), "maoa solve") {
		t.Errorf("with no display it prints %s", out)
	}
}
