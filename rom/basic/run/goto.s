; Going elsewhere: GOTO, RUN, IF, ON, GOSUB, RETURN and POP.

.include "interpreter.inc"

        .segment "B_GOTO"

; GOTO: move TXTPTR to just before a line, so that NEWSTT goes on
; there. There is no index: the search follows the links.
; Takes: A and the flags from CHRGET, on the line number.
; Clobbers A, X and Y.
        pin GOTO, $D93E
        jsr LINGET

; GOTO_LINNUM: the same for the line in LINNUM. Fixed because programs
; use it for a computed GOTO.
        pin GOTO_LINNUM, $D941
        lda CURLIN+1
        cmp LINNUM+1
        bcc @ahead
        jsr FNDLIN         ; search from the top
@searched:
        bcc @missing
        ldx LOWTR+1
        ldy LOWTR
        bne @before
        dex
@before:
        dey                ; the 0 before the line
        sty TXTPTR
        stx TXTPTR+1
        rts

@ahead: jsr REMN           ; search from the next line
        ldx TXTPTR+1
        tya
        sec
        adc TXTPTR
        bcc @search
        inx
@search:
        jsr FIND_LINE_FROM
        jmp @searched

@missing:
        ldx #ERR_NO_LINE
        jmp ERROR

        .segment "B_STMT_RUN"

; RUN, RUN n: clear the variables and start the program. Applesoft
; lowers CURLIN's page inside a program too, where it can make RUN n
; miss an earlier line; so does this.
        entry STMT_RUN
        beq @from_top
        dec CURLIN+1       ; no longer DIRECT_MODE
        jsr CLEARC         ; empties the stack too
        jsr CHRGOT
        jsr GOTO
        jmp NEWSTT
@from_top:
        dec CURLIN+1
        jmp SETPTRS

        .segment "B_IF"

; IF formula THEN statements, THEN n, or GOTO n. Any value but zero
; is true. When it is false, the whole rest of the line is skipped.
        entry STMT_IF
        jsr FRMEVL
        ldy #0
        lda (TXTPTR),y
        cmp #TOK_GOTO      ; stays, to be run
        beq @decide
        lda #TOK_THEN
        jsr SYNCHR
@decide:
        ldx FAC            ; exponent 0 means zero
        bne @true
        jmp STMT_REM
@true:  jsr CHRGOT
        bcc @number
        jmp STATEMENT
@number:
        jmp GOTO

        .segment "B_ON"

; ON n GOTO or GOSUB a list of lines: take the n-th, or go on to the
; next statement if there is none.
        entry STMT_ON
        jsr GETBYT         ; n, in FACLOW
        cmp #TOK_GOTO
        beq @list
        cmp #TOK_GOSUB
        beq @list
        jmp SYNERR
@list:  tay                ; LINGET keeps Y
@count: dec FACLOW
        beq @chosen
        jsr CHRGET
        jsr LINGET         ; not this one
        cmp #','
        beq @count
        rts
@chosen:
        tya                ; as if the token stood just
        jmp DISPATCH       ; before this number

        .segment "B_GOSUB"

; GOSUB n: note the place on the stack, then GOTO. From the top of
; the stack down, a GOSUB frame is
;     TOK_GOSUB, CURLIN, TXTPTR, the return address to EXECUTE.
        entry STMT_GOSUB
        tsx
        cpx #GOSUB_FLOOR
        bcs @room
        jmp OMERR
@room:  ldx #1
@pointer:
        lda TXTPTR,x
        pha
        dex
        bpl @pointer
        lda CURLIN+1
        pha
        lda CURLIN
        pha
        lda #TOK_GOSUB
        pha
        jsr CHRGOT
        jsr GOTO
        jmp NEWSTT         ; leaving the frame behind

        .segment "B_RETURN"

; RETURN: go back to the end of the last GOSUB statement.
; POP: forget that GOSUB, and go on from here.
; Both drop any loops that were started since.
        entry STMT_RETURN
        clc
        entry STMT_POP     ; CHRGET has set C
        bne @done          ; NEWSTT will object
        php
        tsx
        inx                ; past P
        inx                ; and our return address
        inx
        jsr IS_LOOP
        bne @frame
@loop:  jsr OUTER_LOOP
        beq @loop
@frame: plp
        txs
        lda STACK+1,x
        eor #TOK_GOSUB     ; unlike CMP, keeps C
        bne @no_gosub
        pla
        bcs @forget
        pla
        sta CURLIN
        pla
        sta CURLIN+1
        pla
        sta TXTPTR
        pla
        sta TXTPTR+1
        jmp DATA           ; skip the line number
@forget:
        pla
        pla
        pla
        pla
@done:  rts
@no_gosub:
        ldx #ERR_NO_GOSUB
        jmp ERROR
