//go:build !amd64 || purego

package maoa

func firstWithin(signatures []signature, x *signature, radius int) int {
	return firstWithinPortable(signatures, x, radius)
}
