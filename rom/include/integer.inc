; Integer BASIC's memory. Variables grow up from LOMEM, and the program
; grows down from HIMEM:
;
;     LOMEM        PV               PP           HIMEM
;       | variables |      free      |  program   |
;
; A line is its length, its number, its tokens and T_END_OF_LINE.

.include "hardware.inc"
.include "monitor.inc"
.include "pin.inc"
.include "integer_tokens.inc"

LINE_NUMBER = 1             ; offsets in a line
LINE_TOKENS = 3

DATA_GAP = 3                ; from a variable's name to its data
DSP_ON  = 1                 ; or 0: the first byte of that gap
STRING_END = $1E            ; stored after a string's characters

; Programs and DOS 3.3 use these by address, so they are Apple's.
LOMEM   = $4A
HIMEM   = $4C
TRACING = $A0               ; bit 7: TRACE is on
PP      = $CA               ; the program's first line
PV      = $CC               ; just past the last variable
VALUE   = $CE               ; a number, or the address of a string
RUNNING = $D9               ; bit 7: in a program, not a typed command
PR      = $DC               ; the line that is running
PX      = $E0               ; the next token to run
AUTO_STEP = $F4
AUTO_LINE = $F6             ; the next number that AUTO offers
AUTO_ON = $F8               ; bit 7
FOR_DEPTH = $FB             ; how many loops are open
GOSUB_DEPTH = $FC           ; how many GOSUBs have not returned

; So are the two stacks. Each field is a column of 16 low bytes, with a
; column of high bytes after it. The oldest entry is the first.
MOST_DEPTH = 16
HIGH_BYTES = MOST_DEPTH
GOSUB_PX = $0100            ; the token after the GOSUB statement
GOSUB_PR = $0120            ; its line
FOR_VARIABLE = $0140        ; the address of the counter's value
FOR_STEP = $0160
FOR_PR  = $0180             ; the line of the FOR statement
FOR_PX  = $01A0             ; the token after it
FOR_LIMIT = $01C0
STACK_FLOOR = $01E0         ; the 6502's stack has only what is above

; The rest is ours. First the operators that wait in evaluate.s: a
; stack of four columns, which grows down.
MOST_WAITING = 26
WAITING_LOW = $50           ; the left operand
WAITING_HIGH = WAITING_LOW+MOST_WAITING
WAITING_SIZE = WAITING_HIGH+MOST_WAITING
WAITING_TOKEN = $A1
WAITING_TOP = $D4

VALUE_SIZE = $D0            ; the length of the string at VALUE
LEFT    = $D1               ; an operator's left operand
LEFT_SIZE = $D3
NEWLINE_DUE = $D5           ; bit 7: the statement will end its row
RESULT_SIGN = $D7           ; bit 7: a product or quotient is negative
WORK    = $E6               ; two bytes for any routine
ROUTINE = $FE               ; for an indirect JMP

VARIABLE = $E2              ; the name of the variable last found
TARGET  = $E4               ; the data that an assignment will change
TARGET_NAME = $F1           ; that variable's name
TARGET_AT = $F3             ; in a string, how many characters to keep
CON_PR  = $DA               ; where CON will go on
CON_PX  = $DE
CAN_CONTINUE = $D6          ; bit 7

PLACE   = $C0               ; a line, or a place between two
RANGE_END = $C2             ; just past the lines to list or to delete
DIGITS  = $BB               ; five, the last first
READ_AT = $C8               ; the next character of IN to be parsed
WRITE_AT = $C9              ; the last token written there

; A flag in bit 7 is set by SEC and ROR, and cleared by LSR.

; Copies two bytes. Clobbers A.
.macro  copy_word from, to
        lda from
        sta to
        lda from+1
        sta to+1
.endmacro

; Compares two unsigned words: carry set if first >= second. Clobbers A.
.macro  compare_words first, second
        lda first
        cmp second
        lda first+1
        sbc second+1
.endmacro

; Copy a word to and from entry X of the FOR or GOSUB stack. Clobber A.
.macro  to_column word, column
        lda word
        sta column,x
        lda word+1
        sta column+HIGH_BYTES,x
.endmacro

.macro  from_column column, word
        lda column,x
        sta word
        lda column+HIGH_BYTES,x
        sta word+1
.endmacro

; Stores a text with bit 7 clear in its last character only.
.macro  marked_text text
        .repeat .strlen(text)-1, letter
        .byte .strat(text, letter)|HIGH
        .endrepeat
        .byte .strat(text, .strlen(text)-1)
.endmacro
