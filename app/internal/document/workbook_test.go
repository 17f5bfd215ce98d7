package document

import (
	"errors"
	"math/rand/v2"
	"path/filepath"
	"testing"
	"time"

	"github.com/xuri/excelize/v2"

	"maoa/solver"
	"maoa/solver/project"
	"maoa/solver/project/plantest"
	"maoa/solver/project/projecttest"
	"maoa/storage"
)

func TestAWorkbookOpensAsThePlanAndTimetableThatItWasWrittenFrom(t *testing.T) {
	path := filepath.Join(t.TempDir(), "plan.xlsx")
	for seed, count := uint64(0), 0; count < 150; seed++ {
		rng := rand.New(rand.NewPCG(seed, 1))
		shape := projecttest.Everything(1 + int(seed%30))
		shape.Dated, shape.Pauses, shape.Calendars = seed%4 > 0, true, seed%5 > 0
		p := projecttest.Random(rng, shape)
		p.Name = "Plan"
		timetable, err := solver.For(p).Level()
		if err == nil && seed%3 > 0 {
			plantest.Disorder(rng, p, timetable, project.Time(shape.Step))
			timetable, err = solver.For(p).Level()
		}
		if err != nil { // its pins were unlucky
			continue
		}
		count++
		if err := storage.Save(path, &storage.File{Project: p, Timetable: timetable}); err != nil {
			t.Fatal(err)
		}
		file, err := storage.Open(path)
		if err != nil {
			t.Fatalf("seed %d: %v", seed, err)
		}
		opened, err := Load(file)
		switch warnings := Warnings(file); {
		case err != nil || len(warnings) > 0:
			t.Errorf("seed %d opens with %v and the warnings %q", seed, err, warnings.Items())
		case !file.Project.Equal(p):
			t.Errorf("seed %d: the plan changed", seed)
		case !opened.Timetable.Equal(timetable):
			t.Errorf("seed %d: the timetable changed from\n%v to\n%v", seed, timetable, opened.Timetable)
		}
	}
}

func TestAStartThatIsChangedInExcelHolds(t *testing.T) {
	day := func(n int) time.Time { return time.Date(2027, 3, n, 8, 0, 0, 0, time.UTC) }
	p := projecttest.Plan("", "Site", " Dig|1d", " Fence|2d")
	p.Calendar.Dated, p.Calendar.Start = true, project.TimeOf(day(1)).Midnight()
	timetable, _ := solver.For(p).Level()
	path := filepath.Join(t.TempDir(), "plan.xlsx")
	if err := storage.Save(path, &storage.File{Project: p, Timetable: timetable}); err != nil {
		t.Fatal(err)
	}
	book, err := excelize.OpenFile(path)
	if err != nil {
		t.Fatal(err)
	}
	if err := errors.Join(book.SetCellValue("Schedule", "G4", day(10)), book.Save(), book.Close()); err != nil {
		t.Fatal(err)
	}
	file, err := storage.Open(path)
	if err != nil {
		t.Fatal(err)
	}
	opened, err := Load(file)
	if err != nil {
		t.Fatal(err)
	}
	dig, fence := opened.Timetable[1], opened.Timetable[2]
	if !dig.Equal(timetable[1]) || fence.Start != project.TimeOf(day(10)) {
		t.Errorf("Dig starts on %s, and Fence on %s", dig.Start.Clock(), fence.Start.Clock())
	}
}
