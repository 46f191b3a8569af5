; SIN, COS, TAN and ATN.
;
; The first three measure an angle in turns, as whole turns can simply
; be dropped. The sine wave's symmetry then folds what is left into a
; quarter turn either side of zero, where the series holds.

.include "pin.inc"
.include "numbers.inc"

COSSIGN = $16              ; bit 7: the cosine's sign

.segment "NUM_COS"

; COS: FAC = its cosine, the sine of a quarter turn more.
; Clobbers as SIN does.
pin COS, $EFEA
        operand C_HALFPI
        jsr FADD

; SIN: FAC = its sine. The angle is in radians.
; Leaves the folded angle in TEMP1, and COSSIGN, for TAN.
; Clobbers ARG, RESULT, TEMP2, INDEX, CHARAC, A, X, Y.
pin SIN, $EFF1
        jsr part_turn      ; t, from 0 to 1

; The wave has its crest at t = 1/4 and its trough at 3/4. How far is
; t from the one that it is heading for, or has just passed?
        operand C_QUARTER
        jsr FSUB           ; 1/4 - t
        lda FACSIGN
        sta COSSIGN
        bpl sine_from_peak ; rising to the crest
        jsr FADDH          ; 3/4 - t
        lda FACSIGN
        eor #TOP_BIT       ; before the trough,
        sta COSSIGN        ; the wave is falling
        lda #TOP_BIT

; sine_from_peak: FAC = the sine of 1/4 - ABS(FAC) turns, negated if
; bit 7 of A is set. More than 1/4 from the trough that angle is
; negative, and the two minus signs cancel. Clobbers as SIN does.
sine_from_peak:
        pha
        jsr ABS
        operand C_QUARTER
        jsr FSUB
        pla
        jsr negate_if_minus
        operand sine_series
        jmp odd_polynomial

.segment "NUM_PART_TURN"

; part_turn: FAC = the fraction of FAC / 2 pi.
; Clobbers ARG, RESULT, INDEX, CHARAC, A, X, Y.
part_turn:
        jsr MOVAF
        lda ARGSIGN
        sta SIGNDIFF       ; 2 pi is positive
        operand C_TWOPI
        jsr MOVFM
        jsr FDIVT          ; in turns
        jsr MOVAF
        jsr INT
        jmp FSUBT          ; less the whole ones

.segment "NUM_TAN"

; TAN: FAC = its tangent, the sine over the cosine. The cosine of the
; folded angle is the sine of what it lacks of a quarter turn.
; Clobbers TEMP3, and all that SIN does.
pin TAN, $F03A
        jsr SIN
        ldx #TEMP3
        jsr MOVML          ; keep the sine
        operand TEMP1
        jsr MOVFM          ; the folded angle
        lda COSSIGN
        jsr sine_from_peak ; the cosine
        operand TEMP3
        jmp FDIV

.segment "NUM_PI"

pin C_HALFPI, $F066
        .byte $81, $49, $0F, $DA, $A2
pin C_TWOPI, $F06B
        .byte $83, $49, $0F, $DA, $A2
pin C_QUARTER, $F070
        .byte $7F, $00, $00, $00, $00

; The sine of t turns, for t within 1/4 of 0.
sine_series:
        .byte $84, $E6, $1A, $2D, $1B   ; -14.3813907  t^11
        .byte $86, $28, $07, $FB, $F8   ;  42.0077971  t^9
        .byte $87, $99, $68, $89, $01   ; -76.7041703  t^7
        .byte $87, $23, $35, $DF, $E1   ;  81.6052237  t^5
        .byte $86, $A5, $5D, $E7, $28   ; -41.3417021  t^3
        .byte $83, $49, $0F, $DA, $A2   ;   6.28318531 t
        .byte 0

.segment "NUM_ATN"

; ATN: FAC = its arctangent, in radians from -pi/2 to pi/2.
; Clobbers ARG, RESULT, TEMP1, TEMP2, INDEX, A, X, Y.
pin ATN, $F09E
        lda FACSIGN
        pha                ; ATN(-x) is -ATN(x)
        jsr ABS
        jsr arctangent
        pla
        jmp negate_if_minus

; arctangent: ATN, for a FAC that is not negative.
; The series holds for slopes up to 1. A steeper one is measured from
; the upright: ATN(x) is pi/2 - ATN(1/x).
arctangent:
        lda FAC
        cmp #BIAS+1
        bcs @steep
@gentle:
        operand atn_series
        jmp odd_polynomial

@steep: operand C_ONE
        jsr FDIV
        jsr @gentle
        operand C_HALFPI
        jmp FSUB

; ATN(x), for x from 0 to 1.
atn_series:
        .byte $76, $B3, $83, $BD, $D3   ; -.000684793912 x^23
        .byte $79, $1E, $F4, $A6, $F5   ;  .00485094216  x^21
        .byte $7B, $83, $FC, $B0, $10   ; -.0161117018   x^19
        .byte $7C, $0C, $1F, $67, $CA   ;  .0342096380   x^17
        .byte $7C, $DE, $53, $CB, $C1   ; -.0542791328   x^15
        .byte $7D, $14, $64, $70, $4C   ;  .0724571965   x^13
        .byte $7D, $B7, $EA, $51, $7A   ; -.0898023954   x^11
        .byte $7D, $63, $30, $88, $7E   ;  .110932413    x^9
        .byte $7E, $92, $44, $99, $3A   ; -.142839808    x^7
        .byte $7E, $4C, $CC, $91, $C7   ;  .199999120    x^5
        .byte $7F, $AA, $AA, $AA, $13   ; -.333333316    x^3
        .byte $81, $00, $00, $00, $00   ; 1              x
        .byte 0
