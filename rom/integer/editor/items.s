; The syntax of statements whose items may be strings or numbers. The
; token before each item tells which. It is written as that for a
; string, and raised by one when the item proves to be something else.

.include "syntax.inc"

.export PARSE_PRINT, PARSE_INPUT, PARSE_DIM, PARSE_EITHER_NAME

.segment "I_ITEMS"

; PRINT [item {(; | ,) [item]}]
PARSE_PRINT:
        jsr accept_item
        bcc @done
@more:  accept T_SEMICOLON
        bcs @item
        accept T_PRINT_COMMA
        bcc @done
@item:  jsr accept_item
        jmp @more
@done:  rts

; item:  string | expression
; Gives carry set if there is one.
accept_item:
        try PARSE_STRING
        bcs @done
        jsr raise_token
        try PARSE_EXPRESSION
        bcc raise_token
@done:  rts

; raise_token: adds one to the last token written. Keeps the carry.
raise_token:
        ldx WRITE_AT
        inc IN,x
        rts

; INPUT (string variable | string | variable)
;       {, (string variable | variable)}
PARSE_INPUT:
        try PARSE_STRING_VARIABLE
        bcs @more
        jsr raise_token
        try PARSE_STRING    ; a prompt
        bcs @more
@number:
        jsr raise_token
        jsr PARSE_VARIABLE
@more:  accept T_INPUT_COMMA
        bcc @done
        try PARSE_STRING_VARIABLE
        bcs @more
        bcc @number         ; always
@done:  rts

; DIM name [$] ( expression ) {, name [$] ( expression )}
PARSE_DIM:
        jsr PARSE_EITHER_NAME
        lda #T_DIM_STRING_OPEN
        bcs @open
        lda #T_DIM_ARRAY_OPEN
@open:  jsr EXPECT_TOKEN
        jsr PARSE_ENCLOSED
        accept T_DIM_COMMA
        bcs PARSE_DIM
        rts

; DSP or NODSP  name [$]
; Gives carry set for a string.
PARSE_EITHER_NAME:
        lda WRITE_AT
        pha
        jsr PARSE_NAME
        accept T_DOLLAR
        pla
        bcs @done
        tax
        inc IN,x
@done:  rts
