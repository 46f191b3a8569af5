; The statements and functions that reach the machine itself.

.include "integer.inc"

.export OP_PEEK, STMT_POKE, STMT_CALL, STMT_PR, STMT_IN, OP_PDL, OP_RND

PADDLES = 4

.segment "I_MACHINE"

; PEEK ( address )
; An address above 32767 is given as a negative number.
OP_PEEK:
        ldy #0
        lda (VALUE),y
        jmp SET_VALUE

; POKE address , byte
STMT_POKE:
        jsr EVALUATE
        copy_word VALUE, TARGET
        jsr EVALUATE_NEXT_BYTE
        ldy #0
        sta (TARGET),y
        rts

; CALL address
STMT_CALL:
        jsr EVALUATE
        jmp (VALUE)

; PR# slot
STMT_PR:
        jsr EVALUATE_BYTE
        jmp OUTPORT

; IN# slot
STMT_IN:
        jsr EVALUATE_BYTE
        jmp INPORT

; PDL ( paddle )
OP_PDL: jsr VALUE_AS_BYTE
        and #PADDLES-1
        tax
        jsr PREAD
        tya
        jmp SET_VALUE

.segment "I_RND"

; RND ( limit )
; Gives a number from 0 up to the limit, which is left out. The seed is
; the count that KEYIN keeps while it waits. Marsaglia's xorshift, by 7,
; 9 and 8 places, takes it through every value but 0.
OP_RND: lda RNDL
        ora RNDH
        bne @shift
        inc RNDL
@shift: lda RNDH
        lsr a
        lda RNDL
        ror a
        eor RNDH
        sta RNDH            ; seed ^= seed << 7
        ror a
        eor RNDL
        sta RNDL            ; seed ^= seed >> 9
        sta LEFT
        eor RNDH
        sta RNDH            ; seed ^= seed << 8
        and #$7F            ; not negative
        sta LEFT+1
        jmp OP_MOD
