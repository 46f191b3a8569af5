; The > prompt. A line is read and turned into tokens. If it starts
; with a number it joins the program, and if not it is run at once.

.include "banks.inc"
.include "integer.inc"

.export SET_UP, READY, COMMAND_PROMPT, STMT_AUTO, STMT_MAN

FIRST_LOMEM = $0800
USUAL_STEP = 10

.segment "I_PROMPT"

; SET_UP: the cold start. Clobbers A.
SET_UP: lda #0
        sta TRACING
        sta LOMEM
        sta HIMEM
        lda #>FIRST_LOMEM
        sta LOMEM+1
        lda #>RAM_END
        sta HIMEM+1
        jmp STMT_NEW

; READY: starts a new row, and takes commands. Does not return.
READY:  jsr CROUT
COMMAND_PROMPT:
        ldx #$FF            ; whatever was under way
        txs                 ; is given up
        lsr RUNNING
        jsr read_command
        lda #0              ; the rules of syntax
        sta ROMBANK         ; are in this bank
        jsr TOKENISE        ; leaves PX on the tokens
        jsr PEEK_TOKEN
        bpl @run_it
        cmp #'A'|HIGH
        bcc @numbered
@run_it:
        jmp START_COMMAND

@numbered:
        jsr EDIT_PROGRAM
        bcc COMMAND_PROMPT  ; only deleted a line
        clc                 ; AUTO's next number
        lda AUTO_LINE
        adc AUTO_STEP
        sta AUTO_LINE
        lda AUTO_LINE+1
        adc AUTO_STEP+1
        sta AUTO_LINE+1
        jmp COMMAND_PROMPT

; read_command: reads a line into IN. AUTO types its number there
; first, so that the left arrow can take it back.
; Gives: X = the line's length.
read_command:
        lda #'>'|HIGH
        sta PROMPT
        jsr COUT
        ldx #0
        bit AUTO_ON
        bpl @keys
        lda AUTO_LINE+1
        ldx AUTO_LINE
        jsr MAKE_DIGITS
        ldx #0
@digit: lda DIGITS-1,y
        jsr @type
        dey
        bne @digit
        lda #BLANK
        jsr @type
@keys:  jmp NXTCHAR

@type:  sta IN,x
        inx
        jmp COUT

.segment "I_AUTO"

; AUTO first [, step]
STMT_AUTO:
        jsr EVALUATE
        copy_word VALUE, AUTO_LINE
        lda #USUAL_STEP
        jsr SET_VALUE
        lda #T_AUTO_COMMA
        jsr EVALUATE_IF
        copy_word VALUE, AUTO_STEP
        sec
        ror AUTO_ON
        rts

; MAN
STMT_MAN:
        lsr AUTO_ON
        rts
