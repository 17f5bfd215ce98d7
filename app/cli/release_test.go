package cli

import (
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/spf13/pflag"

	"maoa/storage"
)

var record = flag.Bool("record", false, "record this version as a release that later ones must keep to")

const releasesFolder = "testdata/releases"

// A promise is one line of text about the command line. Later versions may add lines, and may lose none.
func TestReleasedCommandsFlagsAndJSONAreKept(t *testing.T) {
	current := slices.Concat(commandPromises(t), impliedDefaults(t), jsonPromises(t))
	if *record {
		requireSamplesOfAllJSON(t, current)
		writeNew(t, filepath.Join(releasesFolder, Version+".txt"), strings.Join(current, "\n")+"\n")
	}
	for _, release := range mustGlob(t, filepath.Join(releasesFolder, "*.txt")) {
		for _, promise := range lines(mustRead(t, release)) {
			if !slices.Contains(current, promise) {
				t.Errorf("%s promises what no longer holds: %s", release, promise)
			}
		}
	}
}

func flagsOf(c command) *pflag.FlagSet {
	set := pflag.NewFlagSet(c.name, pflag.ContinueOnError)
	c.declare(set)
	return set
}

func commandPromises(t *testing.T) (promises []string) {
	for _, line := range []string{"--help", "-h", "help", "help solve", "--version"} {
		status, _, _ := run(t, line)
		promises = append(promises, fmt.Sprintf("%s: exits with %d", line, status))
	}
	for _, c := range commands {
		promises = append(promises, c.name+": is a command")
		if strings.HasSuffix(c.operands, "...") {
			promises = append(promises, c.name+": takes several operands")
		}
		flagsOf(c).VisitAll(func(f *pflag.Flag) {
			promises = append(promises, flagPromises(c.name, f)...)
		})
	}
	return promises
}

func flagPromises(command string, f *pflag.Flag) []string {
	subject := command + " --" + f.Name
	promise := fmt.Sprintf("%s: %s, by default %q", subject, f.Value.Type(), f.DefValue)
	if f.NoOptDefVal != "" {
		// Such a flag does not take the next word as its value, so gaining one is a change too.
		promise += fmt.Sprintf(", alone %q", f.NoOptDefVal)
	}
	if f.Shorthand == "" {
		return []string{promise}
	}
	return []string{promise, subject + ": is also -" + f.Shorthand}
}

var svgWidth = regexp.MustCompile(`<svg[^>]* width="[^"]*"`)

// impliedDefaults finds what --time and --width come to when absent, since their flags declare only a zero.
func impliedDefaults(t *testing.T) []string {
	folder := folderWith(t, map[string]string{"lifts.csv": lifts})
	plan := filepath.Join(folder, "lifts.maoa")
	picture := filepath.Join(folder, "lifts.svg")
	mustRun(t, "solve", filepath.Join(folder, "lifts.csv"), "--output", plan, "--output", picture)
	file, err := storage.Open(plan)
	if err != nil {
		t.Fatal(err)
	}
	_, width, _ := strings.Cut(svgWidth.FindString(mustRead(t, picture)), " width=")
	return []string{
		fmt.Sprintf("solve --time: comes to %v when absent", file.Settings.Time),
		fmt.Sprintf("solve --width: comes to %s when absent", width),
	}
}

// mustRun, unlike succeed, allows warnings, and spaces in paths.
func mustRun(t *testing.T, args ...string) {
	t.Helper()
	var out, errs strings.Builder
	if status := Run(t.Context(), args, &out, &errs); status != 0 {
		t.Fatalf("%q: status %d, %s", args, status, &errs)
	}
}

func folderWith(t *testing.T, files map[string]string) string {
	t.Helper()
	folder := t.TempDir()
	for name, content := range files {
		writeNew(t, filepath.Join(folder, name), content)
	}
	return folder
}

// writeNew refuses to replace a file, so that recording again cannot excuse a broken promise.
func writeNew(t *testing.T, path, content string) {
	t.Helper()
	if _, err := os.Stat(path); err == nil {
		t.Fatalf("%s is already recorded", path)
	}
	if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(path, []byte(content), 0o644); err != nil {
		t.Fatal(err)
	}
}

func mustRead(t *testing.T, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func mustGlob(t *testing.T, pattern string) []string {
	t.Helper()
	paths, err := filepath.Glob(pattern)
	if len(paths) == 0 {
		t.Fatalf("no file matches %s: %v", pattern, err)
	}
	return paths
}

// lines also accepts the line ends that Git gives a file on Windows.
func lines(text string) []string {
	return strings.FieldsFunc(text, func(r rune) bool { return r == '\n' || r == '\r' })
}
