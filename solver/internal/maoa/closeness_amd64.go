//go:build !purego

package maoa

// firstWithin is firstWithinPortable in SSE2, which every amd64 processor has.
//
//go:noescape
func firstWithin(signatures []signature, x *signature, radius int) int
