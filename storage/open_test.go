package storage

import (
	"archive/zip"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"maoa/solver/project"
)

func fixture(tb testing.TB, name string) string {
	tb.Helper()
	data, err := os.ReadFile(filepath.Join("testdata", name))
	if err != nil {
		tb.Fatal(err)
	}
	return string(data)
}

func parse(content string) (*File, error) {
	source, err := Parse([]byte(content))
	if err != nil {
		return nil, err
	}
	return source.Plan()
}

func mustParse(t *testing.T, content string) *File {
	t.Helper()
	f, err := parse(content)
	if err != nil {
		t.Fatalf("%v in\n%s", err, content)
	}
	return f
}

func duration(c *project.Calendar, a project.Activity) string {
	if a.Elapsed {
		return a.FormatDuration(c)
	}
	return c.FormatWork(a.Duration)
}

// digest writes a plan's activities, links, limits and resources, one to a line.
func digest(p *project.Project) string {
	var out strings.Builder
	c := &p.Calendar
	for _, a := range p.Activities {
		fmt.Fprintf(&out, "%s%s|%s|%s|%s|%s", strings.Repeat(" ", a.Level), a.ID, a.Name, duration(c, a), c.FormatLinks(a.Predecessors), project.FormatDemands(a.Demands))
		for i, limit := range []project.Limit{a.NotBefore, a.Pin, a.Deadline} {
			if limit.Set {
				fmt.Fprintf(&out, "|%s %s", []string{"from", "pin", "due"}[i], c.FormatLimit(limit, project.Start))
			}
		}
		out.WriteString("\n")
	}
	for _, r := range p.Resources {
		fmt.Fprintf(&out, "%s=%s", r.Name, r.Capacity)
		for _, change := range r.Changes {
			fmt.Fprintf(&out, ", %s from %s to %s", change.Capacity, c.FormatTime(change.From, project.Start), c.FormatTime(change.To, project.Finish))
		}
		out.WriteString("\n")
	}
	return out.String()
}

func wantDigest(t *testing.T, name string, f *File, want string) {
	t.Helper()
	if got := digest(f.Project); got != want {
		t.Errorf("%s: got\n%swant\n%s", name, got, want)
	}
}

func wantNotes(t *testing.T, f *File, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !slices.ContainsFunc(f.Notes, func(note string) bool { return strings.Contains(note, part) }) {
			t.Errorf("no note has %q: %q", part, f.Notes)
		}
	}
}

func TestResearchFormatsInAnySpelling(t *testing.T) {
	const want = "2|Job 2|3||R1[2];R2\n3|Job 3|2||R1[3]\n4|Job 4|4|2|R1;R2[3]\n5|Job 5|1|3|R1[4];R2[2]\nR1=4\nR2=3\n"
	for _, name := range []string{"small.sm", "small.rcp"} {
		clean := fixture(t, name)
		for spelling, content := range map[string]string{
			"clean": clean, "CRLF": strings.ReplaceAll(clean, "\n", "\r\n"), "CR": strings.ReplaceAll(clean, "\n", "\r"), "BOM": "\ufeff" + clean,
			"tabs": strings.ReplaceAll(clean, " ", "\t"), "UTF-16": utf16Text(clean, true), "Ctrl+Z": clean + "\x1a",
		} {
			wantDigest(t, name+" "+spelling, mustParse(t, content), want)
		}
	}
}

func TestMSProjectXML(t *testing.T) {
	f := mustParse(t, fixture(t, "features.xml"))
	// Half of five days is two and a half.
	wantDigest(t, "features.xml", f, "1|Pour|5d||Ann[0.5]\n3|Strip|1d|1FS+3ed|\n5|Test|2d|1SS+2.5d||pin 2027-03-11 08:00\nAnn=1.5, 0 from 2027-03-15 to 2027-03-16\n")
	wantNotes(t, f, "“Maybe” (4): it is inactive", "“Strip” (3): its link from the inactive task “Maybe” was dropped", "lag of 50%", "“Concrete” was dropped")
	var holidays []string
	for _, e := range f.Project.Calendar.Exceptions {
		holidays = append(holidays, project.FormatDate(e.From, project.Start))
	}
	if want := []string{"2027-03-26", "2027-05-28", "2027-06-02", "2027-06-16", "2027-06-30", "2027-07-14", "2028-07-14"}; !slices.Equal(holidays, want) {
		t.Errorf("the holidays are %v, want %v", holidays, want)
	}
}

func TestGanttProject(t *testing.T) {
	f := mustParse(t, fixture(t, "features.gan"))
	wantDigest(t, "features.gan", f, "0|Phase|0d||\n 1|Dig|3d||Ann[0.5]\n 2|Pour|2d|1SS-1d||from 2027-03-05\n3|Done|0d|0FS+1d|\nAnn=1, 0 from 2027-03-10 to 2027-03-11\n")
	if c := f.Project.Calendar; c.Timeline().Work(c.Start+7*project.Day) != 5*c.DayLength {
		t.Error("six working days less a holiday are not five")
	}
}

func TestEveryImportLetsWorkPause(t *testing.T) {
	for _, name := range []string{"small.sm", "small.rcp", "features.xml", "features.gan", "shed.csv"} {
		for _, a := range mustParse(t, fixture(t, name)).Project.Activities {
			if !a.Pauses {
				t.Errorf("%s: %s never crosses leave", name, a.Label())
			}
		}
	}
}

func TestGanttProjectsTasksKeepTheirStartsAndPauseForLeave(t *testing.T) {
	f := mustParse(t, `<project><tasks>
		<task id="0" name="Plan" start="2027-03-01" duration="1"/><task id="1" name="Dig" start="2027-03-02" duration="4"/>
		</tasks><resources><resource id="0" name="Ann"/></resources>
		<allocations><allocation task-id="1" resource-id="0" load="100"/></allocations>
		<vacations><vacation start="2027-03-04" end="2027-03-05" resourceid="0"/></vacations></project>`)
	wantDates(t, f, "0 Mon 03-01 08:00 to Mon 03-01 17:00", "1 Tue 03-02 08:00 to Mon 03-08 17:00")
	wantNotes(t, f, "“Dig” (1): it pauses for leave")
}

func TestBadFilesGetThePlaceAndTheCause(t *testing.T) {
	sm, maoa, xml := fixture(t, "small.sm"), fixture(t, "version1.maoa"), fixture(t, "features.xml")
	with := func(content, old, other string) string { return strings.Replace(content, old, other, 1) }
	const headings = "ID,Name,Duration,Predecessors\n"
	for want, content := range map[string]string{
		"the file is empty":                   " \n",
		"not text":                            "\x00\x01\x02\x00\x00\x00\x89\x00\x00\x07",
		"File > Save As > XML":                "\xd0\xcf\x11\xe0\xa1\xb1",
		"not a whole ZIP":                     "PK\x03\x04 cut",
		"job 2 states 3 modes, but REQUESTS/": with(sm, "   2        1", "   2        3"),
		"line 20: job 2 has the successor 9":  with(sm, "1           4\n", "1           9\n"),
		"line 20: a value is “x”":             with(sm, "   2        1", "   2        x"),
		"but the project has 999999999":       with(sm, "):  6", "):  999999999"),
		"line 1: the file states 999999999":   "999999999 999999999",
		"line 3: the file ends before a succ": "3 1\n1\n0 0 999999999 2",
		"line 3: “7” follows the last":        "1 0\n1 0\n7",
		"a newer MAOA Planner saved this":     with(maoa, `"version": 1`, `"version": 3`),
		"line 4: unknown field \"colour\"":    with(maoa, `"name"`, `"colour"`),
		"line 7: calendar.minutes_per_day":    with(maoa, "450", `"x"`),
		"“Visit” (3): “2x” is not a duration": with(maoa, `"2h"`, `"2x"`),
		"“Visit” (3): its predecessor Q":      with(maoa, `[{"id":"P"}]`, `[{"id":"Q"}]`),
		"not a MAOA Planner project":          `{"a": 1}`,
		"begins with <html>":                  "<html></html>",
		"line 16: the duration “5 days”":      with(xml, "PT40H0M0S", "5 days"),
		"line 23: a link's Type":              with(with(xml, "<Type>3</Type><Link", "<Type>7</Type><Link"), "<Task><UID>14", "\n<Task><UID>14"),
		"no tasks, so there is nothing":       "<Project/>",
		"nested deeper than the limit":        "<project><tasks>" + strings.Repeat(`<task id="1">`, 60) + strings.Repeat("</task>", 60) + "</tasks></project>",
		"has 101001 tasks; the limit":         "<Project>" + strings.Repeat("<Task>", 101_001),
		"line 1 has the headings “a, b”":      "a,b\n1,2\n",
		"line 3, column Duration: “soon”":     headings + "1,A,1d\n2,B,soon\n3,C,later\n",
		"line 3, column ID: the ID 1 is alre": headings + "1,A,1d\n1,B,1d\n",
		"line 2, column Predecessors: there":  headings + "1,A,1d,7\n",
		"several activities are named":        headings + "1,A,1d\n2,A,1d\n3,B,1d,A\n",
		"line 2 has 5 cells":                  headings + "1,A,1d,2,3\n",
		"line 3: a quote opens":               headings + "1,A,1d\n2,\"B,1d\n3,C,1d\n",
		"line 2: the date “03/04/2027” is am": "Name,Duration,Start\nA,1d,03/04/2027\n",
		"line 3: “04/13/2027” is not a date":  "Name,Duration,Start\nA,1d,13/04/2027\nB,1d,04/13/2027\n",
		"the limit is 100000":                 "Name,Duration\n" + strings.Repeat("A,1\n", 100_001),
	} {
		if _, err := parse(content); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestOversizedFilesAreRefusedUnread(t *testing.T) {
	path := filepath.Join(t.TempDir(), "huge.csv")
	if err := errors.Join(os.WriteFile(path, nil, 0o600), os.Truncate(path, maxFileSize+1)); err != nil {
		t.Fatal(err)
	}
	if _, err := Open(path); err == nil || !strings.Contains(err.Error(), "larger than the limit of 512 MB") {
		t.Errorf("a huge file gives %v", err)
	}
	var workbook strings.Builder
	archive := zip.NewWriter(&workbook)
	_, err := archive.CreateRaw(&zip.FileHeader{Name: "xl/workbook.xml", Method: zip.Deflate, UncompressedSize64: 1 << 30})
	if err := errors.Join(err, archive.Close()); err != nil {
		t.Fatal(err)
	}
	if _, err := parse(workbook.String()); err == nil || !strings.Contains(err.Error(), "unzips to more than the limit") {
		t.Errorf("a workbook that unzips to a gigabyte gives %v", err)
	}
}

func TestATruncatedFileIsRefusedOrFlagged(t *testing.T) {
	for _, name := range []string{"small.sm", "small.rcp", "version1.maoa", "version2.maoa", "features.xml", "features.gan"} {
		content := fixture(t, name)
		whole := digest(mustParse(t, content).Project)
		for size := range len(content) {
			if f, err := parse(content[:size]); err == nil && digest(f.Project) != whole && len(f.Notes) == 0 {
				t.Fatalf("%s cut to %d bytes is silently read as\n%s", name, size, digest(f.Project))
			}
		}
	}
}

func TestTheSharedFilesOpen(t *testing.T) {
	data := os.Getenv("MAOA_DATA")
	if data == "" {
		t.Skip("MAOA_DATA is not set")
	}
	for _, folder := range []string{"mspdi", "gan", "csv", "real", "overloaded", "patterson", "rg300"} {
		paths, _ := filepath.Glob(filepath.Join(data, folder, "*"))
		if len(paths) == 0 {
			t.Errorf("there are no files in %s", folder)
		}
		for _, path := range paths {
			if _, err := Open(path); err != nil && filepath.Base(path) != "bounds.csv" && !strings.Contains(err.Error(), "no tasks") {
				t.Errorf("%s: %v", path, err)
			}
		}
	}
}
