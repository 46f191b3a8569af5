; From whole numbers to floating point, and back.
;
; With an exponent of BIAS+32, the mantissa's last bit is worth 1, so
; its four bytes read as a plain integer. Likewise its first byte
; does at BIAS+8, and its first two at BIAS+16.

.include "pin.inc"
.include "basic.inc"
.include "numbers.inc"

.export FLOAT16, FLOATU16, clear_mantissa

.segment "NUM_SGN"

; SGN: FAC = 1, 0 or -1 by its sign. Clobbers A, X, Y.
pin SGN, $EB90
        jsr SIGN

; FLOAT: FAC = the signed byte in A. Clobbers A, X, Y.
pin FLOAT, $EB93
        ldy #0
        ldx #BIAS+8
float_pair:
        sta FAC+1
        sty FAC+2

; FLOAT_SIGNED: the same for a signed word already in FAC+1 (high) and
; FAC+2, with the exponent in X. Programs call this and the next by
; address, though the guides leave them out.
pin FLOAT_SIGNED, $EB9B
        lda #TOP_BIT
        clc
        sbc FAC+1          ; borrows if negative

; FLOAT_WORD: the same, but the word is negative only if the carry is
; clear. With it set, the word may be anything up to 65535.
pin FLOAT_WORD, $EBA0
        stx FAC
        lda #0
        sta FAC+3
        sta FAC+4
        jmp from_integer

; FLOAT16: FAC = the signed word in A (high) and Y (low).
; Clobbers A, X, Y.
FLOAT16:
        ldx #BIAS+16
        bne float_pair     ; always

.segment "NUM_FLOATU16"

; FLOATU16: FAC = the unsigned word in A (high) and Y (low).
; Clobbers A, X, Y.
FLOATU16:
        sta FAC+1
        sty FAC+2
        ldx #BIAS+16
        sec                ; never negative
        jmp FLOAT_WORD

.segment "NUM_QINT"

; QINT: turn FAC's mantissa into the greatest integer not above FAC:
; 32 bits, two's complement, high byte first. FAC must be less than
; 2^31 in size. Its exponent and sign stay. Clobbers A, X, Y.
pin QINT, $EBF2
        lda FAC
        beq clear_mantissa
        lda #BIAS+32
        sec
        sbc FAC
        tay                ; bits after the point
        bit FACSIGN
        bpl drop_fraction
        jmp floor_negative

; drop_fraction: slide Y bits out of FAC's mantissa. Clobbers A, X, Y.
drop_fraction:
        ldx #FAC
        lda FACGUARD
        jsr shift_right
        sty FACGUARD       ; Y is 0
        rts

; clear_mantissa: zero FAC's mantissa. Gives A = 0. Keeps X, Y.
clear_mantissa:
        lda #0
        sta FAC+1
        sta FAC+2
        sta FAC+3
        sta FAC+4
        rts

.segment "NUM_FLOOR"

; floor_negative: the rest of QINT, for a negative number.
; Dropping a fraction moves toward zero, but INT(-2.5) is -3. So make
; the size a hair smaller, drop the fraction, and flip every bit,
; which turns n into -n-1:
;     2.5 -> 2.499 -> 2 -> -3        2 -> 1.999 -> 1 -> -2
floor_negative:
        lda FACGUARD
        bne @drop          ; it can spare the hair
        ldx #PACKED
@borrow:
        dex
        lda FAC,x
        dec FAC,x
        cmp #0
        beq @borrow        ; 0 became $FF
@drop:  jsr drop_fraction
        ldx #4
@flip:  lda FAC,x
        eor #$FF
        sta FAC,x
        dex
        bne @flip
        rts

.segment "NUM_INT"

; INT: FAC = the greatest whole number not above FAC.
; Gives its low byte in CHARAC, if FAC is less than 2^31 in size.
; Clobbers A, X, Y.
pin INT, $EC23
        lda FAC
        cmp #BIAS+32
        bcc @fraction
        rts                ; too big to have one
@fraction:
        jsr QINT
        lda FAC+4
        sta CHARAC
        lda #BIAS+32
        sta FAC
        lda #<~TOP_BIT
        cmp FACSIGN        ; borrows if negative
        lda #0

; from_integer: FAC's mantissa is a two's complement integer, negative
; if the carry is clear. Its exponent is set, and A is 0. Make a proper
; number of it.
from_integer:
        sta FACGUARD
        sta FACSIGN
        bcc @negative
        jmp NORMALIZE
@negative:
        dec FACSIGN
        jmp negate_mantissa
