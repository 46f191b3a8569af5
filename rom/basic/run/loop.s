; The statement loop: the heart of the interpreter.
;
; TXTPTR moves through the tokens of the program, or of a direct line
; in BUF. A statement's first token picks its routine. The routine
; reads the rest of the statement, does what it says, and returns
; with TXTPTR on the ':' or the 0 that ends it. To jump, a statement
; just leaves TXTPTR somewhere else.
;
; That is the contract of every STMT_ routine, so each opens with just
; its syntax. They may clobber A, X, Y, FAC and ARG.

.include "interpreter.inc"

        .segment "B_NEWSTT"

; NEWSTT: go on to the next statement, and run from there.
; Takes: TXTPTR on a ':', or on the 0 that ends a line.
; Does not return.
        pin NEWSTT, $D7D2
        tsx                ; for RESUME
        stx REMSTK
        jsr ISCNTC         ; ctrl-C stops us here

; NEWSTT_UNCHECKED: fixed because programs that must not be stopped by
; ctrl-C come back here.
        pin NEWSTT_UNCHECKED, $D7D8
        lda CURLIN+1
        cmp #DIRECT_MODE
        beq @separator
        lda TXTPTR+1       ; for CONT and RESUME
        sta OLDTEXT+1
        lda TXTPTR
        sta OLDTEXT
@separator:
        ldy #0
        lda (TXTPTR),y     ; what ended the last one?
        beq @line_end
        cmp #':'
        beq START_STATEMENT
        jmp SYNERR         ; something was left over
@line_end:
        ldy #1+LINE_LINK+1
        lda (TXTPTR),y     ; is there another line?
        beq @finished
        jmp ENTER_LINE
@finished:
        jmp RESTART

        gap_to NEWSTT, $D805-$D7D2

; START_STATEMENT: run a statement, then go round again. Disk systems
; know TRACE's '#' by its return address, and come back in at
; RUN_STATEMENT or EXECUTE, so the calls here are all fixed.
; Takes: CURLIN; TXTPTR just before the statement.
        pin START_STATEMENT, $D805
        lda TRCFLG         ; is TRACE on?
        bpl FIRST_TOKEN
        jsr IS_DIRECT
        beq FIRST_TOKEN
        lda #'#'           ; TRACE shows the line
        .assert * = $D810, lderror, "TRACE's call has moved"
        jsr OUTDO
        lda CURLIN+1
        ldx CURLIN
        jsr LINPRT
        jsr OUTSPC
FIRST_TOKEN:
        jsr CHRGET         ; A = what to do
        pin RUN_STATEMENT, $D820
        jsr STATEMENT      ; do it

; EXECUTE: statements return here. The Monitor's D823G comes here too,
; to go on with the program that called it.
        pin EXECUTE, $D823
        jmp NEWSTT

        gap_to NEWSTT, $D828-$D7D2

; STATEMENT: go to the routine for a statement. Every statement passes
; here once, the one after THEN too, so the debugger watches for it.
; Takes: A and the flags from CHRGET, on its first character.
; The routine starts with those of the character after the token.
        pin STATEMENT, $D828
        beq EMPTY_STATEMENT ; as between ::
        entry DISPATCH
        asl a              ; two bytes an entry
        bcc @assignment    ; no token: it is a name
        bmi @misplaced     ; THEN, +, SIN...
        tay
; RTS goes to the address on the stack, plus one. So push the
; routine's, and let the RTS at the end of CHRGET take us there.
        lda STATEMENTS+1,y
        pha
        lda STATEMENTS,y
        pha
        jmp CHRGET
@assignment:
        jmp LET
@misplaced:
        jmp SYNERR
EMPTY_STATEMENT:
        rts

        .segment "B_ENTER_LINE"

; Step over the link and the number that start a line.
; Takes: TXTPTR on the 0 that ends the line before.
; Gives: CURLIN. Goes on at START_STATEMENT.
ENTER_LINE:
        ldy #1+LINE_NUMBER
        lda (TXTPTR),y
        sta CURLIN
        iny
        lda (TXTPTR),y
        sta CURLIN+1
        jsr ADDON          ; just before its text
        jmp START_STATEMENT

        .segment "B_IS_DIRECT"

; IS_DIRECT: is this a line typed at the prompt?
; Gives: Z set if so. Clobbers X.
        entry IS_DIRECT
        ldx CURLIN+1
        inx
        rts

        .segment "B_STATEMENTS"

; The routine for each token from $80 to $BF, less one for RTS.
        pin STATEMENTS, $D000
        .addr STMT_END-1, STMT_FOR-1
        .addr STMT_NEXT-1, DATA-1
        .addr STMT_INPUT-1, STMT_DEL-1
        .addr STMT_DIM-1, STMT_READ-1
        .addr STMT_GR-1, STMT_TEXT-1
        .addr STMT_PR-1, STMT_IN-1
        .addr STMT_CALL-1, STMT_PLOT-1
        .addr STMT_HLIN-1, STMT_VLIN-1
        .addr STMT_HGR2-1, STMT_HGR-1
        .addr STMT_HCOLOR-1, STMT_HPLOT-1
        .addr STMT_DRAW-1, STMT_XDRAW-1
        .addr STMT_HTAB-1, HOME-1
        .addr STMT_ROT-1, STMT_SCALE-1
        .addr STMT_SHLOAD-1, STMT_TRACE-1
        .addr STMT_NOTRACE-1, NORMAL-1
        .addr INVERSE-1, FLASH-1
        .addr STMT_COLOR-1, STMT_POP-1
        .addr STMT_VTAB-1, STMT_HIMEM-1
        .addr STMT_LOMEM-1, STMT_ONERR-1
        .addr RESUME-1, STMT_RECALL-1
        .addr STMT_STORE-1, STMT_SPEED-1
        .addr LET-1, GOTO-1
        .addr STMT_RUN-1, STMT_IF-1
        .addr RESTOR-1, AMPERV-1
        .addr STMT_GOSUB-1, STMT_RETURN-1
        .addr STMT_REM-1, STMT_STOP-1
        .addr STMT_ON-1, STMT_WAIT-1
        .addr LOAD-1, SAVE-1
        .addr STMT_DEF-1, STMT_POKE-1
        .addr STMT_PRINT-1, STMT_CONT-1
        .addr STMT_LIST-1, STMT_CLEAR-1
        .addr STMT_GET-1, STMT_NEW-1
        .assert * - STATEMENTS = 2 * (TOK_TAB - TOK_END), error

        .segment "B_TRACE"

; TRACE and NOTRACE: show each statement's line number, or stop.
        entry STMT_TRACE
        sec
        ror TRCFLG
        rts

        entry STMT_NOTRACE
        lsr TRCFLG
        rts
