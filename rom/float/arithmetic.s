; The four-byte floating point package: + - * / and FIX. Results are
; cut short, not rounded. One that is too large jumps to OVLOC, and one
; that is too small is zero. float.inc describes the numbers.

.include "float.inc"
.include "pin.inc"

.segment "WOZ_FADD"

; FSUB: FP1 = FP2 - FP1. Clobbers as FADD does.
        pin WOZ_FSUB, $F468
        jsr FCOMPL
        jmp WOZ_ALIGN

; FADD: FP1 = FP2 + FP1. The mantissas can be added once the exponents
; are equal, so the smaller number is shifted right until they are.
; Clobbers A, X, Y, FP2, M1EXT and WOZ_SCR.
        pin WOZ_FADD, $F46E
        lda X2
        cmp X1
        beq @equal
        jmp WOZ_ALIGN
@equal: jsr ADD
        jmp WOZ_SETTLE

.segment "WOZ_ALIGN"

; WOZ_ALIGN: one step towards equal exponents. With the carry set FP1
; is the smaller, and is shifted; with it clear the two change places.
; FSUB comes here with whatever carry FCOMPL left, as in 1977: either
; step keeps both values.
WOZ_ALIGN:
        bcs @shift
        jsr WOZ_SWAP
        jmp WOZ_FADD
@shift: jsr RTAR
        jmp WOZ_FADD

.segment "WOZ_FMUL"

; FMUL: FP1 = FP2 * FP1. The multiplier, in M1EXT, is shifted out a bit
; at a time as the product is shifted in above it. Each 1 adds M2.
; Gives: FP2 = its magnitude, Y = $FF. Clobbers A, X, M1EXT, WOZ_SIGN
; and WOZ_SCR.
        pin FMUL, $F48C
        jsr WOZ_MAGNITUDES
        adc X1              ; X2 + X1 + 1
        jsr MD2
        clc
@bit:   jsr WOZ_SHIFT_RIGHT
        bcc @next
        jsr ADD
@next:  dey
        bpl @bit
        jmp WOZ_APPLY_SIGN

.segment "WOZ_MAGNITUDES"

; WOZ_MAGNITUDES: makes both operands positive, and notes in WOZ_SIGN
; whether just one was not. Two swaps leave each where it was.
; Gives: M1EXT = M1, A = X2, X = 0; carry set. Clobbers Y.
WOZ_MAGNITUDES:
        asl WOZ_SIGN        ; bit 0 = 0
        jsr ABSWAP
        jmp ABSWAP

.segment "WOZ_APPLY_SIGN"

; WOZ_APPLY_SIGN: gives FP1 the sign that was noted, and normalizes it.
WOZ_APPLY_SIGN:
        lsr WOZ_SIGN
        bcs @negative
        jmp WOZ_NORMALIZE
@negative:
        jmp FCOMPL

.segment "WOZ_FDIV"

; FDIV: FP1 = FP2 / FP1, by long division. The divisor is in M1EXT and
; the remainder in M2, and the quotient is shifted into M1.
; Takes: normalized numbers. Dividing by zero overflows.
; Gives: Y = 0. Clobbers A, X, FP2, M1EXT, WOZ_SIGN and WOZ_SCR.
        pin WOZ_FDIV, $F4B2
        jsr WOZ_MAGNITUDES
        sbc X1              ; X2 - X1
        jsr MD2
@bit:   jsr WOZ_TRY_SUBTRACT
        rol M1+2            ; a 1 if it went
        rol M1+1
        rol M1
        asl M2+2            ; bring down a 0
        rol M2+1
        rol M2
        bcs @too_large
        dey
        bne @bit
        jmp WOZ_APPLY_SIGN
@too_large:
        jmp OVLOC

.segment "WOZ_TRY_SUBTRACT"

; WOZ_TRY_SUBTRACT: takes M1EXT from M2, if it will go.
; Gives: carry set if it did; X = 0. Clobbers A.
WOZ_TRY_SUBTRACT:
        sec
        lda M2+2
        sbc M1EXT+2
        pha
        lda M2+1
        sbc M1EXT+1
        tax
        lda M2
        sbc M1EXT
        bcc @no
        sta M2
        stx M2+1
@no:    pla
        bcc @done
        sta M2+2
@done:  ldx #0
        rts

.segment "WOZ_MD2"

; MD2: readies FP1 for a product or a quotient. The carry and A are the
; nine-bit sum or difference of the exponents, which is EXPONENT_BIAS
; too high. Below $080 the result is zero, and MD2 returns to its
; caller's caller. From $180 it overflows.
; Takes: A and the flags from that ADC or SBC; X = 0.
; Gives: M1 = 0, A = X1 = the exponent, Y = 23 to count bits with.
        pin MD2, $F4E2
        stx M1
        stx M1+1
        stx M1+2
        bmi @upper_half
        bcs @in_range
        pla
        pla
        jmp WOZ_NORMALIZE
@upper_half:
        bcc @in_range
        jmp OVLOC
@in_range:
        eor #EXPONENT_BIAS
        sta X1
        ldy #MANTISSA_BITS-1
        rts

.segment "WOZ_FIX"

; FIX: cuts FP1 to a whole number, towards zero. From 32768 up it
; overflows. Gives: M1 (high) and M1+1 = that integer.
; Clobbers A, X, X1 and M1EXT.
        pin FIX, $F640
        lda X1
        bpl @below_one
        cmp #INTEGER_EXPONENT
        bne @shift
        jmp WOZ_TOWARDS_ZERO
@shift: jsr RTAR
        jmp FIX
@below_one:
        lda #0
        sta M1
        sta M1+1
        rts

.segment "WOZ_TOWARDS_ZERO"

; WOZ_TOWARDS_ZERO: dropping M1+2 rounds down, so a negative number
; with a fraction there needs one added.
WOZ_TOWARDS_ZERO:
        bit M1
        bpl @done
        lda M1+2
        beq @done
        inc M1+1
        bne @done
        inc M1
@done:  rts
