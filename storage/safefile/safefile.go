// Package safefile writes whole files so that a failure leaves the old one as it was, and a success changes
// nothing but its content.
package safefile

import (
	"crypto/rand"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"sync"
)

// Temporaries matches the names of the files that exist only during a write.
const Temporaries = ".maoa-*.tmp"

var (
	errReadOnly  = errors.New("the file is read-only")
	errForbidden = errors.New("you may not write that file")
	errNoFolder  = errors.New("its folder does not exist")
	errClosed    = errors.New("you may not make files in its folder")
	// errIrreplaceable says that a new file cannot take the old one's place, so that the old must be overwritten.
	errIrreplaceable = errors.New("the file cannot be replaced")
)

// writing is held for reading by whoever has a temporary or a half-written file.
var writing sync.RWMutex

// Halt waits for the writes that are under way, and blocks later ones for ever. The program can then exit.
func Halt() { writing.Lock() }

// Check returns the error that Write would, as far as that can be known without writing.
func Check(path string) error {
	writing.RLock()
	defer writing.RUnlock()
	path, old, err := target(path)
	if err != nil || old != nil {
		return explain(err, path)
	}
	f, err := createBeside(path, 0o600)
	if err != nil {
		return explain(err, path)
	}
	return explain(errors.Join(f.Close(), remove(f.Name())), path)
}

// Write gives a file new content. It renames a complete copy over it, which even a power cut leaves whole.
// Where that would lose hard links, the owner or rights, or the folder forbids it, it overwrites the file.
func Write(path string, data []byte) error {
	writing.RLock()
	defer writing.RUnlock()
	path, old, err := target(path)
	if err == nil {
		err = replace(path, old, data)
	}
	if errors.Is(err, errIrreplaceable) {
		err = overwrite(path, data)
	}
	return explain(err, path)
}

// target returns the file that a path leads to, which is nil if there is none yet. It refuses one that may
// not be written: renaming needs no right to the file, so it would override its owner's wish.
func target(path string) (resolved string, old fs.FileInfo, err error) {
	old, err = os.Stat(path)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return followLinks(path), nil, nil
	case err != nil:
		return path, nil, err
	case !old.Mode().IsRegular():
		return path, nil, errors.New("it is a folder or a device, not a file")
	case old.Mode().Perm()&0o222 == 0:
		return path, nil, errReadOnly
	}
	f, err := open(path, os.O_WRONLY)
	if errors.Is(err, fs.ErrPermission) {
		return path, nil, errForbidden
	} else if err != nil {
		return path, nil, err
	}
	return followLinks(path), old, f.Close()
}

// followLinks is filepath.EvalSymlinks for a last link that may lead to no file yet.
func followLinks(path string) string {
	const mostLinks = 255
	for range mostLinks {
		next, err := os.Readlink(path)
		if err != nil {
			break
		}
		if !filepath.IsAbs(next) {
			next = beside(path, next)
		}
		path = next
	}
	return path
}

// beside does not clean the path, since “..” after a linked folder is not the folder that holds the link.
func beside(path, name string) string {
	folder, _ := filepath.Split(path)
	return folder + name
}

func createBeside(path string, mode fs.FileMode) (*os.File, error) {
	name := beside(path, ".maoa-"+rand.Text()[:12]+".tmp")
	f, err := os.OpenFile(name, os.O_WRONLY|os.O_CREATE|os.O_EXCL, mode)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return nil, errNoFolder
	case errors.Is(err, fs.ErrPermission):
		return nil, errClosed
	}
	return f, err
}

func replace(path string, old fs.FileInfo, data []byte) error {
	mode := fs.FileMode(0o666)
	if old != nil {
		mode = 0o600 // private, until it has the old file's rights
	}
	f, err := createBeside(path, mode)
	if old != nil && errors.Is(err, errClosed) {
		return errIrreplaceable
	} else if err != nil {
		return err
	}
	if old != nil && !standIn(f, path, old) {
		err = errIrreplaceable
	} else {
		err = fill(f, data)
	}
	if closing := f.Close(); err == nil {
		err = closing
	}
	if err == nil {
		err = rename(f.Name(), path)
	}
	if err != nil {
		_ = remove(f.Name()) // the first error says more
		return err
	}
	// Syncing the folder makes the rename last. Not every system can, and the data is safe either way.
	if folder, err := os.Open(beside(path, ".")); err == nil {
		_, _ = folder.Sync(), folder.Close()
	}
	return nil
}

// overwrite writes in place, and puts the old content back if that fails.
func overwrite(path string, data []byte) error {
	old, unreadable := os.ReadFile(path)
	f, err := open(path, os.O_WRONLY)
	if err != nil {
		return err
	}
	defer f.Close() //nolint:errcheck // It has been synced.
	// Growing it first meets a full disk while the old content is still whole.
	if kept := len(old); unreadable == nil && kept < len(data) {
		if _, err := f.WriteAt(data[kept:], int64(kept)); err != nil {
			_ = f.Truncate(int64(kept)) // the first error says more
			return err
		}
	}
	err = fill(f, data)
	if err != nil && (unreadable != nil || fill(f, old) != nil) {
		return fmt.Errorf("%w, and the file may now be damaged", explain(err, path))
	}
	return err
}

func fill(f *os.File, data []byte) error {
	if _, err := f.WriteAt(data, 0); err != nil {
		return err
	}
	if err := f.Truncate(int64(len(data))); err != nil {
		return err
	}
	return f.Sync()
}

// explain drops the operation and path from a system error, and names the cause of a lock.
func explain(err error, path string) error {
	if locked := lockedBy(err, path); locked != nil {
		return locked
	}
	if onPath, is := errors.AsType[*fs.PathError](err); is {
		return onPath.Err
	}
	if onLink, is := errors.AsType[*os.LinkError](err); is {
		return onLink.Err
	}
	return err
}
