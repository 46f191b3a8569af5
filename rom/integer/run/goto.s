; The statements that choose what runs next.

.include "integer.inc"

.export STMT_RUN, STMT_RUN_FROM, STMT_GOTO, STMT_CON, STMT_GOSUB
.export STMT_RETURN, STMT_POP, STMT_IF

.segment "I_GOTO"

; RUN
STMT_RUN:
        jsr STMT_CLR
        jmp RUN_FROM_START

; RUN line
STMT_RUN_FROM:
        jsr STMT_CLR

; GOTO expression
STMT_GOTO:
        jsr EVALUATE
go_to_value:
        jsr FIND_LINE
        bcc bad_branch
        copy_word PLACE, PR
        jmp START_LINE

; CON
STMT_CON:
        bit CAN_CONTINUE
        bpl bad_branch
        copy_word CON_PR, PR
        copy_word CON_PX, PX
        jmp GO_TO_PX

bad_branch:
        ldx #<BAD_BRANCH_TEXT
        jmp HANDLE_ERROR

; GOSUB expression
STMT_GOSUB:
        jsr EVALUATE
        ldx GOSUB_DEPTH
        cpx #MOST_DEPTH
        bcs @full
        inc GOSUB_DEPTH
        to_column PX, GOSUB_PX
        to_column PR, GOSUB_PR
        jmp go_to_value
@full:  ldx #<GOSUBS_TEXT
        jmp HANDLE_ERROR

; RETURN
STMT_RETURN:
        jsr STMT_POP
        from_column GOSUB_PX, PX
        from_column GOSUB_PR, PR
        jmp GO_TO_PX

; POP
; Forgets the latest GOSUB. Gives X = its entry.
STMT_POP:
        ldx GOSUB_DEPTH
        beq @empty
        dex
        stx GOSUB_DEPTH
        rts
@empty: ldx #<BAD_RETURN_TEXT
        jmp HANDLE_ERROR

.segment "I_IF"

; IF expression THEN (line | statement)
; Only one statement hangs on it. The rest of the line runs either way.
STMT_IF:
        jsr EVALUATE
        jsr TAKE_TOKEN      ; one THEN or the other
        tax
        lda VALUE
        ora VALUE+1
        beq skip_statement
        cpx #T_THEN_LINE
        bne @true           ; just go on from here
        jmp STMT_GOTO
@true:  rts

; skip_statement: moves PX to the next colon or the end of the line.
; The bytes of a number can look like either, so it goes item by item.
; That makes any new variable on the way, as Apple's does.
skip_statement:
        jsr PEEK_TOKEN
        cmp #T_REM
        beq @remark
        cmp #T_COLON+1
        bcc @done
        jsr TAKE_OPERAND
        jmp skip_statement
@remark:
        jmp STMT_REM
@done:  rts
