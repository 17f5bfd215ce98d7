package workbench

import (
	"cmp"
	"fmt"
	"path/filepath"

	"maoa/app/internal/document"
	"maoa/assets"
	"maoa/storage"
)

// Incoming is a file that has been read but not yet opened, so that the planner can be asked first.
type Incoming struct {
	// Path is empty for an example.
	Name, Path string
	// Err is why it cannot be opened.
	Err error
	// Table, if set, needs its columns confirmed, and then ImportTable.
	Table *storage.Source

	state    document.State
	warnings []string
	native   bool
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

// ImportTable goes on from a Read that gave a Table, with the columns as they now are.
func (b *Workbench) ImportTable(read *Incoming, done func(*Incoming)) {
	in := &Incoming{Name: read.Name, Path: read.Path}
	b.read(in, done, func() error { return in.schedule(read.Table) })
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
		in.Table = source
		return nil
	}
	return in.schedule(source)
}

func (in *Incoming) schedule(source *storage.Source) error {
	file, err := source.Plan()
	if err != nil {
		return err
	}
	in.state, err = document.Load(file)
	if err != nil {
		return err
	}
	in.warnings = document.Warnings(file)
	in.native = file.Native
	return nil
}

// OpenIncoming replaces the document with a file that has neither Err nor Table. An import with no
// Warnings gets a notice; one with some is for the caller to report.
func (b *Workbench) OpenIncoming(in *Incoming) {
	origin := document.Origin{Name: in.Name}
	if in.native {
		origin.Path = in.Path
	} else {
		origin.Source = in.Path
	}
	b.replace(document.New(in.state, origin), in.warnings, nil)
	if !in.native && len(in.warnings) == 0 {
		b.Tell(cmp.Or(b.LevellingNote(), "Imported "+document.Contents(b.doc.Project)+"."))
	}
}

// Warnings lists what the document's import dropped or approximated.
func (b *Workbench) Warnings() []string { return b.warnings }

// LevellingNote says why the finish is not the one that the planner knows from the file, or is empty.
func (b *Workbench) LevellingNote() string {
	earliest, _ := b.doc.Scheduler().Earliest() // with faults, that is the schedule shown
	delay := b.doc.Schedule.Makespan() - earliest.Schedule(b.doc.Project).Makespan()
	if delay <= 0 {
		return ""
	}
	return fmt.Sprintf("Levelling the resources adds %s to the finish. Tick Ignore resources to compare.",
		b.doc.Project.Calendar.Describe(delay))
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
	b.replace(doc, nil, r)
	return nil
}
