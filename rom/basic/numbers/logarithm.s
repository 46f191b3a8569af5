; The natural logarithm.
;
; A number is m * 2^n, so its logarithm to base 2 is n + log2(m). The
; exponent gives n for nothing. A series finds log2(m), and a factor
; of LOG(2) changes the base to e.

.include "pin.inc"
.include "numbers.inc"

.segment "NUM_LOG"

; Packed constants, which programs pass to FADD and the like.
pin C_ONE, $E913
        .byte $81, $00, $00, $00, $00

; log2((1+z) / (1-z)), for z within .172 of 0.
log_series:
        .byte $7F, $5E, $56, $CB, $79   ;  .434255942 z^7
        .byte $80, $13, $9B, $0B, $64   ;  .576584541 z^5
        .byte $80, $76, $38, $93, $16   ;  .961800759 z^3
        .byte $82, $38, $AA, $3B, $20   ; 2.88539007  z
        .byte 0

pin C_SQRHALF, $E92D
        .byte $80, $35, $04, $F3, $34
pin C_SQR2, $E932
        .byte $81, $35, $04, $F3, $34
pin C_NEGHALF, $E937
        .byte $80, $80, $00, $00, $00
pin C_LN2, $E93C
        .byte $80, $31, $72, $17, $F8

; LOG: FAC = the natural logarithm of FAC, which must be above zero.
; Clobbers ARG, RESULT, TEMP1, TEMP2, INDEX, A, X, Y.
pin LOG, $E941
        jsr SIGN
        cmp #1
        beq @positive
        jmp IQERR
@positive:
        lda FAC
        pha                ; n + BIAS
        jsr log2_mantissa
        pla
        eor #BIAS
        jsr add_byte       ; n + log2(m)
        operand C_LN2
        jmp FMULT

.segment "NUM_LOG2"

; log2_mantissa: FAC = log2(m), where m is FAC's mantissa.
; Clobbers as LOG does.
; The series is best near 1, and m lies from 1/2 to 1. So take the
; logarithm of m * SQR(2), which is 1/2 too much. The z for that is
; 1 - SQR(2) / (m + SQR(1/2)).
log2_mantissa:
        ldx #BIAS
        stx FAC            ; m alone
        operand C_SQRHALF
        jsr FADD
        operand C_SQR2
        jsr FDIV
        operand C_ONE
        jsr FSUB           ; z
        operand log_series
        jsr odd_polynomial
        operand C_NEGHALF
        jmp FADD
