package safefile

import (
	"errors"
	"os"
	"path/filepath"
	"testing"
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// oldFile makes a file in a folder of its own.
func oldFile(t *testing.T, name string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	must(t, os.WriteFile(path, []byte("the old"), 0o644))
	return path
}

// wantContent also checks that no temporary file is left.
func wantContent(t *testing.T, path, want string) {
	t.Helper()
	if data, err := os.ReadFile(path); string(data) != want {
		t.Errorf("%s holds %.20q, want %.20q: %v", path, data, want, err)
	}
	if left, _ := filepath.Glob(beside(path, Temporaries)); len(left) > 0 {
		t.Errorf("%v is left", left)
	}
}

func wantRefused(t *testing.T, path string, want error) {
	t.Helper()
	if err := Check(path); !errors.Is(err, want) {
		t.Errorf("Check gives %v, want %v", err, want)
	}
	if err := Write(path, []byte("new")); !errors.Is(err, want) {
		t.Errorf("Write gives %v, want %v", err, want)
	}
}

func TestCheckLeavesNoTrace(t *testing.T) {
	path := oldFile(t, "plan")
	must(t, Check(path))
	must(t, Check(path+"2"))
	wantContent(t, path, "the old")
	if _, err := os.Stat(path + "2"); err == nil {
		t.Error("a file was made")
	}
}

func TestAMissingFolderAndAReadOnlyFileAreRefused(t *testing.T) {
	path := oldFile(t, "plan")
	wantRefused(t, beside(path, "none/plan"), errNoFolder)
	must(t, os.Chmod(path, 0o444))
	wantRefused(t, path, errReadOnly)
	wantContent(t, path, "the old")
}

func TestHardLinksStayOneFile(t *testing.T) {
	path := oldFile(t, "linked")
	must(t, os.Link(path, path+"2"))
	for _, content := range []string{"longer than the old", "short"} {
		must(t, Write(path, []byte(content)))
		wantContent(t, path+"2", content)
	}
}
