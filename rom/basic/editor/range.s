; A range of lines, as LIST and DEL take it. Both numbers are read
; first. Then LISTED walks down the program, and each line's number is
; held against them.

.include "interpreter.inc"

LISTED = FORPNT            ; the line in hand
RANGE_FIRST = HIGHDS       ; the last is in LINNUM
RANGE_SOUND = HIGHTR       ; bit 7: it is not backwards
        .exportzp LISTED, RANGE_SOUND

        .segment "B_RANGE"

; READ_RANGE: read a line number, and another if a comma or a dash
; follows. One that is left out is 0; one alone is both ends.
; Takes: A and the flags from CHRGET.
; Gives: RANGE_FIRST and LINNUM; Y = what followed the first number;
; Z clear if the statement goes on after a number. Clobbers A and X.
        entry READ_RANGE
        jsr LINGET
        ldx #1
@byte:  lda LINNUM,x
        sta RANGE_FIRST,x
        dex
        bpl @byte
        jsr CHRGOT
        tay
        cpy #','
        beq @last
        cpy #TOK_MINUS
        beq @last
        jmp CHRGOT
@last:  jsr CHRGET
        jmp LINGET

; FIND_RANGE: walk LISTED from the top, past the lines that come before
; the range. If one of those is also after it, the range is backwards.
; Gives: RANGE_SOUND; Z set at the program's end. Clobbers A, X and Y.
        entry FIND_RANGE
        ldx TXTTAB
        lda TXTTAB+1
        sec
        ror RANGE_SOUND
        jsr SET_LISTED
        beq @done
@line:  ldy #LINE_NUMBER
        lda (LISTED),y
        cmp RANGE_FIRST
        iny
        lda (LISTED),y
        sbc RANGE_FIRST+1
        bcs AT_LAST_LINK
        jsr UP_TO_LAST
        ror RANGE_SOUND
        jsr NEXT_LISTED
        bne @line
@done:  rts

; NEXT_LISTED: follow the link at LISTED.
; Gives: Z set if the program ends there. Clobbers A, X and Y.
        entry NEXT_LISTED
        ldy #LINE_LINK
        lda (LISTED),y
        tax
        iny
        lda (LISTED),y
SET_LISTED:
        stx LISTED
        sta LISTED+1
AT_LAST_LINK:
        ldy #LINE_LINK+1
        lda (LISTED),y
        rts

; UP_TO_LAST: gives C set unless the line at LISTED is after the range.
; Clobbers A and Y.
        entry UP_TO_LAST
        ldy #LINE_NUMBER
        lda LINNUM
        cmp (LISTED),y
        iny
        lda LINNUM+1
        sbc (LISTED),y
        rts
