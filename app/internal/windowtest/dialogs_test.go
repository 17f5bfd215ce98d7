//go:build linux

package windowtest

import (
	"fmt"
	"image"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"maoa/solver/project/projecttest"
)

// nativeDialog waits for one, and returns its X ID.
func (d *desktop) nativeDialog() (id string) {
	d.t.Helper()
	d.until("the native dialog", func() bool {
		id = d.query("getactivewindow")
		return strings.HasSuffix(d.query("getwindowname", id), " File")
	})
	d.settle()
	return id
}

func TestTheWindowCannotCoverANativeDialog(t *testing.T) {
	d := newDesktop(t)
	d.launch()
	d.point(image.Pt(640, 340))
	inWindow := d.query("getmouselocation")
	for range 2 {
		d.keys("ctrl+o")
		dialog := d.nativeDialog()
		d.xdotool("windowactivate", d.window, "windowraise", d.window)
		d.settle()
		if d.query("getmouselocation") == inWindow {
			t.Fatal("the window is in front")
		}
		d.xdotool("windowactivate", "--sync", dialog)
		d.keys("Escape")
		d.until("the dialog to close", func() bool { return d.query("getactivewindow") == d.window })
	}
}

func TestFynesDialogsServeIfGTKCannotStart(t *testing.T) {
	d := newDesktop(t)
	d.env = append(d.env, "GDK_BACKEND=wayland")
	d.give("plan.maoa", projecttest.Plan("", "Dig|1d"))
	link := filepath.Join(d.home, "new.maoa")
	if err := os.Symlink("linked.maoa", link); err != nil {
		t.Fatal(err)
	}
	d.launch("plan.maoa")
	d.wantTitle("plan.maoa")
	d.keys("ctrl+o")
	d.keys("Escape")
	d.keys("ctrl+shift+s")
	d.keys("ctrl+a")
	d.write("new\n")
	d.wantTitle("new.maoa")
	if p := d.read("linked.maoa").Project; len(p.Activities) != 1 {
		t.Errorf("saved %+v", p.Activities)
	}
	if _, err := os.Stat(filepath.Join(d.home, "new")); err == nil {
		t.Error("the dialog itself made a file")
	}
}

func TestAllFilesShowsANameWithoutADot(t *testing.T) {
	d := newDesktop(t)
	if err := os.WriteFile(filepath.Join(d.home, "Bare"), []byte("ID,Name,Duration\n1,Dig,2d\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	d.launch()
	d.keys("ctrl+o")
	dialog := d.nativeDialog()
	var size image.Point
	geometry := d.query("getwindowgeometry", dialog)
	if _, err := fmt.Sscanf(geometry[strings.LastIndex(geometry, " ")+1:], "%dx%d", &size.X, &size.Y); err != nil {
		t.Fatal(err)
	}
	filters, firstFile := size.Sub(image.Pt(50, 74)), image.Pt(size.X/2, 84)
	d.xdotool("mousemove", "--window", dialog, strconv.Itoa(filters.X), strconv.Itoa(filters.Y), "click", "1")
	d.settle()
	d.keys("Down", "Return")
	d.xdotool("mousemove", "--window", dialog, strconv.Itoa(firstFile.X), strconv.Itoa(firstFile.Y), "click", "1")
	d.keys("Return")
	d.wantTitle("Bare")
}

func TestTextCopiedInANativeDialogCanBePasted(t *testing.T) {
	d := newDesktop(t)
	d.give("plan.maoa", projecttest.Plan("", "Dig|1d"))
	d.launch("plan.maoa")
	d.wantTitle("plan.maoa")
	d.keys("ctrl+shift+s")
	d.nativeDialog()
	d.keys("ctrl+a", "ctrl+c", "Escape")
	d.until("the dialog to close", func() bool { return d.query("getactivewindow") == d.window })
	d.settle()
	d.keys("F2", "ctrl+a", "ctrl+v", "Return")
	d.wantTitle("*plan.maoa")
	if name := d.saved("plan.maoa").Project.Activities[0].Name; name != "plan.maoa" {
		t.Errorf("pasted %q", name)
	}
}
