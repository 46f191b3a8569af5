; Straight lines. A line is a staircase: each step goes one dot across
; or one dot up or down, never both. BALANCE keeps it near the true
; line with no division. A step across takes the line's height from
; it, and a step up or down adds the width; its sign picks the next.

.include "graphics.inc"
.include "monitor.inc"

.export DRAW_LINE, DRAW_FROM_ZERO

.segment "B1_DRAW_LINE"

; DRAW_FROM_ZERO: the work of HLIN_BY. Takes: as DRAW_LINE.
DRAW_FROM_ZERO:
        lda #0
        sta HIRES_Y
        sta HIRES_X+1
        sta HIRES_X

; DRAW_LINE: the work of HLIN.
; Takes: X (high) and BALANCE (low) = x, Y = y.
DRAW_LINE:
        lda BALANCE         ; how far across, and
        sec                 ; which way?
        sbc HIRES_X
        sta LINE_DX
        txa
        sbc HIRES_X+1
        sta LINE_DX+1
        sta HEADING         ; minus for left
        stx HIRES_X+1
        lda BALANCE
        sta HIRES_X
        bcs @vertical
        lda #0              ; LINE_DX = -LINE_DX
        sec
        sbc LINE_DX
        sta LINE_DX
        lda #0
        sbc LINE_DX+1
        sta LINE_DX+1

; How far up or down?
@vertical:
        tya
        clc
        sbc HIRES_Y         ; up: -1 - height
        sty HIRES_Y
        bcc @measured
        eor #$FF            ; down: height - 1,
        sbc #1              ; turned into the same
        sec
@measured:
        sta LINE_DY
        ror HEADING         ; carry: down

; The steps number width + height. BALANCE starts as width - height.
        eor #$FF
        clc
        adc LINE_DX
        tax
        lda LINE_DX+1
        adc #0
        sta STEPS_HIGH
        lda LINE_DX
        sta BALANCE
        lda LINE_DX+1
        sta BALANCE+1
        ldy HNDX

@less_height:
        sec
        lda BALANCE
        adc LINE_DY
        sta BALANCE
        bcs @dot
        dec BALANCE+1
@dot:   jsr PLOT_DOT
        txa
        bne @step
        lda STEPS_HIGH
        beq @done
        dec STEPS_HIGH
@step:  dex
        bit BALANCE+1
        bmi @up_or_down
        bit HEADING
        bvs @left
        jsr STEP_RIGHT
        jmp @less_height
@left:  jsr STEP_LEFT
        jmp @less_height

@up_or_down:
        clc
        lda BALANCE
        adc LINE_DX
        sta BALANCE
        lda BALANCE+1
        adc LINE_DX+1
        sta BALANCE+1
        bit HEADING
        bmi @down
        jsr STEP_UP
        jmp @dot
@down:  jsr STEP_DOWN
        jmp @dot

@done:  jmp GRAPHICS_DONE
