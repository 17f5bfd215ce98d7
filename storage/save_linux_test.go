package storage

import (
	"syscall"
	"testing"
)

// A limit on file size makes the write fail halfway, as a full disk does.
func TestASaveWithoutSpaceKeepsTheOldFile(t *testing.T) {
	wantFailedSave(t, 0o644, "file too large", func(save func()) {
		var limit syscall.Rlimit
		if err := syscall.Getrlimit(syscall.RLIMIT_FSIZE, &limit); err != nil {
			t.Fatal(err)
		}
		set := func(size uint64) {
			if err := syscall.Setrlimit(syscall.RLIMIT_FSIZE, &syscall.Rlimit{Cur: size, Max: limit.Max}); err != nil {
				t.Fatal(err)
			}
		}
		set(16 << 10)
		defer set(limit.Cur)
		save()
	})
}
