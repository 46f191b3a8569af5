; LOAD and SAVE. A program on tape is two records: its length in two
; bytes, then its lines. No line holds an address, so they can be put
; wherever HIMEM is. Variables are left alone.

.include "integer.inc"

.export STMT_LOAD, STMT_SAVE

.segment "I_TAPE"

; SAVE
STMT_SAVE:
        sec
        lda HIMEM
        sbc PP
        sta VALUE
        lda HIMEM+1
        sbc PP+1
        sta VALUE+1
        jsr select_length
        jsr WRITE
        jsr select_program
        jmp WRITE

; LOAD
STMT_LOAD:
        jsr select_length
        jsr READ
        copy_word VALUE, WORK
        copy_word HIMEM, RANGE_END
        jsr CLAIM_PROGRAM_SPACE
        jsr select_program
        jmp READ

; The Monitor reads and writes the bytes from A1 to A2.
select_length:
        ldx #VALUE
        stx A1L
        inx
        stx A2L
        lda #0
        sta A1H
        sta A2H
        rts

select_program:
        copy_word PP, A1L
        sec
        lda HIMEM
        sbc #1
        sta A2L
        lda HIMEM+1
        sbc #0
        sta A2H
        rts
