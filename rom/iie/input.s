; Input through the 80-column firmware: its steady cursor, the right
; arrow, and the keys that follow ESC.

.include "hardware.inc"
.include "monitor.inc"
.include "iie.inc"

.export SHOW_CURSOR, TAKE_KEY

ESCAPE_CURSOR = '+'         ; in inverse
CONTROL = $1F               ; 'Q'&CONTROL is ctrl-Q
STAY    = $80               ; another key may follow without ESC

.segment "B2_INPUT"

; SHOW_CURSOR: inverts the character at the cursor.
SHOW_CURSOR:
        begin_slot3_call
        jsr FETCH_CURSOR
        jsr PICK_CHARACTER
        sta UNDER_CURSOR
        eor #HIGH
        bit ESCAPED
        bpl @place
        lda #ESCAPE_CURSOR
@place: jsr PLACE_CHARACTER
        jmp END_SLOT3_CALL

; TAKE_KEY: takes the cursor away, and deals with the key in CHARACTER.
; Gives: carry set if that was not one for the caller.
TAKE_KEY:
        begin_slot3_call
        lda UNDER_CURSOR
        jsr PLACE_CHARACTER
        jsr EDIT_WITH_KEY
        jsr PUBLISH_CURSOR
        jmp END_SLOT3_CALL

; Only RDCHAR's keys edit the screen. RDKEY's are given as they are.
EDIT_WITH_KEY:
        bit ESCAPED
        bmi AFTER_ESCAPE
        lda SCREEN_MODE
        and #MODE_EDITING
        beq KEY_IS_READY
        lda CHARACTER
        cmp #ESCAPE
        beq STAY_ESCAPED
        cmp #CTRL_U         ; the right arrow stands
        bne KEY_IS_READY    ; for what it passes over
        lda UNDER_CURSOR
        ora #HIGH
GIVE_KEY:
        sta CHARACTER
KEY_IS_READY:
        clc
        rts

AFTER_ESCAPE:
        lda CHARACTER
        and #SEVEN_BITS
        upper_case 0
        cmp #'Q'&CONTROL
        beq @quit
        cmp #'D'&CONTROL
        beq @controls_off
        cmp #'E'&CONTROL
        beq @controls_on
        ldx #ESCAPES_END-ESCAPES
@find:  dex
        dex
        bmi LEAVE_ESCAPED   ; it means nothing
        cmp ESCAPES,x
        bne @find
        lda ESCAPES+1,x
        sta ESCAPED
        jsr DO_CONTROL
        sec
        rts
@quit:  jsr QUIT_FIRMWARE
        lda #CTRL_X         ; GETLN starts again
        bne GIVE_KEY        ; always
@controls_off:
        mode_set MODE_NO_CONTROLS
        jmp LEAVE_ESCAPED
@controls_on:
        mode_clear MODE_NO_CONTROLS
LEAVE_ESCAPED:
        lda #0
STAY_ESCAPED:
        sta ESCAPED
        sec
        rts

; Each key after ESC, and the control character that it stands for.
.macro  escape key, letter, stay
        .byte key, (letter&CONTROL)|stay
.endmacro

ESCAPES:
        escape '@', 'L', 0          ; clear the window
        escape 'A', $5C, 0          ; right: a backslash
        escape 'B', 'H', 0          ; left
        escape 'C', 'J', 0          ; down
        escape 'D', '_', 0          ; up
        escape 'E', ']', 0          ; clear to the edge
        escape 'F', 'K', 0          ; clear to the bottom
        escape '4', 'Q', 0          ; 40 columns
        escape '8', 'R', 0          ; 80 columns
        escape 'I', '_', STAY       ; the diamond
        escape 'J', 'H', STAY
        escape 'K', $5C, STAY
        escape 'M', 'J', STAY
        escape 'K'&CONTROL, '_', STAY ; the arrows
        escape 'H'&CONTROL, 'H', STAY
        escape 'U'&CONTROL, $5C, STAY
        escape 'J'&CONTROL, 'J', STAY
ESCAPES_END:
