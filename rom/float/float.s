; Four-byte floating point, which float.inc describes. First come the
; operations, then the tools that they share. Results are cut short,
; not rounded. One that is too large goes to OVLOC, and one that is too
; small is zero.
;
; M1 and M1EXT together are an accumulator of 48 bits. A tool that can
; work on either number takes the address of its exponent in X.

.include "float.inc"

.export WOZ_SUM, WOZ_DIFFERENCE, WOZ_PRODUCT, WOZ_QUOTIENT, WOZ_WHOLE
.export WOZ_SET_EXPONENT, WOZ_FILL, WOZ_EXCHANGE, WOZ_ACCUMULATE
.export WOZ_NEGATE, WOZ_NORMALIZE1
.export WOZ_HALVE, WOZ_CARRY_IN, WOZ_SHIFT_IN

.segment "WOZ_SUM"

; WOZ_DIFFERENCE: the rest of FSUB, after FCOMPL. In 1977 a carry from
; that cost FP1 its last bit. It can show in the result, so it is kept.
WOZ_DIFFERENCE:
        bcc WOZ_REORDER
        jsr RTAR
        jmp WOZ_SUM
WOZ_REORDER:
        jsr WOZ_EXCHANGE

; WOZ_SUM: FP1 = FP2 + FP1. The points must line up, so the smaller
; number goes in FP1 and slides right by the gap between the exponents.
WOZ_SUM:
        sec
        lda X2
        sbc X1
        bcc WOZ_REORDER
        jsr WOZ_SLIDE
        ldx #X1
        jsr WOZ_ACCUMULATE
        bvs @grown
        jmp WOZ_NORMALIZE
@grown: jmp WOZ_CARRY_IN    ; the sign is in the carry

.segment "WOZ_PRODUCT"

; WOZ_PRODUCT: FP1 = FP2 * FP1, from the multiplier's highest digit
; down. As its digits leave the top of the accumulator, the product
; grows in from the bottom: double it, and add M2 for a 1.
WOZ_PRODUCT:
        jsr WOZ_UNSIGN
        adc X1              ; X2 + X1 + 1
        jsr WOZ_SET_EXPONENT
        bcc WOZ_TOO_SMALL
        stx M1EXT           ; X is 0
        stx M1EXT+1
        stx M1EXT+2
        ldy #MANTISSA_BITS  ; and a 25th, for the point
@digit: asl M1EXT+2
        rol M1EXT+1
        rol M1EXT
        rol M1+2
        rol M1+1
        rol M1
        bcc @next
        ldx #M1EXT-1
        jsr WOZ_ACCUMULATE
        bcc @next
        ldx #3              ; carry on into M1
        jsr WOZ_INCREMENT
@next:  dey
        bpl @digit

; WOZ_RESIGN: gives FP1 the sign that WOZ_UNSIGN noted, normalized.
WOZ_RESIGN:
        ldx #X1
        bit WOZ_SIGN
        bpl @positive
        jmp WOZ_NEGATE
@positive:
        jmp WOZ_NORMALIZE
WOZ_TOO_SMALL:
        rts

.segment "WOZ_QUOTIENT"

; WOZ_QUOTIENT: FP1 = FP2 / FP1, by long division. M2 is the remainder
; and M1EXT the divisor. M1 is filled a byte at a time. Each starts as
; a marker, which drops into the carry once its digits are in.
WOZ_QUOTIENT:
        jsr WOZ_UNSIGN
        sbc X1              ; X2 - X1
        jsr WOZ_SET_EXPONENT
        bcc @too_small
        ldx #<-3            ; wraps within page zero
        lda #%10            ; a sign, and seven digits
@byte:  sta M1+3,x
@digit: lda M2+2            ; will the divisor go?
        cmp M1EXT+2
        lda M2+1
        sbc M1EXT+1
        lda M2
        sbc M1EXT
        bcc @note
        bmi @too_large      ; it would go many times
        sta M2
        lda M2+2
        sbc M1EXT+2
        sta M2+2
        lda M2+1
        sbc M1EXT+1
        sta M2+1
        sec
@note:  rol M1+3,x
        php
        asl M2+2            ; bring down a 0
        rol M2+1
        rol M2
        plp
        bcc @digit
        lda #%1             ; eight digits
        inx
        bne @byte
        ldy #0
        jmp WOZ_RESIGN
@too_large:
        jmp OVLOC
@too_small:
        rts

.segment "WOZ_WHOLE"

; WOZ_WHOLE: slides FP1 until its whole part fills M1 and M1+1. That
; rounds down, so a negative number with a fraction gets one back.
WOZ_WHOLE:
        sec
        lda #INTEGER_EXPONENT
        sbc X1
        bcs @fits
        jsr OVLOC           ; if that returns, give 0
        lda #$FF
@fits:  cmp #INTEGER_EXPONENT-EXPONENT_BIAS+1
        bcc @slide
        lda #0              ; it is all fraction
        sta M1+1
        sta M1
        rts
@slide: jsr WOZ_SLIDE
        ldx #2
        lda M1+2
        beq WOZ_COUNTED
        lda M1
        bpl WOZ_COUNTED

; WOZ_INCREMENT: adds one to the first X bytes of M1. Clobbers X.
WOZ_INCREMENT:
        inc M1-1,x
        bne WOZ_COUNTED
        dex
        bne WOZ_INCREMENT
WOZ_COUNTED:
        rts

.segment "WOZ_UNSIGN"

; WOZ_UNSIGN: makes both numbers positive, and notes the sign of their
; product in bit 7 of WOZ_SIGN. Gives: as WOZ_EXCHANGE.
WOZ_UNSIGN:
        lda M1
        eor M2
        sta WOZ_SIGN
        ldx #X1
        jsr WOZ_MAGNITUDE
        ldx #X2
        jsr WOZ_MAGNITUDE
        jmp WOZ_COPY_DOWN

.segment "WOZ_MAGNITUDE"

; WOZ_MAGNITUDE: makes the number at X positive. Clobbers A.
WOZ_MAGNITUDE:
        lda 1,x
        bpl @done
        jsr WOZ_NEGATE
        bvc @done
        lsr 1,x             ; 2 must be written 1 * 2
        inc 0,x
        bne @done
        jmp OVLOC
@done:  rts

.segment "WOZ_SET_EXPONENT"

; WOZ_SET_EXPONENT: takes nine bits, in the carry and A, which are
; EXPONENT_BIAS too high. Halved, they fit a byte and can be compared.
; Takes: X = 0. Gives: carry set, and A = X1; or carry clear if they
; are too low, and FP1 = 0. Clobbers Y.
WOZ_SET_EXPONENT:
        tay
        ror a
        cmp #(EXPONENT_BIAS+$100)/2
        bcs @too_large
        cmp #EXPONENT_BIAS/2
        bcc WOZ_ZERO
        tya
        eor #EXPONENT_BIAS
        sta X1
        rts
@too_large:
        jmp OVLOC
WOZ_ZERO:
        stx X1

; WOZ_FILL: puts X in each byte of M1. Keeps the flags.
WOZ_FILL:
        stx M1+2
        stx M1+1
        stx M1
        rts

.segment "WOZ_ACCUMULATE"

; WOZ_ACCUMULATE: adds M2 to the three bytes after address X.
; Gives: A = the highest; the carry and overflow flags of the sum.
WOZ_ACCUMULATE:
        clc
        lda 3,x
        adc M2+2
        sta 3,x
        lda 2,x
        adc M2+1
        sta 2,x
        lda 1,x
        adc M2
        sta 1,x
        rts

.segment "WOZ_NEGATE"

; WOZ_NEGATE: negates the number at X, and normalizes it. The mantissa
; of -2 has no opposite: it stays, and V is set. Clobbers A.
WOZ_NEGATE:
        sec
        lda #0
        sbc 3,x
        sta 3,x
        lda #0
        sbc 2,x
        sta 2,x
        lda #0
        sbc 1,x
        sta 1,x
        bvs WOZ_LOWEST

; WOZ_NORMALIZE: doubles the mantissa at X, and lowers the exponent to
; match, until the top two bits differ or the exponent is 0.
; Gives: carry clear if they came to differ. Clobbers A.
WOZ_NORMALIZE:
        lda 0,x
        beq WOZ_LOWEST
WOZ_NORMALIZE1:
        lda 1,x
        asl a
        eor 1,x
        bmi WOZ_NORMAL
        asl 3,x
        rol 2,x
        rol 1,x
        dec 0,x
        bne WOZ_NORMALIZE1
WOZ_LOWEST:
        rts
WOZ_NORMAL:
        clc
        rts

.segment "WOZ_SLIDE"

; WOZ_HALVE: the work of RTAR, and from WOZ_CARRY_IN on, of RTLOG.
; entries.s says why it is fixed.
WOZ_HALVE:
        .assert * = $F54C, lderror, "RTAR's JMP cannot reach this"
        lda M1
        asl a
WOZ_CARRY_IN:
        ldx #1
        inc X1
        bne WOZ_SHIFT_IN
        jmp OVLOC

; WOZ_SLIDE: shifts the accumulator right by A places, keeping its
; sign, and raises X1 to match. WOZ_SHIFT_IN only shifts, by X places,
; and the first bit to come in is the carry. Gives: X = 0. Clobbers A.
WOZ_SLIDE:
        tax
        beq WOZ_SLID
        clc
        adc X1
        sta X1
WOZ_SIGN_IN:
        lda M1
        asl a
WOZ_SHIFT_IN:
        .repeat 6, byte
        ror M1+byte
        .endrepeat
        dex
        bne WOZ_SIGN_IN
WOZ_SLID:
        rts

.segment "WOZ_EXCHANGE"

; WOZ_EXCHANGE: swaps FP1 and FP2, and then WOZ_COPY_DOWN copies M1 to
; M1EXT. Gives: A = X2, X = 0; carry set.
WOZ_EXCHANGE:
        ldx #3
@byte:  lda X1,x
        pha
        lda X2,x
        sta X1,x
        pla
        sta X2,x
        dex
        bpl @byte
WOZ_COPY_DOWN:
        ldx #3
@byte:  lda M1-1,x
        sta M1EXT-1,x
        dex
        bne @byte
        lda X2
        sec
        rts
