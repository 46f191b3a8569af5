; The four-byte floating point package's documented addresses, with
; what each promises. They lie close together, so most only lead to the
; work, which is in float.s. All may clobber A and the flags.

.include "float.inc"
.include "hardware.inc"
.include "pin.inc"

.segment "WOZ_ADD"

; ADD: M1 = M1 + M2, as 24-bit integers.
; Gives: A = M1, X = $FF; the carry and overflow flags of the sum.
        pin ADD, $F425
        ldx #X1
        jsr WOZ_ACCUMULATE
        ldx #$FF
        rts

.segment "WOZ_ABSWAP"

; ABSWAP: makes FP1 positive, counting in WOZ_SIGN if it was not, and
; swaps it with FP2. Gives: A = X2, X = 0.
        pin ABSWAP, $F437
        lda M1
        bpl @swap
        inc WOZ_SIGN
        jsr FCOMPL
@swap:  jmp WOZ_EXCHANGE

.segment "WOZ_FLOAT"

; FLOAT: turns the signed integer in M1 (high) and M1+1 into a number.
; Takes: M1+2 = 0. Gives: as NORM.
        pin WOZ_FLOAT, $F451
        lda #INTEGER_EXPONENT
        sta X1

; NORM1: NORM, for an exponent that is known not to be 0.
; BASIC's HPLOT starts two bytes on, too near for a JMP. So the two
; share a way in, and the carry tells them apart. The BCS is never
; taken: it is there to swallow the SEC as its operand.
        pin NORM1, $F455
        clc
        .byte OP_BCS
        pin HPLOT, $F457
        sec
        bcs @hplot
        jmp WOZ_NORM_FP1
@hplot:                     ; BASIC's part follows

.segment "WOZ_NORM"

; NORM: normalizes FP1, as far as its exponent allows. Zero takes the
; longest, and ends as 00 00 00 00. Gives: A = M1. Keeps X and Y.
        pin NORM, $F463
        jmp WOZ_NORM_IF_ABLE

.segment "WOZ_NORM_FP1"

WOZ_NORM_IF_ABLE:
        lda X1
        beq WOZ_GIVE_M1
WOZ_NORM_FP1:
        txa
        pha
        ldx #X1
        jsr WOZ_NORMALIZE1
        pla
        tax
WOZ_GIVE_M1:
        lda M1
        rts

.segment "WOZ_FADD"

; FSUB: FP1 = FP2 - FP1. FADD: FP1 = FP2 + FP1.
; Gives: FP2 = the addend with the higher exponent. Clobbers X, M1EXT.
        pin WOZ_FSUB, $F468
        jsr FCOMPL
        jmp WOZ_DIFFERENCE
        pin WOZ_FADD, $F46E
        jmp WOZ_SUM

.segment "WOZ_RTAR"

; RTAR: halves M1, keeping its sign, and adds one to X1 to match. RTLOG
; shifts the carry in as the sign instead. Both overflow if X1 was $FF.
; RTLOG1 only shifts. The bits that leave M1 go on through M1EXT.
; Gives: X = 0.
;
; Programs call BASIC's SHIFT_COLOUR one byte after RTAR. So two JMPs
; overlap here, and that fixes where both of them go:
;       4C 4C F5        JMP $F54C, WOZ_HALVE
;          4C F5 EA     JMP $EAF5, in BASIC
;                EA     NOP, the start of RTLOG
        pin RTAR, $F47D
        .byte OP_JMP
        pin SHIFT_COLOUR, $F47E
        .addr WOZ_HALVE
        pin RTLOG, $F480
        nop
        jmp WOZ_CARRY_IN
        pin RTLOG1, $F484
        ldx #1
        jmp WOZ_SHIFT_IN

.segment "WOZ_FMUL"

; FMUL: FP1 = FP2 * FP1. Gives: FP2 = its magnitude, Y = $FF.
; Clobbers X, M1EXT and WOZ_SIGN.
        pin FMUL, $F48C
        jmp WOZ_PRODUCT

.segment "WOZ_FCOMPL"

; FCOMPL: FP1 = -FP1, normalized. Gives: X = 0. Clobbers M1EXT.
        pin FCOMPL, $F4A4
        ldx #X1
        jsr WOZ_NEGATE
        ldx #0
        bvc @done
        jmp WOZ_CARRY_IN    ; it needs a 25th bit
@done:  rts

.segment "WOZ_FDIV"

; FDIV: FP1 = FP2 / FP1. Dividing by zero overflows.
; Takes: normalized numbers. Gives: M2 = the remainder, M1EXT = the
; divisor's magnitude, Y = 0. Clobbers X, X2 and WOZ_SIGN.
        pin WOZ_FDIV, $F4B2
        jmp WOZ_QUOTIENT

.segment "WOZ_MD2"

; MD2: readies FP1 for a program's own product or quotient. If that is
; too small, FP1 is zero and MD2 returns to its caller's caller.
; Takes: A and the carry from adding or subtracting exponents; X = 0.
; Gives: M1 = 0, A = X1 = the exponent, Y = 23 to count bits with.
        pin MD2, $F4E2
        jsr WOZ_FILL
        jsr WOZ_SET_EXPONENT
        ldy #MANTISSA_BITS-1
        bcs @done
        pla
        pla
@done:  rts

.segment "WOZ_FIX"

; FIX: cuts FP1 to a whole number, towards zero. From 32768 up it
; overflows. Gives: M1 (high) and M1+1 = that integer.
; Clobbers X, X1, M1+2 and M1EXT.
        pin FIX, $F640
        jmp WOZ_WHOLE
