; The four-byte floating point package: shifting, adding, negating and
; swapping the mantissas. float.inc describes the numbers.

.include "float.inc"
.include "hardware.inc"
.include "pin.inc"

.export WOZ_SWAP, WOZ_SETTLE, WOZ_NORMALIZE, WOZ_SHIFT_RIGHT

.segment "WOZ_ADD"

; ADD: M1 = M1 + M2, as 24-bit integers.
; Gives: A = M1, X = $FF; the carry and overflow flags of the sum.
        pin ADD, $F425
        ldx #2              ; low byte first
        clc
@byte:  lda M2,x
        adc M1,x
        sta M1,x
        dex
        bpl @byte
        rts

.segment "WOZ_ABSWAP"

; ABSWAP: makes FP1 positive, counting in WOZ_SIGN if it was not, and
; swaps it with FP2. Gives: as WOZ_SWAP; carry set.
        pin ABSWAP, $F437
        bit M1
        bpl @positive
        jsr FCOMPL
        inc WOZ_SIGN
@positive:
        sec
        jmp WOZ_SWAP

.segment "WOZ_SWAP"

; WOZ_SWAP: swaps FP1 and FP2, and copies the new M1 to M1EXT, where
; multiplying and dividing want it.
; Gives: A = X2, Y = X1, X = 0. Keeps the carry.
WOZ_SWAP:
        sty WOZ_SCR
        ldx #2
@byte:  lda M1,x
        ldy M2,x
        sta M2,x
        sty M1,x
        sty M1EXT,x
        dex
        bpl @byte
        lda X1
        ldy X2
        sta X2
        sty X1
        inx
        rts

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
        jmp WOZ_NORMALIZE1
@hplot:                     ; BASIC's part follows

.segment "WOZ_NORM"

; NORM: shifts M1 left, lowering X1 to match, until it is normalized or
; X1 is 0. Zero takes the longest, and ends as 00 00 00 00.
; Gives: A = M1 and carry clear; or A = 0 if X1 is. Keeps X and Y.
        pin NORM, $F463
        jmp WOZ_NORMALIZE

.segment "WOZ_NORMALIZE"

; WOZ_SETTLE: tidies FP1 after an addition. If that overflowed, the
; true sign is in the carry and is shifted back in.
WOZ_SETTLE:
        bvc WOZ_NORMALIZE
        jmp RTLOG

; The work of NORM, and from WOZ_NORMALIZE1 on, of NORM1.
WOZ_NORMALIZE:
        lda X1
        beq WOZ_NORMAL      ; can go no lower
WOZ_NORMALIZE1:
        lda M1
        cmp #%11000000      ; minus for 01... and
        bmi WOZ_NORMAL      ; for 10...
        asl M1+2
        rol M1+1
        rol M1
        dec X1
        jmp WOZ_NORMALIZE
WOZ_NORMAL:
        rts

.segment "WOZ_RTAR"

; RTAR: halves M1, keeping its sign, and adds one to X1 to match. RTLOG
; shifts the carry in as the sign instead. Both overflow if X1 was $FF.
; RTLOG1 only shifts. The bits that leave M1 go on through M1EXT.
; Gives: X = 0; carry = the bit that left M1EXT. RTAR clobbers A.
        pin RTAR, $F47D
        lda M1
        asl a               ; carry = the sign
        pin RTLOG, $F480
        inc X1
        beq WOZ_OVERFLOW
        pin RTLOG1, $F484
        jmp WOZ_SHIFT_RIGHT

WOZ_OVERFLOW:
        jmp OVLOC

.segment "WOZ_SHIFT_RIGHT"

; The work of RTLOG1.
WOZ_SHIFT_RIGHT:
        ror M1
        ror M1+1
        ror M1+2
        ror M1EXT
        ror M1EXT+1
        ror M1EXT+2
        ldx #0
        rts

.segment "WOZ_FCOMPL"

; FCOMPL: FP1 = -FP1, normalized. Gives: X = 0. Clobbers A.
        pin FCOMPL, $F4A4
        jsr WOZ_NEGATE
        jmp WOZ_SETTLE

.segment "WOZ_NEGATE"

; WOZ_NEGATE: M1 = 0 - M1. Gives: X = 0; the flags of the subtraction.
; Clobbers A.
WOZ_NEGATE:
        ldx #3              ; low byte first
        sec
@byte:  lda #0
        sbc M1-1,x
        sta M1-1,x
        dex
        bne @byte
        rts
