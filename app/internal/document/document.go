package document

import (
	"path/filepath"
	"slices"

	"maoa/solver/project"
	"maoa/storage"
)

// Document is a state and its history. It belongs to one goroutine.
type Document struct {
	State
	Origin

	undo, redo []step
	// Each state has a serial number, which undoing restores.
	serial, saved, issued int
	// merging is the key of the latest change, if a following one with the same key should join it.
	merging any
}

// Origin is where a document's plan came from.
type Origin struct {
	Name string `json:"name"`
	// Path is where Save writes. It is empty for a new or imported plan.
	Path string `json:"path"`
	// Source is the file that the plan was imported from, which must not be overwritten.
	Source string `json:"source"`
	// Imported holds the dates that the plan was imported with, or is nil. The project file keeps them.
	Imported *storage.Imported `json:"-"`
}

// New opens a document on a state that counts as saved.
func New(s State, origin Origin) *Document { return &Document{State: s, Origin: origin} }

// Modified reports whether there is work to lose.
func (d *Document) Modified() bool { return d.serial != d.saved }

// Save writes the project file. If that fails, the document and any old file are as they were.
func (d *Document) Save(path string) error {
	if err := storage.Save(path, d.file(d.Imported)); err != nil {
		return err
	}
	d.Path, d.Name, d.saved, d.merging = path, filepath.Base(path), d.serial, nil
	return nil
}

func (s State) file(imported *storage.Imported) *storage.File {
	f := &storage.File{Project: s.Project, Settings: s.Settings, Unlevelled: s.Unlevelled(), Imported: imported}
	if len(s.Faults) == 0 {
		f.Timetable, f.Schedule = s.Timetable, s.Schedule
	}
	return f
}

// Edit changes a copy of the plan, schedules it, and makes that one undoable step. It changes nothing
// and returns the reason if the change fails, or would leave a possible plan with no schedule.
// A plan that has faults already may be edited freely, but for closing another loop.
func (d *Document) Edit(label string, change func(*Draft) error) (*Draft, error) {
	draft := &Draft{Project: d.Project.Clone(), before: bookings{State: d.State}, fixedBefore: d.fixedBefore}
	if err := change(draft); err != nil {
		return nil, err
	}
	draft.settleChoices()
	from := draft.origin()
	next, err := from.edited(draft.Project, draft.Timetable)
	if err != nil {
		return nil, err
	}
	if len(next.Faults) > 0 && draft.Tolerant {
		draft.Project = draft.Clone() // next has compiled the other
		draft.Notes = append(draft.Notes, FirmUp(draft.Project)...)
		if next, err = from.edited(draft.Project, draft.Timetable); err != nil {
			return nil, err
		}
	}
	if len(next.Faults) > 0 && len(d.Faults) == 0 {
		return nil, next.Faults
	}
	if fresh := newCycles(d.Faults, next.Faults); len(fresh) > 0 {
		return nil, fresh
	}
	next.fixedBefore = draft.fixedBefore
	draft.tellOfChoices(from, next)
	if !d.Project.Equal(next.Project) || !d.Timetable.Equal(next.Timetable) {
		d.commit(label, next, nil)
	}
	return draft, nil
}

func newCycles(before, after project.Faults) project.Faults {
	cycles := func(faults project.Faults) project.Faults {
		return slices.DeleteFunc(slices.Clone(faults), func(f project.Fault) bool { return f.Kind != project.Cycle })
	}
	old, now := cycles(before), cycles(after)
	if len(now) <= len(old) {
		return nil
	}
	return slices.DeleteFunc(now, func(f project.Fault) bool {
		return slices.ContainsFunc(old, func(g project.Fault) bool { return f.Message == g.Message })
	})
}

// SetSettings changes the solver's settings. Changes in a row, as from dragging a slider, are one step.
func (d *Document) SetSettings(s project.Settings) {
	type settingsKey struct{}
	if next := d.State; s != d.Settings {
		next.Settings = s
		d.commit("Solver settings", next, settingsKey{})
	}
}

// Run is a search on a snapshot of a document.
type Run struct {
	State
	document *Document
}

// BeginRun takes the snapshot.
func (d *Document) BeginRun() *Run { return &Run{d.State, d} }

// Stale reports whether the plan has changed so that the run's schedules are not for it.
func (r *Run) Stale() bool { return !r.Project.SameTiming(r.document.Project) }

// Offer shows a schedule that the run found, unless it is stale. A run's offers are one undo step.
func (r *Run) Offer(t project.Timetable) (changed bool) {
	now := r.document.State
	if r.Stale() || now.Timetable.Equal(t) && len(now.Faults) == 0 {
		return false
	}
	r.document.commit("Optimise", now.Booked(t), r)
	return true
}
