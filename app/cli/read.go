package cli

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/pflag"

	"maoa/app/internal/document"
	"maoa/solver/project"
	"maoa/storage"
)

// readFlags are the flags of every command that reads plans.
type readFlags struct {
	set              *pflag.FlagSet
	dateOrder, start string
	sheet, encoding  string
	columns          []string
	projects         []string
	capacities       []string
	details          bool
}

func declareRead(set *pflag.FlagSet) *readFlags {
	f := &readFlags{set: set}
	set.StringVar(&f.dateOrder, "date-order", "", "read a table's dates such as 01/02/26 in `ORDER` dmy, mdy or ymd")
	set.StringVar(&f.encoding, "encoding", "", "read text in the encoding `NAME`, such as windows-1250 (default: detected)")
	set.StringVar(&f.sheet, "sheet", "", "read a workbook's activities from the sheet `NAME` (default: the likeliest)")
	set.StringArrayVar(&f.columns, "column", nil,
		"say what a table's column holds, as `FIELD=HEADING`, such as after=Depends (repeatable)")
	set.StringArrayVar(&f.projects, "project", nil,
		"read the project with the short `NAME` from a P6 file (repeatable: several become phases)")
	set.StringArrayVar(&f.capacities, "capacity", nil,
		"level a resource against a capacity, as `NAME=N`, or not at all, as NAME=unlimited (repeatable)")
	set.StringVar(&f.start, "start", "", "start the plan on a `DATE` such as 2026-03-02")
	set.BoolVar(&f.details, "details", false, "list every warning of an import, rather than a line for each cause")
	return f
}

func (f *readFlags) check() error {
	orders := []storage.DateOrder{"", storage.DayFirst, storage.MonthFirst, storage.YearFirst}
	if !slices.Contains(orders, storage.DateOrder(f.dateOrder)) {
		return usagef("--date-order must be dmy, mdy or ymd")
	}
	for _, setting := range f.columns {
		if err := storage.CheckColumnSetting(setting); err != nil {
			return usagef("--column: %w", err)
		}
	}
	_, err := f.capacitySettings()
	return err
}

// read loads a file, and lays a table out as the flags say.
func (f *readFlags) read(t *terminal, path string) (*storage.Source, error) {
	source, err := storage.ReadAs(path, f.encoding)
	if errors.Is(err, storage.ErrUnknownEncoding) {
		return nil, usagef("--encoding: %w", err)
	}
	if err != nil {
		return nil, err
	}
	if f.sheet != "" {
		if err := source.SetSheet(f.sheet); err != nil {
			return nil, fmt.Errorf("--sheet: %w", err)
		}
	}
	if err := source.ChooseProjects(f.projects...); err != nil {
		return nil, fmt.Errorf("--project: %w", err)
	}
	if source.Table == nil {
		if len(f.columns) > 0 {
			t.warn("%s: it is not a table, so --column does not apply", path)
		}
		return source, nil
	}
	source.Table.DateOrder = storage.DateOrder(f.dateOrder)
	for _, setting := range f.columns {
		if err := source.Table.MapColumn(setting); err != nil {
			return nil, fmt.Errorf("--column %s: %w", setting, err)
		}
	}
	return source, nil
}

// withRemedies adds the flags that may let a file be read: for a table, a line for each doubt.
func withRemedies(err error, source *storage.Source) error {
	if errors.Is(err, storage.ErrChooseProject) {
		return askForProject(source.Projects)
	}
	table := source.Table
	if table == nil {
		return err
	}
	if errors.Is(err, storage.ErrAmbiguousDate) {
		err = fmt.Errorf("%w; say which with --date-order dmy or --date-order mdy", err)
	}
	for _, doubt := range table.Doubts() {
		if !strings.Contains(err.Error(), doubt.String()) {
			err = fmt.Errorf("%w\n  %s", err, doubt)
		}
	}
	if sheets := source.Sheets(); len(sheets) > 1 {
		err = fmt.Errorf("%w\n  the sheet “%s” was read; for another, pass --sheet with one of “%s”",
			err, source.Sheet(), strings.Join(sheets, "”, “"))
	}
	return err
}

// open reads a plan, and warns of what an import dropped or approximated.
func (f *readFlags) open(t *terminal, path string) (*storage.File, error) {
	if err := f.check(); err != nil {
		return nil, err
	}
	start, err := project.ParseDate(f.start, project.Start)
	if f.start != "" && err != nil {
		return nil, usagef("--start: %w", err)
	}
	source, err := f.read(t, path)
	if err != nil {
		return nil, err
	}
	file, err := source.Plan()
	if err != nil {
		return nil, withRemedies(err, source)
	}
	if err := f.setCapacities(t, path, file); err != nil {
		return nil, err
	}
	document.Admit(file)
	f.report(t, path, file, source.Table)
	file.Timetable = document.SavedTimetable(file)
	file.Imported = document.ImportedDates(file, path)
	if f.start != "" {
		schedule := file.Timetable.Schedule(file.Project)
		document.StartOn(file.Project, start)
		file.Timetable = schedule.Timetable(file.Project).WithChoicesOf(file.Timetable)
	}
	return file, nil
}

// report gives a line for each cause or, with --details, every warning.
func (f *readFlags) report(t *terminal, path string, file *storage.File, table *storage.Table) {
	warnings := document.DoubtsFirst(document.Warnings(file), table, storage.Doubt.String)
	warnings = slices.DeleteFunc(warnings, func(c storage.Cause) bool { return c.OfCapacities })
	unconfirmed, exceeded := f.doubtfulUses(file)
	if len(warnings) > 0 || len(unconfirmed) > 0 {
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
	f.reportUnconfirmed(t, path, unconfirmed)
	reportExceeded(t, path, exceeded)
	if status := f.set.Lookup("status"); file.StatusDate.Set && status != nil && !status.Changed {
		t.warn("%s: its status date is not applied; --status %q replans from it",
			path, file.Project.Calendar.FormatLimit(file.StatusDate, project.Start))
	}
}
