//go:build linux

package windowtest

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"

	"maoa/storage"
)

// solveFromPipe starts a command, and returns once it waits for its plan.
func solveFromPipe(t *testing.T) (command *exec.Cmd, plan *os.File) {
	t.Helper()
	command = exec.Command(mustBuild(t), "solve", "in", "--time", "1h", "--output", "out.maoa")
	command.Dir = t.TempDir()
	pipe := filepath.Join(command.Dir, "in")
	if err := syscall.Mkfifo(pipe, 0o600); err != nil {
		t.Fatal(err)
	}
	if err := command.Start(); err != nil {
		t.Fatal(err)
	}
	plan, err := os.OpenFile(pipe, os.O_WRONLY, 0)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _, _ = plan.Close(), command.Process.Kill() })
	return command, plan
}

func TestASignalEndsACommandWithItsOutputWritten(t *testing.T) {
	for _, signal := range []os.Signal{os.Interrupt, syscall.SIGTERM, syscall.SIGHUP} {
		command, plan := solveFromPipe(t)
		_ = command.Process.Signal(signal)
		_, _ = plan.WriteString("ID,Name,Duration\n1,Dig,2d\n")
		_ = plan.Close()
		if err := command.Wait(); err != nil {
			t.Fatalf("%v: %v", signal, err)
		}
		f, err := storage.Open(filepath.Join(command.Dir, "out.maoa"))
		if entries, _ := os.ReadDir(command.Dir); err != nil || len(f.Timetable) != 1 || len(entries) != 2 {
			t.Errorf("%v leaves %v: %v", signal, entries, err)
		}
	}
}

func TestASecondSignalEndsACommandThatIsStuck(t *testing.T) {
	command, _ := solveFromPipe(t)
	go func() {
		for command.Process.Signal(syscall.SIGTERM) == nil {
			time.Sleep(100 * time.Millisecond)
		}
	}()
	if err := command.Wait(); command.ProcessState.ExitCode() != 128+int(syscall.SIGTERM) {
		t.Errorf("it ends with %v", err)
	}
}

// recoveryFiles lists what is in the folder of unsaved work.
func (d *desktop) recoveryFiles(pattern string) []string {
	paths, _ := filepath.Glob(filepath.Join(d.home, ".config", "maoa-planner", "recovery", pattern))
	return paths
}

func (d *desktop) keepsTyped(text string) bool {
	for _, path := range d.recoveryFiles("*.json") {
		if note, _ := os.ReadFile(path); strings.Contains(string(note), text) {
			return true
		}
	}
	return false
}

func TestASignalToTheWindowLosesNoWork(t *testing.T) {
	d := newDesktop(t)
	window := d.launch()
	d.keys("ctrl+n")
	d.write("Dig\n")
	for _, signals := range [][]os.Signal{{syscall.SIGTERM}, {syscall.SIGHUP}, {syscall.SIGTERM, syscall.SIGHUP}} {
		d.write("Pour")
		for _, signal := range signals {
			_ = window.Process.Signal(signal)
		}
		if err := window.Wait(); err != nil || len(d.recoveryFiles("*.tmp")) > 0 {
			t.Fatalf("%v: %v, and it leaves %v", signals, err, d.recoveryFiles("*"))
		}
		window = d.launch()
		d.keys("Return")
		d.wantTitle("*Untitled")
	}
	d.keys("ctrl+s")
	d.answer("kept")
	if got := d.read("kept.maoa").Project.Activities; len(got) != 2 || got[1].Name != "PourPourPour" {
		t.Errorf("recovered %+v", got)
	}
}
