//go:build !amd64 || purego

package rcpsp

// HasVectorKernel says that the processor has what the kernels use.
const HasVectorKernel = false

func vectorPass(_, _ *vectorDecoder, _ int) {
	panic("rcpsp: fitsVector admits nothing on this processor")
}
