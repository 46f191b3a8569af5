; Stopping and going on: ctrl-C, STOP, END and CONT.

.include "interpreter.inc"

        .segment "B_ISCNTC"

; ISCNTC: if ctrl-C has been typed, stop the program. Any other key
; is left for GET or INPUT. Clobbers A.
        pin ISCNTC, $D858
        lda #CTRL_C
        cmp KBD
        beq @typed
        rts
@typed: jsr INCHR          ; take the key

; INTERRUPTED: break, for a ctrl-C in A as plain ASCII.
        entry INTERRUPTED
        ldx #ERR_BREAK

; ONERRJMP: give an error to ONERR if that is on; if not, BREAK.
; Disk systems report their own errors through here.
; Takes: X = the code; A = 3 (ctrl-C), or there is no BREAK and this
; returns.
        pin ONERRJMP, $D865
        ldy ERRFLG
        bmi TRAPPED
        cmp #CTRL_C & ASCII_MASK

; STOP: say BREAK, and go to the prompt.
        entry STMT_STOP
        bne NOT_STOPPED    ; NEWSTT will object
        jsr NOTE_PLACE
        pla                ; the stack is left as it
        pla                ; is between statements
        ldy #>TEXT_BREAK
        lda #<TEXT_BREAK
        jsr REPORT
        jmp RESTART
TRAPPED:
        jmp ERROR

; END: go to the prompt.
        entry STMT_END
        bne NOT_STOPPED
        jsr NOTE_PLACE
        pla
        pla
        jmp RESTART
NOT_STOPPED:
        rts

        .segment "B_NOTE_PLACE"

; Keep the place in the program for CONT. Clobbers A and X.
NOTE_PLACE:
        jsr IS_DIRECT
        beq @done
        ldx #1
@byte:  lda TXTPTR,x
        sta OLDTEXT,x
        lda CURLIN,x
        sta OLDLIN,x
        dex
        bpl @byte
@done:  rts

        .segment "B_CONT"

; CONT as typed. With anything after it, it does nothing.
        pin STMT_CONT, $D896
        bne NOT_CONTINUED  ; NEWSTT will object

; CONT: put TXTPTR and CURLIN back where the program stopped, for
; NEWSTT to go on from. Clobbers A and X.
        pin CONT, $D898
        lda OLDTEXT+1
        beq CANNOT_CONTINUE
        ldx #1
@byte:  lda OLDTEXT,x
        sta TXTPTR,x
        lda OLDLIN,x
        sta CURLIN,x
        dex
        bpl @byte
NOT_CONTINUED:
        rts
CANNOT_CONTINUE:
        ldx #ERR_CANT_CONT
        jmp ERROR
