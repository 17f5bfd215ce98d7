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
)

// Recovery is one window's copy of unsaved work. Its owner holds a lock, which the system releases
// when the process dies: that tells a crashed window's copy from that of one still open.
type Recovery struct {
	Origin
	Time time.Time
	stem string
	lock *flock.Flock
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
		r.Time, r.Name = info.ModTime(), "Untitled"
		if data, err := os.ReadFile(r.stem + ".json"); err == nil {
			_ = json.Unmarshal(data, &r.Origin) // the plan matters; its name does not
		}
		orphans = append(orphans, r)
	}
	return orphans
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

func (r *Recovery) write(origin Origin, s State) error {
	data, err := json.Marshal(origin)
	file := s.file(origin.Imported)
	return errors.Join(err, storage.WriteFile(r.stem+".json", data), storage.Save(r.stem+".maoa", file))
}

// Autosaver keeps a Recovery up to date in the background.
type Autosaver struct {
	folder  string
	onError func(error)
	latest  chan snapshot
	closing chan struct{}
	done    chan struct{}
}

type snapshot struct {
	origin   Origin
	state    State
	modified bool
	// adopted, if set, becomes this window's copy, so that recovered work is never without one.
	adopted *Recovery
}

// NewAutosaver starts saving into a folder. onError is called from another goroutine.
func NewAutosaver(folder string, onError func(error)) *Autosaver {
	a := &Autosaver{folder, onError, make(chan snapshot, 1), make(chan struct{}), make(chan struct{})}
	go a.run()
	return a
}

// Track notes the document's state, and never blocks. adopted is the copy that it was recovered from, or nil.
func (a *Autosaver) Track(d *Document, adopted *Recovery) {
	select {
	case waiting := <-a.latest:
		if adopted == nil {
			adopted = waiting.adopted
		}
	default:
	}
	a.latest <- snapshot{d.Origin, d.State, d.Modified(), adopted}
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
		return a.store(s.adopted, snapshot{s.origin, s.state, s.modified, nil})
	}
	if !s.modified {
		return nil
	}
	err := os.MkdirAll(a.folder, 0o700)
	if err == nil && own == nil {
		own, err = lockRecovery(filepath.Join(a.folder, rand.Text()))
	}
	if err == nil {
		err = own.write(s.origin, s.state)
	}
	if err != nil {
		a.onError(err)
	}
	return own
}
