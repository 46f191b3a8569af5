; The hi-res statements and entry points. BASIC's text is read here,
; with bank 0 on show; the drawing itself is done in bank 1, which
; bank.s leads to.

.include "interpreter.inc"
.include "graphics.inc"

.export STMT_HGR := HGR, STMT_HGR2 := HGR2
.export STMT_HCOLOR, STMT_HPLOT, PLOT_DOT
.export STMT_ROT, STMT_SCALE, STMT_DRAW, STMT_XDRAW

COLOURS = 8

.segment "GR_HGR"

; HGR2 shows page 2, all graphics. HGR shows page 1, over four rows of
; text. Both clear the page and draw on it from then on.
; Clobbers A and Y.
        pin HGR2, $F3D8
        lda #>HIRESPAGE2
        sta MIXCLR
        sta HISCR
        bne SHOW_HIRES      ; always
        pin HGR, $F3E2
        lda #>HIRESPAGE1

; HGR_ON: HGR, but the page to clear and draw on is in A. Fixed because
; CALL -3100 shows page 1 without clearing it: A is then a ROM's page.
        pin HGR_ON, $F3E4
        sta MIXSET
        sta LOWSCR
SHOW_HIRES:
        sta HIRES
        sta TXTCLR
        sta HPAG

; HCLR fills page HPAG with black, and BKGND with the colour of the
; last dot plotted. Gives: Y = 0. Clobbers A and SHAPE.
        pin HCLR, $F3F2
        lda #0

; CLEAR_TO_A: the same with the dots in A. Fixed because programs clear
; to a colour with it.
        pin CLEAR_TO_A, $F3F4
        sta HCOLOR1
        pin BKGND, $F3F6
        jmp TO_FILL_PAGE

.segment "GR_HPOSN"

; HPOSN: moves the hi-res cursor, and plots nothing.
; Takes: Y (high) and X (low) = x, A = y.
; Gives: GBASL, HMASK, HCOLOR1; Y = HNDX. Clobbers A and X.
        pin HPOSN, $F411
        sta HIRES_Y
        stx HIRES_X
        sty HIRES_X+1

; HPOSN_ONLY: the same, but the point is not noted for HLIN. Fixed
; because programs find a row's address with it.
        pin HPOSN_ONLY, $F417
        jmp TO_PLACE_CURSOR

.segment "GR_HPLOT"

; HPLOT: HPOSN, then plots a dot there in HCOLOR. Its first six bytes
; are beside NORM1, in the four-byte floating point package.
        .assert * = HPLOT+6, lderror, "HPLOT is not in one piece"
HPLOT_REST:
        jsr HPOSN
        jmp PLOT_DOT

.segment "B_PLOT_DOT"

; PLOT_DOT: gives the dot at the cursor, and its byte's bit 7, the
; colour in HCOLOR1. Takes: Y = HNDX. Clobbers A.
PLOT_DOT:
        lda (GBASL),y
        eor HCOLOR1         ; the bits that differ,
        and HMASK           ; at this dot only,
        eor (GBASL),y       ; are flipped
        sta (GBASL),y
        rts

.segment "GR_MOVE_DOWN"

; MOVE_DOWN: moves the cursor down a row, and from the last to the
; first. Fixed, with the byte after it, because programs that draw for
; themselves call both. Keeps X and Y.
        pin MOVE_DOWN, $F504
        nop
        pin MOVE_DOWN1, $F505
        jmp TO_STEP_DOWN

.segment "GR_HLIN_BY"

; HLIN_BY: draws a line from the cursor, by a distance. Fixed because
; programs call it. It does so by calling the last point 0,0.
; Takes: X (high) and A (low) = how far right, Y = how far down.
        pin HLIN_BY, $F530
        jmp TO_DRAW_FROM_ZERO

.segment "GR_HLIN_ENTRY"

; HLIN: draws a line from the last point.
; Takes: X (high) and A (low) = x, Y = y. Clobbers A, X and Y.
        pin HLIN, $F53A
        jmp TO_DRAW_LINE

.segment "GR_HFIND"

; HFIND: works out where a shape has left the cursor.
; Gives: HIRES_X and HIRES_Y. Clobbers A and X.
        pin HFIND, $F5CB
        jmp TO_FIND_CURSOR

.segment "GR_DRAW"

; DRAW draws the shape at Y (high) and X (low), from the cursor, in
; HCOLOR and at SCALE. DRAW1 takes the shape's address in SHAPE.
; Takes: A = rotation. Gives: COLLISIONS; carry set if the last vector
; plots, which a game's SBC counts on. Clobbers A, X and Y.
        pin DRAW, $F601
        stx SHAPE
        sty SHAPE+1
        pin DRAW1, $F605
        clc
        jmp TO_DRAW_SHAPE

.segment "GR_XDRAW"

; XDRAW and XDRAW1: as DRAW and DRAW1, but each dot is flipped. Drawing
; the shape again takes it away.
        pin XDRAW, $F65D
        stx SHAPE
        sty SHAPE+1
        pin XDRAW1, $F661
        sec
        jmp TO_DRAW_SHAPE

.segment "GR_HFNS"

; HFNS: reads "x,y" for a point on the hi-res screen.
; Gives: Y (high) and X (low) = x, A = y, as HPOSN takes them;
; LINNUM = x. Clobbers FAC and ARG.
        pin HFNS, $F6B9
        jmp READ_POINT

.segment "B_READ_POINT"

; The work of HFNS.
READ_POINT:
        jsr FRMNUM
        jsr GETADR          ; A (high) and Y (low)
        pha
        cpy #<HIRES_WIDTH
        sbc #>HIRES_WIDTH
        bcs OFF_SCREEN
        tya
        pha
        jsr COMBYTE
        cpx #HIRES_HEIGHT
        bcs OFF_SCREEN
        pla                 ; x again: working out
        sta LINNUM          ; y may have used LINNUM
        pla
        sta LINNUM+1
        tay
        txa
        ldx LINNUM
        rts
OFF_SCREEN:
        jmp IQERR

.segment "GR_SETHCOL"

NO_SUCH_COLOUR:
        jmp IQERR

; SETHCOL: sets HCOLOR to colour X, 0-7. It shows from the next HPOSN.
; Clobbers A.
        pin SETHCOL, $F6EC
        cpx #COLOURS
        bcs NO_SUCH_COLOUR

; HCOLOR_X: the same, with no check. Fixed, like the table, because
; programs use it.
        pin HCOLOR_X, $F6F0
        lda COLOUR_DOTS,x
        sta HCOLOR
        rts

; Bit 0 is the leftmost dot, so these read backwards.
        pin COLOUR_DOTS, $F6F6
        .byte %00000000     ; black
        .byte %00101010     ; green
        .byte %01010101     ; violet
        .byte %01111111     ; white
        .byte %10000000     ; black
        .byte %10101010     ; orange
        .byte %11010101     ; blue
        .byte %11111111     ; white

.segment "GR_STATEMENTS"

; HCOLOR= n
STMT_HCOLOR:
        jsr GETBYT
        jmp SETHCOL

; HPLOT [x,y] [TO x,y]...
STMT_HPLOT:
        cmp #TOK_TO
        beq @line           ; from the last point
        jsr HFNS
        jsr HPLOT
@more:  jsr CHRGOT
        cmp #TOK_TO
        beq @line
        rts
@line:  jsr CHRGET
        jsr HFNS
        tay                 ; HLIN takes the point
        lda LINNUM          ; in other registers
        ldx LINNUM+1
        jsr HLIN
        jmp @more

; ROT= n
STMT_ROT:
        jsr GETBYT
        stx ROT
        rts

; SCALE= n
STMT_SCALE:
        jsr GETBYT
        stx SCALE
        rts

; DRAW n [AT x,y]
STMT_DRAW:
        jsr GET_SHAPE
        jmp DRAW1

; XDRAW n [AT x,y]
STMT_XDRAW:
        jsr GET_SHAPE
        jmp XDRAW1

; GET_SHAPE: reads "n [AT x,y]", and moves the cursor if AT is there.
; Gives: SHAPE = the address of shape n, A = ROT. Clobbers X and Y.
GET_SHAPE:
        jsr GETBYT
        jmp SHAPE_X

.segment "GR_SHAPE_X"

; SHAPE_X: the same for shape X. Fixed because programs find their
; shapes with it.
        pin SHAPE_X, $F730
        jmp CHOOSE_SHAPE

.segment "B_CHOOSE_SHAPE"

; The work of SHAPE_X.
CHOOSE_SHAPE:
        jsr FIND_SHAPE
        jsr CHRGOT
        cmp #TOK_AT
        bne @done
        jsr CHRGET
        jsr HFNS
        jsr HPOSN
@done:  lda ROT
        rts

.segment "NUM_SHIFT_COLOUR"

; SHIFT_COLOUR, at $F47E, jumps here; rom/float/entries.s says why.
; It is fixed because programs that draw for themselves call it.
TO_OTHER_PARITY:
        .assert * = $EAF5, lderror, "SHIFT_COLOUR cannot reach this"
        jmp OTHER_PARITY_OF_A
