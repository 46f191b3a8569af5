; From decimal text to a number.
;
; The digits are read as one whole number, the point ignored, and
; then scaled: 1.25E3 is 125, less two places, plus three.

.include "pin.inc"
.include "basic.inc"
.include "numbers.inc"

TENS     = $99             ; power of ten to apply
POWER    = $9A             ; the number after E
POINT    = $9B             ; bit 7: past the point
POWERSIGN = $9C            ; bit 7: E-
MINUS    = $A3             ; bit 7: a leading -

DIGIT_VALUE = $0F          ; of '0' to '9'
VANISHING   = 100          ; E-100 leaves nothing

.segment "NUM_FIN"

; FIN: FAC = the number written at TXTPTR, or 0 if there is none.
; Takes A and the carry from the CHRGET of its first character.
; Leaves TXTPTR on the first character that is not part of it.
; Clobbers ARG, RESULT, INDEX, TEMP2, A, X, Y.
pin FIN, $EC4A
        tay
        jsr clear_mantissa
        sta FAC
        sta FACSIGN
        sta TENS
        sta POINT
        sta MINUS
        tya
        bcc @digit
        cmp #'+'
        beq @next
        cmp #'-'
        bne @not_digit
        dec MINUS
        bmi @next          ; always

; Each digit makes the number so far ten times as big, and adds to it.
@digit: and #DIGIT_VALUE
        pha
        jsr MUL10
        pla
        jsr add_byte
        bit POINT
        bpl @next
        dec TENS           ; a decimal place
@next:  jsr CHRGET
        bcc @digit

@not_digit:
        cmp #'.'
        bne @not_point
        bit POINT
        bmi @second_point
        dec POINT
        bmi @next          ; always

; A second point starts another number, so PRINT 1.2.3 prints two.
; With the Bandaids it is an error.
@second_point:
        bit BANDAIDS
        bpl @scale
        jmp IQERR

@not_point:
        cmp #'E'
        bne @scale
        jsr read_power

; Move the point by tens, one place at a time.
@scale: lda TENS
        beq @sign
        bmi @down
@up:    jsr MUL10
        dec TENS
        bne @up
        beq @sign          ; always
@down:  jsr DIV10
        inc TENS
        bne @down

@sign:  bit MINUS
        jmp negate_if_minus

; read_power: add the signed number after the E at TXTPTR to TENS.
; In a program its sign has become a token. Clobbers A, X.
read_power:
        ldx #0
        stx POWER
        stx POWERSIGN
        jsr CHRGET
        bcc @digit
        cmp #'+'
        beq @next
        cmp #TOK_PLUS
        beq @next
        dec POWERSIGN
        cmp #'-'
        beq @next
        cmp #TOK_MINUS
        beq @next
        rts                ; a bare E is E0

@digit: and #DIGIT_VALUE
        ldx POWER
        beq @store
        cpx #10
        bcs @huge          ; a third digit
@tens:  adc #10            ; plus 10 * POWER
        dex
        bne @tens
@store: sta POWER
@next:  jsr CHRGET
        bcc @digit

        lda POWER
        bit POWERSIGN
        clc
        bpl @add
        eor #$FF           ; minus is NOT, plus 1
        sec
@add:   adc TENS
        sta TENS
        rts

@huge:  lda #VANISHING
        bit POWERSIGN
        bmi @store
        jmp OVERFLOW
