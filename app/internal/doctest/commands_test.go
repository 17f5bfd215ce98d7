package doctest

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"maoa/app/cli"
)

var (
	commandStart = regexp.MustCompile(`^([A-Z_]+=\S+ )*(\./)?(maoa|make|go) `)
	assignment   = regexp.MustCompile(`^[A-Z_]+=`)
	shellWord    = regexp.MustCompile(`(?:"[^"]*"|'[^']*'|\S)+`)
)

func TestEveryCommandInASentenceWorks(t *testing.T) {
	blocks, spans := examples(t)
	samples := sampleFiles(t, blocks)
	eachSpan(t, spans, func(e example) bool { return commandStart.MatchString(e.text) }, func(t *testing.T, e example) {
		enterFolderWith(t, samples)
		words := splitCommand(t, strings.NewReplacer("[FILE]", "FILE", "FILE...", "FILE").Replace(e.text))
		// A sentence may name a command and its flags, and leave out what it works on.
		if words[0] == "maoa" && len(words) > 1 && slices.Contains(commandNames(t), words[1]) {
			isFile := func(word string) bool { _, err := os.Stat(word); return err == nil }
			if !slices.ContainsFunc(words, isFile) && (len(words) == 2 || strings.HasPrefix(words[2], "-")) {
				words = append(words, operandOf(words[1]))
			}
		}
		runCommand(t, words)
	})
}

// eachSpan fails if it finds none, so that a page's new layout cannot switch a test off.
func eachSpan(t *testing.T, spans []example, wanted func(example) bool, check func(*testing.T, example)) {
	t.Helper()
	if !slices.ContainsFunc(spans, wanted) {
		t.Fatal("the pages have no such example")
	}
	for _, span := range spans {
		if wanted(span) {
			t.Run(span.place(), func(t *testing.T) { check(t, span) })
		}
	}
}

// splitCommand does what a shell does with quotes, comments and patterns.
func splitCommand(t *testing.T, line string) (words []string) {
	t.Helper()
	for _, word := range shellWord.FindAllString(line, -1) {
		switch {
		case word[0] == '#':
			return words
		case strings.ContainsAny(word, `"'`):
			words = append(words, strings.NewReplacer(`"`, "", `'`, "").Replace(word))
		case strings.ContainsAny(word, "|&;<>$`"):
			t.Fatalf("no test runs %q in %s", word, line)
		case strings.Contains(word, "*"):
			matches, _ := filepath.Glob(word)
			if len(matches) == 0 {
				t.Fatalf("no file in sampleFiles matches %s", word)
			}
			words = append(words, matches...)
		default:
			words = append(words, word)
		}
	}
	return words
}

// runCommand returns what maoa printed, or nothing for another program.
func runCommand(t *testing.T, words []string) (printed string) {
	t.Helper()
	for len(words) > 1 && assignment.MatchString(words[0]) {
		words = words[1:]
	}
	switch program, args := words[0], words[1:]; program {
	case "maoa", "./maoa":
		return runMAOA(t, args)
	case "make":
		checkMake(t, args)
	case "go":
		checkGo(t, args)
	default:
		t.Errorf("no test runs the program %s: add a case for it here", program)
	}
	return ""
}

func maoa(t *testing.T, args ...string) (status int, stdout, stderr string) {
	var out, errs strings.Builder
	status = cli.Run(t.Context(), args, &out, &errs)
	return status, out.String(), errs.String()
}

func runMAOA(t *testing.T, args []string) string {
	t.Helper()
	if cli.WantsWindow(args) {
		for _, path := range args {
			read(t, path) // the window's own tests open it
		}
		return ""
	}
	status, out, errs := maoa(t, args...)
	if status != 0 || out == "" {
		t.Fatalf("maoa %q: status %d, %s", args, status, errs)
	}
	for i, arg := range args[:len(args)-1] {
		if arg == "--output" && read(t, args[i+1]) == "" {
			t.Errorf("%s is empty", args[i+1])
		}
	}
	return out
}

// inRoot runs a tool in the repository, free of the settings of a make that may be running these tests.
func inRoot(t *testing.T, program string, args ...string) string {
	t.Helper()
	if _, err := exec.LookPath(program); err != nil {
		t.Skip(program, "is not installed")
	}
	command := exec.CommandContext(t.Context(), program, args...)
	command.Dir = root
	command.Env = append(command.Environ(), "MAKEFLAGS=", "MAKELEVEL=", "LC_ALL=C")
	out, err := command.CombinedOutput()
	if err != nil {
		t.Fatalf("%s %q: %v\n%s", program, args, err, out)
	}
	return string(out)
}

// checkMake is a dry run, since the targets install packages, open windows and run these very tests.
func checkMake(t *testing.T, args []string) {
	t.Helper()
	read(t, filepath.Join(root, "Makefile")) // so that a change to it ends the caching of this result
	recipe := inRoot(t, "make", append([]string{"--dry-run"}, args...)...)
	if strings.Contains(recipe, "Nothing to be done") {
		t.Errorf("make %q does nothing", args)
	}
	for _, arg := range args {
		if name, value, isVariable := strings.Cut(arg, "="); isVariable && !strings.Contains(recipe, value) {
			t.Errorf("make %q does not use %s", args, name)
		}
	}
}

// checkGo requires that the packages and tests named exist. Building and testing are the work of CI itself.
func checkGo(t *testing.T, args []string) {
	t.Helper()
	if len(args) == 0 || !slices.Contains([]string{"build", "vet", "test", "run"}, args[0]) {
		t.Fatalf("no test runs go %q", args)
	}
	list := []string{"list", "-find", "-f", "{{.Dir}}"}
	for _, arg := range args {
		if arg == "." || strings.HasPrefix(arg, "./") {
			list = append(list, arg)
		}
	}
	names := testNames(t, strings.Split(strings.TrimSpace(inRoot(t, "go", list...)), "\n"))
	for i, arg := range args[:len(args)-1] {
		pattern := args[i+1]
		if !slices.Contains([]string{"-run", "-bench", "-fuzz"}, arg) || pattern == "^$" {
			continue
		}
		if !slices.ContainsFunc(names, regexp.MustCompile(pattern).MatchString) {
			t.Errorf("go %q: no test matches %s", args, pattern)
		}
	}
}

var testFunction = regexp.MustCompile(`(?m)^func ((?:Test|Benchmark|Fuzz)\w*)`)

func testNames(t *testing.T, folders []string) (names []string) {
	for _, folder := range folders {
		files, _ := filepath.Glob(filepath.Join(folder, "*_test.go"))
		for _, file := range files {
			for _, match := range testFunction.FindAllStringSubmatch(read(t, file), -1) {
				names = append(names, match[1])
			}
		}
	}
	return names
}
