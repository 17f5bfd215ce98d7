package cli

import (
	"strings"
	"testing"
)

func TestFlagsSayHowATableIsRead(t *testing.T) {
	inFolder(t, map[string]string{"a.csv": "ID,Name,Duration,Notes,Calendar\n1,P\xf8\xedkop,2d,,Early\n2,Pour,1d,1,\n"})
	succeed(t, "solve a.csv --json --encoding cp1250 --column after=Notes --column text=E",
		`"makespan":3,`, `"name":"Příkop"`, `"fields":{"Calendar":"Early"}`)
}

func TestWrongReadingFlagsAreNamed(t *testing.T) {
	inFolder(t, map[string]string{"lifts.csv": lifts, "names.csv": "ID,Name\n1,Dig\n2,Pour\n"})
	succeed(t, "solve lifts.csv --output lifts.xlsx")
	for _, c := range []struct {
		line, says string
		status     int
	}{
		{"lifts.csv --encoding morse", "--encoding: ", 2},
		{"lifts.csv --column after", "is not FIELD=HEADING", 2},
		{"lifts.csv --column colour=Name", "“colour” is not a field", 2},
		{"lifts.csv --column after=Waits", "no column “Waits”", 1},
		{"lifts.csv --sheet Plan", "not a workbook", 1},
		{"lifts.xlsx --sheet Plan", "“Plan”", 1},
		{"names.csv", "--column duration=", 1},
	} {
		if status, _, errs := run(t, "solve "+c.line); status != c.status || !strings.Contains(errs, c.says) {
			t.Errorf("%s: status %d, %s", c.line, status, errs)
		}
	}
}

func TestAnExportSaysWhatItsFormatCannotHold(t *testing.T) {
	inFolder(t, map[string]string{"a.csv": "Name,Duration,Story (text)\nDig,2d," + strings.Repeat("x", 300) + "\n"})
	status, _, errs := run(t, "solve a.csv --start 2027-03-01 --output a.xml")
	if status != 0 || !strings.Contains(errs, "a.xml: warning: “Story” was cut") {
		t.Errorf("status %d, %s", status, errs)
	}
}

func TestADoubtIsTheFirstWarningAndItsFlagSettlesIt(t *testing.T) {
	inFolder(t, map[string]string{"a.csv": "Task,Size\nDig,3\nB\xe9ton,2\nWalls,5\n"})
	status, _, errs := run(t, "solve a.csv")
	_, warnings, _ := strings.Cut(errs, "warning: ")
	first, rest, _ := strings.Cut(warnings, "\n")
	_, flags, found := strings.Cut(first, "pass ")
	if status != 0 || !found || !strings.Contains(rest, "not UTF-8") || strings.Contains(rest, flags) {
		t.Fatalf("status %d, %s", status, errs)
	}
	if status, _, errs = run(t, "solve a.csv "+flags); status != 0 || strings.Contains(errs, "--column") {
		t.Errorf("with %s, status %d, %s", flags, status, errs)
	}
}
