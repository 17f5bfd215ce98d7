// Package workbench holds what the panels of a window share: the open document, the selection, the latest
// notice, and the work that runs in the background. It has no GUI library, and calls its subscribers
// when something changes.
//
// A Workbench belongs to one goroutine. Background work holds an immutable state, and returns through Send.
package workbench

import (
	"context"
	"sync"

	"maoa/app/internal/document"
	"maoa/solver/project"
	"maoa/storage"
	"maoa/widgets/chart"
)

// Workbench is one window's state. Most of its methods need a document to be open.
type Workbench struct {
	Optimiser *Optimiser
	WhatIf    *WhatIf
	Risk      *Risk
	Locality  Locality

	doc      *document.Document
	warnings storage.Causes // of its import
	ownDates bool           // it was imported with dates, and not levelled on opening
	// table is what the document was imported from, or nil.
	table *Incoming
	// projects is the same for a P6 file that could be read in another way.
	projects *Incoming
	// unconfirmed holds the resources whose capacities the import guessed or did not trust, as it left them.
	unconfirmed []project.Resource
	// The scenes of the document's state, each made when first needed.
	levelled, unlevelled func() *chart.Scene
	ignoresResources     bool

	view    View
	views   ViewStore
	listing listing
	shown   shown

	selection chart.Selection
	reason    *project.Reason
	notice    *Notice
	// smoothedStarts holds the starts to which smoothing moved activities.
	smoothedStarts map[project.ID]project.Time

	suggestions suggestions
	rounds      rounds

	subscribers []subscriber

	post func(func())
	// life ends when the window closes, and with it all background work.
	life context.Context
	end  context.CancelFunc
	// reads counts the requests to read a file, so that only the latest takes effect.
	reads int
	// exports are waited for, so that closing never leaves one unwritten.
	exports sync.WaitGroup

	recoveryFolder    string
	autosaver         *document.Autosaver
	abandoned, closed bool
}

// New returns a workbench with no document, which needs Close. post queues a function for the goroutine
// that owns the workbench. Unsaved work is copied to recoveryFolder.
func New(post func(func()), recoveryFolder string) *Workbench {
	b := &Workbench{post: post, recoveryFolder: recoveryFolder}
	b.Optimiser = &Optimiser{bench: b}
	b.WhatIf = &WhatIf{bench: b}
	b.Risk = &Risk{bench: b}
	b.life, b.end = context.WithCancel(context.Background())
	b.autosaver = document.NewAutosaver(recoveryFolder, func(err error) {
		b.Send(func() { b.Warn("Autosave failed, so a crash would lose your changes: " + err.Error()) })
	})
	return b
}

// Document returns the open document, or nil. Change it only through the workbench, or nobody is told.
func (b *Workbench) Document() *document.Document { return b.doc }

// Open replaces the document, whatever is unsaved.
func (b *Workbench) Open(doc *document.Document) { b.replace(doc, &Incoming{}, nil) }

// replace opens a document. recovery is the copy that it came from, or nil.
func (b *Workbench) replace(doc *document.Document, from *Incoming, recovery *document.Recovery) {
	b.Optimiser.forget()
	b.WhatIf.forget()
	b.Risk.forget()
	b.doc = doc
	b.warnings, b.ownDates = from.warnings, false
	b.table, b.projects = nil, nil
	b.unconfirmed = from.unconfirmed
	if from.chosen != nil && from.chosen.HasChoice() {
		b.projects = &Incoming{Name: from.Name, Path: from.Path, Projects: from.chosen}
	}
	if from.imported != nil {
		b.table = &Incoming{Name: from.Name, Path: from.Path, Table: from.imported}
	}
	b.ignoresResources = false
	b.notice = nil
	b.suggestions = suggestions{capacities: true, years: &holidayYears{}}
	b.suggestions.holidays = from.imported != nil && b.worksOnHolidays()
	b.rounds = firstRounds(doc)
	b.smoothedStarts = map[project.ID]project.Time{}
	b.watchPausing()
	b.renewScenes()
	b.view, b.shown = b.recalledView(), shown{}
	b.refilter()
	b.setSelection(chart.Select())
	b.autosaver.Track(doc, recovery)

	// Apart, so that every panel has forgotten the old plan before any draws the new.
	b.publish(Opened | NoticeChanged)
	b.publish(documentChanged)
}

// changed follows every change of the plan or its schedule.
func (b *Workbench) changed() {
	b.rounds.keep(b.doc)
	b.renewScenes()
	b.setSelection(b.selection.Within(b.Scene()))
	b.keepEdited()
	b.refilter()
	b.autosaver.Track(b.doc, nil)
	b.Optimiser.planChanged()
	b.Risk.planChanged()
	b.reconsiderPausing()
	b.publish(documentChanged)
}
