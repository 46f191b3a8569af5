; Multiplying, dividing and powers. The signs are put aside first, and
; the rest is done as on paper, in binary.
;
; These take LEFT and VALUE, give VALUE, and clobber A, X, Y, LEFT and
; WORK.

.include "integer.inc"

.export OP_MULTIPLY, OP_DIVIDE, OP_MOD, OP_POWER

BASE    = PLACE
EXPONENT = RANGE_END

.segment "I_MULTIPLY"

; take_signs: makes both operands positive, and WORK 0.
; Gives: RESULT_SIGN, which is minus if theirs were unlike.
take_signs:
        lda LEFT+1
        eor VALUE+1
        sta RESULT_SIGN
        jsr OP_ABS
        jsr SWAP_OPERANDS
        jsr OP_ABS
        jsr SWAP_OPERANDS
        lda #0
        sta WORK
        sta WORK+1
        rts

; LEFT's digits are taken from the left. For each, the total is doubled,
; and for a 1 VALUE is added. So 5 * 6, or 101 * 6, goes 6, 12, 24 + 6.
; The last addition is not checked, so 181*182 is -32594, as in Apple's.
OP_MULTIPLY:
        jsr take_signs
        ldx #16
@digit: asl WORK
        rol WORK+1
        bcs too_big
        bmi too_big
        asl LEFT            ; next digit to carry
        rol LEFT+1
        bcc @next
        clc
        lda VALUE
        adc WORK
        sta WORK
        lda VALUE+1
        adc WORK+1
        sta WORK+1
@next:  dex
        bne @digit
give_work:
        copy_word WORK, VALUE
give_sign:
        bit RESULT_SIGN
        bpl @done
        jmp OP_NEGATE
@done:  rts

too_big:
        jmp OVERFLOW_ERROR

; The remainder takes the sign that the quotient has: 7 MOD -3 is -1.
OP_MOD: jsr divide
        jmp give_work

OP_DIVIDE:
        jsr divide
        copy_word LEFT, VALUE
        jmp give_sign

; divide: long division. LEFT's digits are brought down into WORK one
; by one, and those of the quotient take their place.
; Gives: LEFT = the quotient, WORK = the remainder.
divide: jsr take_signs
        lda VALUE
        ora VALUE+1
        beq too_big
        ldx #16
        asl LEFT            ; first digit to carry
        rol LEFT+1
@digit: rol WORK            ; bring it down
        rol WORK+1
        sec
        lda WORK
        sbc VALUE
        tay
        lda WORK+1
        sbc VALUE+1
        bcc @note           ; the divisor does not go
        sty WORK
        sta WORK+1
@note:  rol LEFT            ; the carry is its digit
        rol LEFT+1
        dex
        bne @digit
        rts

.segment "I_POWER"

; OP_POWER: multiplies 1 by LEFT, VALUE times. A negative power is 0.
OP_POWER:
        copy_word LEFT, BASE
        copy_word VALUE, EXPONENT
        bmi @zero
        lda #1
        jsr SET_VALUE
@again: lda EXPONENT
        bne @count
        dec EXPONENT+1
        bmi @done
@count: dec EXPONENT
        copy_word BASE, LEFT
        jsr OP_MULTIPLY
        jmp @again
@zero:  lda #0
        jsr SET_VALUE
@done:  rts
