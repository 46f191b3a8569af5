; Adding, subtracting, comparing and logic. A number is 16 bits of two's
; complement. True is 1 and false is 0, and all but 0 counts as true.
;
; These take LEFT and VALUE, give VALUE, clobber A and Y, and keep X.

.include "integer.inc"

.export OP_ADD, OP_SUBTRACT, OP_NEGATE, OP_ABS, OP_SGN, ADD_WORDS
.export SWAP_OPERANDS, OP_EQUAL, OP_UNEQUAL, OP_LESS, OP_AT_LEAST
.export OP_GREATER, OP_AT_MOST, OP_AND, OP_OR, OP_NOT

.segment "I_ADD"

; OP_SUBTRACT, OP_ADD and OP_NEGATE also give N set for a minus result.
OP_SUBTRACT:
        jsr OP_NEGATE
OP_ADD: jsr ADD_WORDS
        bvs overflow        ; the sign came out wrong
        rts

; ADD_WORDS: adds with no check, and gives the flags of the high byte.
ADD_WORDS:
        clc
        lda LEFT
        adc VALUE
        sta VALUE
        lda LEFT+1
        adc VALUE+1
        sta VALUE+1
        rts

OP_ABS: bit VALUE+1
        bmi OP_NEGATE
        rts

OP_NEGATE:
        ldy #0
        tya
        sec
        sbc VALUE
        sta VALUE
        tya
        sbc VALUE+1
        sta VALUE+1
        bvs overflow        ; -32768 has no opposite
        rts

overflow:
        jmp OVERFLOW_ERROR

SWAP_OPERANDS:
        lda LEFT
        ldy VALUE
        sta VALUE
        sty LEFT
        lda LEFT+1
        ldy VALUE+1
        sta VALUE+1
        sty LEFT+1
        rts

; A comparison is a subtraction, so 32767>-1 is an overflow, as it is
; in Apple's.
OP_LESS:
        jsr OP_SUBTRACT
true_if_minus:
        bmi give_true
        bpl give_false      ; always

OP_AT_LEAST:
        jsr OP_SUBTRACT
true_if_plus:
        bpl give_true
        bmi give_false      ; always

OP_GREATER:
        jsr OP_SUBTRACT
        jsr OP_NEGATE
        jmp true_if_minus

OP_AT_MOST:
        jsr OP_SUBTRACT
        jsr OP_NEGATE
        jmp true_if_plus

OP_EQUAL:
        jsr OP_SUBTRACT
OP_NOT: lda VALUE
        ora VALUE+1
        beq give_true
give_false:
        lda #0
        jmp SET_VALUE

OP_UNEQUAL:
        jsr OP_SUBTRACT
        jmp truth_of_value

OP_AND: lda LEFT
        ora LEFT+1
        beq give_false
        bne truth_of_value  ; always

OP_OR:  lda LEFT
        ora LEFT+1
        bne give_true
truth_of_value:
        lda VALUE
        ora VALUE+1
        beq give_false
give_true:
        lda #1
        jmp SET_VALUE

OP_SGN: bit VALUE+1
        bpl truth_of_value
        lda #<-1
        sta VALUE
        sta VALUE+1
        rts
