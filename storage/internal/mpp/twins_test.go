package mpp

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"maoa/solver/project"
	"maoa/storage/internal/mspdi"
	"maoa/storage/internal/report"
	"maoa/storage/internal/xmlfile"
)

// savedApart lists the public twins whose tasks have other modes and constraints in the XML than in the binary file.
var savedApart = []string{"links-2010", "links-2013"}

// planFields is a plan without its Equal method, so that cmp shows what differs.
type planFields project.Project

func TestTwinsGiveEqualPlans(t *testing.T) {
	data := os.Getenv("MAOA_DATA")
	if data == "" {
		t.Skip("MAOA_DATA is not set")
	}
	twins, _ := filepath.Glob(filepath.Join(data, "mpp", "*.xml"))
	if len(twins) == 0 {
		t.Fatal("MAOA_DATA has no twins")
	}
	for _, twin := range twins {
		stem := strings.TrimSuffix(twin, ".xml")
		t.Run(filepath.Base(stem), func(t *testing.T) {
			var written mspdi.Document
			if err := xmlfile.Decode(string(contentOf(t, twin)), "<Task>", &written); err != nil {
				t.Fatal(err)
			}
			d, err := decode(contentOf(t, stem+".mpp"), &report.Report{})
			if err != nil {
				t.Fatal(err)
			}
			apart := slices.Contains(savedApart, filepath.Base(stem))
			want, wantNotes := comparablePlan(t, written, apart)
			got, gotNotes := comparablePlan(t, d.doc, apart)
			if diff := cmp.Diff(want, got, cmpopts.EquateEmpty()); diff != "" {
				t.Error(diff)
			}
			if diff := cmp.Diff(wantNotes.Stated, gotNotes.Stated); diff != "" {
				t.Error(diff)
			}
			wantLines(t, gotNotes.Notes, wantNotes.Notes...)
		})
	}
}

func contentOf(t *testing.T, path string) []byte {
	t.Helper()
	content, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return content
}

// comparablePlan adds a task on each base calendar, since some twins have no tasks and an unused calendar is left out.
func comparablePlan(t *testing.T, doc mspdi.Document, withoutModes bool) (planFields, *report.Report) {
	t.Helper()
	doc.Title = "Twin" // each is named after its own file
	// No twin names a range, but some have values in these fields.
	least, most := mspdi.DurationFields()[0], mspdi.DurationFields()[9]
	least.Alias, most.Alias = "Optimistic", "Pessimistic"
	doc.Definitions = append(doc.Definitions, least, most)
	for _, c := range doc.Calendars {
		if xmlfile.True(c.Value.IsBaseCalendar) {
			probe := mspdi.Task{UID: "9000" + c.Value.UID, Duration: "PT8H", CalendarUID: c.Value.UID}
			doc.Tasks = append(doc.Tasks, xmlfile.Lined[mspdi.Task]{Value: probe})
		}
	}
	for i := range doc.Tasks {
		if task := &doc.Tasks[i].Value; withoutModes {
			task.Manual, task.ConstraintType, task.ConstraintDate = "", "", ""
		}
	}
	notes := &report.Report{}
	p, err := mspdi.ReadDocument(doc, nil, notes)
	if err != nil {
		t.Fatal(err)
	}
	return planFields(*p), notes
}
