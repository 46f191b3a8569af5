; The statement loop: the heart of the interpreter.
;
; PX moves through the tokens of the line at PR, or of a command in IN.
; A statement's first token picks its STMT_ routine. That reads the
; rest, does what it says, and returns with PX on the colon or the end
; of the line. The syntax was checked when the line was typed, so it
; need not look at a comma to know that it is one.
;
; That is the contract of every STMT_ routine, so each opens with just
; its syntax. They may clobber A, X, Y and VALUE.

.include "integer.inc"

.export START_COMMAND, RUN_FROM_START, START_LINE
.export GO_TO_PX, CALL_ROUTINE, STMT_REM
.export STMT_TRACE, STMT_NOTRACE, PRINT_LINE_MARK

.segment "I_LOOP"

; RUN_FROM_START: runs the program. GO_TO_LINE runs it from the line at
; PR, and GO_TO_PX from within that line. None of them returns.
RUN_FROM_START:
        copy_word PP, PR
GO_TO_LINE:
        lda PR
        cmp HIMEM
        bne START_LINE
        lda PR+1
        cmp HIMEM+1
        bne START_LINE
        lsr RUNNING         ; there is no line to name
        ldx #<NO_END_TEXT
        jmp HANDLE_ERROR

START_LINE:
        clc
        lda PR
        adc #LINE_TOKENS
        sta PX
        lda PR+1
        adc #0
        sta PX+1

; Every new line and every jump passes here, so this is the place to
; trace, and to let ctrl-C stop a loop.
GO_TO_PX:
        ldx #$FF            ; no statement is waiting
        txs                 ; for a return
        stx RUNNING
        stx CAN_CONTINUE
        copy_word PR, CON_PR
        copy_word PX, CON_PX
        lda KBD
        cmp #CTRL_C
        bne @trace
        bit KBDSTRB
        jmp REPORT_LINE
@trace: bit TRACING
        bpl START_COMMAND
        jsr PRINT_LINE_MARK

START_COMMAND:
        lsr NEWLINE_DUE
next_statement:
        jsr PEEK_TOKEN
        cmp #T_END_OF_LINE
        beq next_line
        cmp #T_COLON
        bne START_STATEMENT
        jsr TAKE_TOKEN
        jmp next_statement

; START_STATEMENT: takes PX on its first token.
START_STATEMENT:
        jsr FIND_STATEMENT
        jsr CALL_ROUTINE
        bit NEWLINE_DUE     ; after PRINT or DSP
        bpl next_statement
        jsr CROUT
        jmp START_COMMAND

; REM text
; The rest of the line is not read: it may even be machine code.
STMT_REM:
next_line:
        bit RUNNING
        bpl @command_done
        ldy #0
        lda (PR),y          ; this line's length
        clc
        adc PR
        sta PR
        bcc @go
        inc PR+1
@go:    jmp GO_TO_LINE
@command_done:
        jmp READY

; The 6502 has no indirect JSR, so it calls this indirect JMP.
CALL_ROUTINE:
        jmp (ROUTINE)

.segment "I_TRACING"

; TRACE
STMT_TRACE:
        sec
        ror TRACING
        rts

; NOTRACE
STMT_NOTRACE:
        lsr TRACING
        rts

; PRINT_LINE_MARK: prints #, the line's number and a blank.
PRINT_LINE_MARK:
        lda #'#'|HIGH
        jsr COUT
        jsr PRINT_LINE_NUMBER
        lda #BLANK
        jmp COUT
