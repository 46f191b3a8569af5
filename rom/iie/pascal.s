; Output for Pascal 1.1, and for any program that uses its entries.
; Such a caller has its own uses for page zero, so the state is kept in
; the screen holes. The cursor stays on show between calls.

.include "hardware.inc"
.include "monitor.inc"
.include "iie.inc"

.export START_PASCAL, WRITE_FOR_PASCAL

CURSOR_ON_CODE = $85        ; ctrl-E
CURSOR_OFF_CODE = $86       ; ctrl-F
CTRL_Q  = $91
CTRL_R  = $92
GOTOXY_CODE = $9E           ; then 32 + column, 32 + row
NO_COLUMN_YET = $FF

.segment "B2_PASCAL"

; START_PASCAL: the work of PASCAL_INIT.
START_PASCAL:
        begin_slot3_call
        lda #MODE_PASCAL|MODE_NO_MOUSETEXT
        jsr SHOW_80_COLUMNS
        jsr RECALL_STATE
        jsr CLEAR_WINDOW
        jmp KEEP_STATE

; WRITE_FOR_PASCAL: the work of PASCAL_WRITE.
WRITE_FOR_PASCAL:
        begin_slot3_call
        jsr RECALL_STATE
        jsr FLIP_CURSOR
        jsr PASCAL_CHARACTER
KEEP_STATE:
        lda SCREEN_MODE
        ora #MODE_INVERSE
        bit INVFLG
        bpl @keep
        eor #MODE_INVERSE
@keep:  sta SCREEN_MODE
        lda CV
        sta OURCV
        jsr FLIP_CURSOR
        jmp END_SLOT3_CALL

; RECALL_STATE: sets the window, INVFLG, CV and BASL.
RECALL_STATE:
        lda #0
        jsr OPEN_WINDOW_AT
        ldx #INVFLG_NORMAL
        lda SCREEN_MODE
        and #MODE_INVERSE
        beq @style
        ldx #INVFLG_FLASH
@style: stx INVFLG
        lda OURCV
        sta CV
        jmp POINT_TO_CURSOR

; FLIP_CURSOR: shows the cursor or takes it away, unless it is off.
FLIP_CURSOR:
        lda SCREEN_MODE
        and #MODE_NO_CURSOR
        bne PASCAL_DONE
        jsr PICK_CHARACTER
        eor #HIGH
        jmp PLACE_CHARACTER

; PASCAL_CHARACTER: deals with CHARACTER. The controls are BASIC's, but
; for those named here.
PASCAL_CHARACTER:
        lda CHARACTER
        ora #HIGH
        tax
        lda SCREEN_MODE
        and #MODE_GOTOXY
        bne TAKE_COORDINATE
        txa
        cmp #BLANK
        bcc @control
        jmp PRINT_AND_ADVANCE
@control:
        cmp #CTRL_M
        beq @return
        cmp #GOTOXY_CODE
        beq @gotoxy
        cmp #CURSOR_ON_CODE
        beq @cursor_on
        cmp #CURSOR_OFF_CODE
        beq @cursor_off
        cmp #CTRL_Q         ; it stays in 80 columns
        beq PASCAL_DONE
        cmp #CTRL_R
        beq PASCAL_DONE
        cmp #CTRL_U
        beq PASCAL_DONE
        jmp DO_CONTROL
@return:
        lda #0              ; with no line feed
        sta OURCH
        rts
@cursor_on:
        mode_clear MODE_NO_CURSOR
        rts
@cursor_off:
        mode_set MODE_NO_CURSOR
        rts
@gotoxy:
        lda #NO_COLUMN_YET
        sta GOTO_COLUMN
        mode_set MODE_GOTOXY
PASCAL_DONE:
        rts

; TAKE_COORDINATE: X is GOTOXY's column, or its row. One that is off
; the screen is left as it was.
TAKE_COORDINATE:
        txa
        sec
        sbc #BLANK
        and #SEVEN_BITS
        ldy GOTO_COLUMN
        bpl @row
        sta GOTO_COLUMN
        rts
@row:   cmp #TEXT_ROWS
        bcs @column
        sta CV
@column:
        cpy WNDWDTH
        bcs @moved
        sty OURCH
@moved: mode_clear MODE_GOTOXY
        jmp POINT_TO_CURSOR
