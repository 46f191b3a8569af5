; Output through the 80-column firmware, and its control characters.
; The cursor is at column OURCH of row CV. In 80 columns CH stays 0, so
; that older programs do not store past the 40th byte of a row.

.include "hardware.inc"
.include "monitor.inc"
.include "iie.inc"

.export WRITE_CHARACTER, PRINT_AND_ADVANCE, DO_CONTROL
.export WANTED_COLUMN, FETCH_CURSOR, PUBLISH_CURSOR
.export CLEAR_WINDOW

BEEP_FLIPS = 192            ; a tenth of a second
BEEP_DELAY = 107            ; rounds of 5 cycles: 935 Hz
FIRST_CONTROL = <(2*CTRL_G) ; CONTROLS starts here

.segment "B2_OUTPUT"

; WRITE_CHARACTER: the work of SCREEN_OUT.
WRITE_CHARACTER:
        begin_slot3_call
        jsr FETCH_CURSOR
        jsr PRINT_OR_OBEY
        mode_clear MODE_EDITING
        jsr PUBLISH_CURSOR
        jmp END_SLOT3_CALL

; WANTED_COLUMN: gives Y = OURCH, or CH if a program has changed that.
WANTED_COLUMN:
        ldy CH
        cpy OLDCH
        bne @done
        ldy OURCH
@done:  rts

; FETCH_CURSOR: sets OURCH to that column, or to 0 if it is outside the
; window. Clobbers Y.
FETCH_CURSOR:
        jsr WANTED_COLUMN
        cpy WNDWDTH
        bcc @inside
        ldy #0
@inside:
        sty OURCH
        rts

; PUBLISH_CURSOR: brings CH and OURCV up to date. Clobbers Y only.
PUBLISH_CURSOR:
        ldy CV
        sty OURCV
        ldy #0
        bit RD80VID
        bmi @wide
        ldy OURCH
@wide:  sty CH
        sty OLDCH
        rts

; From here on, every routine may clobber A, X and Y.

; PRINT_OR_OBEY: deals with CHARACTER. In the echo of a key, and after
; ESC ctrl-D, only the four controls that COUT1 knows are obeyed.
PRINT_OR_OBEY:
        lda CHARACTER
        tax
        and #%01100000
        bne PRINT_AND_ADVANCE
        txa
        ora #HIGH
        tax
        cpx #CTRL_M
        beq @return
        lda SCREEN_MODE
        and #MODE_EDITING|MODE_NO_CONTROLS
        beq @obey
        cpx #CTRL_J
        beq @obey
        cpx #CTRL_H+1
        bcc @obey
        rts
@return:
        jsr HOLD_OUTPUT
@obey:  txa

; DO_CONTROL: obeys the control character in A. It pushes the routine's
; address, less one, for RTS to "return" to.
DO_CONTROL:
        asl a
        tax
        cpx #FIRST_CONTROL
        bcc NO_ACTION
        lda CONTROLS-FIRST_CONTROL+1,x
        pha
        lda CONTROLS-FIRST_CONTROL,x
        pha
NO_ACTION:
        rts

; PRINT_AND_ADVANCE: prints the character in X, in inverse if bit 7 of
; either it or INVFLG is clear.
PRINT_AND_ADVANCE:
        txa
        bit INVFLG
        bmi @place
        and #SEVEN_BITS
@place: jsr PLACE_CHARACTER
CURSOR_RIGHT:
        ldy OURCH
        iny
        sty OURCH
        cpy WNDWDTH
        bcc NO_ACTION
CURSOR_RETURN:
        ldy #0
        sty OURCH
CURSOR_DOWN:
        ldx CV
        inx
        cpx WNDBTM
        bcc CURSOR_TO_ROW
        jmp SCROLL_UP

CURSOR_LEFT:
        dec OURCH
        bpl NO_ACTION
        ldy WNDWDTH
        dey
        sty OURCH
CURSOR_UP:
        ldx WNDTOP
        cpx CV
        bcs NO_ACTION
        ldx CV
        dex
CURSOR_TO_ROW:
        stx CV
        jmp POINT_TO_ROW

CURSOR_HOME:
        ldy #0
        sty OURCH
        ldx WNDTOP
        jmp CURSOR_TO_ROW

CLEAR_WINDOW:
        jsr CURSOR_HOME
CLEAR_TO_BOTTOM:
        jsr POINT_TO_CURSOR
        ldy OURCH
@row:   txa
        pha
        jsr CLEAR_FROM
        pla
        tax
        inx
        jsr POINT_TO_ROW
        ldy #0
        cpx WNDBTM
        bcc @row
        jmp POINT_TO_CURSOR

CLEAR_TO_EDGE:
        ldy OURCH
        jmp CLEAR_FROM

NORMAL_TEXT:
        lda #INVFLG_NORMAL
        sta INVFLG
        rts

INVERSE_TEXT:
        lda #INVFLG_FLASH   ; only bit 7 counts here
        sta INVFLG
        rts

MOUSETEXT_OFF:
        mode_set MODE_NO_MOUSETEXT
        rts

MOUSETEXT_ON:
        mode_clear MODE_NO_MOUSETEXT
        rts

BEEP:   ldy #BEEP_FLIPS
@flip:  ldx #BEEP_DELAY
@delay: dex
        bne @delay
        bit SPKR
        dey
        bne @flip
        rts

; HOLD_OUTPUT: after a ctrl-S, waits for another key. A ctrl-C is left
; for BASIC to see. Keeps X.
HOLD_OUTPUT:
        lda KBD
        eor #CTRL_S
        bne @done
        sta KBDSTRB
@held:  lda KBD
        bpl @held
        eor #CTRL_C
        beq @done
        sta KBDSTRB
@done:  rts

CONTROLS:
        .addr BEEP-1                ; G
        .addr CURSOR_LEFT-1         ; H
        .addr NO_ACTION-1           ; I
        .addr CURSOR_DOWN-1         ; J
        .addr CLEAR_TO_BOTTOM-1     ; K
        .addr CLEAR_WINDOW-1        ; L
        .addr CURSOR_RETURN-1       ; M
        .addr NORMAL_TEXT-1         ; N
        .addr INVERSE_TEXT-1        ; O
        .addr NO_ACTION-1           ; P
        .addr USE_40_COLUMNS-1      ; Q
        .addr USE_80_COLUMNS-1      ; R
        .addr NO_ACTION-1           ; S
        .addr NO_ACTION-1           ; T
        .addr QUIT_FIRMWARE-1       ; U
        .addr SCROLL_DOWN-1         ; V
        .addr SCROLL_UP-1           ; W
        .addr MOUSETEXT_OFF-1       ; X
        .addr CURSOR_HOME-1         ; Y
        .addr CLEAR_WHOLE_ROW-1     ; Z
        .addr MOUSETEXT_ON-1        ; [
        .addr CURSOR_RIGHT-1        ; \
        .addr CLEAR_TO_EDGE-1       ; ]
        .addr NO_ACTION-1           ; ^
        .addr CURSOR_UP-1           ; _
