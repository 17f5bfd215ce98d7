//go:build !purego

package menu

// vectorPass places the whole list, which is not empty.
//
//go:noescape
func vectorPass(d *vectorDecoder)
