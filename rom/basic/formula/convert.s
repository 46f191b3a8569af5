; Between FAC and whole numbers. Every formula is worked out in
; floating point, even for an integer variable or a POKE; these check
; the range of the result and drop its fraction, downwards.

.include "interpreter.inc"

        .segment "B_M32768"

; -32768, packed: the one integer whose size needs all 16 bits.
        pin C_M32768, $E0FE
        .byte BIAS+16, $80, $00, $00, $00

        .segment "B_AYINT"

; GET_POSITIVE: work out the formula at TXTPTR, then do as POSITIVE_INT.
; Fixed because programs' & routines read their numbers with it.
        pin GET_POSITIVE, $E105
        jsr FRMNUM

; POSITIVE_INT: as AYINT, but from 0 to 32767.
        pin POSITIVE_INT, $E108
        bit FACSIGN
        bmi OUT_OF_RANGE

; AYINT: make FAC a signed integer, -32768 to 32767.
; Gives: FACHIGH and FACLOW. Clobbers A, X and Y.
        pin AYINT, $E10C
        lda FAC
        cmp #BIAS+16       ; fits in 15 bits?
        bcc @fits
        operand C_M32768   ; one other value does
        jsr FCOMP
        bne OUT_OF_RANGE
@fits:  jmp QINT
OUT_OF_RANGE:
        jmp IQERR

        .segment "B_GIVAYF"

; GIVAYF: make FAC the signed integer in A (high) and Y (low), and
; VALTYP a number. Clobbers A, X and Y.
        pin GIVAYF, $E2F2
        ldx #0
        stx VALTYP
        jmp FLOAT16

        .segment "B_SNGFLT"

; SNGFLT: the same for the byte in Y, 0 to 255.
        pin SNGFLT, $E301
        lda #0
        jmp GIVAYF

        .segment "B_GETBYT"

; GTBYTC: pass one character, then do as GETBYT.
; GETBYT: work out the formula at TXTPTR, then do as CONINT.
        pin GTBYTC, $E6F5
        jsr CHRGET
        pin GETBYT, $E6F8
        jsr FRMNUM

; CONINT: make FAC a byte, 0 to 255.
; Gives: X and FACLOW; A and the flags from CHRGOT. Clobbers Y.
        pin CONINT, $E6FB
        jsr POSITIVE_INT

; INT_TO_BYTE: the same, for the integer in FACHIGH and FACLOW. Fixed
; because compiled BASIC calls it.
        pin INT_TO_BYTE, $E6FE
        lda FACHIGH
        bne @too_big
        ldx FACLOW
        jmp CHRGOT
@too_big:
        jmp IQERR

        .segment "B_GETNUM"

; GETNUM: read "address, byte", as POKE has them.
; Gives: LINNUM = the address; then as COMBYTE.
        pin GETNUM, $E746
        jsr FRMNUM
        jsr GETADR

; COMBYTE: insist on a comma, then do as GETBYT.
        pin COMBYTE, $E74C
        jsr CHKCOM
        jmp GETBYT

; GETADR: make FAC an address. A negative one counts back from
; 65536, so -151 is $FF69.
; Gives: LINNUM, also in A (high) and Y (low). Clobbers X.
        pin GETADR, $E752
        ldx FAC
        cpx #BIAS+17       ; fits in 16 bits?
        bcs @too_big
        jsr QINT
        ldy FACLOW
        sty LINNUM
        lda FACHIGH
        sta LINNUM+1
        rts
@too_big:
        jmp IQERR

        .segment "B_PLOTFNS"

; PLOTFNS: read two lo-res coordinates, each 0 to 47, with a comma
; between.
; Gives: FIRST = the first; X, H2 and V2 = the second. Clobbers A, Y.
        pin PLOTFNS, $F1EC
        jsr @coordinate
        stx FIRST
        jsr CHKCOM
        jsr @coordinate
        stx V2
        stx H2
        rts
@coordinate:
        jsr GETBYT
        cpx #LORES_ROWS
        bcs @too_big
        rts
@too_big:
        jmp IQERR
