; Programs on cassette. A program is two records: three bytes that
; give its length and its LOCK flag, and then the program itself.

.include "interpreter.inc"

TAPE_LENGTH = LINNUM       ; the first record
TAPE_LOCK = LINNUM+2

        .segment "B_SAVE"

; SAVE: write the program to tape. Clobbers A, X and Y.
        pin SAVE, $D8B0
        lda PRGEND
        sec
        sbc TXTTAB
        sta TAPE_LENGTH
        lda PRGEND+1
        sbc TXTTAB+1
        sta TAPE_LENGTH+1
        jmp WRITE_RECORDS

        .segment "B_WRITE_RECORDS"

; The rest of SAVE.
WRITE_RECORDS:
        jsr VARTIO
        jsr WRITE
        jsr PROGIO
        jmp WRITE

        .segment "B_LOAD"

; LOAD: read a program from tape and go to the prompt. A locked one
; runs instead: this returns with TXTPTR at its start.
        pin LOAD, $D8C9
        jsr VARTIO
        jsr READ
        lda TAPE_LOCK
        sta LOCK
        jsr PLACE_VARIABLES
        jsr PROGIO
        jsr READ
        lda LOCK
        bmi @locked
        jmp FIXLINKS
@locked:
        jmp SETPTRS

        .segment "B_PLACE_VARIABLES"

; Put VARTAB after a program of TAPE_LENGTH bytes. Clobbers A.
PLACE_VARIABLES:
        lda TAPE_LENGTH
        clc
        adc TXTTAB
        sta VARTAB
        lda TAPE_LENGTH+1
        adc TXTTAB+1
        sta VARTAB+1
        rts

        .segment "B_VARTIO"

; VARTIO: aim the Monitor's A1 and A2 at the first record, and clear
; LOCK. Clobbers A.
        pin VARTIO, $D8F0
        lda #0
        sta LOCK
        sta A1H
        sta A2H
        lda #TAPE_LENGTH
        sta A1L
        lda #TAPE_LOCK
        sta A2L
        rts

; PROGIO: aim A1 and A2 at the program. Clobbers A.
        pin PROGIO, $D901
        lda VARTAB
        sta A2L
        lda VARTAB+1
        sta A2H
        lda TXTTAB
        sta A1L
        lda TXTTAB+1
        sta A1H
        rts
