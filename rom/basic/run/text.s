; Reading the program's text: punctuation that must be there, line
; numbers, and skipping what is not to be run.

.include "interpreter.inc"

LINE_LIMIT = 64000         ; the first number too big

        .segment "B_SYNCHR"

; PARCHK: work out a formula in parentheses, as FRMEVL does.
        pin PARCHK, $DEB2
        jsr CHKOPN
        jsr FRMEVL

; CHKCLS, CHKOPN, CHKCOM: insist on a ')', a '(' or a ','.
; SYNCHR: insist on the character in A.
; Takes: TXTPTR on it.
; Gives: the next one, as CHRGET does; Y = 0. Keeps X.
        pin CHKCLS, $DEB8
        lda #')'
        .byte HOP2
        pin CHKOPN, $DEBB
        lda #'('
        .byte HOP2
        pin CHKCOM, $DEBE
        lda #','
        pin SYNCHR, $DEC0
        ldy #0
        eor (TXTPTR),y     ; 0 if they are the same
        bne SYNERR
        jmp CHRGET

; SYNERR: SYNTAX ERROR.
        pin SYNERR, $DEC9
        ldx #ERR_SYNTAX
        jmp ERROR

        .segment "B_ISLETC"

; ISLETC: is A a letter?
; Gives: C set for 'A' to 'Z'. Keeps A, X and Y.
        pin ISLETC, $E07D
        cmp #'Z'+1
        bcs @no
        cmp #'A'
        rts
@no:    clc
        rts

        .segment "B_LINGET"

; LINGET: read a line number, 0 to 63999.
; Takes: A and the flags from CHRGET, on its first digit.
; Gives: LINNUM, which is 0 if there are no digits; and the character
; after it, as CHRGET does. Clobbers X.
        pin LINGET, $DA0C
        ldx #0
        stx LINNUM
@digit: stx LINNUM+1
        bcs @done
        cpx #>(LINE_LIMIT/10)
        bcs @too_big
        and #$0F           ; the digit's value
        sta CHARAC
        lda LINNUM         ; four times the number,
        asl a
        rol LINNUM+1
        asl a
        rol LINNUM+1
        adc LINNUM         ; five times,
        sta LINNUM
        txa
        adc LINNUM+1
        asl LINNUM         ; ten times,
        rol a
        tax
        lda LINNUM         ; and the digit
        adc CHARAC
        sta LINNUM
        bcc @next
        inx
@next:  jsr CHRGET
        jmp @digit
@too_big:
        jmp SYNERR
@done:  rts

        .segment "B_DATA"

; DATA: move TXTPTR to the end of the statement, which is all that
; running a DATA statement does. Clobbers A and Y.
        pin DATA, $D995
        jsr DATAN

; ADDON: add Y to TXTPTR. Clobbers A.
        pin ADDON, $D998
        clc
        tya
        adc TXTPTR
        sta TXTPTR
        bcc @done
        inc TXTPTR+1
@done:  rts

; DATAN: how far is it to the end of the statement?
; REMN: how far to the end of the line?
; Gives: Y = the distance from TXTPTR; A = the ':' or 0 there.
        pin DATAN, $D9A3
        jmp STATEMENT_LENGTH
        pin REMN, $D9A6
        ldy #$FF
@text:  iny
        lda (TXTPTR),y
        bne @text
        rts

; The work of DATAN.
STATEMENT_LENGTH:
        ldy #$FF
@text:  iny
        lda (TXTPTR),y
        beq @done
        cmp #':'
        beq @done
        cmp #QUOTE
        bne @text
@quoted:
        iny                ; a ':' in quotes is text
        lda (TXTPTR),y
        beq @done
        cmp #QUOTE
        bne @quoted
        beq @text
@done:  rts

; REM: move TXTPTR to the end of the line. Clobbers A and Y.
        entry STMT_REM
        jsr REMN
        jmp ADDON
