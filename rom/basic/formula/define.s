; DEF FN and FN. A function is kept among the simple variables, with
; bit 7 set in the first letter of its name. Its five bytes are the
; address of its formula, the address of its parameter, and the
; formula's first character.

.include "interpreter.inc"

FN_FORMULA = 0
FN_PARAMETER = 2
FN_FIRST = 4

        .segment "B_FIND_FN"

; Read FN and a name, and find or make its entry.
; Gives: Y,A and FNCNAM = the address of its five bytes. Clobbers X.
FIND_FN:
        lda #TOK_FN
        jsr SYNCHR
        jsr READ_NAME
        lda VARNAM
        bmi @integer
        ora #HIGH
        sta VARNAM
        ldx #SUB_NONE
        jsr FIND_SIMPLE
        sta FNCNAM
        sty FNCNAM+1
        jmp CHKNUM
@integer:
        jmp SYNERR

        .segment "B_DEF"

; DEF FN name(parameter) = formula: note where the formula is, and
; skip it. A direct line would be gone before it was needed.
        entry STMT_DEF
        jsr FIND_FN
        jsr ERRDIR
        jsr CHKOPN
        lda #SUB_NONE
        sta SUBFLG
        jsr PTRGET         ; VARPNT = the parameter
        jsr CHKNUM
        jsr CHKCLS
        lda #TOK_EQUAL
        jsr SYNCHR
        ldy #FN_FIRST
        sta (FNCNAM),y
        ldx #1
@parameter:
        dey
        lda VARPNT,x
        sta (FNCNAM),y
        dex
        bpl @parameter
        lda TXTPTR+1
        dey
        sta (FNCNAM),y
        lda TXTPTR
        dey
        sta (FNCNAM),y
        jmp DATA

        .segment "B_CALL_FN"

; CALL_FN: work out FN name(argument). The parameter is an ordinary
; variable, which is borrowed: its value waits on the stack while it
; holds the argument.
; Takes: TXTPTR on FN. Gives: FAC; TXTPTR past the ')'.
        entry CALL_FN
        jsr FIND_FN
        pha                ; the argument may hold
        tya                ; another FN
        pha
        jsr PARCHK
        jsr CHKNUM
        pla
        sta FNCNAM+1
        pla
        sta FNCNAM

        ldy #FN_PARAMETER+1
        lda (FNCNAM),y
        beq @undefined     ; a new entry is all zeros
        sta VARPNT+1
        dey
        lda (FNCNAM),y
        sta VARPNT
        ldy #PACKED-1
@borrow:
        lda (VARPNT),y
        pha
        dey
        bpl @borrow

        ldy #FN_FORMULA+1  ; go and read the formula
@away:  lda TXTPTR,y
        pha
        lda (FNCNAM),y
        sta TXTPTR,y
        dey
        bpl @away
        lda VARPNT
        pha
        tax
        lda VARPNT+1
        pha
        tay
        jsr MOVMF          ; parameter = argument
        jsr FRMNUM
        jsr CHRGOT
        bne @left_over

        pla
        sta FNCNAM+1
        pla
        sta FNCNAM
        pla                ; back to the caller's text
        sta TXTPTR
        pla
        sta TXTPTR+1
        ldy #0
@repay: pla
        sta (FNCNAM),y
        iny
        cpy #PACKED
        bne @repay
        rts

@left_over:
        jmp SYNERR
@undefined:
        ldx #ERR_NO_FUNCTION
        jmp ERROR
