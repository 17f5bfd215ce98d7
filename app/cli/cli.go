// Package cli is the command line. It needs no display.
package cli

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"

	"github.com/spf13/pflag"
	"golang.org/x/term"
)

// Version is the program's version. FyneApp.toml repeats it.
const Version = "2.0.0"

const (
	exitFailure = 1
	exitUsage   = 2
)

type command struct {
	name, operands, summary, examples string
	// declare adds the command's flags, and returns what runs it.
	declare func(*pflag.FlagSet) func(ctx context.Context, t *terminal, operands []string) error
}

var commands = []command{
	{"solve", "FILE...", "Find a short schedule for each file", `  maoa solve plan.xml --output plan.pdf --output levelled.xml
  maoa solve --schedules 50000 --json j120/*.sm`, declareSolve},
	{"what-if", "FILE", "Show what more or less of each resource, or a new skill, would do", `  maoa what-if plan.maoa --time 200ms
  maoa what-if plan.maoa --resource Crane
  maoa what-if plan.maoa --rank-skills
  maoa what-if plan.maoa --target 2026-06-30`, declareWhatIf},
	{"risk", "FILE", "Show how sure the finish is, when durations may stray", `  maoa risk plan.maoa --range 10,30 --output risk.png
  maoa risk plan.maoa --range 10,30 --safer --output safer.maoa`, declareRisk},
	{"tune", "FILE...", "Run the paper's Taguchi experiment on the search's parameters",
		`  maoa tune --schedules 5000 --variant classic j60/*_1.sm`, declareTune},
	{"bench", "DIR", "Print the paper's table of deviations for a folder with a bounds.csv",
		`  maoa bench psplib/j120 --variant classic`, declareBench},
}

// usageError is a mistake in the command line itself.
type usageError struct{ error }

func usagef(format string, args ...any) error { return usageError{fmt.Errorf(format, args...)} }

// errReported ends a command that has already told what went wrong.
var errReported = errors.New("already reported")

// WantsWindow reports whether the arguments are for the window: none, or one file. A word that is
// neither a file nor like one is taken for a mistyped command.
func WantsWindow(args []string) bool {
	if len(args) != 1 {
		return len(args) == 0
	}
	if _, isCommand := find(args[0]); isCommand || args[0] == "help" || strings.HasPrefix(args[0], "-") {
		return false
	}
	_, err := os.Stat(args[0])
	return err == nil || strings.ContainsAny(args[0], `./\`)
}

func find(name string) (command, bool) {
	i := slices.IndexFunc(commands, func(c command) bool { return c.name == name })
	return commands[max(0, i)], i >= 0
}

// Run carries out a command, and returns the exit status. When ctx is done, searches stop early.
func Run(ctx context.Context, args []string, stdout, stderr io.Writer) int {
	t := &terminal{out: stdout, err: stderr}
	if f, isFile := stderr.(*os.File); isFile {
		t.interactive = term.IsTerminal(int(f.Fd()))
	}
	err := errors.Join(dispatch(ctx, t, args), t.failed)
	t.progress("")
	switch {
	case err == nil:
		return 0
	case errors.As(err, &usageError{}):
		t.warn("%v\nTry 'maoa --help'.", err)
		return exitUsage
	case !errors.Is(err, errReported):
		t.warn("%v", err)
	}
	return exitFailure
}

func dispatch(ctx context.Context, t *terminal, args []string) error {
	switch {
	case len(args) == 2 && args[0] == "help":
		args = []string{args[1], "--help"}
	case len(args) == 0 || slices.Contains([]string{"--help", "-h", "help"}, args[0]):
		printHelp(t)
		return nil
	case args[0] == "--version":
		t.printf("MAOA Planner %s\n", Version)
		return nil
	}
	c, known := find(args[0])
	if !known {
		return usagef("“%s” is not a command, and the window opens one file at a time", args[0])
	}
	flags := pflag.NewFlagSet(c.name, pflag.ContinueOnError)
	flags.SortFlags, flags.Usage = false, func() {}
	flags.SetOutput(io.Discard)
	run := c.declare(flags)
	err := flags.Parse(args[1:])
	operands, unmatched := operandsOf(flags.Args())
	switch {
	case errors.Is(err, pflag.ErrHelp):
		t.printf("%s.\n\nUsage: maoa %s [flags] %s\n\n%s\nExamples:\n%s\n",
			c.summary, c.name, c.operands, flags.FlagUsagesWrapped(100), c.examples)
		return nil
	case err != nil:
		return usageError{err}
	case unmatched != nil:
		return unmatched
	case len(operands) == 0 || len(operands) > 1 && !strings.HasSuffix(c.operands, "..."):
		return usagef("usage: maoa %s [flags] %s", c.name, c.operands)
	}
	return run(ctx, t, operands)
}

func printHelp(t *terminal) {
	t.printf("MAOA Planner finds the shortest schedule that a project's people and machines allow.\n\n")
	t.printf("Usage:\n  %-22sOpen the window\n", "maoa [FILE]")
	for _, c := range commands {
		t.printf("  %-22s%s\n", "maoa "+c.name+" "+c.operands, c.summary)
	}
	t.printf("  %-22sList a command's flags\n  %-22sPrint the version\n", "maoa COMMAND --help", "maoa --version")
	t.printf("\nIt reads .maoa, CSV, Excel .xlsx, Primavera P6 .xer and XML, MS Project .mpp and XML,\n" +
		"GanttProject, PSPLIB and Patterson files.\n\nExamples:\n")
	for _, c := range commands {
		t.printf("%s\n", c.examples)
	}
}
