; The tokens of a stored line are the bytes below $80. A word or a sign
; has a token for each job that it does, so the interpreter never has to
; look around: there are 17 commas. Bytes from $80 up are characters:
;
;     a name      its letters and digits
;     a number    its first digit, then its value in two bytes
;     a string    T_OPEN_QUOTE, its characters, T_CLOSE_QUOTE
;
; Where a string or a number may follow, the token for a number is one
; more than that for a string. The token for neither is one more again.

T_END_OF_LINE = $01
T_COLON = $03

; Commands, which cannot be typed into a program.
T_LOAD  = $04
T_SAVE  = $05
T_CON   = $06
T_RUN_FROM = $07
T_RUN   = $08
T_DEL   = $09
T_DEL_COMMA = $0A
T_NEW   = $0B
T_CLR   = $0C
T_AUTO  = $0D
T_AUTO_COMMA = $0E
T_MAN   = $0F
T_HIMEM = $10
T_LOMEM = $11

; Between two numbers.
T_ADD   = $12
T_SUBTRACT = $13
T_MULTIPLY = $14
T_DIVIDE = $15
T_EQUAL = $16
T_UNEQUAL = $17             ; #
T_AT_LEAST = $18
T_GREATER = $19
T_AT_MOST = $1A
T_DIFFERENT = $1B           ; <>
T_LESS  = $1C
T_AND   = $1D
T_OR    = $1E
T_MOD   = $1F
T_POWER = $20

T_DIM_STRING_OPEN = $22
T_SUBSTRING_COMMA = $23
T_THEN_LINE = $24
T_THEN  = $25
T_INPUT_COMMA = $26         ; and $27
T_OPEN_QUOTE = $28
T_CLOSE_QUOTE = $29
T_SUBSTRING_OPEN = $2A
T_ELEMENT_OPEN = $2D

; Before a number.
T_PEEK  = $2E
T_RND   = $2F
T_SGN   = $30
T_ABS   = $31
T_PDL   = $32
T_DIM_ARRAY_OPEN = $34
T_PLUS  = $35
T_MINUS = $36
T_NOT   = $37
T_OPEN  = $38

T_SAME_STRING = $39
T_OTHER_STRING = $3A
T_LEN   = $3B               ; these three include their (
T_ASC   = $3C
T_SCRN  = $3D
T_SCRN_COMMA = $3E
T_FUNCTION_OPEN = $3F
T_DOLLAR = $40
T_TAIL_OPEN = $42           ; A$(5)="..."
T_DIM_COMMA = $43           ; and $44
T_SEMICOLON = $45           ; to $47
T_PRINT_COMMA = $48         ; to $4A

; Statements, and their parts.
T_TEXT  = $4B
T_GR    = $4C
T_CALL  = $4D
T_DIM   = $4E               ; and $4F
T_TAB   = $50
T_END   = $51
T_INPUT_STRING = $52
T_INPUT_PROMPT = $53
T_INPUT_NUMBER = $54
T_FOR   = $55
T_FOR_EQUALS = $56
T_TO    = $57
T_STEP  = $58
T_NEXT  = $59
T_NEXT_COMMA = $5A
T_RETURN = $5B
T_GOSUB = $5C
T_REM   = $5D
T_LET   = $5E
T_GOTO  = $5F
T_IF    = $60
T_PRINT = $61               ; to $63
T_POKE  = $64
T_POKE_COMMA = $65
T_COLOR = $66
T_PLOT  = $67
T_PLOT_COMMA = $68
T_HLIN  = $69
T_HLIN_COMMA = $6A
T_HLIN_AT = $6B
T_VLIN  = $6C
T_VLIN_COMMA = $6D
T_VLIN_AT = $6E
T_VTAB  = $6F
T_STRING_EQUALS = $70
T_NUMBER_EQUALS = $71
T_CLOSE = $72
T_LIST_FROM = $74
T_LIST_COMMA = $75
T_LIST  = $76
T_POP   = $77
T_NODSP = $78               ; and $79
T_NOTRACE = $7A
T_DSP   = $7B               ; and $7C
T_TRACE = $7D
T_PR    = $7E
T_IN    = $7F
