package safefile

import (
	"os"
	"path/filepath"
	"syscall"
	"testing"

	"golang.org/x/sys/unix"
)

const nobody, colleague = 65534, 65533

// unprivileged runs f with no more rights than a user's, in the folder of a path.
func unprivileged(t *testing.T, path string, f func()) {
	t.Helper()
	t.Chdir(filepath.Dir(path))
	if os.Geteuid() == 0 {
		must(t, syscall.Seteuid(nobody))
		defer func() { must(t, syscall.Seteuid(0)) }()
	}
	f()
}

func giveAway(t *testing.T, path string) {
	t.Helper()
	if os.Chown(path, colleague, colleague) != nil {
		t.Skip("only root can make another user's file")
	}
}

func wantOwner(t *testing.T, path string, mode os.FileMode) {
	t.Helper()
	info, err := os.Stat(path)
	must(t, err)
	if s := info.Sys().(*syscall.Stat_t); s.Uid != colleague || s.Gid != colleague || info.Mode() != mode {
		t.Errorf("the file is %d:%d, %v", s.Uid, s.Gid, info.Mode())
	}
}

func TestAFileThatOnlyOthersMayWriteIsRefused(t *testing.T) {
	path := oldFile(t, "plan")
	must(t, os.Chmod(filepath.Dir(path), 0o777))
	if os.Geteuid() == 0 {
		must(t, os.Chown(path, nobody, nobody))
	}
	must(t, os.Chmod(path, 0o464))
	unprivileged(t, path, func() { wantRefused(t, "plan", errForbidden) })
	wantContent(t, path, "the old")
}

func TestAClosedFolderTakesNoNewFileButItsFilesAreWritten(t *testing.T) {
	path := oldFile(t, "plan")
	must(t, os.Chmod(path, 0o666))
	must(t, os.Chmod(filepath.Dir(path), 0o555))
	defer func() { must(t, os.Chmod(filepath.Dir(path), 0o755)) }()
	unprivileged(t, path, func() {
		wantRefused(t, "other", errClosed)
		must(t, Check("plan"))
		must(t, Write("plan", []byte("new")))
	})
	wantContent(t, path, "new")
}

func TestTheOwnerIsKeptWhetherOrNotItCanBeRestored(t *testing.T) {
	path := oldFile(t, "plan")
	giveAway(t, path)
	must(t, os.Chmod(path, 0o666))
	must(t, Write(path, []byte("by root")))
	wantOwner(t, path, 0o666)

	must(t, os.Chmod(filepath.Dir(path), 0o777))
	unprivileged(t, path, func() { must(t, Write("plan", []byte("by nobody"))) })
	wantOwner(t, path, 0o666)
	wantContent(t, path, "by nobody")
}

func TestLinksAreKeptEvenIfTheyLeadToNoFileYet(t *testing.T) {
	t.Chdir(t.TempDir())
	must(t, os.MkdirAll("share/deep", 0o755))
	must(t, os.Symlink("share/deep", "folder"))
	must(t, os.Symlink("../plan", "share/deep/second"))
	must(t, os.Symlink("folder/second", "first"))
	for _, content := range []string{"made", "replaced"} {
		must(t, Write("first", []byte(content)))
		wantContent(t, "share/plan", content)
	}
	must(t, os.Symlink("none/plan", "astray"))
	wantRefused(t, "astray", errNoFolder)
	must(t, os.Symlink("loop", "loop"))
	wantRefused(t, "loop", syscall.ELOOP)
}

func TestExtendedAttributesAreKept(t *testing.T) {
	path := oldFile(t, "plan")
	if unix.Setxattr(path, "user.tag", []byte("red"), 0) != nil {
		t.Skip("this file system has no extended attributes")
	}
	must(t, Write(path, []byte("new")))
	if got := attributes(path)["user.tag"]; got != "red" {
		t.Errorf("the attribute is %q", got)
	}
}
