; From a number to decimal text.
;
; The number is multiplied or divided by ten until it is a whole
; number of nine digits. Those are the digits to print, and the count
; of tens says where the point goes.

.include "pin.inc"
.include "basic.inc"
.include "numbers.inc"

.export FOUT_AT

DECADE  = $99              ; 10^DECADE: the first digit
TEXTPOS = $AD              ; where the digits will go
DECIMAL = RESULT           ; 1 digit, then 4 pairs

PLACES  = 9                ; digits shown
SMALLEST_PLAIN = 2         ; 10^-2 needs no E

.segment "NUM_PRINT"

pin C_BILLION, $ED14
        .byte $9E, $6E, $6B, $28, $00

; INPRT: print " IN " and the line number in CURLIN.
; Clobbers as LINPRT does.
pin INPRT, $ED19
        ldy #>in_text
        lda #<in_text
        jsr STROUT
        ldx CURLIN
        lda CURLIN+1

; LINPRT: print the unsigned word in A (high) and X (low).
; Clobbers FAC, and all that FOUT and STROUT do.
pin LINPRT, $ED24
        pha
        txa
        tay
        pla
        jsr FLOATU16
        jmp PRNTFAC

; PRNTFAC: print FAC. Clobbers all that FOUT and STROUT do.
pin PRNTFAC, $ED2E
        jsr FOUT
        jmp STROUT

; FOUT: write FAC in decimal at FBUFFR, with a 0 byte after it.
; Gives Y,A = FBUFFR. Clobbers FAC, ARG, RESULT, TEMP2, INDEX, DEST, X.
pin FOUT, $ED34
        ldy #1

; FOUT_AT: the same, but the text starts at FBUFFR-1+Y.
FOUT_AT:
        lda #'-'
        asl FACSIGN
        bcc @size
        jsr put
@size:  jsr ABS
        lda FAC
        bne @digits
        lda #'0'
        jsr put
        bne @end           ; always

@digits:
        sty TEXTPOS
        jsr scale_to_nine
        jsr QINT
        jsr to_decimal
        ldy TEXTPOS

; From .01 to 999999999 a number is written out plainly.
        ldx DECADE
        cpx #PLACES
        bcc @plain
        cpx #<-SMALLEST_PLAIN
        bcs @plain
        ldx #1             ; one before the point
        jsr put_digits
        jsr put_power
        bne @end           ; always
@plain: inx                ; digits before it
        jsr put_digits

@end:   lda #0
        jsr put
        ldy #>FBUFFR
        lda #<FBUFFR
        rts

; scale_to_nine: scale FAC, which is positive, by tens until it has
; nine digits before the point, and add 1/2 so that QINT will round.
; Takes A = its exponent. Gives DECADE. Clobbers ARG, RESULT, INDEX,
; DEST, A, X, Y.
scale_to_nine:
        ldx #PLACES-1      ; if it has nine now
        stx DECADE
        cmp #BIAS+1
        bcs @shrink
        operand C_BILLION  ; below 1: nine places
        jsr FMULT          ; in one go
        lda #<-1
        sta DECADE

@shrink:
        operand most_nine
        jsr FCOMP
        beq @done          ; QINT makes 999999999
        bmi @grow
        jsr DIV10
        inc DECADE
        jmp @shrink

@grow:  operand most_eight
        jsr FCOMP
        cmp #1
        beq @round         ; more than eight
        jsr MUL10
        dec DECADE
        jmp @grow

@round: jsr FADDH
@done:  rts

; to_decimal: DECIMAL = the integer in FAC's mantissa.
; Its bits are taken from the top. Each doubles the total and adds
; itself, and as the 6502 is in decimal mode, the total comes out in
; decimal: a digit in each half of a byte. Clobbers A, X.
to_decimal:
        lda #0
        ldx #4
@clear: sta DECIMAL,x
        dex
        bpl @clear
        ldx #32
        sed
@bit:   asl FAC+4
        rol FAC+3
        rol FAC+2
        rol FAC+1          ; next bit to carry
        lda DECIMAL+4
        adc DECIMAL+4
        sta DECIMAL+4
        lda DECIMAL+3
        adc DECIMAL+3
        sta DECIMAL+3
        lda DECIMAL+2
        adc DECIMAL+2
        sta DECIMAL+2
        lda DECIMAL+1
        adc DECIMAL+1
        sta DECIMAL+1
        rol DECIMAL        ; never passes 9
        dex
        bne @bit
        cld
        rts

; put_digits: write DECIMAL with X digits before the point, or with
; ".0" in front if X is -1. Zeros at the end of a fraction are left
; off, and so is a point with nothing after it.
; Advances Y, as put does. Clobbers DECIMAL, A, X.
put_digits:
        txa
        bpl @digit
        lda #'.'
        jsr put
        lda #'0'
        jsr put

@digit: txa
        bne @put
        lda #'.'
        jsr put
@put:   lda DECIMAL
        jsr put_digit

; Move the next digit up into DECIMAL: four bits.
        lda #%00010000     ; falls out on the 4th
@shift: asl DECIMAL+4
        rol DECIMAL+3
        rol DECIMAL+2
        rol DECIMAL+1
        rol a
        bcc @shift
        sta DECIMAL

        dex
        beq @fraction
        bpl @digit         ; still before the point
@fraction:
        ora DECIMAL+1
        ora DECIMAL+2
        ora DECIMAL+3
        ora DECIMAL+4
        bne @digit         ; more than zeros left
        rts

.segment "NUM_PUT_POWER"

; put_power: write E, a sign and the two digits of DECADE.
; Advances Y, and gives Z clear. Clobbers DECADE, A, X.
put_power:
        lda #'E'
        jsr put
        lda #'+'
        bit DECADE
        bpl @sign
        lda #0
        sec
        sbc DECADE
        sta DECADE
        lda #'-'
@sign:  jsr put

        lda DECADE
        ldx #<-1
        sec
@tens:  inx                ; count the tens
        sbc #10
        bcs @tens
        adc #10            ; once too often
        pha
        txa
        jsr put_digit
        pla                ; the units

; put_digit: write the digit whose value is in A.
put_digit:
        ora #'0'

; put: write the character in A, and advance Y. Gives Z clear.
put:    sta FBUFFR-1,y
        iny
        rts

.segment "NUM_PRINT_DATA"

most_nine:                 ; 999999999.25
        .byte $9E, $6E, $6B, $27, $FD
most_eight:                ; 99999999.90625
        .byte $9B, $3E, $BC, $1F, $FD
in_text:
        .byte " IN ", 0
