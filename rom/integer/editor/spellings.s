; How each token is spelt, for reading a line and for listing one.

.include "integer.inc"

.export SPELLINGS, SPELLING_STARTS

; Stores a spelling, and notes where it starts for each token given.
.macro  word text, tokens
        tokens_start_here tokens
        marked_text text
.endmacro

.macro  tokens_start_here token, b, c, d, e, f, g
        .ifnblank token
        .ident(.sprintf("@token%d", token)) = *-SPELLINGS
        tokens_start_here b, c, d, e, f, g
        .endif
.endmacro

.segment "I_SPELLINGS"

SPELLINGS:
        word "!", {}        ; for a token with no meaning
        word ":", T_COLON
        word ";", {T_SEMICOLON, T_SEMICOLON+1, T_SEMICOLON+2}
        tokens_start_here T_DEL_COMMA, T_AUTO_COMMA, T_LIST_COMMA
        tokens_start_here T_SUBSTRING_COMMA, T_SCRN_COMMA, T_NEXT_COMMA
        tokens_start_here T_INPUT_COMMA, T_INPUT_COMMA+1
        tokens_start_here T_DIM_COMMA, T_DIM_COMMA+1
        tokens_start_here T_POKE_COMMA, T_PLOT_COMMA
        tokens_start_here T_HLIN_COMMA, T_VLIN_COMMA
        word ",", {T_PRINT_COMMA, T_PRINT_COMMA+1, T_PRINT_COMMA+2}
        tokens_start_here T_DIM_STRING_OPEN, T_DIM_ARRAY_OPEN
        tokens_start_here T_SUBSTRING_OPEN, T_TAIL_OPEN
        word "(", {T_OPEN, T_ELEMENT_OPEN, T_FUNCTION_OPEN}
        word ")", T_CLOSE
        tokens_start_here T_OPEN_QUOTE, T_CLOSE_QUOTE
        .byte '"'
        word "$", T_DOLLAR
        tokens_start_here T_NUMBER_EQUALS, T_STRING_EQUALS
        word "=", {T_EQUAL, T_SAME_STRING, T_FOR_EQUALS}
        word "#", {T_UNEQUAL, T_OTHER_STRING}
        word "+", {T_ADD, T_PLUS}
        word "-", {T_SUBTRACT, T_MINUS}
        word "*", T_MULTIPLY
        word "/", T_DIVIDE
        word "^", T_POWER
        word "<", T_LESS
        word ">", T_GREATER
        word "<=", T_AT_MOST
        word ">=", T_AT_LEAST
        word "<>", T_DIFFERENT
        word "ABS", T_ABS
        word "AND", T_AND
        word "ASC(", T_ASC
        word "AT", {T_HLIN_AT, T_VLIN_AT}
        word "AUTO", T_AUTO
        word "CALL", T_CALL
        word "CLR", T_CLR
        word "COLOR=", T_COLOR
        word "CON", T_CON
        word "DEL", T_DEL
        word "DIM", {T_DIM, T_DIM+1}
        word "DSP", {T_DSP, T_DSP+1}
        word "END", T_END
        word "FOR", T_FOR
        word "GOSUB", T_GOSUB
        word "GOTO", T_GOTO
        word "GR", T_GR
        word "HIMEM:", T_HIMEM
        word "HLIN", T_HLIN
        word "IF", T_IF
        word "IN#", T_IN
        word "INPUT", {T_INPUT_STRING, T_INPUT_PROMPT, T_INPUT_NUMBER}
        word "LEN(", T_LEN
        word "LET", T_LET
        word "LIST", {T_LIST, T_LIST_FROM}
        word "LOAD", T_LOAD
        word "LOMEM:", T_LOMEM
        word "MAN", T_MAN
        word "MOD", T_MOD
        word "NEW", T_NEW
        word "NEXT", T_NEXT
        word "NODSP", {T_NODSP, T_NODSP+1}
        word "NOT", T_NOT
        word "NOTRACE", T_NOTRACE
        word "OR", T_OR
        word "PDL", T_PDL
        word "PEEK", T_PEEK
        word "PLOT", T_PLOT
        word "POKE", T_POKE
        word "POP", T_POP
        word "PR#", T_PR
        word "PRINT", {T_PRINT, T_PRINT+1, T_PRINT+2}
        word "REM", T_REM
        word "RETURN", T_RETURN
        word "RND", T_RND
        word "RUN", {T_RUN, T_RUN_FROM}
        word "SAVE", T_SAVE
        word "SCRN(", T_SCRN
        word "SGN", T_SGN
        word "STEP", T_STEP
        word "TAB", T_TAB
        word "TEXT", T_TEXT
        word "THEN", {T_THEN, T_THEN_LINE}
        word "TO", T_TO
        word "TRACE", T_TRACE
        word "VLIN", T_VLIN
        word "VTAB", T_VTAB

; For each token, the offset of its spelling.
@starts:
        .repeat HIGH, token
        .ifdef .ident(.sprintf("@token%d", token))
        .byte .ident(.sprintf("@token%d", token))
        .else
        .byte 0
        .endif
        .endrepeat
SPELLING_STARTS := @starts  ; a label above would hide the @ names
