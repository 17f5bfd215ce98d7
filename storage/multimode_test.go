package storage

import (
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"maoa/solver"
	"maoa/solver/project"
)

func TestAMultiModeFileIsReadInBothSpellings(t *testing.T) {
	const want = "Job 2: 2 R1[3];N1[6] / 4 R1;N1[2]\nJob 3: 1 R1[9];N2 / 3 R1[2];N1[4] / 6 R1;N2[3]\nJob 4: 2 R1[2];N1\n" +
		"R1=4 N1=8! N2=3!"
	for _, name := range []string{"small.mm", "small-mmlib.mm"} {
		f := wantChoices(t, fixture(t, name), want)
		if data, err := encode(".mm", f); err != nil || string(data) != fixture(t, "small.mm") {
			t.Errorf("%s is written as\n%s%v", name, data, err)
		}
		f.Timetable, _ = solver.For(f.Project).Level()
		for _, extension := range []string{".maoa", ".xlsx"} {
			if got := choicesDigest(roundTrip(t, extension, f).Project); got != want {
				t.Errorf("%s comes back from %s as\n%s", name, extension, got)
			}
		}
	}
}

func TestFaultsInAMultiModeFileAreNamed(t *testing.T) {
	content := fixture(t, "small.mm")
	for want, edit := range map[string][2]string{
		"line 29: job 2 states 2 modes, but":               {"         2     4       1    2    0\n", ""},
		"line 33: mode 4 of job 3 stands where mode 3":     {"3     6 ", "4     6 "},
		"line 30: job 2 lists 2 demands, but there are 3":  {"4       1    2    0", "4       1    2"},
		"line 30: a mode of job 2 takes no time":           {"2     4 ", "2     0 "},
		"line 20: job 2 has 0 modes":                       {"   2        2 ", "   2        0 "},
		"D 1 follows the renewable resources":              {"N 2\n---", "D 1\n---"},
		"line 39: 2 capacities are listed for 3 resources": {"8    3", "8"},
	} {
		if _, err := parse(strings.Replace(content, edit[0], edit[1], 1)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func TestWhatAMultiModeFileCannotHoldIsNamed(t *testing.T) {
	_, err := encode(".sm", mustParse(t, fixture(t, "small.mm")))
	if err == nil || !strings.Contains(err.Error(), "a .mm file can") {
		t.Errorf("as .sm: %v", err)
	}
	_, err = encode(".mm", mustParse(t, fixture(t, "choices.maoa")))
	for _, want := range []string{"fixed choices, such as in “Weld”", "skills and alternatives", "not whole days"} {
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
	crew := roundTrip(t, ".mm", mustParse(t, "Name,Work,Needs\nPaint,48h,Painter[1-3]\n"))
	if got := choicesDigest(crew.Project); got != "Job 2: 6 R1 / 3 R1[2] / 2 R1[3]\nR1=3" {
		t.Errorf("a crew range becomes\n%s", got)
	}
}

func TestPublicMultiModeFilesAreReadWrittenAndLevelled(t *testing.T) {
	paths, _ := filepath.Glob(filepath.Join(os.Getenv("MAOA_DATA"), "modes", "*", "*.mm"))
	if os.Getenv("MAOA_DATA") == "" || len(paths) == 0 {
		t.Skip("MAOA_DATA names no folder with modes")
	}
	for _, path := range paths {
		f, err := Open(path)
		if err != nil {
			t.Fatalf("%s: %v", path, err)
		}
		if len(f.Notes) > 0 || !roundTrip(t, ".mm", f).Project.Equal(f.Project) {
			t.Errorf("%s comes back changed, or has the notes %q", path, f.Notes)
		}
		_, err = solver.For(f.Project).Level()
		var faults project.Faults
		isShort := errors.As(err, &faults) && faults[0].Kind == project.OutOfStock
		isImpossible := filepath.Base(filepath.Dir(path)) == "impossible"
		if isShort != isImpossible || !isShort && err != nil {
			t.Errorf("%s: %v", path, err)
		}
	}
}
