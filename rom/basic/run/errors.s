; Errors. Whatever finds one jumps to ERROR with its code, from any
; depth. Nothing returns through the routines that were at work.

.include "interpreter.inc"

        .segment "B_ERROR"

; OMERR: OUT OF MEMORY, of the stack as well as of free memory.
        pin OMERR, $D410
        ldx #ERR_MEMORY

; ERROR: hand an error to ONERR, or print it and go to the prompt.
; Takes: X = its code. Does not return.
        pin ERROR, $D412
        lda #0             ; BASIC counts on bank 0
        sta ROMBANK
        lda ERRFLG
        bpl @report
        lsr SUBFLG         ; drop SUB_LOOK, or the next
        asl SUBFLG         ; new variable is not made
        txa
        tay
        tsx                ; if the statement left
        cpx REMSTK         ; anything on the stack,
        bcs @handle        ; it must not pass for a
        lda #0             ; FOR or GOSUB frame
        sta STACK+1,x
@handle:
        tya
        tax
        jmp HANDLERR
@report:
        jmp PRINT_ERROR

        .segment "B_PRINT_ERROR"

; The rest of ERROR when ONERR is off: print the message for code X,
; empty the stack and go to the prompt.
PRINT_ERROR:
        jsr CRDO
        jsr OUTQST
@letter:
        lda ERROR_MESSAGES,x
        jsr OUTDO
        inx
        lda ERROR_MESSAGES-1,x
        bpl @letter        ; bit 7 marks the last
        jsr STKINI
        ldy #>TEXT_ERROR
        lda #<TEXT_ERROR
        jsr REPORT
        bit BANDAIDS
        bpl @done

        lda CURLIN         ; a Bandaid: list the line
        sta LINNUM
        lda CURLIN+1
        sta LINNUM+1
        jsr FNDLIN
        bcc @done          ; it was a direct one
        jsr CRDO
        jsr LIST_LINE
        jsr CRDO
@done:  jmp RESTART

        .segment "B_REPORT"

; REPORT: print the text at Y,A, and then " IN " and the line if a
; program is running. Clobbers A, X, Y and FAC.
        entry REPORT
        jsr STROUT
        jsr IS_DIRECT
        beq @done
        jmp INPRT
@done:  rts

        .segment "B_IQERR"

; IQERR: ILLEGAL QUANTITY.
        pin IQERR, $E199
        ldx #ERR_QUANTITY
        jmp ERROR

        .segment "B_ERRDIR"

; ERRDIR: ILLEGAL DIRECT, unless a program is running. Clobbers X.
        pin ERRDIR, $E306
        jsr IS_DIRECT
        beq @direct
        rts
@direct:
        ldx #ERR_DIRECT
        jmp ERROR

        .segment "B_ONERR"

; ONERR GOTO n: from now on, errors go to line n. The number is not
; read until one does.
        entry STMT_ONERR
        lda #TOK_GOTO
        jsr SYNCHR
        ldx #1
@byte:  lda TXTPTR,x
        sta ONERRPTR,x
        lda CURLIN,x
        sta ONERRLIN,x
        dex
        bpl @byte
        sec
        ror ERRFLG
        bit BANDAIDS
        bmi @statement
        jmp STMT_REM       ; Applesoft drops the line
@statement:
        jmp DATA

        .segment "B_HANDLERR"

; HANDLERR: note an error for RESUME and PEEK, and go to ONERR's line.
; What the failed statement had on the stack stays there, as it does
; in Applesoft, and hides any loop or GOSUB until RESUME or ERRSTACK.
; Takes: X = the code. Does not return.
        pin HANDLERR, $F2E9
        stx ERRNUM
        lda REMSTK
        sta ERRSTK
        ldx #1
@byte:  lda OLDTEXT,x
        sta ERRPOS,x
        lda CURLIN,x
        sta ERRLIN,x
        lda ONERRLIN,x
        sta CURLIN,x
        lda ONERRPTR,x
        sta TXTPTR,x
        dex
        bpl @byte
        jsr CHRGOT
        jsr GOTO
        jmp NEWSTT

        .segment "B_RESUME"

; RESUME: run the statement that failed again. Does not return.
        pin RESUME, $F318
        ldx #1
@byte:  lda ERRPOS,x
        sta TXTPTR,x
        lda ERRLIN,x
        sta CURLIN,x
        dex
        bpl @byte
        jmp ERRSTACK

; ERRSTACK, or CALL -3288: put the stack back as it was before the
; statement that failed, and go on from TXTPTR. Does not return.
        pin ERRSTACK, $F328
        ldx ERRSTK
        txs
        jmp NEWSTT
