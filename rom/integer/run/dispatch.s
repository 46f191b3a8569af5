; Which routine runs a statement.

.include "integer.inc"

.export FIND_STATEMENT

.macro  statement token, routine
        .byte token
        .addr routine
.endmacro

.segment "I_DISPATCH"

; FIND_STATEMENT: takes the keyword at PX, and points ROUTINE at its
; routine. A statement that starts with a name is a LET.
; Gives: A = the keyword's token. Clobbers X and Y.
FIND_STATEMENT:
        ldx #0
        jsr PEEK_TOKEN
        bmi @found
        jsr TAKE_TOKEN
@next:  cmp STATEMENTS,x
        beq @found
        inx
        inx
        inx
        ldy STATEMENTS,x
        bne @next
@found: ldy STATEMENTS+1,x
        sty ROUTINE
        ldy STATEMENTS+2,x
        sty ROUTINE+1
        rts

; The commonest come first.
STATEMENTS:
        statement T_LET,          STMT_LET
        statement T_REM,          STMT_REM
        statement T_IF,           STMT_IF
        statement T_NEXT,         STMT_NEXT
        statement T_GOTO,         STMT_GOTO
        statement T_POKE,         STMT_POKE
        statement T_COLOR,        STMT_COLOR
        statement T_PLOT,         STMT_PLOT
        statement T_GOSUB,        STMT_GOSUB
        statement T_RETURN,       STMT_RETURN
        statement T_TAB,          STMT_TAB
        statement T_VTAB,         STMT_VTAB
        statement T_CALL,         STMT_CALL
        statement T_PRINT,        STMT_PRINT_STRING
        statement T_PRINT+1,      STMT_PRINT_NUMBER
        statement T_PRINT+2,      CROUT
        statement T_FOR,          STMT_FOR
        statement T_HLIN,         STMT_HLIN
        statement T_VLIN,         STMT_VLIN
        statement T_POP,          STMT_POP
        statement T_INPUT_STRING, STMT_INPUT
        statement T_INPUT_NUMBER, STMT_INPUT
        statement T_INPUT_PROMPT, STMT_INPUT_PROMPT
        statement T_DIM,          STMT_DIM
        statement T_DIM+1,        STMT_DIM
        statement T_TEXT,         SETTXT
        statement T_GR,           SETGR
        statement T_END,          READY
        statement T_PR,           STMT_PR
        statement T_IN,           STMT_IN
        statement T_DSP,          STMT_DSP
        statement T_DSP+1,        STMT_DSP
        statement T_NODSP,        STMT_NODSP
        statement T_NODSP+1,      STMT_NODSP
        statement T_TRACE,        STMT_TRACE
        statement T_NOTRACE,      STMT_NOTRACE
        statement T_LIST,         STMT_LIST
        statement T_LIST_FROM,    STMT_LIST_FROM
        statement T_RUN,          STMT_RUN
        statement T_RUN_FROM,     STMT_RUN_FROM
        statement T_CON,          STMT_CON
        statement T_NEW,          STMT_NEW
        statement T_CLR,          STMT_CLR
        statement T_DEL,          STMT_DEL
        statement T_AUTO,         STMT_AUTO
        statement T_MAN,          STMT_MAN
        statement T_LOAD,         STMT_LOAD
        statement T_SAVE,         STMT_SAVE
        statement T_HIMEM,        STMT_HIMEM
        statement T_LOMEM,        STMT_LOMEM
        statement 0,              SYNTAX_ERROR  ; a damaged program
