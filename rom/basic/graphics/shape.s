; Shapes. A shape is a list of vectors, each "plot or not, then move a
; dot up, right, down or left". A byte holds three, from its low end:
; three bits, three bits, and two that cannot plot. When the rest of a
; byte is zero it is skipped, and a zero byte ends the shape.
;
; A shape table starts with the number of shapes and a spare byte. Then
; comes each shape's distance from the table's start, in two bytes.

.include "graphics.inc"
.include "monitor.inc"

.export FIND_SHAPE, DRAW_SHAPE

PLOTS   = %00000100         ; in a vector
HALF    = $80               ; of a dot, in 256ths
STEPS_A_QUARTER = 16        ; of ROT

.segment "B_FIND_SHAPE"

; FIND_SHAPE: points SHAPE at shape X of the table, or is an error.
; Clobbers A, X and Y.
FIND_SHAPE:
        lda SHAPE_TABLE
        sta SHAPE
        lda SHAPE_TABLE+1
        sta SHAPE+1
        ldy #0
        txa
        cmp (SHAPE),y
        bcc @exists
        beq @exists
        jmp IQERR
@exists:
        asl a               ; two bytes for each
        tay
        bcc @look
        inc SHAPE+1
@look:  clc
        lda SHAPE_TABLE
        adc (SHAPE),y
        tax
        iny
        lda SHAPE_TABLE+1
        adc (SHAPE),y
        stx SHAPE
        sta SHAPE+1
        rts

.segment "B1_DRAW_SHAPE"

; DRAW_SHAPE: the work of DRAW1, or of XDRAW1 if the carry is set.
; A rotation is some quarter turns, which only rename the directions,
; and a smaller angle. For that, each unit of SCALE moves COSINE of a
; dot along the vector and SINE of a dot to its right.
; Takes: X = the rotation.
DRAW_SHAPE:
        txa
        and #<-STEPS_A_QUARTER
        php
        lsr a
        lsr a
        lsr a
        plp
        ror a               ; bit 7 says XDRAW,
        sta QUARTERS        ; until the end
        txa
        and #STEPS_A_QUARTER-1
        tax
        ldy COSINES,x
        dey
        sty COSINE
        eor #STEPS_A_QUARTER-1  ; sin a = cos (90-a)
        tax
        lda COSINES+1,x
        sta SINE
        ldy #0
        sty COLLISIONS
        lda (SHAPE),y       ; drawn even if zero

@byte:  ldy HNDX
@vector:
        sta VECTORS
        jsr DRAW_VECTOR
        lda VECTORS
        lsr a
        lsr a
        lsr a
        bne @vector
        inc SHAPE
        bne @fetch
        inc SHAPE+1
@fetch: ldy #0
        lda (SHAPE),y
        bne @byte
        ldy HNDX
        asl QUARTERS        ; drop the XDRAW bit
        lsr QUARTERS
        lda VECTORS
        cmp #PLOTS
        jmp GRAPHICS_DONE

; DRAW_VECTOR: draws the vector at the low end of VECTORS, SCALE times
; as long. The fractions start at a half, so that they round.
; Takes and gives: Y = HNDX. Clobbers A and X.
DRAW_VECTOR:
        ldx SCALE
        lda #HALF
        sta AHEAD
        sta ASIDE
@unit:  lda COSINE
        sec
        adc AHEAD
        sta AHEAD
        bcc @aside
        lda VECTORS         ; a whole dot ahead
        jsr SHAPE_DOT
@aside: lda SINE
        clc
        adc ASIDE
        sta ASIDE
        bcc @next
        lda VECTORS         ; a whole dot aside:
        adc #0              ; one turn to the right
        jsr SHAPE_DOT
@next:  dex
        bne @unit
        rts

; SHAPE_DOT: plots, if the vector says so, and moves one dot in
; direction A + QUARTERS: 0 up, 1 right, 2 down, 3 left.
; COLLISIONS counts the dots that DRAW finds already in its colour, and
; those that XDRAW turns on. Takes and gives: Y = HNDX. Clobbers A.
SHAPE_DOT:
        pha
        lda #PLOTS
        bit VECTORS
        beq @move
        bit QUARTERS
        bmi @xdraw
        lda HCOLOR1
        eor (GBASL),y
        and HMASK           ; what must change
        bne @flip
        inc COLLISIONS
        jmp @move
@xdraw: lda HMASK
        and #DOT_BITS
        and (GBASL),y
        bne @flip           ; on: turn it off
        inc COLLISIONS
        lda HMASK
        and #DOT_BITS
@flip:  eor (GBASL),y
        sta (GBASL),y
@move:  pla
        clc
        adc QUARTERS
        lsr a
        bcs @across
        lsr a
        bcs @down
        jmp STEP_UP
@down:  jmp STEP_DOWN
@across:
        lsr a
        bcs @left
        jmp STEP_RIGHT
@left:  jmp STEP_LEFT

; 256 * cos (n * 90/16 degrees), rounded, for n = 0 to 16.
COSINES:
        .byte <256, 255, 251, 245, 237, 226, 213, 198
        .byte 181, 162, 142, 121, 98, 74, 50, 25, 0
