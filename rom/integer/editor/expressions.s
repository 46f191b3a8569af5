; The syntax of expressions. Each rule opens with its grammar, in which
; | parts choices, [ ] may be left out and { } may be repeated. A rule
; returns if the text fits it, and otherwise goes to RULE_FAILS.
;
; Tokens stay in the order typed, so nothing here knows that * comes
; before +. That is for evaluate.s.

.include "syntax.inc"

.export PARSE_EXPRESSION, PARSE_ENCLOSED, PARSE_STRING
.export PARSE_VARIABLE, PARSE_STRING_VARIABLE

MOST_NESTING = 12           ; parentheses

.segment "I_EXPRESSIONS"

; expression:  operand {operator operand}
PARSE_EXPRESSION:
        lda NESTING
        cmp #MOST_NESTING+1
        bcs too_deep
        inc NESTING
@operand:
        jsr parse_operand
        lda #T_ADD          ; >= is tried before >
@operator:
        jsr ACCEPT_TOKEN    ; keeps A
        bcs @operand
        adc #1
        cmp #T_POWER+1
        bcc @operator
        dec NESTING
        rts

too_deep:
        jmp LINE_TOO_LONG

; operand:  {+ | - | NOT} (number | ( expression ) | function
;                          | comparison | variable)
; No word is reserved: what does not fit as a function, such as LEN(5)
; or NOT*2, may still be a variable.
parse_operand:
        tsx
        cpx #LOWEST_STACK
        bcc too_deep
@sign:  accept T_PLUS
        bcs @sign
        accept T_MINUS
        bcs @sign
        try parse_not
        bcs @sign
        jsr ACCEPT_NUMBER
        bcs @done
        accept T_OPEN
        bcs PARSE_ENCLOSED
        try parse_function_start
        bcs PARSE_ENCLOSED
        try parse_other_function
        bcs @done
        try parse_comparison
        bcc PARSE_VARIABLE
@done:  rts

; variable:  name [( expression )]
PARSE_VARIABLE:
        jsr PARSE_NAME
        accept T_ELEMENT_OPEN
        bcs PARSE_ENCLOSED
        rts

; What follows an opening parenthesis:  expression )
PARSE_ENCLOSED:
        jsr PARSE_EXPRESSION
parse_close:
        lda #T_CLOSE
        jmp EXPECT_TOKEN

; function start:  (PEEK | RND | SGN | ABS | PDL) (
parse_function_start:
        lda #T_PEEK
@word:  jsr ACCEPT_TOKEN
        bcs @found
        adc #1
        cmp #T_PDL+1
        bcc @word
        jmp RULE_FAILS
@found: lda #T_FUNCTION_OPEN
        jmp EXPECT_TOKEN

; NOT, if an operand can start with the next character
parse_not:
        expect T_NOT
        jsr PEEK_CHAR
        jsr IS_LETTER
        bcs @done
        jsr IS_DIGIT
        bcs @done
        ldx #OPERAND_SIGN_COUNT
@sign:  cmp OPERAND_SIGNS-1,x
        beq @done
        dex
        bne @sign
        jmp RULE_FAILS
@done:  rts

OPERAND_SIGNS:
        .byte '('|HIGH, '"'|HIGH, '+'|HIGH, '-'|HIGH
OPERAND_SIGN_COUNT = <(*-OPERAND_SIGNS)

; other function:  (LEN( | ASC() string )
;               |  SCRN( expression , expression )
parse_other_function:
        accept T_LEN
        bcs @string
        accept T_ASC
        bcs @string
        expect T_SCRN
        jsr PARSE_EXPRESSION
        expect T_SCRN_COMMA
        jmp PARSE_ENCLOSED
@string:
        jsr PARSE_STRING
        jmp parse_close

.segment "I_STRING_SYNTAX"

; comparison:  string (= | #) string
parse_comparison:
        jsr PARSE_STRING
        accept T_SAME_STRING
        bcs PARSE_STRING
        expect T_OTHER_STRING

; string:  " text "  |  name $ [( expression [, expression] )]
PARSE_STRING:
        accept T_OPEN_QUOTE
        bcs @quoted
        jsr PARSE_NAME
        expect T_DOLLAR
        accept T_SUBSTRING_OPEN
        bcc @done
        jsr PARSE_EXPRESSION
        accept T_SUBSTRING_COMMA
        bcs @last
        jmp parse_close
@last:  jmp PARSE_ENCLOSED
@quoted:
        lda #'"'|HIGH
        jsr PARSE_TEXT
        expect T_CLOSE_QUOTE
@done:  rts

; string variable:  name $ [( expression )]
PARSE_STRING_VARIABLE:
        jsr PARSE_NAME
        expect T_DOLLAR
        accept T_TAIL_OPEN
        bcc @done
        jmp PARSE_ENCLOSED
@done:  rts
