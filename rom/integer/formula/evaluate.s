; Working out an expression.
;
; In 2+3*4 the + cannot be done when it is met, so it waits on a stack
; with its left operand. Each operator has a rank. One that waits is
; done when an operator of no higher rank comes along:
;
;     token   VALUE   waiting
;     2       2
;     +               2+
;     3       3       2+
;     *               2+  3*      * outranks +
;     4       4       2+  3*
;     end     12      2+          the end has rank 0
;             14
;
; An opening parenthesis waits too, with rank 0. So it shields what is
; beneath it until a token comes that is no operator: its own ).

.include "integer.inc"

.export EVALUATE, EVALUATE_NEXT, EVALUATE_IF, EVALUATE_BYTE
.export EVALUATE_NEXT_BYTE, VALUE_AS_BYTE
.export START_WAITING, STOP_WAITING, CLOSE_BRACKET

.segment "I_EVALUATE"

; EVALUATE_IF: evaluates what follows token A, if that token is next.
; If not, VALUE is kept.
EVALUATE_IF:
        jsr TAKE_IF
        beq EVALUATE
        rts

; EVALUATE_NEXT: steps over a comma or a word first.
EVALUATE_NEXT:
        jsr TAKE_TOKEN

; EVALUATE: works out the expression at PX, and steps over it.
; Gives: VALUE; for a string, that is its address, and VALUE_SIZE is
; its length. Clobbers A, X, Y, LEFT, WORK and VARIABLE.
EVALUATE:
        lda #MOST_WAITING   ; nothing waits
        sta WAITING_TOP
want_operand:
        jsr TAKE_OPERAND
        bcc START_WAITING   ; a sign, a ( or a function

have_value:
        jsr PEEK_TOKEN
        jsr rank_of
        sta WORK
        ldx WAITING_TOP
        cpx #MOST_WAITING
        beq @nothing_to_do
        lda WAITING_TOKEN,x
        jsr rank_of
        cmp WORK
        bcc @nothing_to_do

        pha                 ; its turn has come
        lda OPERATORS+1,y
        sta ROUTINE
        lda OPERATORS+2,y
        sta ROUTINE+1
        jsr STOP_WAITING
        pla
        beq @bracket
        jsr CALL_ROUTINE
        jmp have_value
@bracket:
        jmp (ROUTINE)       ; on to CLOSE_BRACKET

@nothing_to_do:
        lda WORK
        bne @operator
        rts                 ; the expression's end
@operator:
        jsr TAKE_TOKEN

; START_WAITING: the token A waits, with VALUE as its left operand,
; while the expression goes on.
START_WAITING:
        dec WAITING_TOP
        bmi @full
        ldx WAITING_TOP
        sta WAITING_TOKEN,x
        lda VALUE
        sta WAITING_LOW,x
        lda VALUE+1
        sta WAITING_HIGH,x
        lda VALUE_SIZE
        sta WAITING_SIZE,x
        jmp want_operand
@full:  ldx #<TOO_LONG_TEXT
        jmp HANDLE_ERROR

; CLOSE_BRACKET: where a bracket's routine goes with its result.
CLOSE_BRACKET:
        jsr TAKE_TOKEN      ; the )
        jmp have_value

; STOP_WAITING: takes the top entry's operand into LEFT. Clobbers A, X.
STOP_WAITING:
        ldx WAITING_TOP
        inc WAITING_TOP
        lda WAITING_LOW,x
        sta LEFT
        lda WAITING_HIGH,x
        sta LEFT+1
        lda WAITING_SIZE,x
        sta LEFT_SIZE
        rts

; rank_of: gives A = the rank of token A, and Y = the offset of its row.
rank_of:
        sec
        sbc #T_ADD          ; the first in the table
        cmp #T_FUNCTION_OPEN+1-T_ADD
        bcc @row
        lda #T_THEN-T_ADD   ; no operator either
@row:   sta ROUTINE
        asl a
        adc ROUTINE         ; three bytes a row
        tay
        lda OPERATORS,y
        rts

.segment "I_BYTES"

; EVALUATE_BYTE: gives A = the expression, which must be 0 to 255.
EVALUATE_NEXT_BYTE:
        jsr TAKE_TOKEN
EVALUATE_BYTE:
        jsr EVALUATE
VALUE_AS_BYTE:
        lda VALUE+1
        bne @too_big
        lda VALUE
        rts
@too_big:
        ldx #<NOT_BYTE_TEXT
        jmp HANDLE_ERROR

.segment "I_OPERATORS"

.enum
        RANK_NONE           ; a bracket, or no operator at all
        RANK_OR
        RANK_AND
        RANK_COMPARE
        RANK_SUM
        RANK_PRODUCT
        RANK_POWER
        RANK_PREFIX         ; so -2^2 is 4
        RANK_STRING
.endenum

; A token's row. Tokens that are passed over get rows of rank 0.
.macro  operator token, rank, routine
        .repeat token-T_ADD-(*-OPERATORS)/3
        .byte RANK_NONE
        .addr SYNTAX_ERROR
        .endrepeat
        .byte rank
        .addr routine
.endmacro

; An OP_ routine gives VALUE = LEFT op VALUE, or op VALUE for a prefix.
OPERATORS:
        operator T_ADD,             RANK_SUM,     OP_ADD
        operator T_SUBTRACT,        RANK_SUM,     OP_SUBTRACT
        operator T_MULTIPLY,        RANK_PRODUCT, OP_MULTIPLY
        operator T_DIVIDE,          RANK_PRODUCT, OP_DIVIDE
        operator T_EQUAL,           RANK_COMPARE, OP_EQUAL
        operator T_UNEQUAL,         RANK_COMPARE, OP_UNEQUAL
        operator T_AT_LEAST,        RANK_COMPARE, OP_AT_LEAST
        operator T_GREATER,         RANK_COMPARE, OP_GREATER
        operator T_AT_MOST,         RANK_COMPARE, OP_AT_MOST
        operator T_DIFFERENT,       RANK_COMPARE, OP_UNEQUAL
        operator T_LESS,            RANK_COMPARE, OP_LESS
        operator T_AND,             RANK_AND,     OP_AND
        operator T_OR,              RANK_OR,      OP_OR
        operator T_MOD,             RANK_PRODUCT, OP_MOD
        operator T_POWER,           RANK_POWER,   OP_POWER
        operator T_SUBSTRING_COMMA, RANK_NONE,    CLOSE_LAST_PLACE
        operator T_SUBSTRING_OPEN,  RANK_NONE,    CLOSE_FIRST_PLACE
        operator T_ELEMENT_OPEN,    RANK_NONE,    CLOSE_ELEMENT
        operator T_PEEK,            RANK_PREFIX,  OP_PEEK
        operator T_RND,             RANK_PREFIX,  OP_RND
        operator T_SGN,             RANK_PREFIX,  OP_SGN
        operator T_ABS,             RANK_PREFIX,  OP_ABS
        operator T_PDL,             RANK_PREFIX,  OP_PDL
        operator T_PLUS,            RANK_PREFIX,  IORTS
        operator T_MINUS,           RANK_PREFIX,  OP_NEGATE
        operator T_NOT,             RANK_PREFIX,  OP_NOT
        operator T_OPEN,            RANK_NONE,    CLOSE_BRACKET
        operator T_SAME_STRING,     RANK_STRING,  OP_SAME_STRING
        operator T_OTHER_STRING,    RANK_STRING,  OP_OTHER_STRING
        operator T_LEN,             RANK_NONE,    CLOSE_LEN
        operator T_ASC,             RANK_NONE,    CLOSE_ASC
        operator T_SCRN,            RANK_NONE,    CLOSE_COLUMN
        operator T_SCRN_COMMA,      RANK_NONE,    CLOSE_SCRN
        operator T_FUNCTION_OPEN,   RANK_NONE,    CLOSE_BRACKET
