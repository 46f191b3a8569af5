; Lo-res graphics: 40 by 48 coloured blocks, kept in the text page.
; Each byte holds two blocks: an even row in its low four bits and the
; odd row beneath it in its high four.

.include "hardware.inc"
.include "monitor.inc"
.include "pin.inc"

MIXED_ROWS = 2*MIXED_TOP

.segment "MON_PLOT"

; PLOT: colours one block.
; Takes: A = row, Y = column, COLOR.
; Gives: GBASL and MASK set for that row; carry clear. Clobbers A.
        pin PLOT, $F800
        lsr a               ; text row; carry = odd
        php
        jsr GBASCALC
        plp

; PLOT_HALF: colours the upper block at (GBASL),Y, or the lower if the
; carry is set. Fixed because demos find the row once, and call here.
        pin PLOT_HALF, $F806
        lda #%01111111
        adc #0              ; a carry flips every bit
        eor #%01110000      ; $0F or $F0
        sta MASK

; PLOT1: colours another block in the row of the last PLOT.
; Takes: Y = column. Clobbers A.
        pin PLOT1, $F80E
        lda COLOR
        eor (GBASL),y       ; the bits that differ,
        and MASK            ; in this block only,
        eor (GBASL),y       ; are flipped
        sta (GBASL),y
        rts

.segment "MON_HLINE"

; HLINE: draws a row of blocks from left to right.
; Takes: A = row, Y = left column, H2 = right column.
; Gives: Y = the last column drawn; carry set. Clobbers A.
        pin HLINE, $F819
        jsr PLOT            ; finds the row, once
        dey
@next:  iny
        jsr PLOT1
        cpy H2
        bcc @next
        rts

.segment "MON_VLINE"

; VLINE: draws a column of blocks from top to bottom.
; Takes: A = top row, V2 = bottom row, Y = column.
; Gives: A = the last row drawn; carry set.
        pin VLINE, $F828
        jmp DRAW_COLUMN

.segment "MON_DRAW_COLUMN"

; The work of VLINE, which has no room for it before CLRSCR.
DRAW_COLUMN:
        sec                 ; start one row early
        sbc #1
        clc
@next:  adc #1
        pha
        jsr PLOT
        pla
        cmp V2
        bcc @next
        rts

.segment "MON_CLRSCR"

; CLRSCR blacks out all 48 rows, CLRTOP the 40 above the text window,
; and CLRSC2 rows 0 to Y.
; Gives: COLOR = 0, V2 = the last row, Y = $FF. Clobbers A.
        pin CLRSCR, $F832
        ldy #LORES_ROWS-1
        bne CLRSC2          ; always
        pin CLRTOP, $F836
        ldy #MIXED_ROWS-1
        pin CLRSC2, $F838
        sty V2
        lda #0              ; black, and the top row
        sta COLOR
        jmp FILL_ROWS

.segment "MON_FILL_ROWS"

; FILL_ROWS: colours rows A to V2. Going through PLOT for each block is
; slow, and as slow as programs expect. Gives: Y = $FF. Clobbers A.
FILL_ROWS:
        ldy #TEXT_COLUMNS-1
@block: pha
        jsr PLOT
        pla
        dey
        bpl @block
        cmp V2
        bcs @done
        adc #1
        bcc FILL_ROWS       ; always
@done:  rts

.segment "MON_GBASCALC"

; GBASCALC: finds a pair of lo-res rows. BASCALC explains the sum.
; Takes: A = text row, 0-23.
; Gives: GBASL = its address, A = the low byte; carry clear.
        pin GBASCALC, $F847
        pha
        and #%00000111      ; the row within its third
        ora #TEXTPAGE1/128
        sta GBASH           ; address/128, for now
        pla
        and #%00011000      ; 8 * third
        sta GBASL
        asl a
        asl a
        ora GBASL           ; 40 * third
        asl a               ; make room for the
        lsr GBASH           ; odd 128
        ror a
        sta GBASL
        rts

.segment "MON_SETCOL"

; NXTCOL: moves on three colours. Gives: A = COLOR.
        pin NXTCOL, $F85F
        clc
        lda #3
        adc COLOR

; SETCOL: sets the colour for PLOT.
; Takes: A = colour, 0-15. Gives: A = COLOR = 17 times that.
        pin SETCOL, $F864
        and #$0F
        sta COLOR
        asl a               ; 16 times
        asl a
        asl a
        asl a
        adc COLOR           ; and once more
        sta COLOR
        rts

.segment "MON_SCRN"

; SCRN: reads a block.
; Takes: A = row, Y = column. Gives: A = its colour.
        pin SCRN, $F871
        lsr a               ; text row; carry = odd

; SCRN_HALF: the same for text row A, and its lower block if the carry
; is set. Fixed because a program calls it.
        pin SCRN_HALF, $F872
        php
        jsr GBASCALC
        plp
        lda (GBASL),y

; SCRN2: gives A's high four bits if the carry is set, else its low.
        pin SCRN2, $F879
        bcc LOW_HALF

; HIGH_HALF: gives A's high four bits. Fixed because programs use it to
; divide by 16.
        pin HIGH_HALF, $F87B
        lsr a
        lsr a
        lsr a
        lsr a
LOW_HALF:
        and #$0F
        rts
