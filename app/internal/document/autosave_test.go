package document

import (
	"os"
	"path/filepath"
	"testing"
	"time"
)

func TestOnlyOldTemporaryFilesAreSwept(t *testing.T) {
	folder := t.TempDir()
	ages := map[string]time.Duration{".maoa-OLD.tmp": 2 * time.Hour, ".maoa-NEW.tmp": 0, "other.json": 2 * time.Hour}
	for name, age := range ages {
		path, then := filepath.Join(folder, name), time.Now().Add(-age)
		if os.WriteFile(path, nil, 0o600) != nil || os.Chtimes(path, then, then) != nil {
			t.Fatal("cannot make", name)
		}
	}
	Orphans(folder)
	if left, _ := os.ReadDir(folder); len(left) != 2 || left[0].Name() != ".maoa-NEW.tmp" {
		t.Errorf("%v are left", left)
	}
}
