//go:build !purego

package rcpsp

import "golang.org/x/sys/cpu"

// HasVectorKernel says that the processor has what the kernels use.
var HasVectorKernel = cpu.X86.HasAVX2 && cpu.X86.HasBMI1 && cpu.X86.HasBMI2

// vectorPass places steps jobs, at least one, taking the next of a and b in turn. They may be one decoder.
//
//go:noescape
func vectorPass(a, b *vectorDecoder, steps int)
