; Forgetting: NEW and CLEAR. Nothing is erased; the pointers that
; mark out memory are just moved back.

.include "interpreter.inc"

        .segment "B_SCRTCH"

; NEW. With anything after it, it does nothing and NEWSTT objects.
        pin STMT_NEW, $D649
        bne NOT_NEW

; SCRTCH: forget the program, then do as SETPTRS.
; Takes: C. Set, as NEW has it, it leaves a spare byte after the
; program, so that the variables lie where Applesoft's do.
        pin SCRTCH, $D64B
        jsr EMPTY_PROGRAM
        jmp SETPTRS
NOT_NEW:
        rts

        .segment "B_EMPTY_PROGRAM"

; Make the program just a link of zero, with VARTAB after it.
; Takes: C, as SCRTCH does. Clobbers A and Y.
EMPTY_PROGRAM:
        lda #2             ; the link, plus C
        adc TXTTAB
        sta PRGEND
        sta VARTAB
        lda #0
        sta LOCK
        tay
        sta (TXTTAB),y
        iny
        sta (TXTTAB),y
        adc TXTTAB+1
        sta PRGEND+1
        sta VARTAB+1
        rts

        .segment "B_CLEARC"

; SETPTRS: put TXTPTR at the start of the program, then do as CLEARC.
        pin SETPTRS, $D665
        jsr STXTPT
        lda #0

; CLEAR. With anything after it, it does nothing and NEWSTT objects.
        pin STMT_CLEAR, $D66A
        bne NOT_CLEARED

; CLEARC: forget the variables, arrays and strings, RESTORE, then do
; as STKINI.
        pin CLEARC, $D66C
        ldx #1
@byte:  lda VARTAB,x
        sta ARYTAB,x       ; no variables
        sta STREND,x       ; no arrays
        lda MEMSIZ,x
        sta FRETOP,x       ; no strings
        dex
        bpl @byte
        jsr RESTOR
        jmp STKINI
NOT_CLEARED:
        rts

        .segment "B_STKINI"

; STKINI: empty the stack, but for the address to return to. Loops,
; GOSUBs and temporary strings are gone, so CONT is ruled out.
; Clobbers A, X and Y.
        pin STKINI, $D683
        pla
        tay
        pla
        ldx #STACK_EMPTY
        txs
        pha
        tya
        pha
        jmp FORGET_WORK

        .segment "B_FORGET_WORK"

; The rest of STKINI.
FORGET_WORK:
        lda #TEMPST
        sta TEMPPT
        lda #0
        sta SUBFLG
        sta OLDTEXT+1      ; CAN'T CONTINUE
; Whatever lies under the empty stack must not look like a frame.
        sta STACK+STACK_EMPTY+1
        rts

        .segment "B_STXTPT"

; STXTPT: put TXTPTR on the 0 before the first line. Clobbers A.
        pin STXTPT, $D697
        lda TXTTAB
        sec
        sbc #1
        sta TXTPTR
        lda TXTTAB+1
        sbc #0
        sta TXTPTR+1
        rts
