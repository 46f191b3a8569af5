; Turning the 80-column firmware on and off, and going between 40 and
; 80 columns with the text kept. Every routine may clobber A, X and Y.

.include "hardware.inc"
.include "monitor.inc"
.include "iie.inc"

.export TURN_ON, TURN_OFF, QUIT_FIRMWARE, SHOW_80_COLUMNS
.export USE_40_COLUMNS, USE_80_COLUMNS, OPEN_WINDOW_AT

MONITOR_ROM = $F800

.segment "B2_WIDTH"

; TURN_ON: the work of BASICINT. Keeps X and Y, and CH too: it runs only
; at the first PRINT after PR#3, so an HTAB may have come before it.
TURN_ON:
        begin_slot3_call
        lda CH
        pha
        jsr RENEW_CARD_MONITOR
        lda #<BASICOUT
        sta CSWL
        lda #<BASICIN
        sta KSWL
        lda #>BASICINT
        sta CSWH
        sta KSWH
        sta MSLOT
        lda #MODE_NO_MOUSETEXT
        jsr SHOW_80_COLUMNS
        jsr OPEN_WINDOW
        jsr CLEAR_WINDOW
        jsr PUBLISH_CURSOR
        pla
        sta CH
        jmp END_SLOT3_CALL

; SHOW_80_COLUMNS: throws the switches, and sets SCREEN_MODE to A.
SHOW_80_COLUMNS:
        bit LOWSCR
        sta SET80STORE
        sta SET80VID
        sta SETALTCHAR
        sta SCREEN_MODE
        rts

; QUIT_FIRMWARE: ctrl-U. TURN_OFF does it without changing the hooks.
QUIT_FIRMWARE:
        ldx #KSWH-CSWL
@hooks: lda BUILT_IN_DEVICES,x
        sta CSWL,x
        dex
        bpl @hooks
TURN_OFF:
        jsr USE_40_COLUMNS
        sta CLRALTCHAR
        lda #MODE_AT_RESET
        sta SCREEN_MODE
        rts

; USE_40_COLUMNS: ctrl-Q. The left half of the text is kept.
USE_40_COLUMNS:
        jsr LEAVE_WINDOW
        bit RD80VID
        bpl @narrow
        jsr OPEN_WINDOW
        ldx WNDTOP
@row:   jsr POINT_TO_ROW
        ldy #TEXT_COLUMNS-1 ; from the right, so that
@cell:  jsr READ_CELL       ; none is overwritten
        sta (BASL),y        ; before it is read
        dey
        bpl @cell
        inx
        cpx #TEXT_ROWS
        bcc @row
@narrow:
        sta CLR80VID
        sta CLR80STORE
        lda #TEXT_COLUMNS-1
        cmp OURCH
        bcs FIT_WINDOW
        sta OURCH
FIT_WINDOW:
        jsr OPEN_WINDOW
        jmp POINT_TO_CURSOR

; USE_80_COLUMNS: ctrl-R. From the window's top row down, the text
; goes to the left half.
USE_80_COLUMNS:
        jsr LEAVE_WINDOW
        bit RD80VID
        bmi FIT_WINDOW
        sta SET80VID
        lda #WIDE_COLUMNS
        sta WNDWDTH
        lda WNDTOP
@row:   pha
        tax
        jsr POINT_TO_ROW
        ldy #0
@cell:  lda (BASL),y
        jsr WRITE_CELL
        iny
        cpy #TEXT_COLUMNS
        bcc @cell
        jsr CLEAR_FROM
        pla
        clc
        adc #1
        cmp #TEXT_ROWS
        bcc @row
        bcs FIT_WINDOW      ; always

; LEAVE_WINDOW: moves the window's left edge to the screen's, with the
; cursor kept where it is.
LEAVE_WINDOW:
        lda WNDLFT
        clc
        adc OURCH
        sta OURCH
        lda #0
        sta WNDLFT
        rts

; OPEN_WINDOW opens the window over all the text, which under graphics
; is four rows. OPEN_WINDOW_AT opens it from row A down.
OPEN_WINDOW:
        lda #0
        bit RDTEXT
        bmi OPEN_WINDOW_AT
        lda #MIXED_TOP
OPEN_WINDOW_AT:
        ldx #TEXT_COLUMNS
        bit RD80VID
        bpl @sized
        ldx #WIDE_COLUMNS
@sized: stx WNDWDTH
        sta WNDTOP
        ldx #TEXT_ROWS
        stx WNDBTM
        ldx #0
        stx WNDLFT
        rts

; RENEW_CARD_MONITOR: DOS 3.3 puts an older Monitor in the language
; card beside its other BASIC. If that is in use, this copies the
; ROM's over it, as only that one knows 80 columns.
RENEW_CARD_MONITOR:
        lda VERSION
        cmp #VERSION_OF_IIE
        beq @done
        bit RDLCRAM
        bpl @done
        ldx #0
        bit RDLCBNK2
        bmi @hide
        ldx #CARD_BANK1
@hide:  lda CARD_HIDE,x
        lda CARD_HIDE,x
        ldy #<MONITOR_ROM
        sty BAS2L
        lda #>MONITOR_ROM
        sta BAS2H
@byte:  lda (BAS2L),y       ; from the ROM
        sta (BAS2L),y       ; to the card
        iny
        bne @byte
        inc BAS2H
        bne @byte
        lda CARD_SHOW,x
@done:  rts
