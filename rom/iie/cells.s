; The text page, 40 or 80 columns wide. In 80, the even columns are in
; aux memory and the odd ones in main, at the same addresses. With
; 80STORE on, HISCR and LOWSCR choose between the two.
; Columns count from the window's left edge, in the row at BASL.

.include "hardware.inc"
.include "monitor.inc"
.include "iie.inc"

.export POINT_TO_ROW, POINT_TO_CURSOR, READ_CELL, WRITE_CELL
.export PICK_CHARACTER, PLACE_CHARACTER, CLEAR_FROM, CLEAR_WHOLE_ROW
.export SCROLL_UP, SCROLL_DOWN, FIRMWARE_IS_ON

MOUSETEXT = $40             ; its 32 screen codes start here

.segment "B2_CELLS"

; POINT_TO_ROW points BASL at the window's left edge in row X, and
; POINT_TO_CURSOR in row CV. Gives: X = the row. Clobbers A.
POINT_TO_CURSOR:
        ldx CV
POINT_TO_ROW:
        lda WNDLFT
        bit RD80VID
        bpl @bytes
        lsr a               ; two columns to an address
@bytes: clc
        adc ROW_STARTS,x
        sta BASL
        txa                 ; each page has two rows
        and #%110           ; of every eight
        lsr a
        ora #>TEXTPAGE1
        sta BASH
        rts

ROW_STARTS:
.repeat TEXT_ROWS, row
        .byte (row .mod 2)*128 + (row/8)*TEXT_COLUMNS
.endrepeat

; FIND_CELL: makes (BASL),Y the cell in column Y. In 80 columns that
; may hide main memory's screen holes until LEAVE_CELLS. Clobbers A.
FIND_CELL:
        bit RD80VID
        bpl @done
        sta SET80STORE
        lda WNDLFT          ; an odd edge moves each
        lsr a               ; column on by one
        tya
        adc #0
        lsr a
        tay
        bit LOWSCR
        bcs @done
        bit HISCR
@done:  rts

; READ_CELL gives A = the screen code in column Y, and WRITE_CELL
; stores it there. Both keep X and Y, and clobber BAS2L.
READ_CELL:
        sty BAS2L
        jsr FIND_CELL
        lda (BASL),y
        jmp CELL_DONE
WRITE_CELL:
        sty BAS2L
        pha
        jsr FIND_CELL
        pla
        sta (BASL),y
CELL_DONE:
        ldy BAS2L
LEAVE_CELLS:
        bit RD80VID
        bpl @done
        bit LOWSCR
@done:  rts

; A character here is ASCII, with bit 7 clear for inverse. That is its
; screen code too, but for inverse capitals: MouseText has their place,
; and they lie $40 lower.
; PICK_CHARACTER: gives A = the character at the cursor. Clobbers Y.
PICK_CHARACTER:
        ldy OURCH
        jsr READ_CELL
        cmp #' '
        bcs @done
        adc #MOUSETEXT
@done:  rts

; PLACE_CHARACTER: shows the character in A at the cursor.
; Clobbers A, X and Y.
PLACE_CHARACTER:
        tax
        and #%11100000
        cmp #MOUSETEXT
        bne @as_it_is
        lda SCREEN_MODE
        and #MODE_NO_MOUSETEXT
        beq @as_it_is
        txa
        eor #MOUSETEXT
        tax
@as_it_is:
        txa
        ldy OURCH
        jmp WRITE_CELL

; FIND_STRIPE: finds the cells from column Y to the right edge that lie
; side by side in memory: all of them, or in 80 columns every other.
; Gives: (BASL),Y = the first; X = how many, with Z set for none.
FIND_STRIPE:
        tya
        eor #$FF
        sec
        adc WNDWDTH         ; the width less Y
        bcs @inside
        lda #0
@inside:
        bit RD80VID
        bpl @count
        lsr a
        adc #0              ; half, rounded up
@count: tax
        jsr FIND_CELL
        txa
        rts

; CLEAR_FROM clears from column Y to the right edge, and
; CLEAR_WHOLE_ROW from the left. Clobbers A, X, Y and BAS2L.
CLEAR_WHOLE_ROW:
        ldy #0
CLEAR_FROM:
        ldx #BLANK
        jsr FIRMWARE_IS_ON  ; only then does inverse
        bpl @chosen         ; apply to clearing
        bit INVFLG
        bmi @chosen
        ldx #BLANK&SEVEN_BITS
@chosen:
        stx BAS2L
        bit RD80VID
        bpl @stripe
        tya
        pha
        iny
        jsr @stripe
        pla
        tay
@stripe:
        jsr FIND_STRIPE
        beq @done
        lda BAS2L
@next:  sta (BASL),y
        iny
        dex
        bne @next
@done:  jmp LEAVE_CELLS

; SCROLL_UP and SCROLL_DOWN move the window's text by a row, and clear
; the one that it leaves. The cursor stays. Clobber A, X, Y and BAS2L.
SCROLL_UP:
        ldx WNDTOP
        jsr POINT_TO_ROW
@next:  inx
        cpx WNDBTM
        bcs SCROLL_DONE
        jsr PULL_ROW
        jmp @next

SCROLL_DOWN:
        ldx WNDBTM
        dex
        jsr POINT_TO_ROW
@next:  dex
        bmi SCROLL_DONE
        cpx WNDTOP
        bcc SCROLL_DONE
        jsr PULL_ROW
        jmp @next

SCROLL_DONE:
        jsr CLEAR_WHOLE_ROW
        jmp POINT_TO_CURSOR

; PULL_ROW: copies row X to the row at BASL.
; Gives: BASL = row X. Keeps X.
PULL_ROW:
        lda BASL
        sta BAS2L
        lda BASH
        sta BAS2H
        jsr POINT_TO_ROW
        txa
        pha
        bit RD80VID
        bpl @rest
        ldy #1
        jsr @stripe
@rest:  ldy #0
        jsr @stripe
        pla
        tax
        jmp LEAVE_CELLS
@stripe:
        jsr FIND_STRIPE
        beq @done
@next:  lda (BASL),y
        sta (BAS2L),y
        iny
        dex
        bne @next
@done:  rts

; FIRMWARE_IS_ON: sets N if so. There are three signs, of which two
; must hold: programs overwrite SCREEN_MODE when they fill the page,
; and turn on one switch or the other for graphics or MouseText.
; Clobbers A.
FIRMWARE_IS_ON:
        lda RD80VID
        bit SCREEN_MODE     ; V = MODE_OFF
        bvs @both
        ora RDALTCHAR
        rts
@both:  and RDALTCHAR
        rts
