package cli

import (
	"bytes"
	"encoding/json"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"maoa/app/internal/document"
)

const lifts = "ID,Name,Duration,Predecessors,Resources\n1,Lift A,2d,,Crane\n2,Lift B,2d,,Crane\n3,Bolt,1d,1,\n\nResource,Capacity\nCrane,1\n"

func inFolder(t *testing.T, files map[string]string) {
	t.Helper()
	t.Chdir(t.TempDir())
	for name, content := range files {
		if err := os.WriteFile(name, []byte(content), 0o600); err != nil {
			t.Fatal(err)
		}
	}
}

func run(t *testing.T, line string) (status int, stdout, stderr string) {
	t.Helper()
	var out, errs bytes.Buffer
	status = Run(t.Context(), strings.Fields(line), &out, &errs)
	return status, out.String(), errs.String()
}

func succeed(t *testing.T, line string, wanted ...string) string {
	t.Helper()
	status, out, errs := run(t, line)
	if status != 0 || errs != "" {
		t.Fatalf("%s: status %d, %s", line, status, errs)
	}
	for _, want := range wanted {
		if !strings.Contains(strings.Join(strings.Fields(out), " "), want) {
			t.Errorf("%s: %q is not in\n%s", line, want, out)
		}
	}
	return out
}

func TestSolveJSON(t *testing.T) {
	inFolder(t, map[string]string{"lifts.csv": lifts, "a.rcp": "3 0\n0 1 2\n4 1 3\n0 0\n"})
	out := succeed(t, "solve lifts.csv --json a.rcp --schedules 100",
		`{"file":"lifts.csv","unit":"day","makespan":4,"critical_path":3,"lower_bound":4,"optimal":true,"lateness":0,"schedules":1,`,
		`{"id":"2","name":"Lift B","start":2,"finish":4,"float":0,"critical":true,"delay":2}`,
		`{"file":"a.rcp","unit":"period","makespan":4,`, `"activities":[{"id":"2","name":"Job 2","start":0,"finish":4,`)
	if strings.Count(out, "\n") != 2 {
		t.Errorf("there is not one line for each file:\n%s", out)
	}
	succeed(t, "solve lifts.csv --json --ignore-resources --start 2027-03-05", `"makespan":3,`, `"start_date":"2027-03-05T08:00:00","finish_date":"2027-03-09T17:00:00"`)
}

func TestEveryOutputIsWrittenAndTheDataOnesOpenAgain(t *testing.T) {
	inFolder(t, map[string]string{"lifts.csv": lifts})
	succeed(t, "solve lifts.csv --start 2027-03-01 --output out"+strings.Join(document.Extensions(), " --output out"), "Finishes Thu 4 Mar 2027, 4 days.")
	for extension, magic := range map[string]string{".png": "\x89PNG", ".svg": "<?xml", ".pdf": "%PDF"} {
		if data, _ := os.ReadFile("out" + extension); !bytes.HasPrefix(data, []byte(magic)) {
			t.Errorf("out%s begins with %.8q", extension, data)
		}
	}
	for _, extension := range []string{".maoa", ".csv", ".xlsx", ".xml", ".sm"} {
		if status, out, errs := run(t, "solve --json out"+extension); status != 0 || !strings.Contains(out, `"makespan":4,"critical_path":3,`) {
			t.Errorf("out%s gives %s%s", extension, out, errs)
		}
	}
}

func TestFailuresAndMistakes(t *testing.T) {
	inFolder(t, map[string]string{"lifts.csv": lifts, "loop.csv": "ID,Name,Duration,After\n1,A,1,1\n", "dates.csv": "Name,Duration,Start\nA,1,3/4/2027\n"})
	for line, want := range map[string]string{
		"solve":                                "2 usage: maoa solve",
		"slove lifts.csv":                      "2 “slove” is not a command",
		"solve lifts.csv --fast":               "2 unknown flag",
		"solve lifts.csv --time 0s":            "2 --time must be above 0",
		"solve lifts.csv --rho 2":              "2 rho is 2",
		"solve lifts.csv --variant best":       "2 must be tuned or classic",
		"solve lifts.csv --output a.doc":       "2 must end in one of",
		"solve lifts.csv --paper B9":           "2 the paper “B9”",
		"solve lifts.csv lifts.csv --output a": "2 one FILE at a time",
		"what-if lifts.csv --target soon":      "2 --target",
		"solve missing.sm lifts.csv":           "1 missing.sm: ",
		"solve loop.csv":                       "1 loop.csv: Links form a loop",
		"tune lifts.csv loop.csv":              "1 loop.csv: Links form a loop",
		"solve dates.csv":                      "1 say which with --date-order",
		"solve lifts.csv --output ./lifts.csv": "1 imported from that file",
		"solve lifts.csv --output a.xml":       "1 needs real dates",
		"solve lifts.csv --output no/a.csv":    "1 cannot write no/a.csv",
		"bench .":                              "1 there is no bounds.csv: list",
	} {
		if status, _, errs := run(t, line); status != int(want[0]-'0') || !strings.Contains(errs, want[2:]) {
			t.Errorf("%s: got %d %s, want %s", line, status, errs, want)
		}
	}
}

func TestStudies(t *testing.T) {
	inFolder(t, map[string]string{"lifts.csv": lifts, "bounds.csv": "instance,critical_path,lower_bound,best_known\nlifts,24,32,32\n"})
	succeed(t, "what-if lifts.csv --schedules 50", "Crane 1 day earlier (proved) impossible")
	succeed(t, "what-if lifts.csv --schedules 50 --resource Crane", "As it is 4 days Crane +1 (2) 3 days")
	succeed(t, "what-if lifts.csv --schedules 50 --target 2d", "Links and dates alone forbid that")
	succeed(t, "tune lifts.csv --schedules 50", "16 10 20 0.6 33.333", "do not matter")
	succeed(t, "bench . --schedules 10,20", "20 33.33 0.00 1")
	for line, want := range map[string]string{
		"what-if lifts.csv --json --schedules 50 --target 3d": `"met":true,"options":[{"change":{},"makespan":4,"gain":0,"verdict":"no effect"},{"change":{"Crane":1},"makespan":3,`,
		"tune lifts.csv --json --schedules 50":                `"best":{"groups":2,"group_size":5,"rho":0.6},"flat":true}`,
	} {
		if out := succeed(t, line, want); !json.Valid([]byte(out)) {
			t.Errorf("%s is not one JSON document", line)
		}
	}
}

func TestHelpAndVersion(t *testing.T) {
	succeed(t, "--help", "Examples:", "maoa what-if FILE")
	succeed(t, "solve --help", "--ignore-resources", "Examples:")
	succeed(t, "--version", Version)
	if manifest, _ := os.ReadFile(filepath.Join("..", "..", "FyneApp.toml")); !bytes.Contains(manifest, []byte(`Version = "`+Version+`"`)) {
		t.Error("FyneApp.toml has another version")
	}
	for line, want := range map[string]bool{"": true, "plan.maoa": true, "solve": false, "slove": false, "-h": false, "a.sm b.sm": false} {
		if WantsWindow(strings.Fields(line)) != want {
			t.Errorf("%q opens the window: %v", line, !want)
		}
	}
}

func TestTablesLineUpInAnyScript(t *testing.T) {
	var out strings.Builder
	(&terminal{out: &out}).table([][]string{{"基礎", "1"}, {"Be\u0301ton", "2"}, {"a\tb", ""}})
	if want := "基礎   1\nBe\u0301ton  2\na b\n"; out.String() != want {
		t.Errorf("the table is %q, want %q", &out, want)
	}
}
