package picture

import (
	"bytes"
	"encoding/xml"
	"image/png"
	"os/exec"
	"slices"
	"strconv"
	"strings"
	"testing"

	"maoa/solver"
	"maoa/solver/project"
	"maoa/solver/project/projecttest"
	"maoa/widgets/chart"
	"maoa/widgets/display"
	"maoa/widgets/internal/charttest"
	"maoa/widgets/internal/view"
)

func sceneOf(t *testing.T, rows ...string) *chart.Scene {
	t.Helper()
	p := projecttest.Plan("Crane", rows...)
	s, err := solver.Level(p)
	if err != nil {
		t.Fatal(err)
	}
	return chart.NewScene(p, s, make([]project.Leeway, len(s)), nil)
}

func render(t *testing.T, scene *chart.Scene, extension string, e Export) []byte {
	t.Helper()
	data, err := Render(scene, extension, e)
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func TestPNGHoldsEveryRowAtAReadableSize(t *testing.T) {
	config, err := png.DecodeConfig(bytes.NewReader(render(t, sceneOf(t, slices.Repeat([]string{"Dig|1d"}, 100)...), ".png", Export{Width: 1000})))
	if err != nil || config.Width != 2000 || config.Height < 100*2*view.RowHeight {
		t.Errorf("the picture is %d by %d: %v", config.Width, config.Height, err)
	}
	if _, err := Render(sceneOf(t, slices.Repeat([]string{"Dig|1d"}, 500)...), ".png", Export{Width: maxWidth}); err == nil || !strings.Contains(err.Error(), "Export a PDF") {
		t.Errorf("a huge picture gives %v", err)
	}
}

func svgTexts(t *testing.T, scene *chart.Scene, e Export) (texts []string) {
	t.Helper()
	decoder := xml.NewDecoder(bytes.NewReader(render(t, scene, ".svg", e)))
	for {
		token, err := decoder.Token()
		if err != nil {
			return texts
		}
		if data, isText := token.(xml.CharData); isText {
			texts = append(texts, string(data))
		}
	}
}

func TestTheLegendExplainsWhatThePlanUsesAndNoMore(t *testing.T) {
	// On a narrow page the legend takes more than one line.
	team := svgTexts(t, charttest.Scene(t, charttest.Team()), Export{Width: 1000})
	plain := svgTexts(t, charttest.Scene(t, charttest.Plan("Ben", "Dig|12d||Ben")), Export{Width: 1000})
	entries := []string{"Paused", "Paused for leave", "Out of hours", "Elapsed time", "Holiday", "Leave", "Time off"}
	for _, entry := range entries {
		if !slices.Contains(team, entry) {
			t.Errorf("the team's legend lacks %q", entry)
		}
		if slices.Contains(plain, entry) {
			t.Errorf("a plain plan's legend has %q", entry)
		}
	}
}

func TestSVGKeepsNamesAsTextAndObeysTheRange(t *testing.T) {
	scene := sceneOf(t, "<script>&基礎\x01|2d", "Later|2d|1+9d")
	texts := svgTexts(t, scene, Export{Title: "</title>", To: project.LimitAt(5 * 480)})
	if !slices.Contains(texts, "<script>&基礎 ") || !slices.Contains(texts, "</title>") || !slices.Contains(texts, "Critical") || slices.Contains(texts, "Later") {
		t.Errorf("the texts are %q", slices.DeleteFunc(texts, func(s string) bool { return s == "\n" }))
	}
}

// pdfPages returns the text of each page.
func pdfPages(t *testing.T, rows ...string) []string {
	t.Helper()
	if _, err := exec.LookPath("pdftotext"); err != nil {
		t.Skip("pdftotext is not installed")
	}
	command := exec.CommandContext(t.Context(), "pdftotext", "-", "-")
	var complaints bytes.Buffer
	command.Stdin, command.Stderr = bytes.NewReader(render(t, sceneOf(t, rows...), ".pdf", Export{Title: "Plan"})), &complaints
	text, err := command.Output()
	if err != nil || complaints.Len() > 0 {
		t.Fatal(err, &complaints)
	}
	return strings.Split(strings.TrimSuffix(string(text), "\f"), "\f")
}

func TestPDFPagesHoldEveryRowAsText(t *testing.T) {
	var rows []string
	for i := range 70 {
		rows = append(rows, "Бетон(ø)\\"+strconv.Itoa(i)+"x|1d||Crane")
	}
	text := strings.Join(pdfPages(t, rows...), "")
	for _, want := range append(rows, "Page 3 of 3") {
		if want, _, _ = strings.Cut(want, "|"); strings.Count(text, want) != 1 {
			t.Fatalf("%q is not there once", want)
		}
	}
	if count := strings.Count(text, "Crane"); count != 71 {
		t.Errorf("the crane is named %d times, want once for each row and once for its histogram", count)
	}
}

func TestAPhaseIsOnThePageOfItsFirstActivity(t *testing.T) {
	for before := 28; before < 35; before++ {
		for i, page := range pdfPages(t, append(slices.Repeat([]string{"Dig|1d"}, before), "Outer", " Inner", "  Tiles|1d")...) {
			if tiles := strings.Contains(page, "Tiles"); strings.Contains(page, "Outer") != tiles || strings.Contains(page, "Inner") != tiles {
				t.Errorf("after %d rows, page %d parts them", before, i+1)
			}
			if strings.Contains(page, "Duration") != (strings.Contains(page, "Dig") || strings.Contains(page, "Tiles")) {
				t.Errorf("after %d rows, page %d has headings without rows, or rows without them", before, i+1)
			}
		}
	}
}

func TestAPictureTellsOfProgressOnlyIfThereIsAny(t *testing.T) {
	running := svgTexts(t, charttest.Scene(t, charttest.Running()), Export{})
	plain := svgTexts(t, charttest.Scene(t, charttest.Team()), Export{})
	for _, text := range []string{
		"% done", "40%", "Status 22 Mar", "overrun by 3d", "Finished", "Reached", "Done and remaining", "Stopped",
		"Out of sequence", "Pin overrun", "As late as possible", "Status date", "Past use",
	} {
		if !slices.Contains(running, text) || slices.Contains(plain, text) {
			t.Errorf("a running plan lacks %q, or one that has not begun has it", text)
		}
	}
}

func TestTheLegendOfOneResourcesPageLeavesOutTheOthersLeave(t *testing.T) {
	p := charttest.Plan("Ann;Ben", "Dig|12d||Ann")
	charttest.Leave(p, 1, 3, 4)
	for resource, want := range map[string]bool{"Ann": false, "Ben": true} {
		texts := svgTexts(t, charttest.Scene(t, p), Export{View: &display.View{Resource: resource}})
		if got := slices.Contains(texts, "Leave"); got != want {
			t.Errorf("the page for %s tells of leave: %t, want %t", resource, got, want)
		}
	}
}
