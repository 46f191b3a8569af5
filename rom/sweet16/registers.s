; SWEET16's register instructions. Each is entered with X = 2*n, and
; with R14H already saying "the last result is in Rn, with no carry".
; Those whose result is elsewhere correct that. All clobber A and Y.

.include "sweet16.inc"

.export SW16_SET, SW16_LD, SW16_ST, SW16_INR, SW16_DCR
.export SW16_LD_AT, SW16_LDD, SW16_ST_AT, SW16_STD, SW16_PUT
.export SW16_POP, SW16_POPD, SW16_STP, SW16_TAKE
.export SW16_ADD, SW16_SUB, SW16_CPR

.segment "SW16_SET"

; SET Rn: loads the two bytes after the opcode, and steps over them.
SW16_SET:
        ldy #2
        lda (R15L),y
        sta R0H,x
        dey
        lda (R15L),y
        sta R0L,x
        ldx #R15L
        jsr SW16_INR
        jmp SW16_INR

.segment "SW16_LD"

; LD Rn: R0 = Rn.
SW16_LD:
        lda R0L,x
        ldy R0H,x
        sta R0L
        sty R0H
        rts

.segment "SW16_ST"

; ST Rn: Rn = R0. ST R15 is a jump, to R0 + 1.
SW16_ST:
        lda R0L
        ldy R0H
        sta R0L,x
        sty R0H,x
        rts

.segment "SW16_STORE"

; STD @Rn: stores R0's two bytes where Rn points, and adds 2 to Rn.
SW16_STD:
        jsr SW16_ST_AT
        lda R0H
        sta (R0L,x)
        jmp SW16_INR

; ST @Rn: stores R0's low byte where Rn points, and adds 1 to Rn.
; SW16_PUT does that with A.
SW16_ST_AT:
        lda R0L
SW16_PUT:
        sta (R0L,x)
        lda #R0L            ; the result is R0
        sta R14H

; INR Rn: adds 1 to Rn. Keeps A, X, Y and the 6502's carry.
SW16_INR:
        inc R0L,x
        bne @done
        inc R0H,x
@done:  rts

.segment "SW16_LOAD"

; LD @Rn: R0 = the byte that Rn points at; then adds 1 to Rn.
SW16_LD_AT:
        lda (R0L,x)
        ldy #0
        jsr SW16_RESULT
        jmp SW16_INR

.segment "SW16_LDD"

; LDD @Rn: R0 = the two bytes that Rn points at; then adds 2 to Rn.
SW16_LDD:
        jsr SW16_LD_AT
        lda (R0L,x)
        sta R0H
        jmp SW16_INR

.segment "SW16_POP"

; POPD @Rn: takes 2 from Rn; then R0 = the two bytes it points at.
SW16_POPD:
        jsr SW16_TAKE
        tay
        jmp SW16_POP_LOW

; POP @Rn: takes 1 from Rn; then R0 = the byte it points at.
SW16_POP:
        ldy #0
SW16_POP_LOW:
        jsr SW16_TAKE

; SW16_RESULT: R0 = A (low) and Y (high), and is the last result.
SW16_RESULT:
        sta R0L
        sty R0H
SW16_IN_R0:
        lda #R0L
        sta R14H
        rts

.segment "SW16_STP"

; STP @Rn: takes 1 from Rn; then stores R0's low byte where it points.
SW16_STP:
        jsr SW16_DCR
        lda R0L
        sta (R0L,x)
        jmp SW16_IN_R0

.segment "SW16_TAKE"

; SW16_TAKE: takes 1 from Rn. Gives: A = the byte it then points at.
SW16_TAKE:
        jsr SW16_DCR
        lda (R0L,x)
        rts

.segment "SW16_DCR"

; DCR Rn: takes 1 from Rn. Keeps X and Y.
SW16_DCR:
        lda R0L,x
        bne @low
        dec R0H,x           ; borrow
@low:   dec R0L,x
        rts

.segment "SW16_ARITHMETIC"

; ADD Rn: R0 = R0 + Rn, with the 17th bit as the carry.
SW16_ADD:
        clc
        lda R0L
        adc R0L,x
        tay
        lda R0H
        adc R0H,x
SW16_KEEP_IN_R0:
        ldx #R0L
        beq SW16_KEEP       ; always

; SUB Rn: R0 = R0 - Rn. CPR Rn puts the difference in R13 instead. Both
; set the carry if R0 was not below Rn.
SW16_SUB:
        jsr SW16_DIFFERENCE
        jmp SW16_KEEP_IN_R0
SW16_CPR:
        jsr SW16_DIFFERENCE
        ldx #R13L

; SW16_KEEP: stores Y (low) and A (high) in the register at X, and notes
; that register and the 6502's carry in R14H.
SW16_KEEP:
        sty R0L,x
        sta R0H,x
        txa
        adc #0
        sta R14H
        rts

.segment "SW16_DIFFERENCE"

; SW16_DIFFERENCE: gives Y (low), A (high) and the carry of R0 - Rn.
SW16_DIFFERENCE:
        sec
        lda R0L
        sbc R0L,x
        tay
        lda R0H
        sbc R0H,x
        rts
