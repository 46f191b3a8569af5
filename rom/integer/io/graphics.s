; Lo-res graphics. The Monitor draws; BASIC checks the numbers.

.include "integer.inc"

.export STMT_COLOR, STMT_PLOT, STMT_HLIN, STMT_VLIN
.export CLOSE_COLUMN, CLOSE_SCRN

FIRST_BLOCK = TARGET
LAST_BLOCK = TARGET+1

.segment "I_GRAPHICS"

; COLOR= colour
STMT_COLOR:
        jsr EVALUATE_BYTE
        jmp SETCOL

; PLOT column , row
STMT_PLOT:
        jsr evaluate_pair
        ldy FIRST_BLOCK
        cmp #LORES_ROWS
        bcs off_screen
        cpy #TEXT_COLUMNS
        bcs off_screen
        jmp PLOT

; HLIN left , right AT row
; Like Apple's, these two let the ends of a line be off the screen.
STMT_HLIN:
        jsr evaluate_line
        cmp #LORES_ROWS
        bcs off_screen
        ldy LAST_BLOCK
        sty H2
        ldy FIRST_BLOCK
        jmp HLINE

; VLIN top , bottom AT column
STMT_VLIN:
        jsr evaluate_line
        cmp #TEXT_COLUMNS
        bcs off_screen
        tay
        lda LAST_BLOCK
        sta V2
        lda FIRST_BLOCK
        jmp VLINE

; evaluate_pair: gives FIRST_BLOCK, and A = LAST_BLOCK.
evaluate_pair:
        jsr EVALUATE_BYTE
        sta FIRST_BLOCK
        jsr EVALUATE_NEXT_BYTE
        sta LAST_BLOCK
        rts

; evaluate_line: gives the two ends, and A = what follows AT.
evaluate_line:
        jsr evaluate_pair
        cmp FIRST_BLOCK
        bcc off_screen
        jmp EVALUATE_NEXT_BYTE

off_screen:
        jmp RANGE_ERROR

.segment "I_SCRN"

; The end of the column in  SCRN( column , row )
CLOSE_COLUMN:
        jsr VALUE_AS_BYTE
        jsr TAKE_TOKEN      ; the comma
        jmp START_WAITING

; The end of the row.
CLOSE_SCRN:
        jsr VALUE_AS_BYTE
        ldy LEFT
        jsr SCRN
        jsr SET_VALUE
        jmp CLOSE_BRACKET
