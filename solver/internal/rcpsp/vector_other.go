//go:build !amd64 || purego

package rcpsp

const hasVectorKernel = false

func vectorPass(*vectorDecoder, []int32, []Tick, Tick) Tick {
	panic("rcpsp: fitsVector admits nothing on this processor")
}
