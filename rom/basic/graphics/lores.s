; The lo-res statements. Each checks its numbers and calls the Monitor.

.include "basic.inc"
.include "hardware.inc"
.include "monitor.inc"
.include "pin.inc"

.export STMT_COLOR
.export STMT_PLOT, STMT_HLIN, STMT_VLIN, FN_SCRN

.segment "B_GR"

; GR: lo-res graphics, cleared, over four rows of text. Fixed, like
; TEXT, because machine code and compiled BASIC call it.
        pin STMT_GR, $F390
        bit LORES
        jmp SETGR
        .res 3              ; unused

; TEXT: page 1's text on the whole screen.
        pin STMT_TEXT, $F399
        jmp TEXT_PAGE1

.segment "GR_STATEMENTS"

; COLOR= n
STMT_COLOR:
        jsr GETBYT
        txa
        jmp SETCOL

; PLOT x,y
STMT_PLOT:
        jsr PLOTFNS         ; FIRST = x, X = y
        ldy FIRST
        jsr CHECK_COLUMN
        jmp PLOT

; HLIN x1,x2 AT y
STMT_HLIN:
        jsr GET_SPAN
        ldy H2
        jsr CHECK_COLUMN
        ldy FIRST
        jmp HLINE

; VLIN y1,y2 AT x
STMT_VLIN:
        jsr GET_SPAN
        jsr CHECK_COLUMN
        lda FIRST
        jmp VLINE

; GET_SPAN: reads "a,b AT c", all below 48.
; Gives: FIRST = the smaller of a and b, H2 = V2 = the larger,
; X = Y = c. Clobbers A.
GET_SPAN:
        jsr PLOTFNS         ; FIRST = a, X = b
        lda FIRST
        cmp H2
        bcc @in_order
        stx FIRST
        sta H2
        sta V2
@in_order:
        lda #TOK_AT
        jsr SYNCHR
        jsr GETBYT
        txa
        tay
        cpx #LORES_ROWS
        bcs OFF_SCREEN
        rts

; CHECK_COLUMN: an error unless Y is below 40. Gives: A = X.
CHECK_COLUMN:
        txa
        cpy #TEXT_COLUMNS
        bcs OFF_SCREEN
        rts
OFF_SCREEN:
        jmp IQERR

; SCRN(x,y): the colour of a block. Entered after the bracket.
FN_SCRN:
        jsr PLOTFNS
        ldy FIRST
        txa
        jsr SCRN
        tay
        jsr SNGFLT
        jmp CHKCLS
