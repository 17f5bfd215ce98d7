//go:build unix && !linux

package safefile

// sameAttributes compares extended attributes only on Linux.
func sameAttributes(_, _ string) bool { return true }
