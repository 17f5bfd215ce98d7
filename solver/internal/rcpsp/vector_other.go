//go:build !amd64 || purego

package rcpsp

const hasVectorKernel = false

func vectorPass(_, _ *vectorDecoder, _ int) {
	panic("rcpsp: fitsVector admits nothing on this processor")
}
