; The text screen: the cursor, the window, clearing and scrolling.
; The cursor is at column CH of row CV, and BASL holds the address of
; that row's left edge. Every routine here keeps X.

.include "hardware.inc"
.include "monitor.inc"
.include "pin.inc"
.ifdef IIE
.include "iie.inc"
.endif

.export SHOW_OR_HOLD

.segment "MON_INIT"

; INIT: shows text page 1 with a full window, and clears STATUS so
; that G starts a program in binary mode. Clobbers A.
        pin INIT, $FB2F
        lda #0
        sta STATUS
        bit LORES

; TEXT_PAGE1: SETTXT, on page 1. Fixed because games leave their
; graphics through it.
        pin TEXT_PAGE1, $FB36
        bit LOWSCR

; SETTXT: shows text, with a full window. Clobbers A.
        pin SETTXT, $FB39
        bit TXTSET

; FULL_WINDOW: SETWND from row 0. Fixed because programs reset the
; window here without leaving graphics.
        pin FULL_WINDOW, $FB3C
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
        lda #0
        sta WNDLFT

; SETWND_SIZE: the same, but the top and left edges stay. Fixed because
; a program calls it.
        pin SETWND_SIZE, $FB51
.ifdef IIE
        jsr SHOW_BANK2
        jsr SIZE_WINDOW
        .res 2, OP_NOP
.else
        lda #TEXT_ROWS
        sta WNDBTM
        lda #TEXT_COLUMNS
        sta WNDWDTH
.endif
        lda #TEXT_ROWS-1

; TABV: moves the cursor to row A. Clobbers A.
        pin TABV, $FB5B
        sta CV
        jmp VTABZ

.segment "MON_VIDWAIT"

; VIDWAIT: VIDOUT, but a ctrl-S holds the output at the end of a line
; until another key is pressed. Takes: A = character. Clobbers A, Y.
        pin VIDWAIT, $FB78
        jmp SHOW_OR_HOLD

.segment "MON_SHOW_OR_HOLD"

; The work of VIDWAIT, where Merlin's copy of the Monitor has it.
SHOW_OR_HOLD:
        cmp #CTRL_M
        bne @show
        ldy #CTRL_S
        cpy KBD
        bne @show
        sty KBDSTRB
@held:  ldy KBD
        bpl @held
        cpy #CTRL_C         ; left for BASIC to see
        beq @show
        sty KBDSTRB
@show:  jmp VIDOUT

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

; VIDOUT: shows the character in A, or obeys it if it is a control
; character, $80-$9F. Clobbers A and Y.
        pin VIDOUT, $FBFD
        eor #HIGH           ; the controls become
        cmp #' '            ; the lowest codes
        eor #HIGH
        bcs STORADV
        cmp #CTRL_H
        bcc MAYBE_BELL
        cmp #CTRL_M+1
        bcs CURSOR_DONE
        jmp OBEY_CONTROL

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

; UP_ANYWAY: UP, whatever the window. Fixed because programs call it.
        pin UP_ANYWAY, $FC20
        dec CV

; VTAB points BASL at the window's left edge in row CV; VTABZ does so
; for row A. Gives: A = the low byte.
        pin VTAB, $FC22
        lda CV
        pin VTABZ, $FC24
        jsr BASCALC         ; clears the carry
.ifdef IIE
        jmp ADD_LEFT_EDGE
        .res 2              ; unused
.else
        adc WNDLFT
        sta BASL
        rts
.endif

; The rest of BS. CH is -1, so adding the width gives the last column.
WRAP_LEFT:
        clc
        lda WNDWDTH
        adc CH
        sta CH
        bcs UP              ; always

; ROW_BELOW: adds one to the row in A.
; Gives: carry set if that is beneath the window.
ROW_BELOW:
        clc
        adc #1
        cmp WNDBTM
        rts
        .res 4              ; unused

; The rest of VIDOUT.
MAYBE_BELL:
        jmp BELL1

; CLREOP: clears from the cursor to the end of the window.
; Gives: Y = 0. Clobbers A.
        pin CLREOP, $FC42
        jsr VTAB
        jsr CLREOL
        lda CV
@below: jsr ROW_BELOW
        bcs BACK_TO_CURSOR
        pha
        jsr CLEAR_ROW
        pla
        bcs @below          ; always
        .res 2              ; unused

; HOME: clears the window and puts the cursor at its top left.
; Gives: Y = 0. Clobbers A.
        pin HOME, $FC58
.ifdef IIE
        jsr SHOW_BANK2
        jsr TO_TOP_LEFT
        jmp CLREOP
        .res 1              ; unused
.else
        lda WNDTOP
        sta CV
        lda #0
        sta CH
        beq CLREOP          ; always
.endif

; CR moves the cursor to the start of the next row, and LF straight
; down. At the bottom, the text moves up instead.
; Clobbers A, and Y if it scrolls.
        pin CR, $FC62
        lda #0
        sta CH
        pin LF, $FC66
        lda CV
        jsr ROW_BELOW
        bcs SCROLL
        jmp TABV

; SCROLL: moves the window's text up a row and clears the last one.
; The cursor stays. Clobbers A, Y and BAS2L.
        pin SCROLL, $FC70
.ifdef IIE
        jsr SHOW_BANK2
        jmp SCROLL_EITHER_WIDTH
.else
        txa
        pha
        ldx WNDTOP
        txa
        jsr VTABZ
@next:  inx                 ; X = the row to pull up
        cpx WNDBTM
        bcc @pull
        pla
        tax
        jsr CLEAR_THIS_ROW
        jmp VTAB
        .res 1              ; unused
@pull:  jsr STEP_BASL
        ldy WNDWDTH
        dey
@copy:  lda (BASL),y
        sta (BAS2L),y
        .assert * = $FC90, lderror, "Merlin stores a DEY here"
        dey
        bpl @copy
        bmi @next           ; always
.endif

.segment "MON_CLREOL"

; CLREOL clears from the cursor to the window's right edge, and CLEOLZ
; from column Y. That column is cleared even if it is outside.
; Gives: Y = the column after the last, A = a blank; carry set.
        pin CLREOL, $FC9C
.ifdef IIE
        ldy #FROM_CURSOR
.else
        ldy CH
.endif
        pin CLEOLZ, $FC9E
.ifdef IIE
        jmp CLEAR_EITHER_WIDTH
.else
        jmp BLANK_BACK
.endif

; CLEAR_ROW clears row A of the window, and CLEAR_THIS_ROW the row at
; BASL. Gives: as CLEOLZ.
CLEAR_ROW:
        jsr VTABZ
CLEAR_THIS_ROW:
        ldy #0
        beq CLEOLZ          ; always

.ifdef IIE
.segment "B2_MONITOR"
.export BLANK_BACK
.else
.segment "MON_BLANK_BACK"
.endif

; The work of CLEOLZ: from the right edge back to column Y, which waits
; in CH meanwhile.
BLANK_BACK:
        lda CH
        pha
        sty CH
        iny
        cpy WNDWDTH
        bcs @edge           ; at the edge, or past it
        ldy WNDWDTH
@edge:  tya
        pha
        lda #BLANK
@next:  dey
        sta (BASL),y
        cpy CH
        bne @next
        pla
        tay
        pla
        sta CH
        lda #BLANK
        rts

.ifndef IIE
.segment "MON_STEP_BASL"

; STEP_BASL: moves BASL from the row above X down to row X, and leaves
; the old address in BAS2L. Within a third of the screen, that is just
; 128 bytes on. Clobbers A.
STEP_BASL:
        lda BASH
        sta BAS2H
        lda BASL
        sta BAS2L
        eor #128
        sta BASL
        txa
        lsr a
        bcs @done           ; an odd row: the same page
        inc BASH
        and #%11
        bne @done
        txa                 ; a new third
        jmp VTABZ
@done:  rts
.endif

.segment "MON_OBEY_CONTROL"

; OBEY_CONTROL: moves the cursor for a character from ctrl-H to ctrl-M.
; It pushes the routine's address, less one, for RTS to "return" to.
OBEY_CONTROL:
        tay
        lda #>BS            ; all are in this page
        pha
        lda CURSOR_MOVES-CTRL_H,y
        pha
        sec                 ; as other controls leave it
        rts

.segment "MON_CURSOR_MOVES"

CURSOR_MOVES:
        .lobytes BS-1               ; H, backspace
        .lobytes CURSOR_DONE-1      ; I
        .lobytes LF-1               ; J, line feed
        .lobytes CURSOR_DONE-1      ; K
        .lobytes CURSOR_DONE-1      ; L
        .lobytes CR-1               ; M, Return
