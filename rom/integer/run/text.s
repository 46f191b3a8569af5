; Reading the tokens at PX.

.include "integer.inc"

.export PEEK_TOKEN, TAKE_TOKEN, TAKE_IF, ADVANCE_PX

.segment "I_TEXT"

; PEEK_TOKEN: gives A = the byte at PX, with N set if it is part of a
; name or a number, and Y = 0.
PEEK_TOKEN:
        ldy #0
        lda (PX),y
        rts

; TAKE_IF: takes the token A if it comes next. Gives Z set if it did.
; Clobbers A and Y.
TAKE_IF:
        ldy #0
        cmp (PX),y
        bne @done
        jsr TAKE_TOKEN
        lda #0
@done:  rts

; TAKE_TOKEN: gives A = the byte at PX, and Y = 0. Steps over it.
TAKE_TOKEN:
        ldy #0
        lda (PX),y
        inc PX
        bne @done
        inc PX+1
@done:  rts

; ADVANCE_PX: steps over Y bytes. Clobbers A.
ADVANCE_PX:
        tya
        clc
        adc PX
        sta PX
        bcc @done
        inc PX+1
@done:  rts
