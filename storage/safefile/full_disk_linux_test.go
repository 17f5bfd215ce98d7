package safefile

import (
	"bytes"
	"errors"
	"os"
	"os/exec"
	"syscall"
	"testing"
)

// fullDiskFile names the file that a child of the test writes.
const fullDiskFile = "MAOA_TEST_FULL_DISK_FILE"

// A limit on file size makes a write fail halfway, as a full disk does. The limit binds a whole process,
// with the log that go test keeps of it, so the write is left to a child.
func TestAWriteWithoutSpaceKeepsTheOldContent(t *testing.T) {
	if path := os.Getenv(fullDiskFile); path != "" {
		wantNoSpace(t, path)
		return
	}
	replaced, overwritten := oldFile(t, "plan"), oldFile(t, "plan")
	must(t, os.Link(overwritten, overwritten+"2"))
	self, err := os.Executable()
	must(t, err)
	for _, path := range []string{replaced, overwritten} {
		child := exec.CommandContext(t.Context(), self, "-test.v", "-test.run=^"+t.Name()+"$")
		child.Env = append(os.Environ(), fullDiskFile+"="+path)
		if output, err := child.CombinedOutput(); err != nil || !bytes.Contains(output, []byte("--- PASS")) {
			t.Errorf("%v: %s", err, output)
		}
		wantContent(t, path, "the old")
	}
}

func wantNoSpace(t *testing.T, path string) {
	t.Helper()
	const space = 1 << 20
	must(t, syscall.Setrlimit(syscall.RLIMIT_FSIZE, &syscall.Rlimit{Cur: space, Max: space}))
	if err := Write(path, make([]byte, 2*space)); !errors.Is(err, syscall.EFBIG) {
		t.Errorf("got %v", err)
	}
}
