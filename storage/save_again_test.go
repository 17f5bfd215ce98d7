package storage

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"maoa/solver/project"
	"maoa/solver/project/projecttest"
)

func TestWhatIsWrittenOpensAgain(t *testing.T) {
	far := projecttest.Plan("", "Wait|60d")
	far.Calendar.Dated = true
	far.Calendar.Start, _ = project.ParseDate("2999-12-01", project.Start)
	twins := projecttest.Plan("", "One|1d", "Two|1d")
	twins.Activities[1].ID = twins.Activities[0].ID

	for _, c := range []struct {
		name    string
		plan    *project.Project
		refused []string
		reason  string
	}{
		{"a finish in 3000", far, []string{".csv", ".xlsx", ".xml"}, "2999"},
		{"no activities", project.New(), []string{".csv", ".xlsx", ".sm", ".mm"}, "would not open again"},
		{"one ID twice", twins, []string{".maoa"}, "would not open again"},
	} {
		f := &File{Project: c.plan, Settings: project.DefaultSettings()}
		f.Schedule = project.NewSchedule(c.plan, func(int) project.Work { return 0 })
		stem := filepath.Join(t.TempDir(), "plan")
		for _, extension := range c.refused {
			err := Save(stem+extension, f)
			if _, absent := os.Stat(stem + extension); err == nil || absent == nil || !strings.Contains(err.Error(), c.reason) {
				t.Errorf("%s, as %s: %v", c.name, extension, err)
			}
		}
		for _, extension := range Extensions() {
			if Save(stem+extension, f) != nil {
				continue
			}
			if _, err := Open(stem + extension); err != nil {
				t.Errorf("%s was written as %s, and: %v", c.name, extension, err)
			}
		}
	}
}
