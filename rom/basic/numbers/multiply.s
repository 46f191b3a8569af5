; Multiplication.
;
; To multiply two numbers, add their exponents and multiply their
; mantissas. For 6 * 7, in binary:
;
;     ARG = 6 = .110 * 2^3
;     FAC = 7 = .111 * 2^3
;     .110 * .111 = .101010, and .101010 * 2^6 = 42
;
; The 6502 cannot multiply, so the mantissas get long multiplication.
; In binary that needs no tables: each digit of FAC is 0 or 1, so its
; row is either nothing or a copy of ARG.

.include "pin.inc"
.include "numbers.inc"

.export set_exponent, take_result

FAC_BYTE = RESULT+4        ; the byte of FAC in hand

.segment "NUM_FMULT"

; FMULT: FAC = the packed number at Y,A times FAC.
; Clobbers ARG, RESULT, INDEX, A, X, Y.
pin FMULT, $E97F
        jsr CONUPK         ; the number into ARG

; FMULTT: FAC = ARG * FAC.
; Takes Z set if FAC is zero, and SIGNDIFF. Clobbers RESULT, A, X, Y.
pin FMULTT, $E982
        beq @done          ; ARG * 0 is 0
        jsr add_exponents  ; and set the sign
        bcs multiply_mantissas
@done:  rts                ; the product is 0

; The rows are summed in a running total of 40 bits: A on top, then
; RESULT+1 to RESULT+4. FAC's digits are taken from the right, a byte
; at a time, starting with the guard byte.
multiply_mantissas:
        lda #0             ; the total starts at 0
        sta RESULT+1
        sta RESULT+2
        sta RESULT+3
        ldx #4             ; 4 more bytes to come
        ldy FACGUARD

; Y holds eight digits of FAC. They wait in the total's last byte: as
; each leaves it on the right, a bit of the total enters on the left.
@byte:  sty FAC_BYTE
        bne @digits
        jsr skip_zeros     ; eight empty rows
        beq @next_byte     ; always
@digits:
        ldy #8
        lsr FAC_BYTE       ; first digit to carry

; The shift-and-add loop: once round for each binary digit of FAC.
@digit: bcc @shift         ; digit 0: no row

; The digit is 1, so add ARG to the total, lowest byte first.
        pha                ; the top byte waits
        clc
        lda ARG+4
        adc RESULT+3
        sta RESULT+3
        lda ARG+3
        adc RESULT+2
        sta RESULT+2
        lda ARG+2
        adc RESULT+1
        sta RESULT+1
        pla
        adc ARG+1          ; may carry a 33rd bit

; On paper each row starts one place further left. Moving the total
; one place right comes to the same, and ARG can stay where it is.
@shift: ror a              ; that carry goes on top
        ror RESULT+1
        ror RESULT+2
        ror RESULT+3
        ror FAC_BYTE       ; next digit to carry
        dey
        bne @digit

@next_byte:
        dex
        bmi @product       ; no digits are left
        ldy FAC+1,x        ; next byte leftwards
        jmp @byte

@product:
        sta RESULT         ; the total's top byte
        jmp take_result

.segment "NUM_SKIP_ZEROS"

; skip_zeros: eight 0 digits add nothing, and move the total eight
; places right. That is a whole byte, which is why small whole numbers
; multiply quickly. Gives A = 0 and Z set. Clobbers Y.
skip_zeros:
        ldy RESULT+3
        sty RESULT+4
        ldy RESULT+2
        sty RESULT+3
        ldy RESULT+1
        sty RESULT+2
        sta RESULT+1
        lda #0
        rts

.segment "NUM_TAKE_RESULT"

; take_result: make RESULT the mantissa and guard byte of FAC. It may
; start with a 0 (1/2 * 1/2 is .01 in binary), so normalise it.
; Clobbers A, X, Y.
take_result:
        lda RESULT
        sta FAC+1
        lda RESULT+1
        sta FAC+2
        lda RESULT+2
        sta FAC+3
        lda RESULT+3
        sta FAC+4
        lda RESULT+4
        sta FACGUARD
        jmp NORMALIZE

.segment "NUM_EXPONENTS"

; add_exponents: give FAC the exponent and the sign of ARG * FAC.
; Gives carry clear if the product is zero, and FAC has been made so.
; Clobbers A.
add_exponents:
        lda ARG
        beq underflow      ; 0 * FAC is 0
        clc
        adc FAC

; set_exponent: the same, from a sum of two exponents: nine bits, in
; the carry and A. Each came with BIAS added, so one BIAS must go.
set_exponent:
        bcs @large
        bpl underflow      ; less than BIAS
        bmi @fits          ; always
@large: bmi too_big        ; 256 + BIAS or more
@fits:  eor #BIAS          ; here, the same as -BIAS
        sta FAC
        beq @sign          ; 0 is never negative
        lda SIGNDIFF       ; unlike signs: minus
@sign:  sta FACSIGN
        sec
        rts

underflow:
        jmp ZEROFAC        ; clears the carry
too_big:
        jmp OVERFLOW

.segment "NUM_MUL10"

; MUL10: FAC = FAC * 10, as 8 * FAC + 2 * FAC. Powers of two cost
; only a change of exponent. Rounds FAC first. Clobbers ARG, A, X, Y.
pin MUL10, $EA39
        jsr MOVAF          ; A = exponent, X = 0
        stx SIGNDIFF       ; the signs are alike
        tax
        beq @add           ; 0 * 10 is 0 + 0
        clc
        adc #3
        bcs @too_big
        sta ARG            ; ARG is 8 times it
        inc FAC            ; FAC is 2 times it
@add:   jmp add_to_fac
@too_big:
        jmp OVERFLOW

.segment "NUM_TEN"

pin C_TEN, $EA50
        .byte $84, $20, $00, $00, $00
