; Errors. There is no catching one: it ends the run.

.include "integer.inc"

.export HANDLE_ERROR, REPORT_LINE, PRINT_ERROR, PRINT_MESSAGE
.export PRINT_LINE_NUMBER, SYNTAX_ERROR, OVERFLOW_ERROR, RANGE_ERROR
.export MEM_FULL_ERROR, STRING_ERROR

.segment "I_ERRORS"

SYNTAX_ERROR:
        ldx #<SYNTAX_TEXT
        jmp HANDLE_ERROR
OVERFLOW_ERROR:
        ldx #<OVERFLOW_TEXT
        jmp HANDLE_ERROR
MEM_FULL_ERROR:
        ldx #<MEM_FULL_TEXT
        jmp HANDLE_ERROR
STRING_ERROR:
        ldx #<STRING_TEXT
        jmp HANDLE_ERROR
RANGE_ERROR:
        ldx #<RANGE_TEXT

; HANDLE_ERROR: every error that ends a run comes here.
; Takes: X = the low byte of its message's address. Does not return.
HANDLE_ERROR:
        jsr PRINT_ERROR

; REPORT_LINE: says where the program stopped, if one was running.
REPORT_LINE:
        bit RUNNING
        bmi @running
        jmp COMMAND_PROMPT
@running:
        ldx #<STOPPED_TEXT
        jsr PRINT_MESSAGE
        jsr PRINT_LINE_NUMBER
        jmp READY

; PRINT_LINE_NUMBER: that of the line at PR. Clobbers A, X and Y.
PRINT_LINE_NUMBER:
        ldy #LINE_NUMBER
        lda (PR),y
        tax
        iny
        lda (PR),y
        jmp PRINT_DECIMAL

; PRINT_ERROR: prints message X between *** and ERR.
PRINT_ERROR:
        txa
        pha
        ldx #<STARS_TEXT
        jsr PRINT_MESSAGE
        pla
        tax
        jsr PRINT_MESSAGE
        ldx #<ERR_TEXT
        jsr PRINT_MESSAGE
        jsr CROUT
        jmp BELL

; PRINT_MESSAGE: takes X = the low byte of its address. Clobbers A, X.
PRINT_MESSAGE:
        txa
        sec
        sbc #<MESSAGES
        tax
@next:  lda MESSAGES,x
        ora #HIGH
        jsr COUT
        inx
        lda MESSAGES-1,x
        bmi @next
        rts

; Bit 7 is clear in a message's last character only.
.macro  message name, text
        .export name
name:   marked_text text
.endmacro

.segment "I_MESSAGES"

MESSAGES:
        message SYNTAX_TEXT, "SYNTAX"
        message TOO_LONG_TEXT, "TOO LONG"
        message MEM_FULL_TEXT, "MEM FULL"
        message OVERFLOW_TEXT, ">32767"
        message NOT_BYTE_TEXT, ">255"
        message RANGE_TEXT, "RANGE"
        message DIM_TEXT, "DIM"
        message STRING_TEXT, "STRING"
        message STRING_FULL_TEXT, "STR OVFL"
        message BAD_BRANCH_TEXT, "BAD BRANCH"
        message BAD_RETURN_TEXT, "BAD RETURN"
        message BAD_NEXT_TEXT, "BAD NEXT"
        message GOSUBS_TEXT, "16 GOSUBS"
        message FORS_TEXT, "16 FORS"
        message NO_END_TEXT, "NO END"
        message STARS_TEXT, "*** "
        message ERR_TEXT, " ERR"
        message STOPPED_TEXT, "STOPPED AT "
        message RETYPE_TEXT, "RETYPE LINE"
