; Output. All that BASIC prints goes through OUTDO to the Monitor's
; COUT, and so to the screen, or wherever PR# has sent it.

.include "interpreter.inc"

        .segment "B_CRDO"

; CRDO: start a new line. Keeps X and Y.
        pin CRDO, $DAFB
        lda #CTRL_M & ASCII_MASK
        jmp OUTDO

        .segment "B_STROUT"

; STROUT: print the text at Y,A, up to a zero or a quote.
; Clobbers A, X, Y and FAC.
        pin STROUT, $DB3A
        jsr STRLIT

; STRPRT: print the string at FACDESC, and free it.
; Clobbers A, X and Y.
        pin STRPRT, $DB3D
        jsr FREFAC         ; INDEX = its text
        beq @done
        tax                ; its length
        ldy #0
@next:  lda (INDEX),y
        jsr OUTDO
        iny
        dex
        bne @next
@done:  rts

        .segment "B_OUTDO"

; OUTSPC: print a blank. OUTQST: print a question mark.
; OUTDO: print the character in A, in the present style and speed.
; Gives: A = what was printed, as plain ASCII. Keeps X and Y.
        pin OUTSPC, $DB57
        lda #' '
        .byte HOP2
        pin OUTQST, $DB5A
        lda #'?'
        pin OUTDO, $DB5C
        ora #HIGH          ; as the Monitor likes it
        bit NOT_CONTROL
        beq @print
        ora ORMASK         ; for FLASH
@print: jsr COUT
        pha
        lda SPDBYT         ; for SPEED=
        jsr WAIT
        pla
        and #ASCII_MASK
        rts

; A control character has neither of these bits.
NOT_CONTROL:
        .byte %01100000
