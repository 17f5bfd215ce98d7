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

// Y0 and Y1 gather, for 64 ticks, by how much the demand exceeds what is free.
#define SHORTFALL(demand, low, high) \
	VPBROADCASTD demand, Y2; \
	VPSUBUSB     low, Y2, Y3; \
	VPSUBUSB     high, Y2, Y4; \
	VPOR         Y3, Y0, Y0; \
	VPOR         Y4, Y1, Y1

#define NARROW(i) \
	MOVBLZX (vectorJob_shifts+i)(BX), DX; \
	SHRXQ   DX, CX, DX; \
	ANDQ    DX, CX

// Y0 marks the ticks that the job holds.
#define RESERVE(demand, row) \
	VPBROADCASTD demand, Y2; \
	VPAND        Y0, Y2, Y2; \
	VMOVDQU      row, Y3; \
	VPSUBB       Y2, Y3, Y3; \
	VMOVDQU      Y3, row

// func vectorPass(d *vectorDecoder, list []int32, start []Tick, floor Tick) Tick
//
// R8 decoder, SI next list entry, DI start, BX job, AX its start, R9 stride, R10 three strides,
// R11 last finish, R12 and R13 the job's demands and their end.
TEXT ·vectorPass(SB), NOSPLIT, $8-68
	MOVQ  d+0(FP), R8
	MOVQ  list_base+8(FP), SI
	MOVQ  list_len+16(FP), CX
	LEAQ  (SI)(CX*4), CX
	MOVQ  CX, listEnd-8(SP)
	MOVQ  start_base+32(FP), DI
	MOVQ  vectorDecoder_stride(R8), R9
	LEAQ  (R9)(R9*2), R10
	MOVL  floor+56(FP), R11
	VPXOR Y7, Y7, Y7
	JMP   more

job:
	MOVL    (SI), BX
	SHLQ    $6, BX
	ADDQ    vectorDecoder_jobs(R8), BX
	MOVL    floor+56(FP), AX
	CMPL    AX, vectorJob_release(BX)
	CMOVLLT vectorJob_release(BX), AX
	FOLLOW(0(BX), 4(BX))
	FOLLOW(8(BX), 12(BX))
	FOLLOW(16(BX), 20(BX))
	MOVL    vectorJob_arcsFrom(BX), DX
	CMPL    DX, vectorJob_arcsTo(BX)
	JEQ     earliest
	MOVQ    vectorDecoder_arcs(R8), R12

arc:
	FOLLOW((R12)(DX*8), 4(R12)(DX*8))
	INCL DX
	CMPL DX, vectorJob_arcsTo(BX)
	JNE  arc

earliest:
	MOVL vectorJob_demandsFrom(BX), R12
	SHLQ $2, R12
	ADDQ vectorDecoder_demands(R8), R12
	MOVQ vectorDecoder_rows(R8), R13
	LEAQ (R12)(R13*4), R13

window:
	MOVQ  vectorDecoder_free(R8), CX
	ADDQ  AX, CX
	MOVQ  R12, DX
	VPXOR Y0, Y0, Y0
	VPXOR Y1, Y1, Y1

test:
	SHORTFALL(0(DX), (CX), 32(CX))
	SHORTFALL(4(DX), (CX)(R9*1), 32(CX)(R9*1))
	SHORTFALL(8(DX), (CX)(R9*2), 32(CX)(R9*2))
	SHORTFALL(12(DX), (CX)(R10*1), 32(CX)(R10*1))
	LEAQ (CX)(R9*4), CX
	ADDQ $16, DX
	CMPQ DX, R13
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
	NARROW(4)
	JNE       found
	ADDL      $65, AX
	SUBL      vectorJob_held(BX), AX
	JMP       window

found:
	TZCNTQ  CX, CX
	ADDL    CX, AX
	MOVL    (SI), CX
	MOVL    AX, (DI)(CX*4)
	MOVL    vectorJob_duration(BX), CX
	ADDL    AX, CX
	CMPL    CX, R11
	CMOVLGT CX, R11
	LEAQ    ramp<>+32(SB), CX
	MOVL    vectorJob_held(BX), DX
	SUBQ    DX, CX
	VMOVDQU (CX), Y0
	ADDQ    vectorDecoder_free(R8), AX

reserve:
	RESERVE(0(R12), (AX))
	RESERVE(4(R12), (AX)(R9*1))
	RESERVE(8(R12), (AX)(R9*2))
	RESERVE(12(R12), (AX)(R10*1))
	LEAQ (AX)(R9*4), AX
	ADDQ $16, R12
	CMPQ R12, R13
	JNE  reserve
	ADDQ $4, SI

more:
	CMPQ SI, listEnd-8(SP)
	JNE  job
	VZEROUPPER
	MOVL R11, ret+64(FP)
	RET
