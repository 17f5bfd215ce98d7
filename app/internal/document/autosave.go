package document

import (
	"crypto/rand"
	"encoding/json"
	"errors"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/gofrs/flock"

	"maoa/storage"
	"maoa/storage/safefile"
)

// Recovery is one window's copy of unsaved work. Its owner holds a lock, which the system releases
// when the process dies: that tells a crashed window's copy from that of one still open.
type Recovery struct {
	Origin
	Typing Typing
	Time   time.Time
	stem   string
	lock   *flock.Flock
}

// recoveryNote is what is kept beside the plan.
type recoveryNote struct {
	Origin
	Typing Typing `json:"typing,omitzero"`
}

func lockRecovery(stem string) (*Recovery, error) {
	r := &Recovery{stem: stem, lock: flock.New(stem + ".lock")}
	if locked, err := r.lock.TryLock(); !locked {
		return nil, errors.Join(errors.New("the recovery file cannot be locked"), err)
	}
	return r, nil
}

// Orphans locks and returns the copies that no running window owns.
func Orphans(folder string) []*Recovery {
	entries, _ := os.ReadDir(folder) // no folder, no copies
	var orphans []*Recovery
	for _, entry := range entries {
		sweep(folder, entry)
		name, isPlan := strings.CutSuffix(entry.Name(), ".maoa")
		if !isPlan {
			continue
		}
		r, err := lockRecovery(filepath.Join(folder, name))
		if err != nil {
			continue
		}
		info, err := os.Stat(r.stem + ".maoa")
		if err != nil { // its owner has just closed
			r.Discard()
			continue
		}
		note := recoveryNote{Origin: Origin{Name: "Untitled"}}
		if data, err := os.ReadFile(r.stem + ".json"); err == nil {
			_ = json.Unmarshal(data, &note) // the plan matters; its name does not
		}
		r.Time, r.Origin, r.Typing = info.ModTime(), note.Origin, note.Typing
		orphans = append(orphans, r)
	}
	return orphans
}

// sweep deletes a temporary file that a crash has left. A recent one may be another window's.
func sweep(folder string, entry os.DirEntry) {
	temporary, _ := filepath.Match(safefile.Temporaries, entry.Name())
	if info, err := entry.Info(); temporary && err == nil && time.Since(info.ModTime()) > time.Hour {
		_ = os.Remove(filepath.Join(folder, entry.Name())) // the next start tries again
	}
}

// Open returns the recovered work as a document with unsaved changes.
func (r *Recovery) Open() (*Document, error) {
	f, err := storage.Open(r.stem + ".maoa")
	if err != nil {
		return nil, err
	}
	state, err := Load(f)
	if err != nil {
		return nil, err
	}
	r.Imported = f.Imported
	return &Document{State: state, Origin: r.Origin, saved: -1}, nil
}

// Release leaves the copy to be offered again.
func (r *Recovery) Release() { _ = r.lock.Close() }

// Discard deletes the copy. What cannot be deleted is only offered again.
func (r *Recovery) Discard() {
	_, _ = os.Remove(r.stem+".maoa"), os.Remove(r.stem+".json")
	r.Release()
	_ = os.Remove(r.stem + ".lock")
}

// write leaves the old note if the plan fails, since what is typed belongs to a row of that plan.
func (r *Recovery) write(note recoveryNote, s State) error {
	data, err := json.Marshal(note)
	if err != nil {
		return err
	}
	if err := storage.Save(r.stem+".maoa", s.file(note.Imported)); err != nil {
		return err
	}
	return storage.WriteFile(r.stem+".json", data)
}

// Autosaver keeps a Recovery up to date in the background.
type Autosaver struct {
	folder  string
	onError func(error)
	latest  chan snapshot
	closing chan struct{}
	done    chan struct{}

	// typing is in the tracked document. Both belong to whoever calls Track.
	tracked *Document
	typing  Typing
}

type snapshot struct {
	note     recoveryNote
	state    State
	modified bool
	// adopted, if set, becomes this window's copy, so that recovered work is never without one.
	adopted *Recovery
}

// NewAutosaver starts saving into a folder. onError is called from another goroutine.
func NewAutosaver(folder string, onError func(error)) *Autosaver {
	a := &Autosaver{
		folder:  folder,
		onError: onError,
		latest:  make(chan snapshot, 1),
		closing: make(chan struct{}),
		done:    make(chan struct{}),
	}
	go a.run()
	return a
}

// Track notes the document's state, and never blocks. adopted is the copy that it was recovered from, or nil.
func (a *Autosaver) Track(d *Document, adopted *Recovery) {
	if d != a.tracked {
		a.tracked, a.typing = d, Typing{}
	}
	if adopted != nil {
		a.typing = adopted.Typing
	}
	select {
	case waiting := <-a.latest:
		if adopted == nil {
			adopted = waiting.adopted
		}
	default:
	}
	a.latest <- snapshot{recoveryNote{d.Origin, a.typing}, d.State, d.Modified() || a.typing.Text != "", adopted}
}

// Close writes or deletes the copy as the last Track requires, and stops.
func (a *Autosaver) Close() {
	close(a.closing)
	<-a.done
}

// Abandon is Close after the user has chosen to lose the changes.
func (a *Autosaver) Abandon() {
	a.Track(&Document{}, nil)
	a.Close()
}

func (a *Autosaver) run() {
	const pause = time.Second
	defer close(a.done)
	var own *Recovery
	for closed := false; !closed; {
		select {
		case s := <-a.latest:
			own = a.store(own, s)
			select {
			case <-time.After(pause):
			case <-a.closing:
			}
		case <-a.closing:
			if closed = true; len(a.latest) > 0 {
				own = a.store(own, <-a.latest)
			}
		}
	}
	if own != nil {
		own.Release()
	}
}

func (a *Autosaver) store(own *Recovery, s snapshot) *Recovery {
	if own != nil && (s.adopted != nil || !s.modified) {
		own.Discard()
		own = nil
	}
	if s.adopted != nil {
		return a.store(s.adopted, snapshot{s.note, s.state, s.modified, nil})
	}
	if !s.modified {
		return nil
	}
	err := os.MkdirAll(a.folder, 0o700)
	if err == nil && own == nil {
		own, err = lockRecovery(filepath.Join(a.folder, rand.Text()))
	}
	if err == nil {
		err = own.write(s.note, s.state)
	}
	if err != nil {
		a.onError(err)
	}
	return own
}
