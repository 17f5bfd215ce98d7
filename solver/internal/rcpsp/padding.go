package rcpsp

import "unsafe"

// Padding keeps what one worker writes off the cache lines that another uses. Without it, two workers
// are only 1.5 times as fast as one. It is two lines, because processors fetch them in pairs.
type Padding [128]byte

// Padded returns a slice of n zeros with Padding on both sides.
func Padded[T any](n int) []T {
	margin := len(Padding{}) / int(unsafe.Sizeof(*new(T)))
	return make([]T, n+2*margin)[margin : margin+n : margin+n]
}
