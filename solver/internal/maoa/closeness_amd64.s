//go:build !purego

#include "textflag.h"

#define DIFFER(offset, with) \
	MOVOU  offset(SI), X9; \
	PSADBW with, X9; \
	PADDQ  X9, X8

// func firstWithin(signatures []signature, x *signature, radius int) int
TEXT ·firstWithin(SB), NOSPLIT, $0-48
	MOVQ  signatures_base+0(FP), SI
	MOVQ  signatures_len+8(FP), CX
	MOVQ  x+24(FP), DI
	MOVQ  radius+32(FP), DX
	MOVOU 0(DI), X0
	MOVOU 16(DI), X1
	MOVOU 32(DI), X2
	MOVOU 48(DI), X3
	MOVOU 64(DI), X4
	MOVOU 80(DI), X5
	MOVOU 96(DI), X6
	MOVOU 112(DI), X7
	XORQ  AX, AX
	JMP   more

compare:
	MOVOU  (SI), X8
	PSADBW X0, X8
	DIFFER(16, X1)
	DIFFER(32, X2)
	DIFFER(48, X3)
	DIFFER(64, X4)
	DIFFER(80, X5)
	DIFFER(96, X6)
	DIFFER(112, X7)
	PSHUFD $0xee, X8, X9
	PADDQ  X9, X8
	MOVQ   X8, BX
	CMPQ   BX, DX
	JLE    done
	ADDQ   $128, SI
	INCQ   AX

more:
	CMPQ AX, CX
	JLT  compare
	MOVQ $-1, AX

done:
	MOVQ AX, ret+40(FP)
	RET
