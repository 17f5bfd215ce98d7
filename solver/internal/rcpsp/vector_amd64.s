//go:build !purego

#include "go_asm.h"
#include "textflag.h"

// 32 bytes of ones, then 32 of zeros. A load at 32-n has ones in its first n bytes.
DATA ramp<>+0(SB)/8, $-1
DATA ramp<>+8(SB)/8, $-1
DATA ramp<>+16(SB)/8, $-1
DATA ramp<>+24(SB)/8, $-1
GLOBL ramp<>(SB), RODATA|NOPTR, $64

// AX = max(AX, start[arc.Job] + arc.Lag)
#define FOLLOW(job, lag) \
	MOVL    job, CX; \
	MOVL    (DI)(CX*4), CX; \
	ADDL    lag, CX; \
	CMPL    CX, AX; \
	CMOVLGT CX, AX

// low and high get, for 64 ticks, by how much two demands exceed what is free in two rows.
#define SHORTFALL(demand, low, high) \
	VPBROADCASTD demand(DX), Y2; \
	VPBROADCASTD (demand+4)(DX), Y3; \
	VPSUBUSB     (CX), Y2, low; \
	VPSUBUSB     32(CX), Y2, high; \
	VPSUBUSB     (CX)(R9*1), Y3, Y2; \
	VPSUBUSB     32(CX)(R9*1), Y3, Y3; \
	VPOR         Y2, low, low; \
	VPOR         Y3, high, high; \
	LEAQ         (CX)(R9*2), CX

#define NARROW(i) \
	MOVBLZX (vectorJob_shifts+i)(BX), DX; \
	SHRXQ   DX, CX, DX; \
	ANDQ    DX, CX

// Y0 marks the ticks that the job holds.
#define RESERVE(demand, row) \
	VPBROADCASTD demand(R12), Y2; \
	VPAND        Y0, Y2, Y2; \
	VMOVDQU      row, Y3; \
	VPSUBB       Y2, Y3, Y3; \
	VMOVDQU      Y3, row

// func vectorPass(a, b *vectorDecoder, steps int)
//
// R8 and R15 the decoders, which change places in each step; SI the steps left; DI start; R11 the
// job's number, BX its record, AX its start; R9 stride; R12 and R13 its demands and their end.
TEXT ·vectorPass(SB), NOSPLIT, $0-24
	MOVQ  a+0(FP), R8
	MOVQ  b+8(FP), R14
	MOVQ  steps+16(FP), SI
	VPXOR Y7, Y7, Y7
	LEAQ  ramp<>+32(SB), R10

job:
	MOVQ    (vectorDecoder_pass+pass_next)(R8), CX
	LEAQ    1(CX), DX
	MOVQ    DX, (vectorDecoder_pass+pass_next)(R8)
	MOVQ    (vectorDecoder_pass+pass_list)(R8), DX
	MOVL    (DX)(CX*4), R11
	MOVQ    (vectorDecoder_pass+pass_start)(R8), DI
	MOVQ    vectorDecoder_stride(R8), R9
	MOVL    R11, BX
	SHLQ    $6, BX
	ADDQ    vectorDecoder_jobs(R8), BX
	MOVL    vectorDecoder_lowest(R8), AX
	MOVL    vectorJob_release(BX), CX
	CMPL    CX, AX
	CMOVLGT CX, AX
	FOLLOW(0(BX), 4(BX))
	FOLLOW(8(BX), 12(BX))
	FOLLOW(16(BX), 20(BX))
	MOVL    vectorJob_arcsFrom(BX), DX
	CMPL    DX, vectorJob_arcsTo(BX)
	JNE     arcs

earliest:
	MOVL vectorJob_demandsFrom(BX), R12
	SHLQ $2, R12
	ADDQ vectorDecoder_demands(R8), R12
	MOVQ vectorDecoder_rows(R8), R13
	LEAQ (R12)(R13*4), R13

window:
	MOVQ vectorDecoder_free(R8), CX
	ADDQ AX, CX
	MOVQ R12, DX
	SHORTFALL(0, Y0, Y1)

test:
	SHORTFALL(8, Y4, Y5)
	VPOR Y4, Y0, Y0
	VPOR Y5, Y1, Y1
	ADDQ $8, DX
	LEAQ 8(DX), DI
	CMPQ DI, R13
	JNE  test

	VPCMPEQB  Y7, Y0, Y0
	VPCMPEQB  Y7, Y1, Y1
	VPMOVMSKB Y0, CX
	VPMOVMSKB Y1, DX
	SHLQ      $32, DX
	ORQ       DX, CX
	NARROW(0)
	NARROW(1)
	NARROW(2)
	NARROW(3)
	CMPB      (vectorJob_shifts+4)(BX), $0
	JNE       long

narrowed:
	TESTQ CX, CX
	JEQ   further

	TZCNTQ  CX, CX
	ADDL    CX, AX
	MOVQ    (vectorDecoder_pass+pass_start)(R8), DI
	MOVL    AX, (DI)(R11*4)
	MOVL    vectorJob_duration(BX), CX
	ADDL    AX, CX
	CMPL    CX, (vectorDecoder_pass+pass_end)(R8)
	CMOVLLT (vectorDecoder_pass+pass_end)(R8), CX
	MOVL    CX, (vectorDecoder_pass+pass_end)(R8)
	MOVL    vectorJob_held(BX), DX
	NEGQ    DX
	VMOVDQU (R10)(DX*1), Y0
	ADDQ    vectorDecoder_free(R8), AX

reserve:
	RESERVE(0, (AX))
	RESERVE(4, (AX)(R9*1))
	LEAQ (AX)(R9*2), AX
	RESERVE(8, (AX))
	RESERVE(12, (AX)(R9*1))
	LEAQ (AX)(R9*2), AX
	ADDQ $16, R12
	CMPQ R12, R13
	JNE  reserve

	XCHGQ R8, R14
	DECQ  SI
	JNE   job
	VZEROUPPER
	RET

long:
	NARROW(4)
	JMP narrowed

further:
	ADDL $65, AX
	SUBL vectorJob_held(BX), AX
	JMP  window

arcs:
	MOVQ vectorDecoder_arcs(R8), R12

arc:
	FOLLOW((R12)(DX*8), 4(R12)(DX*8))
	INCL DX
	CMPL DX, vectorJob_arcsTo(BX)
	JNE  arc
	JMP  earliest
