; The program in memory: finding, adding and deleting lines. Lines
; lie in order from TXTTAB, each linked to the next. The variables
; follow them, so every change to the program clears the variables.

.include "interpreter.inc"

        .importzp LISTED, RANGE_SOUND

NEW_SIZE = NUMDIM          ; of the line being added

        .segment "B_FNDLIN"

; FNDLIN: find the line whose number is in LINNUM.
; FIND_LINE_FROM: the same, searching from the line at X,A.
; Gives: C set and LOWTR at that line; or C clear and LOWTR at the
; line that would follow it. Clobbers A, X and Y.
        pin FNDLIN, $D61A
        ldx TXTTAB+1
        lda TXTTAB
        entry FIND_LINE_FROM
        stx LOWTR+1
        sta LOWTR
        ldy #LINE_LINK+1
        lda (LOWTR),y
        clc
        beq @done          ; the end of the program
        tax
        ldy #LINE_NUMBER+1
        lda LINNUM+1
        cmp (LOWTR),y
        bne @decide
        dey
        lda LINNUM
        cmp (LOWTR),y
        beq @done          ; found, and C is set
@decide:
        ldy #LINE_LINK
        lda (LOWTR),y
        bcs FIND_LINE_FROM ; LINNUM is further on
@done:  rts

        .segment "B_EDIT_LINE"

; EDIT_LINE: put the numbered line in BUF into the program, in place
; of any with that number. A number alone just deletes.
; Takes: A and the flags from CHRGET. Ends at the prompt.
        entry EDIT_LINE
        jsr FORGET_LOMEM
        jsr LINGET
        jsr PARSE
        sty NEW_SIZE
        jsr FNDLIN
        bcc @add
        ldy #LINE_LINK
        lda (LOWTR),y
        sta INDEX
        iny
        lda (LOWTR),y
        sta INDEX+1
        lda LOWTR
        sta DEST
        lda LOWTR+1
        sta DEST+1
        jsr CLOSE_GAP
        jsr RELINK         ; in case the new one won't fit

@add:   lda BUF
        beq @done
        lda MEMSIZ         ; the strings are doomed, so
        sta FRETOP         ; their room is free
        lda MEMSIZ+1
        sta FRETOP+1
        ldy VARTAB+1
        lda VARTAB
        ldx NEW_SIZE
        jsr OPEN_GAP
        lda STREND
        sta VARTAB
        lda STREND+1
        sta VARTAB+1

        ldy NEW_SIZE
@text:  dey
        lda BUF-LINE_TEXT,y
        sta (LOWTR),y
        cpy #LINE_TEXT
        bne @text
        dey
        lda LINNUM+1
        sta (LOWTR),y
        dey
        lda LINNUM
        sta (LOWTR),y
        dey
        tya                ; any link but 0, for now
        sta (LOWTR),y
@done:  jmp FIXLINKS

        .segment "B_DEL"

; DEL first,last: delete a range of lines. Ends at the prompt, even
; from a program, unless the range is backwards.
        entry STMT_DEL
        bcs @wrong         ; no digit
        jsr FORGET_LOMEM
        jsr READ_RANGE
        cpy #','
        bne @wrong
        jsr FIND_RANGE
        php
        ldx #DEST          ; the gap starts here,
        jsr @mark
        plp
        beq @close
@line:  jsr UP_TO_LAST
        bcc @close
        jsr NEXT_LISTED
        bne @line
@close: ldx #INDEX         ; and ends here
        bit RANGE_SOUND
        bpl @done
        jsr @mark
        jsr CLOSE_GAP
        jmp FIXLINKS

@mark:  lda LISTED
        sta 0,x
        lda LISTED+1
        sta 1,x
@done:  rts
@wrong: jmp SYNERR

        .segment "B_FORGET_LOMEM"

; Put the variables back at the end of the program, so that VARTAB
; marks how much an edit has to move. Keeps A and C. Clobbers Y.
FORGET_LOMEM:
        ldy PRGEND
        sty VARTAB
        ldy PRGEND+1
        sty VARTAB+1
        rts

        .segment "B_CLOSE_GAP"

LAST_PART = RESULT         ; bytes beyond whole pages

; Move the program from INDEX onwards down to DEST, and VARTAB with
; it. Clobbers A, X and Y.
CLOSE_GAP:
        sec
        lda VARTAB
        sbc INDEX
        sta LAST_PART
        lda VARTAB+1
        sbc INDEX+1
        tax                ; whole pages
        ldy #0
@byte:  cpy LAST_PART
        bne @move
        txa
        beq @moved
@move:  lda (INDEX),y
        sta (DEST),y
        iny
        bne @byte
        inc INDEX+1
        inc DEST+1
        dex
        jmp @byte
@moved: tya
        clc
        adc DEST
        sta VARTAB
        txa
        adc DEST+1
        sta VARTAB+1
        rts

        .segment "B_FIXLINKS"

; FIXLINKS: after a program has been changed or loaded, clear the
; variables, mend the links and go to the prompt.
; Takes: VARTAB = the end of the program. Does not return.
        pin FIXLINKS, $D4F2
        lda VARTAB+1
        sta PRGEND+1
        lda VARTAB
        sta PRGEND
        jsr RELINK
        jsr SETPTRS
        jmp RESTART

        .segment "B_RELINK"

; Point each line's link at what follows its closing zero.
; Clobbers A, X, Y and INDEX.
RELINK: ldx TXTTAB
        lda TXTTAB+1
@line:  stx INDEX
        sta INDEX+1
        ldy #LINE_LINK+1
        lda (INDEX),y
        beq @done
        ldy #LINE_TEXT     ; no line is empty
@text:  iny
        lda (INDEX),y
        bne @text
        tya
        sec                ; one past the zero
        adc INDEX
        tax
        ldy #LINE_LINK
        sta (INDEX),y
        tya
        adc INDEX+1
        iny
        sta (INDEX),y
        bne @line
@done:  rts
