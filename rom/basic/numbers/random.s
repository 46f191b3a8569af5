; Random numbers.
;
; The generator's state is a 32-bit integer s, and each step makes it
; (s + 1) * MULTIPLIER, dropping what overflows. As the multiplier is
; 1 more than a multiple of 4, that visits all 2^32 values before any
; comes round again.
;
; The state needs no memory of its own. RND gives 32 bits of it as a
; fraction, which a mantissa holds exactly, and keeps that in RNDSEED.

.include "pin.inc"
.include "numbers.inc"

.export RND_INIT

MULTIPLIER = $AC564B05

.segment "NUM_RND"

; RND: FAC = a number from 0 up to but short of 1. If FAC is positive
; it is the next of the sequence, and if zero, the last one again. A
; negative FAC starts a sequence that depends on it alone.
; Clobbers RESULT, INDEX, A, X, Y.
pin RND, $EFAE
        jsr SIGN
        tax
        bmi RESEED

; RND_BY_X: RND(0) if X is 0, else RND(1). Fixed because a program
; calls it.
pin RND_BY_X, $EFB4
        operand RNDSEED
        jsr MOVFM
        txa
        beq RND_DONE
        jsr next_random
        lda #0
        beq AS_FRACTION    ; always

; Stir all five bytes of the argument into a fraction.
RESEED: ldx FAC+4
        ldy FAC+1
        stx FAC+1
        sty FAC+4
        lda FAC

AS_FRACTION:
        sta FACGUARD
        lda #BIAS          ; the point in front
        sta FAC
        lda #0
        sta FACSIGN
        jsr NORMALIZE
        ldx #RNDSEED
        jmp MOVML
RND_DONE:
        rts

.segment "NUM_NEXT_RANDOM"

; next_random: replace the last number, in FAC, by the 32 bits of the
; next one, in FAC's mantissa. Clobbers RESULT, A, X, Y.
next_random:
        lda FAC
        bne @unfloat
        jsr clear_mantissa ; all 32 bits were 0

; Undo the normalising. What leaves the mantissa on the right comes in
; on the left: zeros after a step, but a small seed loses nothing.
@unfloat:
        and #31            ; 32 places: full circle
        beq @state
        tax
@rotate:
        lda FAC+4
        lsr a
        ror FAC+1
        ror FAC+2
        ror FAC+3
        ror FAC+4
        inx
        cpx #32
        bne @rotate
@state: jsr fold           ; the bits back to s

; Multiply from the top bit down: double the total, and add for a 1.
; After 32 doublings nothing is left of what RESULT held before.
        ldy #32
@bit:   asl RESULT+3
        rol RESULT+2
        rol RESULT+1
        rol RESULT
        asl FAC+4
        rol FAC+3
        rol FAC+2
        rol FAC+1
        bcc @next
        jsr add_multiplier
@next:  dey
        bne @bit
        jsr add_multiplier ; the 1 of s + 1

        ldx #4
@copy:  lda RESULT-1,x
        sta FAC,x
        dex
        bne @copy

; fold: the low bits of s repeat soon (the last just alternates), so
; RND hides them under the high ones. Folding twice undoes it.
; Clobbers A.
fold:   lda FAC+1
        eor FAC+3
        sta FAC+3
        lda FAC+2
        eor FAC+4
        sta FAC+4
        rts

; add_multiplier: RESULT = RESULT + MULTIPLIER. Clobbers A, X.
add_multiplier:
        ldx #3
        clc
@byte:  lda RESULT,x
        adc multiplier,x
        sta RESULT,x
        dex
        bpl @byte
        rts

multiplier:
        .dbyt .hiword(MULTIPLIER), .loword(MULTIPLIER)

.segment "NUM_RND_INIT"

; RND_INIT: set the seed that BASIC starts with. Clobbers A, X.
RND_INIT:
        ldx #PACKED-1
@copy:  lda FIRST_SEED,x
        sta RNDSEED,x
        dex
        bpl @copy
        rts
