; The ways into the drawing code in bank 1 of $C800-$CFFF, and back.
; Each first puts aside what was in A, as changing banks needs it.

.include "interpreter.inc"
.include "graphics.inc"

; "banked BODY" pushes the number of the bank on show, shows bank 1 and
; jumps to BODY, which ends with JMP GRAPHICS_DONE. Clobbers A.
.macro  banked body
        lda ROMBANK
        pha
        lda #1
        sta ROMBANK
        jmp body
.endmacro

.segment "B_GRAPHICS_DONE"

; GRAPHICS_DONE: puts back the bank that "banked" pushed, and returns
; from the entry point. The Monitor has its like, but BASIC may be
; running over someone else's Monitor ROM. Clobbers A.
        entry GRAPHICS_DONE
        pla
        sta ROMBANK
        rts

.segment "B_TO_FILL_PAGE"

        entry TO_FILL_PAGE
        banked FILL_PAGE

.segment "B_TO_PLACE_CURSOR"

        entry TO_PLACE_CURSOR
        sta GBASH
        banked PLACE_CURSOR

.segment "B_TO_FIND_CURSOR"

        entry TO_FIND_CURSOR
        banked FIND_CURSOR

.segment "B_TO_STEP_DOWN"

        entry TO_STEP_DOWN
        banked ONE_DOWN

.segment "B_TO_DRAW_FROM_ZERO"

        entry TO_DRAW_FROM_ZERO
        sta BALANCE
        banked DRAW_FROM_ZERO

.segment "B_TO_DRAW_LINE"

        entry TO_DRAW_LINE
        sta BALANCE
        banked DRAW_LINE

.segment "B_TO_DRAW_SHAPE"

        entry TO_DRAW_SHAPE
        tax
        banked DRAW_SHAPE

.segment "B_TO_TAPE_JOB"

        entry TO_TAPE_JOB
        banked TAPE_JOB
