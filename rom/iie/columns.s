; The cursor's column, for both BASICs. In 80 columns it is in OURCH,
; unless a program has just put a new one in CH.

.include "hardware.inc"
.include "monitor.inc"
.include "iie.inc"

.export CURSOR_COLUMN, SET_CURSOR_COLUMN, COLUMN_OF_40

.segment "IIE_COLUMN"

; CURSOR_COLUMN: gives A = the column. Keeps X and Y.
CURSOR_COLUMN:
        lda CH
        bit RD80VID
        bpl @done
        cmp OLDCH
        bne @done
        lda OURCH
@done:  rts

; SET_CURSOR_COLUMN: moves the cursor to column A. Keeps A, X and Y.
SET_CURSOR_COLUMN:
        sta CH
        bit RD80VID
        bpl @done
        sta OURCH
@done:  rts

.segment "IIE_COLUMN_OF_40"

; COLUMN_OF_40: gives A = the column within the screen's last 40, or 0
; before them, so that a right margin is the same in either width.
; Keeps X and Y.
COLUMN_OF_40:
        jsr CURSOR_COLUMN
        bit RD80VID
        bpl @done
        sec
        sbc #WIDE_COLUMNS-TEXT_COLUMNS
        bcs @done
        lda #0
@done:  rts
