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
        bcc @new
        txa                ; an old loop on the same
        adc #FOR_SIZE-1    ; variable goes, and those
        tax                ; inside it
        txs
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
        bne NEXT_NAMED
        ldy #0             ; any loop will do
        beq NEXT_SEARCH
NEXT_NAMED:
        jsr PTRGET
NEXT_SEARCH:
        sty FORPNT+1
        sta FORPNT
        tsx
        inx                ; past our return address
        inx
        jsr FIND_LOOP
        bcc @no_for
        txs                ; inner loops are dropped

        lda STACK+FOR_VARIABLE,x
        sta FORPNT
        lda STACK+FOR_VARIABLE+1,x
        sta FORPNT+1
        txa
        adc #FOR_STEP-1    ; C is set
        ldy #>STACK
        jsr MOVFM          ; FAC = the step
        lda STACK+FOR_SIGN,x
        sta FACSIGN
        ldy FORPNT+1
        lda FORPNT
        jsr FADD           ; plus the variable
        ldy FORPNT+1
        ldx FORPNT
        jsr MOVMF          ; is the new value

        tsx
        txa
        clc
        adc #FOR_LIMIT
        ldy #>STACK
        jsr FCOMP          ; 1 above it, $FF below
        tsx
        cmp STACK+FOR_SIGN,x
        beq @finished      ; beyond, the way we go

        lda STACK+FOR_TEXT,x
        sta TXTPTR+1
        lda STACK+FOR_TEXT+1,x
        sta TXTPTR
        lda STACK+FOR_LINE,x
        sta CURLIN
        lda STACK+FOR_LINE+1,x
        sta CURLIN+1
@go_on: jmp NEWSTT

@finished:
        txa
        adc #FOR_SIZE-1    ; C is set
        tax
        txs                ; the frame is gone
        jsr CHRGOT
        cmp #','
        bne @go_on
        jsr CHRGET
        jsr NEXT_NAMED     ; does not return
@no_for:
        ldx #ERR_NO_FOR
        jmp ERROR

        .segment "B_FIND_LOOP"

; FIND_LOOP: look down the stack for the loop on a variable. Anything
; but a FOR frame ends the search, so a subroutine cannot reach the
; loops of its caller.
; Takes: X = the S to start from; FORPNT = the variable, or a high
; byte of 0 for the innermost loop.
; Gives: C set and X = the S that has that frame on top; or C clear
; and X past all the FOR frames. Clobbers A.
        entry FIND_LOOP
        lda STACK+FOR_TAG,x
        cmp #TOK_FOR
        bne @none
        lda FORPNT+1
        beq @found
        cmp STACK+FOR_VARIABLE+1,x
        bne @outer
        lda FORPNT
        cmp STACK+FOR_VARIABLE,x
        beq @found
@outer: txa
        clc
        adc #FOR_SIZE
        tax
        bcc FIND_LOOP
@none:  clc
@found: rts
