; LIST: from tokens back to text.

.include "interpreter.inc"

        .importzp LISTED

LIST_PLACE = TXPSV         ; how far into it

WRAP_COLUMN = 33           ; from here, start a new row
WRAP_INDENT = 5

        .segment "B_LIST"

; LIST, LIST n, LIST n-m, LIST n-, LIST -m; a comma does for the
; dash. A last line of 0 means no limit.
        pin STMT_LIST, $D6A5
        jmp LIST_RANGE

        .segment "B_LIST_RANGE"

; The work of LIST.
LIST_RANGE:
        jsr READ_RANGE
        beq @whole
        rts                ; NEWSTT will object
@whole: pla                ; ISCNTC expects to be called
        pla                ; between statements
        lda LINNUM+1
        bne @find
        lda LINNUM
        bne @find
        dec LINNUM         ; above any line
        dec LINNUM+1
@find:  jsr FIND_RANGE
        beq @done
@line:  jsr ISCNTC
        jsr CRDO
        jsr UP_TO_LAST
        bcc @done
        jsr LIST_LISTED
        jsr NEXT_LISTED
        bne @line
@done:  jsr CRDO
        jmp NEWSTT

        .segment "B_LIST_LINE"

; LIST_LINE: print the line at LOWTR, with a blank on each side of
; every keyword. Clobbers A, X, Y, FAC and LOWTR.
        entry LIST_LINE
        lda LOWTR
        sta LISTED
        lda LOWTR+1
        sta LISTED+1

; The same for the line at LISTED.
LIST_LISTED:
.ifdef IIE
        jsr OUTSPC
.endif
        ldy #LINE_NUMBER
        lda (LISTED),y
        tax
        iny
        sty LIST_PLACE
        lda (LISTED),y
        jsr LINPRT
@blank: lda #' '
@print: jsr OUTDO
        get_column_of_40
        cmp #WRAP_COLUMN
        bcc @next
        jsr CRDO
        lda #WRAP_INDENT
        set_column
@next:  inc LIST_PLACE
        beq @done          ; too long to be a line
        ldy LIST_PLACE
        lda (LISTED),y
        beq @done
        bpl @print

        tax                ; a token: count through
        jsr FIRST_KEYWORD  ; KEYWORDS to its word
@count: dex
        bpl @found
        jsr NEXT_KEYWORD
        jmp @count
@found: jsr OUTSPC
        ldy #0
@letter:
        lda (DEST),y
        beq @blank         ; a token with no keyword
        jsr OUTDO
        lda (DEST),y
        bmi @blank         ; that was the last
        iny
        bne @letter
@done:  rts
