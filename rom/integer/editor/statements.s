; The syntax of statements and commands. A keyword picks a rule for
; what follows it. expressions.s explains how the rules are written.

.include "syntax.inc"

.export PARSE_STATEMENT, PARSE_COMMAND

.macro  rule token, routine
        .byte token
        .addr routine
.endmacro
RULE_SIZE = 3

.segment "I_RULES"

RULES:                      ; only in a program
        rule T_END,          parse_nothing
        rule T_FOR,          parse_for
        rule T_NEXT,         parse_next
        rule T_GOSUB,        PARSE_EXPRESSION
        rule T_RETURN,       parse_nothing
        rule T_INPUT_STRING, PARSE_INPUT
COMMON_RULES:               ; there or at the prompt
        rule T_PRINT,        PARSE_PRINT
        rule T_IF,           parse_if
        rule T_GOTO,         PARSE_EXPRESSION
        rule T_LET,          parse_assignment
        rule T_DIM,          PARSE_DIM
        rule T_REM,          parse_remark
        rule T_POP,          parse_nothing
        rule T_CALL,         PARSE_EXPRESSION
        rule T_POKE,         parse_pair
        rule T_TEXT,         parse_nothing
        rule T_TAB,          PARSE_EXPRESSION
        rule T_VTAB,         PARSE_EXPRESSION
        rule T_GR,           parse_nothing
        rule T_COLOR,        PARSE_EXPRESSION
        rule T_PLOT,         parse_pair
        rule T_HLIN,         parse_lin
        rule T_VLIN,         parse_lin
        rule T_LIST_FROM,    parse_list
        rule T_DSP,          PARSE_EITHER_NAME
        rule T_NODSP,        PARSE_EITHER_NAME
        rule T_TRACE,        parse_nothing
        rule T_NOTRACE,      parse_nothing
        rule T_PR,           PARSE_EXPRESSION
        rule T_IN,           PARSE_EXPRESSION
        .byte 0
COMMAND_RULES:              ; only at the prompt
        rule T_RUN_FROM,     parse_run
        rule T_CON,          parse_nothing
        rule T_NEW,          parse_nothing
        rule T_CLR,          parse_nothing
        rule T_DEL,          parse_range
        rule T_AUTO,         parse_range
        rule T_MAN,          parse_nothing
        rule T_LOAD,         parse_nothing
        rule T_SAVE,         parse_nothing
        rule T_HIMEM,        PARSE_EXPRESSION
        rule T_LOMEM,        PARSE_EXPRESSION
        .byte 0

.segment "I_STATEMENT_SYNTAX"

; statement:  keyword and the rest  |  assignment
; IFA=1 has no THEN, so it fails as an IF and sets the variable IFA.
PARSE_STATEMENT:
        try parse_any_keyword
        bcc parse_assignment
after_keyword:
        asl AFTER_THEN      ; tests and clears it
        bcs PARSE_STATEMENT
parse_nothing:
        rts

; command:  keyword and the rest  |  assignment  |  command word ...
PARSE_COMMAND:
        try parse_common_keyword
        bcs after_keyword
        try parse_assignment
        bcs parse_nothing
        ldx #COMMAND_RULES-RULES
        bne parse_keyword   ; always

; assignment:  string variable = string  |  variable = expression
parse_assignment:
        try PARSE_STRING_VARIABLE
        bcc @number
        expect T_STRING_EQUALS
        jmp PARSE_STRING
@number:
        jsr PARSE_VARIABLE
        lda #T_NUMBER_EQUALS
expect_and_expression:
        jsr EXPECT_TOKEN
        jmp PARSE_EXPRESSION

; parse_keyword: finds the keyword among RULES from offset X on, and
; goes to its rule with A = its token.
parse_common_keyword:
        ldx #COMMON_RULES-RULES
        bne parse_keyword   ; always
parse_any_keyword:
        ldx #0
parse_keyword:
        lda RULES+1,x
        sta ROUTINE
        lda RULES+2,x
        sta ROUTINE+1
        stx WORK
        lda RULES,x
        beq @none
        jsr ACCEPT_TOKEN
        bcs @found
        lda WORK
        adc #RULE_SIZE
        tax
        bne parse_keyword   ; always
@found: jmp (ROUTINE)
@none:  jmp RULE_FAILS

; In these three the comma's token is the one after the keyword's, and
; AT's is the next.

; HLIN or VLIN  expression , expression AT expression
parse_lin:
        pha
        jsr parse_pair
        pla
        clc
        adc #2
        bne expect_and_expression   ; always

; POKE or PLOT  expression , expression
parse_pair:
        pha
        jsr PARSE_EXPRESSION
        pla
        clc
        adc #1
        bne expect_and_expression   ; always

; DEL or AUTO  number [, number]
parse_range:
        pha
        jsr PARSE_NUMBER
        pla
        clc
        adc #1
parse_second_number:
        jsr ACCEPT_TOKEN
        bcc @done
        jmp PARSE_NUMBER
@done:  rts

; LIST [number [, number]]
parse_list:
        jsr ACCEPT_NUMBER
        lda #T_LIST_COMMA
        bcs parse_second_number
        lda #T_LIST
        bne replace_token   ; always

; RUN [number]
parse_run:
        jsr ACCEPT_NUMBER
        lda #T_RUN
        bcc replace_token
        rts

; replace_token: what follows a word can change its token, to A.
replace_token:
        dec WRITE_AT
        jmp EMIT

; IF expression THEN (number | statement)
parse_if:
        jsr PARSE_EXPRESSION
        expect T_THEN_LINE
        jsr ACCEPT_NUMBER
        bcs @done
        sec                 ; the statement is for
        ror AFTER_THEN      ; after_keyword
        lda #T_THEN
        bne replace_token   ; always
@done:  rts

; FOR name = expression TO expression [STEP expression]
parse_for:
        jsr PARSE_NAME
        lda #T_FOR_EQUALS
        jsr expect_and_expression
        lda #T_TO
        jsr expect_and_expression
        accept T_STEP
        bcc @done
        jmp PARSE_EXPRESSION
@done:  rts

; NEXT name {, name}
parse_next:
        jsr PARSE_NAME
        accept T_NEXT_COMMA
        bcs parse_next
        rts

; REM text
parse_remark:
        lda #CTRL_M
        jmp PARSE_TEXT
