; The table of variables, from LOMEM up to PV. After AB=258 and S$="H":
;
;     name      DSP   next    data
;     C1 C2     00    07 08   02 01
;     D3 40     00    0E 08   C8 1E
;
; A name is stored as it is in a program, $ token and all. The data of
; a number is two bytes, and an array is only a number with more of it:
; A is A(0). A string ends at the first byte with bit 7 clear.

.include "integer.inc"

.export FIND_VARIABLE, FIND_DATA_END, CLAIM_VARIABLE_SPACE

NAME_SIZE = WORK

.segment "I_VARIABLES"

; FIND_VARIABLE: takes the name at PX, and makes its variable if that
; is new. Gives: VARIABLE = its name, VALUE = its data, Y = 0, and carry
; set for a string. Clobbers A, X and WORK.
FIND_VARIABLE:
        ldy #0
@letter:
        iny
        lda (PX),y
        bmi @letter
        cmp #T_DOLLAR
        bne @measured
        iny
@measured:
        sty NAME_SIZE
        ldx LOMEM
        lda LOMEM+1

@entry: stx VARIABLE
        sta VARIABLE+1
        cpx PV
        sbc PV+1
        bcs @new
        ldy #0
@same:  lda (VARIABLE),y
        cmp (PX),y
        bne @other
        iny
        cpy NAME_SIZE
        bne @same
        lda (VARIABLE),y    ; all of ours fits,
        cmp #DSP_ON+1       ; and its name ends too?
        bcc @found

@other: dey
@rest:  iny                 ; on to its DSP byte
        lda (VARIABLE),y
        cmp #DSP_ON+1
        bcs @rest
        iny
        lda (VARIABLE),y
        tax
        iny
        lda (VARIABLE),y
        jmp @entry

@new:   jsr make_variable
@found: lda NAME_SIZE
        clc
        adc #DATA_GAP
        adc VARIABLE
        sta VALUE
        lda VARIABLE+1
        adc #0
        sta VALUE+1
        ldy NAME_SIZE
        jsr ADVANCE_PX
        dey
        lda (VARIABLE),y    ; its last character
        eor #HIGH           ; only $ has bit 7 clear
        asl a
        ldy #0
        rts

; make_variable: adds the name at PX to the table, at VARIABLE. Its two
; bytes of data are 0, which is also an empty string.
make_variable:
        lda NAME_SIZE
        clc
        adc #DATA_GAP+2
        adc VARIABLE
        sta VALUE
        lda VARIABLE+1
        adc #0
        sta VALUE+1
        jsr CLAIM_VARIABLE_SPACE
        ldy #0
@name:  lda (PX),y
        sta (VARIABLE),y
        iny
        cpy NAME_SIZE
        bne @name
        ldx #0
        txa                 ; no DSP
        jsr @put
        lda PV
        jsr @put
        lda PV+1
        jsr @put
        txa
        jsr @put
@put:   sta (VARIABLE),y
        iny
        rts

; CLAIM_VARIABLE_SPACE: moves PV to VALUE, unless the program is in the
; way. Clobbers A.
CLAIM_VARIABLE_SPACE:
        compare_words VALUE, PP
        bcs @full
        copy_word VALUE, PV
        rts
@full:  jmp MEM_FULL_ERROR

; FIND_DATA_END: gives WORK = the end of the data that starts at LEFT,
; from the two bytes before it. Clobbers A and Y.
FIND_DATA_END:
        dec LEFT+1          ; an index cannot be
        ldy #256-2          ; negative
        lda (LEFT),y
        sta WORK
        iny
        lda (LEFT),y
        sta WORK+1
        inc LEFT+1
        rts
