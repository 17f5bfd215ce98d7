package safefile

import (
	"maps"
	"strings"

	"golang.org/x/sys/unix"
)

// sameAttributes gives a new file the extended attributes of the old, among which is its access control
// list, and reports whether it then has just those.
func sameAttributes(fresh, old string) bool {
	wanted := attributes(old)
	for name, value := range wanted {
		_ = unix.Setxattr(fresh, name, []byte(value), 0) // the comparison tells
	}
	return maps.Equal(attributes(fresh), wanted)
}

func attributes(path string) map[string]string {
	const longest = 64 << 10 // the kernel's limit, for the list and for a value
	buffer, found := make([]byte, longest), map[string]string{}
	size, err := unix.Listxattr(path, buffer)
	if err != nil {
		return nil
	}
	for name := range strings.SplitSeq(string(buffer[:size]), "\x00") {
		if size, err := unix.Getxattr(path, name, buffer); err == nil {
			found[name] = string(buffer[:size])
		}
	}
	return found
}
