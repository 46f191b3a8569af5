; Reaching the machine itself: memory, machine code, slots, paddles.
; USR and & have no routines: their table entries lead straight to
; jumps in RAM, at USRJMP and AMPERV.

.include "interpreter.inc"

        .segment "B_PEEK"

; PEEK(address). LINNUM is left alone, since a POKE may have its own
; address there.
        entry FN_PEEK
        lda LINNUM+1
        pha
        lda LINNUM
        pha
        jsr GETADR
        ldx #0
        lda (LINNUM,x)
        tay
        pla
        sta LINNUM
        pla
        sta LINNUM+1
        jmp SNGFLT

        .segment "B_POKE"

; POKE address, byte.
        entry STMT_POKE
        jsr GETNUM

; POKE_X: store X at the address in LINNUM. Fixed because compiled
; BASIC calls it. Clobbers A and Y.
        pin POKE_X, $E77E
        ldy #0
        txa
        sta (LINNUM),y
        rts

        .segment "B_WAIT"

WAIT_MASK = FORPNT
WAIT_FLIP = FORPNT+1

; WAIT address, mask, and perhaps flip: wait until a bit of the mask
; is 1 at that address, or 0 if it is also in flip.
        entry STMT_WAIT
        jsr GETNUM
        stx WAIT_MASK
        beq @no_flip       ; the end of the statement
        jsr COMBYTE
        jmp @wait
@no_flip:
        ldx #0
@wait:  stx WAIT_FLIP
        ldy #0
@again: lda WAIT_FLIP
        eor (LINNUM),y
        bit WAIT_MASK
        beq @again
        rts

        .segment "B_CALL"

; CALL address. The routine's RTS ends the statement.
        entry STMT_CALL
        bne @address
        bit BANDAIDS       ; a Bandaid: CALL alone
        bpl @address       ; is CALL -151
        jmp MONZ
@address:
        jsr FRMNUM
        jmp CALL_FAC

        .segment "NUM_CALL_FAC"

; CALL_FAC: call the address in FAC. Fixed because compiled BASIC does.
        pin CALL_FAC, $F1D8
        jsr GETADR
        jmp (LINNUM)

        .segment "B_PR"

; PR# slot: send output to a card; 0 is the screen.
        entry STMT_PR
        jsr GETBYT
        txa
        jmp OUTPORT

        .segment "B_IN"

; IN# slot: take input from a card; 0 is the keyboard.
        entry STMT_IN
        jsr GETBYT
        txa
        jmp INPORT

        .segment "B_PDL"

; PDL(n): a paddle's position, 0 to 255.
        entry FN_PDL
        jsr CONINT
        jsr PREAD
        jmp SNGFLT
