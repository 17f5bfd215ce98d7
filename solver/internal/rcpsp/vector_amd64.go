//go:build !purego

package rcpsp

import "golang.org/x/sys/cpu"

var hasVectorKernel = cpu.X86.HasAVX2 && cpu.X86.HasBMI1 && cpu.X86.HasBMI2

// vectorPass runs one whole pass and returns its last finish. The list must hold valid job numbers.
//
//go:noescape
func vectorPass(d *vectorDecoder, list []int32, start []Tick, floor Tick) Tick
