; The text screen: the cursor, the window, clearing and scrolling.
; The cursor is at column CH of row CV, and BASL holds the address of
; that row's left edge. Every routine here keeps X.

.include "hardware.inc"
.include "monitor.inc"
.include "pin.inc"

.segment "MON_INIT"

; INIT: shows text page 1 with a full window, and clears STATUS so
; that G starts a program in binary mode. Clobbers A.
        pin INIT, $FB2F
        bit LOWSCR
        bit LORES
        lda #0
        sta STATUS

; SETTXT: shows text, with a full window. Clobbers A.
        pin SETTXT, $FB39
        bit TXTSET
        lda #0
        beq SETWND          ; always

; SETGR: shows cleared graphics over four rows of text.
; Clobbers A and Y.
        pin SETGR, $FB40
        bit MIXSET
        bit TXTCLR
        jsr CLRTOP
        lda #MIXED_TOP

; SETWND: opens the window from row A down, at full width, and moves
; the cursor to its last row. Clobbers A.
        pin SETWND, $FB4B
        sta WNDTOP
        lda #TEXT_ROWS
        sta WNDBTM
        lda #TEXT_COLUMNS
        sta WNDWDTH
        lda #0
        sta WNDLFT
        lda #TEXT_ROWS-1

; TABV: moves the cursor to row A. Clobbers A.
        pin TABV, $FB5B
        sta CV
        jmp VTABZ

.segment "MON_VIDWAIT"

; VIDWAIT: VIDOUT, but a ctrl-S holds the output at the end of a line
; until another key is pressed. Takes: A = character. Clobbers A, Y.
        pin VIDWAIT, $FB78
        cmp #CTRL_M
        beq @line_end
@show:  jmp VIDOUT
@line_end:
        ldy #CTRL_S
        cpy KBD
        bne @show
        sty KBDSTRB
@paused:
        ldy KBD
        bpl @paused
        cpy #CTRL_C         ; left for BASIC to see
        beq @show
        sty KBDSTRB
        bne @show           ; always

.segment "MON_BASCALC"

; BASCALC: finds a row of text. Rows do not follow each other in
; memory. The screen is three thirds of eight rows, and
;   address = $400 + 128 * (row within its third) + 40 * third.
; Takes: A = row, 0-23.
; Gives: BASL = its address, A = the low byte; carry clear.
        pin BASCALC, $FBC1
        pha
        and #%00000111      ; the row within its third
        ora #TEXTPAGE1/128
        sta BASH            ; address/128, for now
        pla
        and #%00011000      ; 8 * third
        sta BASL
        asl a
        asl a
        ora BASL            ; 40 * third
        asl a               ; make room for the
        lsr BASH            ; odd 128
        ror a
        sta BASL
        rts

.segment "MON_STORADV"

; STORADV: stores A at the cursor and moves on. Clobbers A and Y.
        pin STORADV, $FBF0
        ldy CH
        sta (BASL),y

; ADVANCE: moves the cursor right, or from the window's edge to the
; start of the next row. Clobbers A, and Y if it scrolls.
        pin ADVANCE, $FBF4
        inc CH
        lda CH
        cmp WNDWDTH
        bcs CR
        rts

; VIDOUT: shows the character in A, or obeys it if it is a Return,
; line feed, backspace or bell. Other control characters ($80-$9F) do
; nothing. Clobbers A and Y.
        pin VIDOUT, $FBFD
        tay
        bpl STORADV         ; inverse or flashing
        cmp #BLANK
        bcs STORADV
        cmp #CTRL_M
        beq CR
        cmp #CTRL_J
        beq LF
        cmp #CTRL_H
        bne MAYBE_BELL

; BS: moves the cursor left, or from the window's edge to the end of
; the row above. Clobbers A.
        pin BS, $FC10
        dec CH
        bmi WRAP_LEFT
CURSOR_DONE:
        rts

; The end of CLREOP.
BACK_TO_CURSOR:
        ldy #0
        beq VTAB            ; always
        .res 1              ; unused

; UP: moves the cursor up, unless it is in the window's top row.
; Clobbers A.
        pin UP, $FC1A
        lda WNDTOP
        cmp CV
        bcs CURSOR_DONE
        dec CV

; VTAB points BASL at the window's left edge in row CV; VTABZ does so
; for row A. Gives: A = the low byte.
        pin VTAB, $FC22
        lda CV
        pin VTABZ, $FC24
        jsr BASCALC         ; clears the carry
        adc WNDLFT
        sta BASL
        rts

; The rest of BS. CH is -1, so adding the width gives the last column.
WRAP_LEFT:
        clc
        lda WNDWDTH
        adc CH
        sta CH
        bcs UP              ; always

; The work of CLEOLZ. Its contract leaves no choice of loop: A is the
; blank, X is kept and no byte of page zero is free, so only Y can say
; where to start, and it must go up from there to WNDWDTH.
BLANK_TO_EDGE:
        lda #BLANK
@next:  sta (BASL),y
        iny
        cpy WNDWDTH
        bcc @next
        rts

; The rest of VIDOUT.
MAYBE_BELL:
        jmp BELL1

; CLREOP: clears from the cursor to the end of the window.
; Gives: Y = 0. Clobbers A.
        pin CLREOP, $FC42
        jsr VTAB
        jsr CLREOL
        lda CV
@below: clc
        adc #1
        cmp WNDBTM
        bcs BACK_TO_CURSOR
        pha
        jsr CLEAR_ROW
        pla
        bcs @below          ; always

; HOME: clears the window and puts the cursor at its top left.
; Gives: Y = 0. Clobbers A.
        pin HOME, $FC58
        lda WNDTOP
        sta CV
        lda #0
        sta CH
        beq CLREOP          ; always

; CR moves the cursor to the start of the next row, and LF straight
; down. At the bottom, the text moves up instead.
; Clobbers A, and Y if it scrolls.
        pin CR, $FC62
        lda #0
        sta CH
        pin LF, $FC66
        inc CV
        lda CV
        cmp WNDBTM
        bcc VTABZ
        dec CV              ; stay in the last row

; SCROLL: moves the window's text up a row and clears the last one.
; The cursor stays. Clobbers A, Y and BAS2L.
        pin SCROLL, $FC70
        txa
        pha
        ldx WNDTOP          ; X = the row to fill
@row:   txa
        jsr VTABZ
        sta BAS2L
        lda BASH
        sta BAS2H
        inx
        cpx WNDBTM
        bcs @last           ; nothing beneath it
        txa
        jsr VTABZ           ; BASL = the row beneath
        ldy WNDWDTH
        dey
@copy:  lda (BASL),y
        sta (BAS2L),y
        dey
        bpl @copy
        bmi @row            ; always
@last:  pla
        tax
        ldy #0
        jsr CLEOLZ
        bcs VTAB            ; always

; CLREOL clears from the cursor to the window's right edge, and CLEOLZ
; from column Y. The first column is cleared even if it is outside.
; Gives: Y = the column after the last, A = a blank; carry set.
        pin CLREOL, $FC9C
        ldy CH
        pin CLEOLZ, $FC9E
        jmp BLANK_TO_EDGE

; CLEAR_ROW: clears row A of the window. Gives: as CLEOLZ.
CLEAR_ROW:
        jsr VTABZ
        ldy #0
        beq BLANK_TO_EDGE   ; always
