; Temporary strings. A string that is in no variable, like "A" or
; A$+B$, still needs a descriptor where the garbage collector will
; find it. There is a stack of three at TEMPST. Whatever uses up a
; string frees its descriptor, which does nothing for a variable's.

.include "interpreter.inc"

        .segment "B_PUTNEW"

; PUTNEW: make the string described in DSCTMP the value in hand.
; Gives: FACDESC = its new temporary descriptor; VALTYP = $FF.
; Clobbers A, X and Y.
        pin PUTNEW, $E42A
        ldx TEMPPT
        cpx #TEMPEND
        bcs @full
        stx LASTPT
        stx FACDESC
        ldy #0
        sty FACDESC+1
@byte:  lda DSCTMP,y
        sta 0,x
        inx
        iny
        cpy #DESCRIPTOR_SIZE
        bne @byte
        stx TEMPPT
        lda #STRING
        sta VALTYP
        rts
@full:  ldx #ERR_TOO_COMPLEX
        jmp ERROR

        .segment "B_FRESTR"

; FRESTR: TYPE MISMATCH unless the value in hand is a string.
; FREFAC: do as FRETMP with the descriptor at FACDESC.
        pin FRESTR, $E5FD
        jsr CHKSTR
        pin FREFAC, $E600
        ldy FACDESC+1
        lda FACDESC

; FRETMP: finish with the string whose descriptor is at Y,A. If that
; is a temporary, free it; and its text too if that is the newest in
; string space. The text can be read until the next string is made.
; Gives: A and Z = its length; Y,X and INDEX = its address.
        pin FRETMP, $E604
        jsr FRETMS
        bne @open
        ldx TEMPPT         ; it lies in page zero
        lda 1,x
        eor FRETOP
        bne @freed
        lda 2,x
        eor FRETOP+1
        bne @freed
        clc                ; the newest: string space
        lda 0,x            ; now starts where it ends
        adc 1,x
        sta FRETOP
        tya                ; Y is 0
        adc 2,x
        sta FRETOP+1
@freed: txa
@open:  jmp OPEN_STRING

        .segment "B_FRETMS"

; FRETMS: if the descriptor at Y,A is the last temporary, free its
; place, but leave its text.
; Gives: Z set and Y = 0 if it was; if not, A and Y are kept.
        pin FRETMS, $E635
        cmp LASTPT
        bne @done
        cpy LASTPT+1
        bne @done
        sta TEMPPT
        sbc #DESCRIPTOR_SIZE
        sta LASTPT
        cpy #0
@done:  rts

        .segment "B_FREE_DSCPTR"

; FREE_DSCPTR: do as FRETMP with the descriptor at DSCPTR.
        entry FREE_DSCPTR
        ldy DSCPTR+1
        lda DSCPTR
        jmp FRETMP

        .segment "B_OPEN_STRING"

; OPEN_STRING: read the descriptor at Y,A.
; Gives: A and Z = the length; Y,X and INDEX = the text's address.
        entry OPEN_STRING
        sty INDEX+1
        sta INDEX
        ldy #0
@byte:  lda (INDEX),y      ; all three wait on the stack,
        pha                ; as INDEX is about to change
        iny
        cpy #DESCRIPTOR_SIZE
        bne @byte
        pla
        sta INDEX+1
        tay
        pla
        sta INDEX
        tax
        pla
        rts
