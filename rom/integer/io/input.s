; INPUT. A string takes a whole line, as it was typed. Numbers may come
; several to a line, with commas between them.

.include "integer.inc"

.export STMT_INPUT, STMT_INPUT_PROMPT

NUMBERS_LEFT = WRITE_AT     ; bit 7: there is one at READ_AT

.segment "I_INPUT"

; INPUT string {, variable}
STMT_INPUT_PROMPT:
        jsr EVALUATE
        jsr PRINT_STRING
        lsr NUMBERS_LEFT
        bpl next_variable   ; always

; INPUT variable {, variable}
STMT_INPUT:
        lsr NUMBERS_LEFT
input_variable:
        lda #'?'|HIGH
        sta PROMPT
        jsr FIND_TARGET
        bcc @number
        jsr read_reply      ; with no ?
        stx VALUE_SIZE
        lda #<IN
        sta VALUE
        lda #>IN
        sta VALUE+1
        jsr STORE_STRING
        jmp next_variable
@number:
        bit NUMBERS_LEFT
        bmi @take
        jsr read_numbers
@take:  jsr take_reply
        jsr STORE_NUMBER
next_variable:
        jsr PEEK_TOKEN
        cmp #T_INPUT_COMMA
        bcc @done           ; a colon, or the end
        jsr TAKE_TOKEN
        jmp input_variable
@done:  rts

; read_reply: reads a line into IN. A ctrl-C in it ends the run.
; Gives: X = its length.
read_reply:
        lsr NUMBERS_LEFT
        jsr GETLN1
        txa
        tay
@look:  lda IN,y
        cmp #CTRL_C
        beq @stop
        dey
        cpy #$FF
        bne @look
        rts
@stop:  jmp READY

; read_numbers: asks until the whole of a line is good numbers.
; Gives: READ_AT on the first.
read_numbers:
        lda PROMPT
        jsr COUT
        jsr read_reply
        lda #0
        sta READ_AT
@check: jsr take_reply
        bcs @wrong
        bit NUMBERS_LEFT
        bmi @check
        lda #0
        sta READ_AT
        rts
@wrong: jsr PRINT_ERROR
        ldx #<RETYPE_TEXT
        jsr PRINT_MESSAGE
        jsr CROUT
        jmp read_numbers

; take_reply: reads  [+ | -] digits  and a comma or the line's end.
; Gives: VALUE and NUMBERS_LEFT; or carry set, and X = the message.
take_reply:
        jsr PEEK_CHAR
        sta RESULT_SIGN
        cmp #'+'|HIGH
        beq @sign
        cmp #'-'|HIGH
        bne @digits
@sign:  inc READ_AT
        jsr PEEK_CHAR
@digits:
        jsr IS_DIGIT
        bcc @no_number
        jsr READ_DECIMAL
        ldx #<OVERFLOW_TEXT
        bcs @done
        lda RESULT_SIGN
        cmp #'-'|HIGH
        bne @after
        jsr OP_NEGATE
@after: jsr PEEK_CHAR
        inc READ_AT
        cmp #','|HIGH
        beq @note           ; with the carry set
        cmp #CTRL_M
        bne @no_number
        clc
@note:  ror NUMBERS_LEFT
        clc
@done:  rts
@no_number:
        ldx #<SYNTAX_TEXT
        sec
        rts
