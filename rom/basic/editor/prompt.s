; The ] prompt. A line that starts with a number goes into the
; program; any other is turned into tokens and run where it lies.

.include "interpreter.inc"

LONGEST_LINE = 239

        .segment "B_RESTART"

; RESTART: show the prompt, read a line and act on it. The stack is
; left alone, so that CONT finds its loops. Does not return.
        pin RESTART, $D43C
        jsr CRDO
        pin READ_COMMAND, $D43F
        lda #0             ; the editor is in bank 0
        sta ROMBANK
        ldx #']'|HIGH
        jsr INLIN2         ; wait for a line
        sty TXTPTR+1       ; just before BUF
        stx TXTPTR
        lsr ERRFLG         ; ONERR ends at the prompt
        jsr CHRGET
        tay
        beq RESTART        ; nothing was typed
        ldy #DIRECT_MODE
        sty CURLIN+1
        bcc @numbered      ; it starts with a digit
        jsr PARSE          ; keywords become tokens
        jmp START_STATEMENT ; and off we go
@numbered:
        jmp EDIT_LINE

        .segment "B_INLIN"

; INLIN: read a line into BUF with no prompt.
; INLIN2: the same, with the prompt in X. Both end as GDBUFS does.
        pin INLIN, $D52C
        ldx #HIGH          ; ctrl-@ shows nothing
        pin INLIN2, $D52E
        stx PROMPT
        jsr GETLN          ; X = the length
        jmp LIMIT_LINE

        .segment "B_GDBUFS"

; GDBUFS: make the Monitor's line into BASIC's: plain ASCII with a
; zero at the end.
; Takes: X = the length. Gives: A = 0, and Y,X = BUF-1.
        pin GDBUFS, $D539
        lda #0
@store: sta BUF,x
        lda BUF-1,x        ; the one before it
        and #ASCII_MASK
        dex
        cpx #<(BUF-1)
        bne @store
        ldy #>(BUF-1)
        lda #0
        rts

        .segment "B_LIMIT_LINE"

; Cut a line short enough that, with its link and number, Y can
; reach all of it. Takes and gives as GDBUFS does.
LIMIT_LINE:
        cpx #LONGEST_LINE
        bcc @fits
        ldx #LONGEST_LINE
@fits:  jmp GDBUFS

        .segment "B_INCHR"

; INCHR: wait for a key from the input device.
; Gives: A = the key as plain ASCII. Clobbers Y.
        pin INCHR, $D553
        jsr RDKEY
        and #ASCII_MASK
        rts

; PARSE: turn the line in BUF into tokens, in place. While LOCK is
; set, it runs the program instead, whatever was typed.
; Takes: TXTPTR = where in BUF to begin.
; Gives: the result at BUF; TXTPTR = BUF-1; Y = the room it would
; take as a program line. Clobbers A and X.
        pin PARSE, $D559
        bit LOCK
        bmi RUN
        jmp TOKENISE

        gap_to PARSE, $D566-$D559

; RUN: clear the variables and run the program from its first line.
; Does not return.
        pin RUN, $D566
        jsr SETPTRS
        jmp NEWSTT
