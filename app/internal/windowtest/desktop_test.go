//go:build linux

// Package windowtest drives the real program, with its native dialogs, on a virtual X display.
package windowtest

import (
	"bufio"
	"bytes"
	"encoding/binary"
	"fmt"
	"image"
	"image/color"
	"image/png"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"sync"
	"testing"
	"time"
)

var (
	buildFolder string
	program     = sync.OnceValues(func() (string, error) {
		path := filepath.Join(buildFolder, "maoa")
		if out, err := exec.Command("go", "build", "-o", path, "maoa").CombinedOutput(); err != nil {
			return "", fmt.Errorf("%w: %s", err, out)
		}
		return path, nil
	})
)

func TestMain(m *testing.M) {
	var err error
	if buildFolder, err = os.MkdirTemp("", "maoa"); err != nil {
		panic(err)
	}
	status := m.Run()
	_ = os.RemoveAll(buildFolder)
	os.Exit(status)
}

func mustBuild(t *testing.T) string {
	t.Helper()
	path, err := program()
	if err != nil {
		t.Fatal(err)
	}
	return path
}

// desktop is a 1280x720 display with a window manager, and a home folder.
type desktop struct {
	t    *testing.T
	home string
	env  []string
	// window is the X ID of the program's window, and origin its place on the screen.
	window string
	origin image.Point
}

func newDesktop(t *testing.T) *desktop {
	t.Helper()
	for _, tool := range []string{"Xvfb", "openbox", "xdotool"} {
		if _, err := exec.LookPath(tool); err != nil && os.Getenv("MAOA_WINDOW_TESTS") == "required" {
			t.Fatal(err)
		} else if err != nil {
			t.Skipf("%s is not installed; 'make test' installs it", tool)
		}
	}
	mustBuild(t)
	d := &desktop{t: t, home: t.TempDir()}
	d.env = []string{"HOME=" + d.home, "PATH=" + os.Getenv("PATH"), "LANG=C.UTF-8", "FYNE_THEME=light", "FYNE_SCALE=1"}
	server := d.command("Xvfb", "-displayfd", "1", "-screen", "0", "1280x720x24", "-fbdir", d.home, "-nolisten", "tcp", "-noreset")
	announcement, err := server.StdoutPipe()
	if err != nil {
		t.Fatal(err)
	}
	d.start(server, os.Interrupt)
	number, err := bufio.NewReader(announcement).ReadString('\n')
	if err != nil {
		t.Fatal("Xvfb did not start:", err)
	}
	d.env = append(d.env, "DISPLAY=:"+strings.TrimSpace(number))
	d.start(d.command("openbox"), os.Kill)
	d.until("the window manager", func() bool { return d.command("xdotool", "get_num_desktops").Run() == nil })
	return d
}

func (d *desktop) command(name string, args ...string) *exec.Cmd {
	command := exec.Command(name, args...)
	command.Env, command.Dir = d.env, d.home
	return command
}

func (d *desktop) start(command *exec.Cmd, ending os.Signal) {
	d.t.Helper()
	if err := command.Start(); err != nil {
		d.t.Fatal(err)
	}
	d.t.Cleanup(func() { _, _ = command.Process.Signal(ending), command.Wait() })
}

// launch starts the program, and waits for its window. The test fails if the program panics.
func (d *desktop) launch(args ...string) *exec.Cmd {
	d.t.Helper()
	var output bytes.Buffer
	d.t.Cleanup(func() {
		if strings.Contains(output.String(), "goroutine ") {
			d.t.Errorf("the program printed:\n%s", &output)
		}
	})
	command := d.command(mustBuild(d.t), args...)
	command.Stderr = &output
	d.start(command, os.Kill)
	d.until("the window", func() bool {
		d.window = d.query("getactivewindow")
		return d.query("getwindowpid", d.window) == strconv.Itoa(command.Process.Pid)
	})
	d.xdotool("mousemove", "--window", d.window, "0", "0")
	if _, err := fmt.Sscanf(d.query("getmouselocation"), "x:%d y:%d", &d.origin.X, &d.origin.Y); err != nil {
		d.t.Fatal(err)
	}
	d.until("the first frame", func() bool { return d.screen().RGBAAt(d.origin.X+600, d.origin.Y+8).G > 100 })
	d.settle()
	return command
}

func (d *desktop) query(args ...string) string {
	out, _ := d.command("xdotool", args...).Output()
	return strings.TrimSpace(string(out))
}

func (d *desktop) xdotool(args ...string) {
	d.t.Helper()
	if out, err := d.command("xdotool", args...).CombinedOutput(); err != nil {
		d.t.Fatalf("xdotool %v: %v %s", args, err, out)
	}
}

// until waits for a condition. If that never comes, it leaves a picture of the screen.
func (d *desktop) until(what string, done func() bool) {
	d.t.Helper()
	for limit := time.Now().Add(time.Minute); !done(); time.Sleep(50 * time.Millisecond) {
		if time.Now().After(limit) {
			path := filepath.Join(os.TempDir(), "maoa-"+d.t.Name()+".png")
			d.photograph(path)
			d.t.Fatalf("gave up waiting for %s; the title is %q, and the screen is in %s",
				what, d.query("getwindowname", d.window), path)
		}
	}
}

func (d *desktop) photograph(path string) {
	d.t.Helper()
	var picture bytes.Buffer
	err := png.Encode(&picture, d.screen().SubImage(image.Rect(0, 0, 1272, 684).Add(d.origin)))
	if err != nil || os.WriteFile(path, picture.Bytes(), 0o644) != nil {
		d.t.Fatal("cannot write", path)
	}
}

// screen reads Xvfb's frame buffer, which is in XWD format.
func (d *desktop) screen() *image.RGBA {
	d.t.Helper()
	data, err := os.ReadFile(filepath.Join(d.home, "Xvfb_screen0"))
	if err != nil {
		d.t.Fatal(err)
	}
	field := func(i int) int { return int(binary.BigEndian.Uint32(data[4*i:])) }
	screen := image.NewRGBA(image.Rect(0, 0, field(4), field(5)))
	pixels := data[field(0)+12*field(19):]
	for i := 0; i < len(screen.Pix); i += 4 {
		screen.Pix[i], screen.Pix[i+1], screen.Pix[i+2], screen.Pix[i+3] = pixels[i+2], pixels[i+1], pixels[i], 255
	}
	return screen
}

// settle waits until the screen holds still, but not for ever: a text cursor blinks.
func (d *desktop) settle() {
	last := d.screen()
	for range 8 {
		time.Sleep(130 * time.Millisecond)
		now := d.screen()
		if bytes.Equal(now.Pix, last.Pix) {
			return
		}
		last = now
	}
}

func (d *desktop) keys(keys ...string) {
	d.t.Helper()
	d.xdotool(append([]string{"key", "--delay", "80"}, keys...)...)
	d.settle()
}

// write types text. A tab and a new line are those keys.
func (d *desktop) write(text string) {
	d.t.Helper()
	d.xdotool("type", "--delay", "20", "--", strings.ReplaceAll(text, "\n", "\r"))
	d.settle()
}

// point moves the pointer to a place in the window. Fyne learns of that only at its next frame.
func (d *desktop) point(at image.Point) {
	d.t.Helper()
	d.xdotool("mousemove", strconv.Itoa(d.origin.X+at.X), strconv.Itoa(d.origin.Y+at.Y))
	d.settle()
}

func (d *desktop) click(at image.Point, times int) {
	d.t.Helper()
	d.point(at)
	d.xdotool("click", "--repeat", strconv.Itoa(times), "--delay", "60", "1")
	d.settle()
}

func (d *desktop) drag(from, to image.Point) {
	d.t.Helper()
	d.point(from)
	d.xdotool("mousedown", "1")
	d.point(from.Add(to).Div(2))
	d.point(to)
	d.xdotool("mouseup", "1")
	d.settle()
}

func (d *desktop) wantTitle(prefix string) {
	d.t.Helper()
	d.until("the title "+prefix, func() bool { return strings.HasPrefix(d.query("getwindowname", d.window), prefix) })
	d.settle()
}

// answer waits for a native dialog, and gives it a path in the home folder.
func (d *desktop) answer(name string) {
	d.t.Helper()
	d.until("the native dialog", func() bool { return strings.HasSuffix(d.query("getactivewindow", "getwindowname"), " File") })
	d.settle()
	d.keys("ctrl+l", "ctrl+a")
	d.write(filepath.Join(d.home, name))
	d.until("the dialog to close", func() bool {
		if d.query("getactivewindow") == d.window {
			return true
		}
		// GTK ignores Enter while it is still completing the name.
		d.xdotool("key", "Return")
		time.Sleep(time.Second)
		return false
	})
}

func (d *desktop) awaitFile(name string) string {
	d.t.Helper()
	path := filepath.Join(d.home, name)
	d.until(name, func() bool { _, err := os.Stat(path); return err == nil })
	return path
}

// patches returns the boxes of the patches of some colours in a part of the window, from the top down.
// Anything less than 8 pixels high is a line, and is left out.
func (d *desktop) patches(within image.Rectangle, colours ...color.NRGBA) []image.Rectangle {
	screen := d.screen()
	var found []image.Rectangle
	for y := within.Min.Y; y < within.Max.Y; y++ {
		for x := within.Min.X; x < within.Max.X; x++ {
			if !slices.Contains(colours, color.NRGBA(screen.RGBAAt(d.origin.X+x, d.origin.Y+y))) {
				continue
			}
			pixel := image.Rect(x, y, x+1, y+1)
			if i := slices.IndexFunc(found, pixel.Inset(-2).Overlaps); i >= 0 {
				found[i] = found[i].Union(pixel)
			} else {
				found = append(found, pixel)
			}
		}
	}
	return slices.DeleteFunc(found, func(r image.Rectangle) bool { return r.Dy() < 8 })
}

func middle(r image.Rectangle) image.Point { return r.Min.Add(r.Max).Div(2) }
