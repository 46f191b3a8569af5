; FOR and NEXT. FOR leaves a frame on the 6502's stack, with all that
; NEXT needs. So a loop always runs once, and its limit and step are
; worked out only once.

.include "interpreter.inc"

; The frame, as offsets from S.
FOR_TAG = 1                ; TOK_FOR
FOR_VARIABLE = 2           ; its address
FOR_STEP = 4               ; exponent and mantissa
FOR_SIGN = 9               ; of the step: 1, 0 or $FF
FOR_LIMIT = 10             ; packed
FOR_LINE = 15
FOR_TEXT = 17              ; high byte first
FOR_SIZE = 18

RETURN_SIZE = 2            ; what a JSR pushes

        .segment "B_FOR"

; FOR variable = first TO limit, and perhaps STEP step.
        entry STMT_FOR
        lda #SUB_NONE      ; no array, no integer
        sta SUBFLG
        jsr LET            ; FORPNT = the variable
        pla                ; the frame is to stay on
        pla                ; top, so we won't return
        tsx
        jsr FIND_LOOP
        bne @new
        jsr OUTER_LOOP     ; an old loop on the same
        txs                ; variable goes, and those in it
@new:   tsx
        cpx #FOR_FLOOR
        bcs @room
        jmp OMERR

@room:  jsr DATAN          ; the body starts after
        tya                ; this statement
        clc
        adc TXTPTR
        pha
        lda #0
        adc TXTPTR+1
        pha
        lda CURLIN+1
        pha
        lda CURLIN
        pha

        lda #TOK_TO
        jsr SYNCHR
        jsr CHKNUM         ; the variable
        jsr FRMNUM         ; the limit
        jsr ROUNDFAC       ; first: it can carry
        jsr PACK_SIGN      ; into the top bit
        ldx #PACKED-1
@limit: lda FAC,x
        pha
        dex
        bpl @limit

        jsr CHRGOT
        cmp #TOK_STEP
        beq @given
        operand C_ONE
        jsr MOVFM
        jmp @signed
@given: jsr CHRGET
        jsr FRMNUM
@signed:
        jsr SIGN           ; which way we are going
        pha
        jsr ROUNDFAC
        ldx #PACKED-1
@step:  lda FAC,x
        pha
        dex
        bpl @step

        lda FORPNT+1
        pha
        lda FORPNT
        pha
        lda #TOK_FOR
        pha
        jmp NEWSTT

        .segment "B_PACK_SIGN"

; Put FAC's sign in place of its top bit, as memory has it. Clobbers A.
PACK_SIGN:
        asl FAC+1
        lda FACSIGN
        asl a
        ror FAC+1
        rts

        .segment "B_NEXT"

; NEXT, NEXT I, NEXT J,I: add the step to the variable, and go round
; again unless that takes it past the limit.
        entry STMT_NEXT
        pla                ; the frames are to be on
        pla                ; top, so we won't return
        jsr CHRGOT
        bne @named
        jsr INNERMOST_LOOP
        jmp @chosen
@comma: jsr CHRGET
@named: jsr NAMED_LOOP
@chosen:
        txs                ; inner loops are dropped
        jsr STEP_LOOP
        bne @again
        tsx
        jsr OUTER_LOOP
        txs                ; this one is over
        jsr CHRGOT
        eor #','
        beq @comma
        jmp NEWSTT

@again: tsx                ; back to the loop's body
        lda STACK+FOR_TEXT,x
        ldy STACK+FOR_TEXT+1,x
        sta TXTPTR+1
        sty TXTPTR
        lda STACK+FOR_LINE,x
        ldy STACK+FOR_LINE+1,x
        sta CURLIN
        sty CURLIN+1
        jmp NEWSTT

        .segment "B_STEP_LOOP"

; Add the step to the variable of the loop whose frame is at X, just
; under our return address.
; Gives: Z set if it has passed the limit. Clobbers A, X, Y, FAC, ARG.
STEP_LOOP:
        lda STACK+FOR_VARIABLE,x
        sta FORPNT
        lda STACK+FOR_VARIABLE+1,x
        sta FORPNT+1
        txa
        clc
        adc #FOR_STEP
        ldy #>STACK
        jsr MOVFM          ; FAC = the step
        lda STACK+FOR_SIGN,x
        sta FACSIGN
        ldy FORPNT+1
        lda FORPNT
        jsr FADD           ; plus the variable
        jsr SETFOR         ; is the new value

        tsx
        txa
        clc
        adc #RETURN_SIZE+FOR_LIMIT
        ldy #>STACK
        jsr FCOMP          ; 1 above it, $FF below
        tsx
        cmp STACK+RETURN_SIZE+FOR_SIGN,x
        rts                ; beyond, the way we go?

        .segment "B_CHOOSE_LOOP"

; Find the loop that NEXT means, or give NEXT WITHOUT FOR. NAMED_LOOP
; reads a variable's name; INNERMOST_LOOP has no need to search.
; Gives: X = the S that has its frame on top. Clobbers A and Y.
NAMED_LOOP:
        jsr PTRGET
        sty FORPNT+1
        sta FORPNT
        tsx
        inx                ; past our return address
        inx
        jsr FIND_LOOP
        bne NO_LOOP
        rts
INNERMOST_LOOP:
        tsx
        inx                ; past our return address
        inx
        jsr IS_LOOP
        bne NO_LOOP
        rts
NO_LOOP:
        ldx #ERR_NO_FOR
        jmp ERROR

        .segment "B_FIND_LOOP"

; X walks down the stack from frame to frame. Anything but a FOR frame
; ends the walk, so a subroutine cannot reach the loops of its caller.

; OUTER_LOOP: move X past a FOR frame, then do as IS_LOOP.
        entry OUTER_LOOP
        clc
        txa
        adc #FOR_SIZE
        tax

; IS_LOOP: gives Z set if X is at a FOR frame. Clobbers A.
        entry IS_LOOP
        lda #TOK_FOR
        eor STACK+FOR_TAG,x
        rts

; FIND_LOOP: walk X to the loop on the variable at FORPNT.
; Gives: Z set if there is one. Clobbers A.
FIND_LOOP:
        jsr IS_LOOP
        bne @done
@try:   lda STACK+FOR_VARIABLE,x
        eor FORPNT
        bne @outer
        lda STACK+FOR_VARIABLE+1,x
        eor FORPNT+1
        beq @done
@outer: jsr OUTER_LOOP
        beq @try
@done:  rts
