; Joining strings: the + operator.

.include "interpreter.inc"

        .segment "B_CAT"

; CAT: join the string in hand to the operand after the '+'.
; Takes: FACDESC; TXTPTR on the '+'.
; Gives: as PUTNEW; TXTPTR past the operand. Clobbers A, X and Y.
; Applesoft's CAT goes on with the formula instead of returning, so
; programs push a floor of 0 and jump here. That works too: a 0 on top
; of the stack is taken for the floor, so a JSR must not end at $xx00.
        pin CAT, $E597
        lda FACDESC
        pha
        lda FACDESC+1
        pha
        jsr CHRGET
        jsr OPERAND
        jsr CHKSTR
        pla
        sta STRNG1+1       ; the left string
        pla
        sta STRNG1
        jsr JOIN
        pla
        pha
        beq @jumped
        rts
@jumped:
        jmp NEXT_OPERATOR

        .segment "B_JOIN"

; Make a string of the one at STRNG1 and then the one at FACDESC.
; Frees both. Gives: as PUTNEW.
JOIN:   ldy #0
        lda (FACDESC),y
        clc
        adc (STRNG1),y
        bcs @too_long
        sta DSCTMP
        jsr FIND_ROOM
        bcs @room
        jmp JOIN_IN_PLACE
@room:  lda DSCTMP
        jsr STRINI         ; DSCPTR = the right string
        jsr MOVINS
        jsr FREE_DSCPTR
        jsr MOVE_INDEX
        ldy STRNG1+1
        lda STRNG1
        jsr FRETMP
        jmp PUTNEW
@too_long:
        ldx #ERR_TOO_LONG
        jmp ERROR

        .segment "B_JOIN_IN_PLACE"

TO_TURN = HIGHTR           ; the right string's length

; There is no room for a copy of both. But in A$+B$+C$ the left string
; is itself a temporary, and the newest: put the right one just below
; it, and turn the two round until the left one comes first.
; Takes: DSCTMP = the length of the two. Gives: as PUTNEW.
JOIN_IN_PLACE:
        jsr FREFAC
        sta TO_TURN
        ldy #1
        lda (STRNG1),y
        cmp FRETOP
        bne @full
        iny
        lda (STRNG1),y
        cmp FRETOP+1
        bne @full
        ldy STRNG1+1
        lda STRNG1
        jsr FRETMS
        bne @full          ; a variable owns it
        lda TO_TURN
        jsr BELOW_FRETOP
        bcc @full
        stx FRETOP
        sty FRETOP+1
        stx FRESPC
        sty FRESPC+1
        stx DSCTMP+1
        sty DSCTMP+2
        lda TO_TURN
        beq @done
        jsr MOVE_INDEX

@turn:  ldy #0             ; the first character goes
        lda (FRETOP),y     ; last, and the rest move up
        ldy DSCTMP
@pass:  dey
        tax
        lda (FRETOP),y
        pha
        txa
        sta (FRETOP),y
        pla
        cpy #0
        bne @pass
        dec TO_TURN
        bne @turn
@done:  jmp PUTNEW
@full:  jmp OMERR
