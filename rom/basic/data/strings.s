; Making strings. A string's text is never changed: each operation
; takes new room from below FRETOP, builds its result there, and
; describes it in DSCTMP. PUTNEW then makes that the value in hand.

.include "interpreter.inc"

        .segment "B_STRTXT"

; STRTXT: make a string of the quoted text in the program.
; Takes: TXTPTR on the opening quote with C set, or after it with C
; clear. Gives: as STRLIT, and TXTPTR past the closing quote.
        pin STRTXT, $DE81
        ldy TXTPTR+1
        lda #0
        adc TXTPTR
        bcc @text
        iny
@text:  jsr STRLIT

; PASS_STRING: move TXTPTR past what STRLT2 took. Clobbers A.
        entry PASS_STRING
        lda STRNG2
        sta TXTPTR
        lda STRNG2+1
        sta TXTPTR+1
        rts

        .segment "B_STRINI"

; STRINI: copy FACDESC to DSCPTR, then do as STRSPA.
        pin STRINI, $E3D5
        ldy FACDESC+1
        sty DSCPTR+1
        ldx FACDESC
        stx DSCPTR

; STRSPA: do as GETSPA, and describe the new string in DSCTMP.
        pin STRSPA, $E3DD
        jsr GETSPA
        sta DSCTMP
        stx DSCTMP+1
        sty DSCTMP+2
        rts

; STRLIT: as STRLT2, for text that ends with a quote or a zero.
        pin STRLIT, $E3E7
        ldx #QUOTE
        stx ENDCHR
        stx CHARAC

; STRLT2: make a string of the text at Y,A.
; Takes: CHARAC and ENDCHR = what ends it, besides a zero.
; Gives: as PUTNEW; STRNG2 = the address of that ending, or of what
; follows if it is a quote. Clobbers A, X and Y.
        pin STRLT2, $E3ED
        sty DSCTMP+2
        sta DSCTMP+1
        ldy #$FF
@measure:
        iny
        lda (DSCTMP+1),y
        beq @ended
        cmp ENDCHR
        beq @ended
        cmp CHARAC
        bne @measure
@ended: sty DSCTMP
        eor #QUOTE
        bne @follows
        iny
@follows:
        tya
        clc
        adc DSCTMP+1
        sta STRNG2
        lda #0
        adc DSCTMP+2
        sta STRNG2+1
; Text in the program can stay where it is. Text in BUF or in page
; zero is about to be written over.
        lda DSCTMP+2
        and #<~>BUF
        beq @copy
        jmp PUTNEW
@copy:  jmp KEEP_TEXT

        .segment "B_KEEP_TEXT"

; Copy the text that DSCTMP describes to string space, then PUTNEW.
KEEP_TEXT:
        lda DSCTMP+1
        sta STRNG1
        lda DSCTMP+2
        sta STRNG1+1
        lda DSCTMP
        jsr STRSPA
        ldy STRNG1+1
        ldx STRNG1
        jsr MOVSTR
        jmp PUTNEW

        .segment "B_GETSPA"

; GETSPA: take room for a string from the top of free memory. This
; may collect garbage, which moves other strings: look at their
; descriptors only afterwards.
; Takes: A = the length, which is kept.
; Gives: Y,X, FRETOP and FRESPC = its address.
        pin GETSPA, $E452
        pha
        jsr FIND_ROOM
        bcs @take
        jmp OMERR
@take:  sty FRETOP+1
        sty FRESPC+1
        stx FRETOP
        stx FRESPC
        pla
        rts

        .segment "B_FIND_ROOM"

; FIND_ROOM: as BELOW_FRETOP, but collect garbage before giving up.
        entry FIND_ROOM
        pha
        jsr BELOW_FRETOP
        bcc @collect
        pla
        rts
@collect:
        jsr GARBAG
        pla

; BELOW_FRETOP: would A more characters fit in string space?
; Gives: Y,X = where they would start; C set if so. Clobbers A.
        entry BELOW_FRETOP
        ldy FRETOP+1
        eor #$FF           ; adding ~A and 1 takes A off
        sec
        adc FRETOP
        tax
        bcs @compare
        dey
@compare:
        tya
        cpx STREND
        sbc STREND+1
        rts

        .segment "B_MOVINS"

; MOVINS: do as MOVSTR with the string whose descriptor is at STRNG1.
        pin MOVINS, $E5D4
        ldy STRNG1+1
        lda STRNG1
MOVE_DESCRIBED:
        jsr OPEN_STRING
        jmp MOVE_INDEX

        .segment "B_MOVE_DSCPTR"

; MOVE_DSCPTR: the same for the descriptor at DSCPTR.
        entry MOVE_DSCPTR
        ldy DSCPTR+1
        lda DSCPTR
        jmp MOVE_DESCRIBED

        .segment "B_MOVSTR"

; MOVSTR: copy A characters from Y,X to FRESPC, and move FRESPC past
; them, ready for more. Clobbers A and Y.
        pin MOVSTR, $E5E2
        sty INDEX+1
        stx INDEX
        jmp MOVE_INDEX

        .segment "B_MOVE_INDEX"

TEXT_PLACE = HIGHDS        ; scratch to GETSPA as well

; MOVE_INDEX: the same, from INDEX. The room is claimed first, and then
; filled from its end, as the text may overlap it from below.
        entry MOVE_INDEX
        ldy FRESPC+1
        sty TEXT_PLACE+1
        ldy FRESPC
        sty TEXT_PLACE
        tay
        clc
        adc TEXT_PLACE
        sta FRESPC
        bcc @count
        inc FRESPC+1
        bcs @count         ; always
@byte:  lda (INDEX),y
        sta (TEXT_PLACE),y
@count: dey
        cpy #$FF
        bne @byte
        rts
