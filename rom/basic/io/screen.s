; The text screen: where the next character goes, and how it looks.

.include "interpreter.inc"

FLASH_BIT = $40

        .segment "B_NORMAL"

; NORMAL, INVERSE, FLASH: set the style of what is printed next. The
; screen shows codes from $80 as normal, from $40 as flashing, and
; below that as inverse. OUTDO sets bits with ORMASK, and the Monitor
; clears them with INVFLG. Clobbers A and X.
        pin NORMAL, $F273
        ldx #INVFLG_NORMAL
        bne STEADY
        pin INVERSE, $F277
        ldx #INVFLG_INVERSE
STEADY: lda #0
SET_STYLE:
        sta ORMASK
        stx INVFLG
        rts
        pin FLASH, $F280
        ldx #INVFLG_FLASH
        lda #FLASH_BIT
        bne SET_STYLE

        .segment "B_SPEED"

; SPEED= n, from 0 to 255: OUTDO waits 256 - n after each character.
        entry STMT_SPEED
        jsr GETBYT
        jmp SPEED_X

        .segment "B_SPEED_X"

; SPEED_X: the same for the speed in X. Fixed because compiled BASIC
; calls it. Clobbers A.
        pin SPEED_X, $F265
        stx SPDBYT
        lda #0
        sec
        sbc SPDBYT
        sta SPDBYT
        rts

        .segment "B_VTAB"

; VTAB row, from 1 to 24.
        entry STMT_VTAB
        jsr GETBYT

; VTAB_X: the same for the row in X. Fixed because compiled BASIC calls
; it. Clobbers A and X.
        pin VTAB_X, $F259
        dex
        cpx #TEXT_ROWS
        bcs @off_screen
        txa
        jmp TABV
@off_screen:
        jmp IQERR

        .segment "B_HTAB"

; HTAB column, from 1. Beyond 40 it runs on into the rows below.
        entry STMT_HTAB
        jsr GETBYT

; The work of HTAB_X.
MOVE_TO_COLUMN:
        dex
.ifdef IIE
@row:   jsr LESS_A_ROW
        bcc @column
        tax
        jsr CRDO
        jmp @row
@column:
        txa
        jmp SET_CURSOR_COLUMN

        .segment "IIE_HTAB"

; Gives: A = X less 40, or less the window's width if that is more;
; C clear if X is too small for it.
LESS_A_ROW:
        lda #TEXT_COLUMNS
        cmp WNDWDTH
        txa
        bcc @wide
        sbc #TEXT_COLUMNS
        rts
@wide:  sec
        sbc WNDWDTH
        rts
.else
@row:   cpx #TEXT_COLUMNS
        bcc @column
        txa
        sbc #TEXT_COLUMNS
        tax
        jsr CRDO
        jmp @row
@column:
        stx CH
        rts
.endif

        .segment "GR_HTAB"

; HTAB_X: HTAB for the column in X. Fixed because compiled BASIC calls
; it. Clobbers A and X.
        pin HTAB_X, $F7EA
        jmp MOVE_TO_COLUMN

        .segment "B_POS"

; POS(x): the cursor's column, from 0.
        entry FN_POS
.ifdef IIE
        jsr CURSOR_COLUMN
        tay
.else
        ldy CH
.endif
        jmp SNGFLT
