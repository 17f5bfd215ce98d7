package doctest

import (
	"regexp"
	"slices"
	"strings"
	"testing"
)

var (
	commandInHelp = regexp.MustCompile(`(?m)^  maoa ([a-z-]+) [A-Z]`)
	placeholder   = regexp.MustCompile(`^[A-Z][A-Z=]*$`)
)

func commandNames(t *testing.T) (names []string) {
	_, help, _ := maoa(t, "--help")
	for _, match := range commandInHelp.FindAllStringSubmatch(help, -1) {
		names = append(names, match[1])
	}
	return names
}

func operandOf(command string) string {
	if command == "bench" {
		return "DIR"
	}
	return "FILE"
}

func hasFlag(t *testing.T, command, flag string) bool {
	_, help, _ := maoa(t, command, "--help")
	return regexp.MustCompile(`(?m)^ +(-\w, )?` + regexp.QuoteMeta(flag) + `\s`).MatchString(help)
}

// commandFor returns the command in whose section a flag stands or, elsewhere, the first that has it.
func commandFor(t *testing.T, e example, flag string) string {
	candidates := commandNames(t)
	if heading := strings.Fields(e.heading); len(heading) > 1 && heading[0] == "maoa" {
		candidates = heading[1:2]
	}
	i := slices.IndexFunc(candidates, func(command string) bool { return hasFlag(t, command, flag) })
	if i < 0 {
		t.Fatalf("%s is not a flag of %q", flag, candidates)
	}
	return candidates[i]
}

func TestEveryFlagExistsAndTakesTheValuesShown(t *testing.T) {
	blocks, spans := examples(t)
	samples := sampleFiles(t, blocks)
	isFlag := func(e example) bool { return strings.HasPrefix(e.text, "--") }
	eachSpan(t, spans, isFlag, func(t *testing.T, e example) {
		enterFolderWith(t, samples)
		flag, values, _ := strings.Cut(e.text, " ")
		if flag == "--help" || flag == "--version" {
			runMAOA(t, []string{flag})
			return
		}
		command := commandFor(t, e, flag)
		if values == "" || placeholder.MatchString(values) {
			return
		}
		for value := range strings.SplitSeq(values, "|") {
			runMAOA(t, append([]string{command, operandOf(command), flag}, splitCommand(t, value)...))
		}
	})
}
