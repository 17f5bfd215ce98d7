package workbench_test

import (
	"bytes"
	"encoding/json"
	"os"
	"os/exec"
	"strings"
	"testing"
)

const panels = "maoa/app/internal/panel/"

type listedPackage struct {
	ImportPath, Dir string
	// Deps is all that it imports, directly or not.
	Deps []string
}

// packagesUnder lists the packages whose paths begin with a prefix.
func packagesUnder(t *testing.T, prefix string) []listedPackage {
	t.Helper()
	if _, err := exec.LookPath("go"); err != nil {
		t.Skip("the tests run on a system without Go")
	}
	// With -e an import cycle is listed like any other import.
	out, err := exec.Command("go", "list", "-e", "-json=ImportPath,Dir,Deps", "maoa/...").Output()
	if err != nil {
		t.Fatal(err)
	}
	var found []listedPackage
	for decoder := json.NewDecoder(bytes.NewReader(out)); decoder.More(); {
		var p listedPackage
		if err := decoder.Decode(&p); err != nil {
			t.Fatal(err)
		}
		// Go caches a test's result by what the test itself reads, and cannot see what go list does.
		if _, err := os.ReadDir(p.Dir); err != nil {
			t.Fatal(err)
		}
		if strings.HasPrefix(p.ImportPath, prefix) {
			found = append(found, p)
		}
	}
	if len(found) == 0 {
		t.Fatal("there is no package under", prefix)
	}
	return found
}

func TestTheWorkbenchDoesNotDependOnFyne(t *testing.T) {
	for _, p := range packagesUnder(t, "maoa/app/internal/workbench") {
		for _, dependency := range p.Deps {
			if strings.HasPrefix(dependency, "fyne.io/") {
				t.Errorf("%s depends on %s", p.ImportPath, dependency)
				break
			}
		}
	}
}

// panelOf returns the folder under panel that a package is in, or nothing.
func panelOf(importPath string) string {
	rest, isPanel := strings.CutPrefix(importPath, panels)
	if !isPanel {
		return ""
	}
	folder, _, _ := strings.Cut(rest, "/")
	return folder
}

func TestNoPanelDependsOnTheWindowOrOnAnotherPanel(t *testing.T) {
	for _, p := range packagesUnder(t, panels) {
		for _, dependency := range p.Deps {
			other := panelOf(dependency)
			if dependency == "maoa/app" || other != "" && other != panelOf(p.ImportPath) {
				t.Errorf("%s depends on %s", p.ImportPath, dependency)
			}
		}
	}
}
