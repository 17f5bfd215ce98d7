//go:build !amd64 || purego

package menu

func vectorPass(*vectorDecoder) { panic("menu: fitsVector admits nothing on this processor") }
