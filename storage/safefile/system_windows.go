package safefile

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"time"

	"golang.org/x/sys/windows"
)

func isShareRefused(err error) bool {
	return errors.Is(err, windows.ERROR_SHARING_VIOLATION) || errors.Is(err, windows.ERROR_LOCK_VIOLATION)
}

// isBlocked also takes “access denied”, which is what renaming over an open file gives.
func isBlocked(err error) bool {
	return isShareRefused(err) || errors.Is(err, windows.ERROR_ACCESS_DENIED)
}

// retry goes on for about two seconds: virus scanners and indexers hold a file briefly after each write.
func retry(blocked func(error) bool, try func() error) error {
	const firstPause, lastPause = 2 * time.Millisecond, 1024 * time.Millisecond
	err := try()
	for pause := firstPause; blocked(err) && pause <= lastPause; pause *= 2 {
		time.Sleep(pause)
		err = try()
	}
	return err
}

func open(path string, flag int) (f *os.File, err error) {
	err = retry(isShareRefused, func() error {
		f, err = os.OpenFile(path, flag, 0)
		return err
	})
	return f, err
}

func remove(path string) error { return retry(isBlocked, func() error { return os.Remove(path) }) }

func rename(from, to string) error {
	err := retry(isBlocked, func() error { return os.Rename(from, to) })
	if _, absent := os.Stat(to); isBlocked(err) && absent == nil {
		return errIrreplaceable // its holder, or its rights, may still allow writing
	}
	return err
}

// lockedBy names the likely holder of a file that is locked. For any other error it is nil.
func lockedBy(err error, path string) error {
	if !isShareRefused(err) {
		return nil
	}
	if extension := strings.ToLower(filepath.Ext(path)); extension == ".xlsx" || extension == ".csv" {
		return errors.New("the file is open in another program, probably Excel, which locks it: close it there first")
	}
	return errors.New("the file is open in another program, which locks it: close it there first")
}

// standIn reports whether a new file can take the old one's place without a change of owner or rights.
func standIn(f *os.File, path string, _ fs.FileInfo) bool {
	return !hasOtherNames(path) && security(f.Name()) == security(path)
}

func hasOtherNames(path string) bool {
	f, err := os.Open(path)
	if err != nil {
		return false
	}
	defer f.Close() //nolint:errcheck // Nothing was written.
	var info windows.ByHandleFileInformation
	return windows.GetFileInformationByHandle(windows.Handle(f.Fd()), &info) == nil && info.NumberOfLinks > 1
}

// security describes a file's owner, group and access control list. It is empty where there are none.
func security(path string) string {
	const parts = windows.OWNER_SECURITY_INFORMATION | windows.GROUP_SECURITY_INFORMATION |
		windows.DACL_SECURITY_INFORMATION
	descriptor, err := windows.GetNamedSecurityInfo(path, windows.SE_FILE_OBJECT, parts)
	if err != nil || descriptor == nil {
		return ""
	}
	return descriptor.String()
}
