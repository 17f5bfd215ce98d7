//go:build unix

package safefile

import (
	"errors"
	"io/fs"
	"os"
	"syscall"
)

func open(path string, flag int) (*os.File, error) { return os.OpenFile(path, flag, 0) }

func remove(path string) error { return os.Remove(path) }

func rename(from, to string) error {
	err := os.Rename(from, to)
	if errors.Is(err, syscall.EBUSY) { // the file itself is mounted, as in a container
		return errIrreplaceable
	}
	return err
}

// lockedBy is nil, since locks here do not keep writers out.
func lockedBy(error, string) error { return nil }

// standIn gives a new file the owner, group and rights of the old, and reports whether it can take its place.
func standIn(f *os.File, path string, old fs.FileInfo) bool {
	info, err := f.Stat()
	if err != nil {
		return false
	}
	was, is := old.Sys().(*syscall.Stat_t), info.Sys().(*syscall.Stat_t)
	if was.Nlink > 1 {
		return false
	}
	if (was.Uid != is.Uid || was.Gid != is.Gid) && f.Chown(int(was.Uid), int(was.Gid)) != nil {
		return false
	}
	_ = f.Chmod(old.Mode()) // some file systems have no modes
	return sameAttributes(f.Name(), path)
}
