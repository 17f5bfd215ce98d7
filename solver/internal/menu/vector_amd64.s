//go:build !purego

#include "go_asm.h"
#include "textflag.h"

// 32 bytes of ones, then 32 of zeros. A load at 32-n has ones in its first n bytes.
DATA ramp<>+0(SB)/8, $-1
DATA ramp<>+8(SB)/8, $-1
DATA ramp<>+16(SB)/8, $-1
DATA ramp<>+24(SB)/8, $-1
GLOBL ramp<>(SB), RODATA|NOPTR, $64

#define STOCK(k, field) (vectorDecoder_stocks+k*stockPrice__size+field)(R8)
#define TIME(field) (vectorDecoder_time+field)(R8)

// ready = max(ready, finish[arc.Job] + arc.Lag)
#define FOLLOW(arc, ready) \
	MOVL    arc(R12)(DX*8), CX; \
	MOVL    (DI)(CX*4), CX; \
	ADDL    (arc+4)(R12)(DX*8), CX; \
	CMPL    CX, ready; \
	CMOVLGT CX, ready

// low and high get, for 64 ticks from CX, by how much two of the mode's demands exceed what is free in two rows.
#define SHORTFALL(demand, low, high) \
	VPBROADCASTD (vectorMode_demands+demand)(BX), Y2; \
	VPBROADCASTD (vectorMode_demands+demand+4)(BX), Y3; \
	VPSUBUSB     (CX), Y2, low; \
	VPSUBUSB     32(CX), Y2, high; \
	VPSUBUSB     (CX)(R9*1), Y3, Y2; \
	VPSUBUSB     32(CX)(R9*1), Y3, Y3; \
	VPOR         Y2, low, low; \
	VPOR         Y3, high, high

#define NARROW(i) \
	MOVBLZX (vectorMode_shifts+i)(BX), DX; \
	SHRXQ   DX, CX, DX; \
	ANDQ    DX, CX

// AX gets the first start from R10 on at which the mode BX fits.
#define FIT(window, narrow, found) \
	MOVL      R10, AX; \
window: \
	MOVQ      vectorDecoder_free(R8), CX; \
	ADDQ      AX, CX; \
	SHORTFALL(0, Y0, Y1); \
	CMPB      vectorDecoder_wide(R8), $0; \
	JEQ       narrow; \
	LEAQ      (CX)(R9*2), CX; \
	SHORTFALL(8, Y4, Y5); \
	VPOR      Y4, Y0, Y0; \
	VPOR      Y5, Y1, Y1; \
narrow: \
	VPCMPEQB  Y7, Y0, Y0; \
	VPCMPEQB  Y7, Y1, Y1; \
	VPMOVMSKB Y0, CX; \
	VPMOVMSKB Y1, DX; \
	SHLQ      $32, DX; \
	ORQ       DX, CX; \
	NARROW(0); \
	NARROW(1); \
	NARROW(2); \
	NARROW(3); \
	NARROW(4); \
	TZCNTQ    CX, CX; \
	JCC       found; \
	ADDL      $65, AX; \
	SUBL      vectorMode_held(BX), AX; \
	JMP       window; \
found: \
	ADDL      CX, AX

// CX += max(0, DX) * weight
#define HINGE(weight) \
	CMOVQLT zero-8(SP), DX; \
	IMULQ   weight, DX; \
	ADDQ    DX, CX

#define PRICE_STOCK(k) \
	MOVQ  (vectorMode_uses+8*k)(BX), DX; \
	IMULQ STOCK(k, stockPrice_spare), DX; \
	ADDQ  DX, CX; \
	MOVQ  (vectorMode_uses+8*k)(BX), DX; \
	ADDQ  STOCK(k, stockPrice_over), DX; \
	HINGE(STOCK(k, stockPrice_overdrawn))

// CX gets Chooser.Price of the mode BX at the start AX.
#define PRICE \
	MOVL  vectorMode_duration(BX), CX; \
	ADDL  AX, CX; \
	MOVQ  CX, DX; \
	IMULQ TIME(timePrice_soon), CX; \
	SUBQ  due-16(SP), DX; \
	HINGE(TIME(timePrice_late)); \
	MOVQ  vectorMode_load(BX), DX; \
	IMULQ TIME(timePrice_load), DX; \
	ADDQ  DX, CX; \
	PRICE_STOCK(0); \
	PRICE_STOCK(1)

// The mode BX gives its stock back with SUBQ, and takes it with ADDQ.
#define DRAW(operation) \
	MOVQ      vectorMode_uses(BX), DX; \
	operation DX, STOCK(0, stockPrice_over); \
	MOVQ      (vectorMode_uses+8)(BX), DX; \
	operation DX, STOCK(1, stockPrice_over)

// Y0 marks the ticks that the mode holds.
#define RESERVE(demand, row) \
	VPBROADCASTD (vectorMode_demands+demand)(BX), Y2; \
	VPAND        Y0, Y2, Y2; \
	VMOVDQU      row, Y3; \
	VPSUBB       Y2, Y3, Y3; \
	VMOVDQU      Y3, row

// func vectorPass(d *vectorDecoder)
//
// R8 the decoder; DI finish; R9 stride; R11 the job's number, R10 when its links allow it, BX its mode, AX its
// start. In trials: R12, R13 and R14 the best mode, its start and its price; R15 the trials left; SI the first mode.
TEXT ·vectorPass(SB), NOSPLIT, $24-8
	MOVQ  d+0(FP), R8
	MOVQ  vectorDecoder_finish(R8), DI
	MOVQ  vectorDecoder_stride(R8), R9
	MOVQ  $0, zero-8(SP)
	VPXOR Y7, Y7, Y7

job:
	MOVQ vectorDecoder_next(R8), CX
	MOVQ vectorDecoder_list(R8), DX
	MOVL (DX)(CX*4), R11
	MOVQ R11, R15
	SHLQ $4, R15
	ADDQ vectorDecoder_jobs(R8), R15
	MOVQ vectorDecoder_arcs(R8), R12
	MOVL vectorJob_arcsFrom(R15), DX
	MOVL vectorDecoder_lowest(R8), R10
	XORL AX, AX

arcs:
	FOLLOW(0, R10)
	FOLLOW(8, AX)
	FOLLOW(16, R10)
	FOLLOW(24, AX)
	ADDL $const_arcsAtOnce, DX
	CMPL DX, vectorJob_arcsTo(R15)
	JNE  arcs

	CMPL    AX, R10
	CMOVLGT AX, R10
	MOVL    vectorJob_modesFrom(R15), SI
	SHLQ    $6, SI
	ADDQ    vectorDecoder_modes(R8), SI
	MOVQ    vectorDecoder_picks(R8), DX
	MOVWLZX (DX)(R11*2), R12
	MOVBLZX R12, BX
	SHLQ    $6, BX
	ADDQ    SI, BX
	FIT(window, narrow, found)
	TESTL   $const_sameMode, R12
	JEQ     trials

place:
	MOVQ    vectorDecoder_picks(R8), DX
	MOVWLZX vectorMode_index(BX), CX
	MOVW    CX, (DX)(R11*2)
	MOVQ    vectorDecoder_start(R8), DX
	MOVL    AX, (DX)(R11*4)
	MOVL    vectorMode_duration(BX), CX
	ADDL    AX, CX
	MOVL    CX, (DI)(R11*4)
	CMPL    CX, vectorDecoder_end(R8)
	CMOVLLT vectorDecoder_end(R8), CX
	MOVL    CX, vectorDecoder_end(R8)
	MOVL    vectorMode_held(BX), DX
	LEAQ    ramp<>+32(SB), CX
	SUBQ    DX, CX
	VMOVDQU (CX), Y0
	ADDQ    vectorDecoder_free(R8), AX
	RESERVE(0, (AX))
	RESERVE(4, (AX)(R9*1))
	CMPB    vectorDecoder_wide(R8), $0
	JEQ     placed
	LEAQ    (AX)(R9*2), AX
	RESERVE(8, (AX))
	RESERVE(12, (AX)(R9*1))

placed:
	MOVQ vectorDecoder_next(R8), CX
	INCQ CX
	MOVQ CX, vectorDecoder_next(R8)
	CMPQ CX, (vectorDecoder_list+8)(R8)
	JNE  job
	VZEROUPPER
	RET

trials:
	MOVLQSX (DI)(R11*4), DX
	SUBQ    TIME(timePrice_urge), DX
	MOVQ    DX, due-16(SP)
	MOVL    vectorJob_modes(R15), R15
	MOVQ    R15, DX
	SHLQ    $6, DX
	ADDQ    SI, DX
	MOVQ    DX, past-24(SP)
	DECQ    R15
	JEQ     place
	ADDQ    R15, vectorDecoder_trials(R8)
	DRAW(SUBQ)
	PRICE
	MOVQ    BX, R12
	MOVQ    AX, R13
	MOVQ    CX, R14

trial:
	ADDQ    $vectorMode__size, BX
	CMPQ    BX, past-24(SP)
	CMOVQEQ SI, BX
	FIT(trialWindow, trialNarrow, trialFound)
	PRICE
	CMPQ    CX, R14
	CMOVQLT BX, R12
	CMOVQLT AX, R13
	CMOVQLT CX, R14
	DECQ    R15
	JNE     trial

	MOVQ R12, BX
	MOVQ R13, AX
	DRAW(ADDQ)
	JMP  place
