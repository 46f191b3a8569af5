; The smallest rules of syntax: numbers, names and text.

.include "syntax.inc"

.export READ_DECIMAL, ACCEPT_NUMBER, PARSE_NUMBER, PARSE_NAME
.export PARSE_TEXT, IS_LETTER

.segment "I_NUMBERS"

; READ_DECIMAL: reads the digits at READ_AT into VALUE.
; Gives: carry set if that is over 32767. Clobbers A, X, Y and WORK.
READ_DECIMAL:
        lda #0
        jsr SET_VALUE
@digit: jsr PEEK_CHAR
        jsr IS_DIGIT
        bcc @done
        inc READ_AT
        and #$0F
        sta WORK            ; WORK = the digit,
        lda #0
        ldx #10             ; plus VALUE ten times
@add:   tay
        clc
        lda WORK
        adc VALUE
        sta WORK
        tya
        adc VALUE+1
        bmi @too_big
        dex
        bne @add
        sta VALUE+1
        lda WORK
        sta VALUE
        jmp @digit
@too_big:
        sec
@done:  rts

; ACCEPT_NUMBER: gives carry set if there was one. It is kept in
; binary, so a running program never has to convert it.
ACCEPT_NUMBER:
        jsr PEEK_CHAR
        jsr IS_DIGIT
        bcs @number
        rts
@number:
        jsr EMIT
        jsr READ_DECIMAL
        bcs @too_big
        lda VALUE
        jsr EMIT
        lda VALUE+1
        jmp EMIT
@too_big:
        ldx #<OVERFLOW_TEXT
        jmp GIVE_UP_LINE

; number:  digit {digit}
PARSE_NUMBER:
        jsr ACCEPT_NUMBER
        bcc @none
        rts
@none:  jmp RULE_FAILS

.segment "I_NAMES"

; name:  letter {letter | digit}
; With no blanks to go by, a name ends at any word that may follow one.
; So FORI=ATOB is a loop, and SCORE is SC OR E.
PARSE_NAME:
        jsr PEEK_CHAR
        jsr IS_LETTER
        bcs @keep
        jmp RULE_FAILS
@keep:  jsr EMIT
        inc READ_AT
        lda #NAME_ENDER_COUNT
        sta WORK
@ender: ldx WORK
        lda NAME_ENDERS-1,x
        jsr LOOKING_AT
        bcs @done
        dec WORK
        bne @ender
        jsr PEEK_CHAR
        jsr IS_LETTER
        bcs @keep
        jsr IS_DIGIT
        bcs @keep
@done:  rts

NAME_ENDERS:
        .byte T_AND, T_OR, T_MOD, T_THEN, T_TO, T_STEP, T_HLIN_AT
NAME_ENDER_COUNT = <(*-NAME_ENDERS)

; IS_LETTER: gives carry set if A is one.
IS_LETTER:
        cmp #('Z'|HIGH)+1
        bcs @no
        cmp #'A'|HIGH
        rts
@no:    clc
        rts

; PARSE_TEXT: copies characters as they are, up to the character A or
; the end of the line.
PARSE_TEXT:
        sta WORK
@next:  ldx READ_AT
        lda IN,x
        cmp WORK
        beq @done
        cmp #CTRL_M
        beq @done
        jsr EMIT
        inc READ_AT
        bne @next           ; always
@done:  rts
