package workbench

import (
	"cmp"
	"fmt"
	"path/filepath"

	"maoa/app/internal/document"
	"maoa/app/internal/preview"
	"maoa/assets"
	"maoa/solver/project"
	"maoa/storage"
)

// Incoming is a file that has been read but not yet opened, so that the planner can be asked first.
type Incoming struct {
	// Path is empty for an example.
	Name, Path string
	// Err is why it cannot be opened.
	Err error
	// Table, if set, is the best guess at a table that cannot be read for sure. ImportTable goes on from it.
	Table *preview.Reading
	// Projects, if set, is the first guess at a P6 file with several. ImportProjects goes on from it.
	Projects *preview.Projects

	imported    *preview.Reading  // how a table was read
	chosen      *preview.Projects // how a P6 file was read
	state       document.State
	dates       *storage.Imported
	unconfirmed []project.Resource
	warnings    storage.Causes
	statusDate  project.Limit
	// dated says that the file gives its activities dates, on which it opens.
	dated  bool
	native bool
}

// Read reads and schedules a file in the background. If another is asked for meanwhile, done hears
// only of a failure.
func (b *Workbench) Read(path string, done func(*Incoming)) {
	if absolute, err := filepath.Abs(path); err == nil {
		path = absolute
	}
	in := &Incoming{Name: filepath.Base(path), Path: path}
	b.read(in, done, func() error { return in.take(storage.Read(path)) })
}

// ReadExample is Read for one of the files in assets.Examples.
func (b *Workbench) ReadExample(file string, done func(*Incoming)) {
	in := &Incoming{Name: document.Stem(file)}
	b.read(in, done, func() error {
		data, err := assets.Examples.ReadFile("examples/" + file)
		if err != nil {
			return err
		}
		return in.take(storage.Parse(data))
	})
}

// ImportTable goes on from an Incoming that has a Table, once the planner has seen it.
func (b *Workbench) ImportTable(read *Incoming, done func(*Incoming)) {
	in := &Incoming{Name: read.Name, Path: read.Path}
	b.read(in, done, func() error { return in.scheduleTable(read.Table) })
}

// ImportProjects goes on from an Incoming that has Projects, once the planner has chosen.
func (b *Workbench) ImportProjects(read *Incoming, done func(*Incoming)) {
	in := &Incoming{Name: read.Name, Path: read.Path, chosen: read.Projects.Clone()} // the dialog may still change its own
	b.read(in, done, func() error {
		source, err := in.chosen.Read()
		if err != nil {
			return err
		}
		return in.schedule(source)
	})
}

func (b *Workbench) read(in *Incoming, done func(*Incoming), fill func() error) {
	b.reads++
	request := b.reads
	b.Go(func() func() {
		in.Err = fill()
		return func() {
			if in.Err != nil || request == b.reads {
				done(in)
			}
		}
	})
}

func (in *Incoming) take(source *storage.Source, err error) error {
	switch {
	case err != nil:
		return err
	case source.Table != nil:
		guess := preview.Of(in.Path, source)
		if !guess.Sure() || in.scheduleTable(guess) != nil { // the preview tells of the error
			in.Table = guess
		}
		return nil
	case len(source.Projects) > 1:
		in.Projects = preview.ProjectsOf(in.Path, source)
		return nil
	case len(source.Projects) == 1:
		in.chosen = preview.ProjectsOf(in.Path, source)
	}
	return in.schedule(source)
}

func (in *Incoming) scheduleTable(table *preview.Reading) error {
	in.imported = table
	return in.schedule(table.Source())
}

func (in *Incoming) schedule(source *storage.Source) error {
	file, err := source.Plan()
	if err != nil {
		return err
	}
	document.Admit(file)
	in.state, err = document.Load(file)
	if err != nil {
		return err
	}
	in.warnings = document.DoubtsFirst(document.Warnings(file), source.Table, func(d storage.Doubt) string { return d.Text })
	in.dates = document.ImportedDates(file, in.Name)
	in.unconfirmed = unconfirmedOf(file.Project, file.Unconfirmed)
	in.native = file.Native
	in.statusDate = file.StatusDate
	in.dated = len(file.Stated) > 0
	return nil
}

// OpenIncoming replaces the document with a file that has no Err, Table or Projects. An import with no
// Warnings gets a notice; one with some is for the caller to report.
func (b *Workbench) OpenIncoming(in *Incoming) {
	origin := document.Origin{Name: in.Name, Imported: in.dates}
	if in.native {
		origin.Path = in.Path
	} else {
		origin.Source = in.Path
	}
	b.replace(document.New(in.state, origin), in, nil)
	b.ownDates = in.dated
	if in.statusDate.Set {
		b.suggestions.statusDate = in.statusDate
		b.publish(SuggestionChanged)
	}
	if in.native || len(in.warnings) > 0 {
		return
	}
	imported := "Imported " + document.Contents(b.doc.Project) + "."
	if b.doc.Unlevelled() { // a banner tells of the overloads
		b.Tell(imported)
	} else {
		b.Tell(cmp.Or(b.LevellingNote(), imported))
	}
}

// ImportedTable returns the table that the document came from, as it was read, or nil.
func (b *Workbench) ImportedTable() *Incoming { return b.table }

// ImportedProjects returns the P6 file that the document came from, if it leaves anything to choose, or nil.
func (b *Workbench) ImportedProjects() *Incoming { return b.projects }

// Warnings lists, by cause, what the document's import dropped or approximated.
func (b *Workbench) Warnings() storage.Causes { return b.warnings }

// LevellingNote says what levelling does to the finish, or is empty.
func (b *Workbench) LevellingNote() string {
	if b.doc.Unlevelled() {
		return b.doc.DescribeOverloads()
	}
	earliest, _ := b.doc.Scheduler().Earliest() // with faults, that is the schedule shown
	delay := b.doc.Schedule.Makespan() - earliest.Schedule(b.doc.Project).Makespan()
	if delay <= 0 || b.ownDates {
		return ""
	}
	return fmt.Sprintf("Levelling the resources adds %s to the finish. Tick Ignore resources to compare.",
		b.doc.Project.Calendar.Describe(delay))
}

// Level ends the overloads of an unlevelled import, as one step.
func (b *Workbench) Level() {
	if b.doc.Unlevelled() && b.Apply("Level resources", (*document.Draft).Level) {
		b.IgnoreResources(false)
		b.Tell("Levelled. " + document.Finishes(b.Levelled()) + " " + b.Optimiser.Verdict())
	}
}

func (b *Workbench) suggestStatusDate() *Suggestion {
	date, c := b.suggestions.statusDate, &b.doc.Project.Calendar
	return &Suggestion{
		Text: fmt.Sprintf("The file's status date, %s, is not applied. Applying it moves any remaining work past it.",
			c.DescribeTime(c.Timeline(), date.At, project.Start)),
		Offer:  "Apply status date",
		Accept: func() { b.SetStatusDate(date) },
	}
}

// Orphans locks and returns the unsaved work that crashed windows left.
func (b *Workbench) Orphans() []*document.Recovery { return document.Orphans(b.recoveryFolder) }

// Recover replaces the document with one of those. If that fails, the copy is left to be offered again.
func (b *Workbench) Recover(r *document.Recovery) error {
	doc, err := r.Open()
	if err != nil {
		r.Release()
		return err
	}
	b.replace(doc, &Incoming{}, r)
	return nil
}
