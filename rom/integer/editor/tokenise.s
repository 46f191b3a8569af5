; Turning a typed line into tokens, which also checks its syntax. The
; tokens are written after the text, in the same page:
;
;     IN: 1 0 A = 5 Return  B1 0A 00  C1  71  B5 05 00  01
;                           10        A   =   5         end
;
; The rules in statements.s and expressions.s call one another as the
; parts of a line lie within one another: recursive descent. That needs
; more of the 6502's stack than the FOR loops leave, so part of theirs
; is moved to page zero meanwhile, where no expression is waiting.

.include "syntax.inc"

.export TOKENISE, GIVE_UP_LINE

.segment "I_TOKENISE"

; TOKENISE: takes X = the length of the line in IN.
; Gives: PX on its tokens, and WRITE_AT on the last of them.
TOKENISE:
        stx WRITE_AT
        inx
        stx PX
        lda #>IN
        sta PX+1
        lda #0
        sta READ_AT
        sta NESTING
        sta AFTER_THEN
        ldy #BORROWED
@save:  lda BORROWED_STACK-1,y
        sta WAITING_LOW-1,y
        dey
        bne @save
        try parse_line
        bcs give_back_stack
        ldx #<SYNTAX_TEXT

; GIVE_UP_LINE: ends the parse with the error message X.
GIVE_UP_LINE:
        stx WORK
        ldx #$FF
        txs
        jsr give_back_stack
        ldx WORK
        jmp HANDLE_ERROR

give_back_stack:
        ldy #BORROWED
@next:  lda WAITING_LOW-1,y
        sta BORROWED_STACK-1,y
        dey
        bne @next
        rts

; line:  number [statement {: statement} [:]]  |  [command]
parse_line:
        jsr ACCEPT_NUMBER
        bcs @statement
        jsr PEEK_CHAR
        cmp #CTRL_M
        beq @end
        jsr PARSE_COMMAND
        jmp @end

@statement:
        jsr PEEK_CHAR
        cmp #CTRL_M
        beq @end
        jsr PARSE_STATEMENT
        accept T_COLON
        bcs @statement
@end:   jsr PEEK_CHAR
        cmp #CTRL_M
        bne @left_over
        lda #T_END_OF_LINE
        jmp EMIT
@left_over:
        jmp RULE_FAILS
