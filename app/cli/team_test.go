package cli

import (
	"bytes"
	"maps"
	"os"
	"strings"
	"testing"

	ics "github.com/arran4/golang-ical"
)

const crew = "ID,Name,Duration,Predecessors,Resources\n1,Dig,7d,,Ann;Ben\n2,Pour,4h,1,Ben\n3,Cure,1d,2,\n" +
	"\nResource,Capacity\nAnn,1\nBen,1\n"

// readEvents maps each event's UID to its summary and dates.
func readEvents(t *testing.T, path string) map[string]string {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	calendar, err := ics.ParseCalendar(bytes.NewReader(data))
	if err != nil {
		t.Fatal(err)
	}
	events := map[string]string{}
	for _, e := range calendar.Events() {
		dates := e.GetProperty("DTSTART").Value + " " + e.GetProperty("DTEND").Value
		events[e.Id()] = e.GetProperty("SUMMARY").Value + " " + dates
	}
	return events
}

func TestALaterCalendarUpdatesTheSameEvents(t *testing.T) {
	inFolder(t, map[string]string{"site.csv": crew})
	succeed(t, "solve site.csv --start 2027-03-01 --resource ben --output first.ics")
	succeed(t, "solve site.csv --start 2027-03-02 --resource Ben --output later.ics --from 2027-03-08")
	succeed(t, "solve site.csv --start 2027-03-01 --output all.ics")
	later, changes := readEvents(t, "later.ics"), map[string]string{}
	for uid, event := range readEvents(t, "first.ics") {
		changes[event] = later[uid]
	}
	want := map[string]string{
		"Dig 20270301 20270306":                "",
		"Dig 20270308 20270310":                "Dig 20270308 20270311",
		"Pour 20270310T080000 20270310T120000": "Pour 20270311T080000 20270311T120000",
	}
	if !maps.Equal(changes, want) {
		t.Errorf("the events change as %q", changes)
	}
	if all := readEvents(t, "all.ics"); len(all) != 5 {
		t.Errorf("everyone's events are %q", all)
	}
}

func TestSheetsAreForThoseWhoAreNamed(t *testing.T) {
	const long = "Name,Duration,Resources\nWatch,15w,Ann\n\nResource,Capacity\nAnn,1\n"
	inFolder(t, map[string]string{"site.csv": crew, "long.csv": long})
	for line, want := range map[string]int{
		"site.csv --team":                        2,
		"site.csv --resource Ann --resource ann": 1,
		"long.csv --team":                        2,
		"long.csv --team --to 2027-03-31":        1,
	} {
		succeed(t, "solve --start 2027-03-01 --output out.pdf "+line)
		data, _ := os.ReadFile("out.pdf")
		if pages := bytes.Count(data, []byte("/MediaBox[0 0 595 842]")); pages != want {
			t.Errorf("%s gives %d upright pages, want %d", line, pages, want)
		}
	}
}

func TestTeamOutputsRefuseWhatTheyCannotWrite(t *testing.T) {
	inFolder(t, map[string]string{"site.csv": crew})
	for flags, want := range map[string]string{
		"--output a.ics":                                                     "give it a start date, with --start",
		"--output a.pdf --team":                                              "the plan has no dates",
		"--output a.png --resource Ann":                                      "need an --output that ends in .pdf or .ics",
		"--output a.ics --start 2027-03-01 --resource Cy":                    "no resource “Cy”; it has Ann, Ben",
		"--output a.ics --start 2027-03-01 --to 2027-01-11":                  "ends before it begins",
		"--output a.ics --start 2027-03-01 --resource Ann --from 2027-03-10": "a calendar cannot be empty",
	} {
		if status, _, errs := run(t, "solve site.csv "+flags); status == 0 || !strings.Contains(errs, want) {
			t.Errorf("%s: status %d, %s", flags, status, errs)
		}
	}
	if files, _ := os.ReadDir("."); len(files) != 1 {
		t.Errorf("the folder holds %v", files)
	}
}
