; The functions that take or give strings.

.include "interpreter.inc"

        .segment "B_SUBSTRING"

TO_COPY = HIGHTR           ; how many characters
SKIPPED = HIGHTR+1         ; how many come before them

; SUBSTRING: LEFT$(s,n), RIGHT$(s,n), MID$(s,start), MID$(s,start,n).
; All come down to skipping some characters and copying some.
; Takes: A = the token, at TXTPTR. Gives: as PUTNEW.
        entry SUBSTRING
        cmp #TOK_MID+1
        bcc @arguments
        jmp SYNERR         ; no such token
@arguments:
        pha
        jsr CHRGET
        jsr CHKOPN
        jsr FRMEVL
        jsr CHKCOM
        jsr CHKSTR
        pla
        tay
        lda FACDESC        ; the string waits while we
        pha                ; get the numbers
        lda FACDESC+1
        pha
        tya
        pha
        jsr GETBYT
        pla
        cmp #TOK_MID
        beq @middle

        sta SKIPPED        ; the token, for now
        jsr CHKCLS
        txa
        bne @counted
        bit BANDAIDS       ; a Bandaid allows 0
        bpl @zero
@counted:
        stx TO_COPY
        pla
        sta DSCPTR+1
        pla
        sta DSCPTR
        lda SKIPPED
        eor #TOK_LEFT
        beq @skip          ; LEFT$ skips none
        lda (DSCPTR),y     ; CHKCLS left Y = 0
        sec
        sbc TO_COPY
        bcs @skip
        tya                ; it is shorter than that
        bcc @skip
@zero:  jmp IQERR

@middle:
        txa                ; where to start
        pha
        ldx #$FF           ; all the rest, unless
        jsr CHRGOT         ; we are told
        cmp #')'
        beq @close
        jsr COMBYTE
@close: jsr CHKCLS
        stx TO_COPY
        pla
        beq @zero
        tax
        pla
        sta DSCPTR+1
        pla
        sta DSCPTR
        dex
        txa

@skip:  sta SKIPPED
        lda (DSCPTR),y
        sec
        sbc SKIPPED        ; how many there are
        bcs @limit
        tya                ; none
@limit: cmp TO_COPY
        bcc @copy
        lda TO_COPY
@copy:  jsr STRSPA
        jsr FREE_DSCPTR    ; INDEX = the old text
        txa
        clc
        adc SKIPPED
        tax
        bcc @move
        iny
@move:  lda DSCTMP
        jsr MOVSTR
        jmp PUTNEW

        .segment "B_LEN"

; LEN(s): the number of characters.
        entry FN_LEN
        jsr FRESTR
        tay
        jmp SNGFLT

        .segment "B_ASC"

; ASC(s): the code of the first character.
        entry FN_ASC
        jsr FRESTR
        beq @empty
        ldy #0
        lda (INDEX),y
        tay
        jmp SNGFLT
@empty: jmp IQERR

        .segment "B_CHR"

; CHR$(n): the string of one character with that code.
        entry FN_CHR
        jsr CONINT
        lda #1
        jsr STRSPA
        lda FACLOW
        ldy #0
        sta (FRESPC),y
        jmp PUTNEW

        .segment "B_STR"

DIGITS = FBUFFR-1

; STR$(n): the number as PRINT shows it. The digits are made to start
; in page zero, so STRLIT copies them to string space.
        entry FN_STR
        jsr CHKNUM
        ldy #0
        jsr FOUT_AT
        ldy #>DIGITS
        lda #<DIGITS
        jmp STRLIT

        .segment "B_VAL"

TEXT_END = TXPSV           ; the byte after the string

; VAL(s): the number at the start of the string, or 0. FIN reads
; through TXTPTR and must be stopped at the end, so the byte after the
; string is a zero for a while. As in Applesoft, an OVERFLOW leaves it
; so.
        entry FN_VAL
        jsr CHKSTR
        ldy FACDESC+1
        lda FACDESC
        jsr OPEN_STRING
        beq @empty         ; its address means nothing
        jsr FIND_TEXT_END
        cmp #>RAM_END
        beq @at_the_top
        jsr FREFAC
@read:  jsr FIND_TEXT_END
        lda TXTPTR
        pha
        lda TXTPTR+1
        pha
        stx TXTPTR
        sty TXTPTR+1
        ldy #0
        sty VALTYP
        lda (TEXT_END),y
        pha
        tya
        sta (TEXT_END),y
        jsr CHRGOT
        jsr FIN
        ldy #0
        pla
        sta (TEXT_END),y
        pla
        sta TXTPTR+1
        pla
        sta TXTPTR
        rts

; There is no RAM after this one, so read a copy in free memory.
@at_the_top:
        jsr COPY_TO_FREE
        jsr FREE_DSCPTR
        ldx DSCTMP+1
        ldy DSCTMP+2
        jmp @read
@empty: jsr FREFAC
        tay
        jmp SNGFLT

; Find the byte after the A characters at Y,X.
; Gives: TEXT_END, with its high byte in A. Keeps X and Y.
FIND_TEXT_END:
        stx TEXT_END
        clc
        adc TEXT_END
        sta TEXT_END
        tya
        adc #0
        sta TEXT_END+1
        rts

        .segment "B_COPY_TO_FREE"

; COPY_TO_FREE: copy the string at FACDESC into free memory, where it
; lasts until the next string is made.
; Gives: DSCTMP describes the copy; DSCPTR = FACDESC.
; Clobbers A, X and Y.
COPY_TO_FREE:
        ldy #0
        lda (FACDESC),y
        jsr STRINI
        lda #1             ; a byte lower if it fits,
        jsr BELOW_FRETOP   ; so that VAL's zero is
        bcc @copy          ; not in the newest string
        stx FRESPC
        sty FRESPC+1
        stx DSCTMP+1
        sty DSCTMP+2
@copy:  jsr MOVE_DSCPTR
        lda DSCTMP         ; give the room back
        clc
        adc FRETOP
        sta FRETOP
        bcc @done
        inc FRETOP+1
@done:  rts
