package storage

import (
	"math/rand/v2"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"maoa/solver/project"
	"maoa/solver/project/projecttest"
)

// randomFile has starts that need not be valid: storage does not judge them.
func randomFile(seed uint64, shape projecttest.Shape) *File {
	rng := rand.New(rand.NewPCG(seed, 1))
	p := projecttest.Random(rng, shape)
	p.Activities[0].Notes = "@first line\nsecond, \"quoted\""
	return &File{Project: p, Settings: project.DefaultSettings(), Schedule: project.NewSchedule(p, func(row int) project.Work { return project.Work(row * rng.IntN(999)) })}
}

func roundTrip(t *testing.T, extension string, f *File) *File {
	t.Helper()
	data, err := encode(extension, f)
	if err != nil {
		t.Fatal(err)
	}
	return mustParse(t, string(data))
}

// planFields is a plan without its Equal method, which cmp would use in place of the options it is given.
type planFields project.Project

func TestRoundTrips(t *testing.T) {
	for _, extension := range []string{".maoa", ".csv", ".xlsx", ".xml"} {
		for seed := range uint64(60) {
			shape := projecttest.Everything(1 + int(seed))
			shape.Dated = extension == ".xml" || seed%2 == 0
			f := randomFile(seed, shape)
			got := roundTrip(t, extension, f)
			options := []cmp.Option{cmpopts.EquateEmpty()}
			switch extension {
			case ".maoa":
				if !slices.Equal(got.Schedule, f.Schedule) || got.Settings != f.Settings {
					t.Errorf("seed %d: the schedule or settings differ", seed)
				}
			case ".xml": // overlapping changes are flattened
				line := f.Project.Calendar.Timeline()
				options = append(options, cmp.Comparer(func(a, b project.Resource) bool {
					return a.Name == b.Name && a.Capacity == b.Capacity && slices.Equal(a.CapacitySteps(line), b.CapacitySteps(line))
				}))
			default: // with no leave to cross, a table does not say that it is never crossed
				options = append(options, cmpopts.IgnoreFields(project.Activity{}, "Pauses"))
			}
			if diff := cmp.Diff(planFields(*f.Project), planFields(*got.Project), options...); diff != "" {
				t.Fatalf("%s, seed %d:\n%s", extension, seed, diff)
			}
			if extension == ".maoa" {
				continue
			}
			for row, dates := range f.Schedule.Dates(f.Project) {
				stated := got.Stated[f.Project.Activities[row].ID]
				if stated.Start.At != dates.Start || stated.Finish.At != dates.Finish {
					t.Fatalf("%s, seed %d: row %d comes back with other dates", extension, seed, row)
				}
			}
		}
	}
}

func TestPSPLIBIsWrittenOnlyWhereThePlanFits(t *testing.T) {
	small := mustParse(t, fixture(t, "small.rcp"))
	wantDigest(t, "written again", roundTrip(t, ".sm", small), digest(small.Project))
	_, err := encode(".sm", mustParse(t, fixture(t, "shed.csv")))
	for _, want := range []string{"not whole days, such as in “Walls, north” (2)", "fractions of a resource", "links other than finish-to-start, such as in “Roof”", "lags"} {
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestPSPLIBRefusesCalendarsElapsedTimeAndUnlimitedResources(t *testing.T) {
	_, err := encode(".sm", mustParse(t, fixture(t, "version2.maoa")))
	for _, want := range []string{
		"elapsed durations, such as in “Cure” (4)",
		"activities with calendars of their own, such as in “Pour” (3)",
		"unlimited resources, such as in “Surveyor”",
		"resources with calendars of their own, such as in “Surveyor”",
	} {
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestCSVIsSafeForExcel(t *testing.T) {
	p := projecttest.Plan("@Crew", "=1+1|1d||@Crew", "-x|1d")
	data, _ := encode(".csv", &File{Project: p, Schedule: make(project.Schedule, 2)})
	for _, want := range []string{"\ufeff\"ID\",Name,", "\r\n1,'=1+1,1,1d,,'@Crew,", "\r\n2,'-x,", "\r\n'@Crew,1\r\n"} {
		if !strings.Contains(string(data), want) {
			t.Errorf("%q is not in %q", want, data)
		}
	}
}

func TestWriteFileKeepsLinksAndModes(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("this system has no modes")
	}
	dir := t.TempDir()
	target, link := filepath.Join(dir, "plan"), filepath.Join(dir, "link")
	if err := os.WriteFile(target, []byte("old"), 0o640); err != nil || os.Symlink(target, link) != nil {
		t.Skip("this system has no symbolic links")
	}
	err := WriteFile(link, []byte("new"))
	data, _ := os.ReadFile(target)
	if info, _ := os.Stat(target); err != nil || string(data) != "new" || info.Mode().Perm() != 0o640 {
		t.Errorf("the file holds %q with mode %v: %v", data, info.Mode(), err)
	}
}

func TestASaveWithoutPermissionKeepsTheOldFile(t *testing.T) {
	dir := t.TempDir()
	path := filepath.Join(dir, "plan.maoa")
	if err := os.WriteFile(path, []byte("old"), 0o444); err != nil {
		t.Fatal(err)
	}
	err := Save(path, randomFile(1, projecttest.Everything(200)))
	if err == nil || !strings.Contains(err.Error(), "read-only") {
		t.Errorf("got %v", err)
	}
	data, _ := os.ReadFile(path)
	if entries, _ := os.ReadDir(dir); string(data) != "old" || len(entries) != 1 {
		t.Errorf("the file holds %.20q, among %d", data, len(entries))
	}
}
