package safefile

import (
	"os"
	"strings"
	"testing"

	"golang.org/x/sys/windows"
)

// hold opens a file as another program would, and returns what closes it.
func hold(t *testing.T, path string, access, share uint32) (release func()) {
	t.Helper()
	name := windows.StringToUTF16Ptr(path)
	handle, err := windows.CreateFile(name, access, share, nil, windows.OPEN_EXISTING, 0, 0)
	must(t, err)
	return func() { must(t, windows.CloseHandle(handle)) }
}

func TestARenameIsRetriedUntilTheScannerLetsGo(t *testing.T) {
	from, to := oldFile(t, "new"), oldFile(t, "plan")
	release := hold(t, to, windows.GENERIC_READ, windows.FILE_SHARE_READ)
	tries := 0
	must(t, retry(isBlocked, func() error {
		if tries++; tries == 3 {
			release()
		}
		return os.Rename(from, to)
	}))
	if tries < 3 {
		t.Errorf("the rename was not blocked: %d tries", tries)
	}
}

func TestAFileThatIsOpenButNotLockedIsWritten(t *testing.T) {
	path := oldFile(t, "plan")
	defer hold(t, path, windows.GENERIC_READ, windows.FILE_SHARE_READ|windows.FILE_SHARE_WRITE)()
	must(t, Write(path, []byte("new")))
	wantContent(t, path, "new")
}

func TestExcelsLockIsNamed(t *testing.T) {
	path := oldFile(t, "plan.xlsx")
	defer hold(t, path, windows.GENERIC_READ|windows.GENERIC_WRITE, windows.FILE_SHARE_READ)()
	for _, err := range []error{Check(path), Write(path, []byte("new"))} {
		if err == nil || !strings.Contains(err.Error(), "Excel") {
			t.Errorf("got %v", err)
		}
	}
	wantContent(t, path, "the old")
}
