; Moving the program, and the commands that clear memory or share it
; out afresh.

.include "integer.inc"

.export SLIDE_PROGRAM, CLAIM_PROGRAM_SPACE
.export STMT_HIMEM, STMT_LOMEM, STMT_NEW, STMT_CLR

COUNT   = WORK              ; of bytes

.segment "I_SLIDE"

; CLAIM_PROGRAM_SPACE: gives PP = RANGE_END - WORK, unless the
; variables are in the way. Clobbers A and X.
CLAIM_PROGRAM_SPACE:
        lsr CAN_CONTINUE    ; its place will be gone
        sec
        lda RANGE_END
        sbc COUNT
        tax
        lda RANGE_END+1
        sbc COUNT+1
        bcc @full
        pha
        cpx PV
        sbc PV+1
        pla
        bcc @full
        stx PP
        sta PP+1
        rts
@full:  jmp MEM_FULL_ERROR

; SLIDE_PROGRAM: moves the lines before PLACE so that they end at
; RANGE_END. Clobbers A, X, Y, PLACE, LEFT and WORK.
SLIDE_PROGRAM:
        sec
        lda PLACE
        sbc PP
        sta COUNT
        lda PLACE+1
        sbc PP+1
        sta COUNT+1
        copy_word PP, PLACE         ; from PLACE
        jsr CLAIM_PROGRAM_SPACE
        copy_word PP, LEFT          ; to LEFT
        ldx COUNT+1
        compare_words LEFT, PLACE
        bcs @last_first

; Going down, the first byte must move first, or it would be covered.
        ldy #0
@lower: cpy COUNT
        bne @byte
        txa
        beq @done
        dex
@byte:  lda (PLACE),y
        sta (LEFT),y
        iny
        bne @lower
        inc PLACE+1
        inc LEFT+1
        bne @lower          ; always

@last_first:
        txa                 ; to the last page
        clc
        adc PLACE+1
        sta PLACE+1
        txa
        clc
        adc LEFT+1
        sta LEFT+1
        ldy COUNT
@raise: tya
        bne @back
        txa
        beq @done
        dex
        dec PLACE+1
        dec LEFT+1
@back:  dey
        lda (PLACE),y
        sta (LEFT),y
        jmp @raise
@done:  rts

.segment "I_HIMEM"

; HIMEM: address
; The program moves with it. One that was patched to hold this command
; is running, so PR and PX move too.
STMT_HIMEM:
        jsr EVALUATE
        copy_word HIMEM, PLACE
        copy_word VALUE, RANGE_END
        jsr SLIDE_PROGRAM
        bit RUNNING
        bpl @moved
        ldx #PR
        jsr @follow
        ldx #PX
        jsr @follow
@moved: copy_word VALUE, HIMEM
        rts

@follow:                    ; adds VALUE - HIMEM
        sec
        lda 0,x
        sbc HIMEM
        tay
        lda 1,x
        sbc HIMEM+1
        pha
        tya
        clc
        adc VALUE
        sta 0,x
        pla
        adc VALUE+1
        sta 1,x
        rts

.segment "I_CLEAR"

; LOMEM: address
STMT_LOMEM:
        jsr EVALUATE
        compare_words VALUE, PP
        bcs @full
        copy_word VALUE, LOMEM
        jmp STMT_CLR
@full:  jmp MEM_FULL_ERROR

; NEW
STMT_NEW:
        lsr AUTO_ON
        lsr CAN_CONTINUE
        copy_word HIMEM, PP

; CLR
STMT_CLR:
        copy_word LOMEM, PV
        lda #0
        sta FOR_DEPTH
        sta GOSUB_DEPTH
        rts
