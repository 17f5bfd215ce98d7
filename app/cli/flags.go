package cli

import (
	"errors"
	"fmt"
	"slices"

	"github.com/spf13/pflag"

	"maoa/app/internal/document"
	"maoa/solver/project"
	"maoa/storage"
)

// searchFlags are the flags of every command that searches.
type searchFlags struct {
	set *pflag.FlagSet
	project.Settings
	workers int
}

func declareVariant(set *pflag.FlagSet) *searchFlags {
	f := &searchFlags{set: set}
	set.StringVar((*string)(&f.Variant), "variant", string(project.Tuned), "`NAME` of the algorithm: tuned, or classic as the paper prints it")
	set.Uint64Var(&f.Seed, "seed", 1, "seed `N` of the random choices")
	set.IntVar(&f.workers, "workers", 0, "search on `N` cores (default all)")
	return f
}

func (f *searchFlags) withBudget() *searchFlags {
	f.set.Int64Var(&f.Schedules, "schedules", 0, "stop each search after `N` schedules")
	f.set.DurationVar(&f.Time, "time", 0, "stop each search after a `TIME` such as 500ms or 1m (default 2s, without --schedules)")
	return f
}

func (f *searchFlags) withParameters() *searchFlags {
	f.set.IntVar(&f.Groups, "groups", 0, "the paper's `N` (default: from size and budget)")
	f.set.IntVar(&f.GroupSize, "group-size", 0, "the paper's `S` (default: from size and budget)")
	f.set.Float64Var(&f.Rho, "rho", 0, "the chance `P` of refusing a leader's worse child (default 0.9)")
	return f
}

// check completes the settings once the flags are parsed.
func (f *searchFlags) check() error {
	const mostWorkers = 256
	for _, name := range []string{"schedules", "time", "groups", "group-size", "workers"} {
		if !f.set.Changed(name) {
			continue
		}
		if value := f.set.Lookup(name).Value.String(); value == "0" || value == "0s" || value[0] == '-' {
			return usagef("--%s must be above 0", name)
		}
	}
	if f.workers > mostWorkers {
		return usagef("--workers must be at most %d", mostWorkers)
	}
	if f.RhoSet = f.set.Changed("rho"); f.Schedules == 0 && f.Time == 0 {
		f.Time = project.DefaultSettings().Time
	}
	if err := f.Validate(); err != nil {
		return usageError{err}
	}
	return nil
}

// readFlags are the flags of every command that reads plans.
type readFlags struct {
	set              *pflag.FlagSet
	dateOrder, start string
	details          bool
}

func declareRead(set *pflag.FlagSet) *readFlags {
	f := &readFlags{set: set}
	set.StringVar(&f.dateOrder, "date-order", "", "read a table's dates such as 01/02/26 in `ORDER` dmy, mdy or ymd")
	set.StringVar(&f.start, "start", "", "start the plan on a `DATE` such as 2026-03-02")
	set.BoolVar(&f.details, "details", false, "list every warning of an import, rather than a line for each cause")
	return f
}

// open reads a plan, and warns of what an import dropped or approximated.
func (f *readFlags) open(t *terminal, path string) (*storage.File, error) {
	order := storage.DateOrder(f.dateOrder)
	if !slices.Contains([]storage.DateOrder{"", storage.DayFirst, storage.MonthFirst, storage.YearFirst}, order) {
		return nil, usagef("--date-order must be dmy, mdy or ymd")
	}
	start, err := project.ParseDate(f.start, project.Start)
	if f.start != "" && err != nil {
		return nil, usagef("--start: %w", err)
	}
	source, err := storage.Read(path)
	if err != nil {
		return nil, err
	}
	if source.Table != nil {
		source.Table.DateOrder = order
	}
	file, err := source.Plan()
	if errors.Is(err, storage.ErrAmbiguousDate) {
		return nil, fmt.Errorf("%w; say which with --date-order dmy or --date-order mdy", err)
	} else if err != nil {
		return nil, err
	}
	document.Admit(file)
	f.report(t, path, file)
	file.Timetable = document.SavedTimetable(file)
	if f.start != "" {
		schedule := file.Timetable.Schedule(file.Project)
		document.StartOn(file.Project, start)
		file.Timetable = schedule.Timetable(file.Project)
	}
	return file, nil
}

// report gives a line for each cause or, with --details, every warning.
func (f *readFlags) report(t *terminal, path string, file *storage.File) {
	warnings := document.Warnings(file)
	if len(warnings) > 0 {
		t.warn("%s: read %s", path, document.Contents(file.Project))
	}
	for _, cause := range warnings {
		lines := []string{cause.Summary()}
		if f.details {
			lines = cause.Items
		}
		for _, line := range lines {
			t.warn("%s: warning: %s", path, line)
		}
	}
	if all := len(warnings.Items()); all > len(warnings) && !f.details {
		t.warn("%s: --details lists all %d warnings", path, all)
	}
	if status := f.set.Lookup("status"); file.StatusDate.Set && status != nil && !status.Changed {
		t.warn("%s: its status date is not applied; --status %q replans from it",
			path, file.Project.Calendar.FormatLimit(file.StatusDate, project.Start))
	}
}

// about names the file in an error, unless the command line is at fault.
func about(path string, err error) error {
	if err == nil || errors.As(err, &usageError{}) {
		return err
	}
	return fmt.Errorf("%s: %w", path, err)
}
