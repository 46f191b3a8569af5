; Arrays. They lie from ARYTAB to STREND, each with a header that
; gives its size, and so leads to the next. After DIM A(2,3):
;
;     'A' 0   69 0   2   0 4   0 3   A(0,0) A(1,0) A(2,0) A(0,1)...
;     name    size  rank  the bounds, the last one first
;
; So A(I,J) is element number J*3 + I.

.include "interpreter.inc"

DEFAULT_BOUND = 11         ; 0 to 10, without a DIM
OFFSET = STRNG2            ; elements, then bytes
BOUNDS_LEFT = HIGHTR

        .segment "B_DIM"

; DIM a list of arrays.
        entry STMT_DIM
        lda #TOK_DIM
        jsr FIND_VARIABLE
        jsr CHRGOT
        beq @done
        jsr CHKCOM
        jmp STMT_DIM
@done:  rts

        .segment "B_ARRAY_ELEMENT"

; ARRAY_ELEMENT: the part of PTRGET for a name with subscripts.
; Takes: VARNAM; TXTPTR on the '('. Gives: as PTRGET.
; The subscripts collect on the stack. Each is a formula and may use
; PTRGET itself, so what we know so far waits on top of them.
        entry ARRAY_ELEMENT
        ldy #0
@subscript:
        tya                ; how many so far
        pha
        lda VARNAM
        pha
        lda VARNAM+1
        pha
        lda VALTYP
        pha
        lda DIMFLG
        pha
        jsr SUBSCRIPT
        pla
        sta DIMFLG
        pla
        sta VALTYP
        pla
        sta VARNAM+1
        pla
        sta VARNAM
        and #HIGH
        sta INTFLG
        pla
        tay
        iny
        lda FACHIGH
        pha
        lda FACLOW
        pha
        jsr CHRGOT
        cmp #','
        beq @subscript
        sty NUMDIM
        jsr CHKCLS

        jsr FIND_ARRAY     ; LOWTR = its header
        lda DIMFLG
        bcs @exists
        jsr MAKE_ARRAY
        lda DIMFLG
        beq LOCATE_ELEMENT
@drop:  pla                ; DIM wants no element
        pla
        dec NUMDIM
        bne @drop
        rts
@exists:
        beq LOCATE_ELEMENT
        ldx #ERR_REDIM
        jmp ERROR

BAD_SUBSCRIPT:
        ldx #ERR_SUBSCRIPT
        jmp ERROR

; Take the subscripts off the stack, the last one first. For each,
; OFFSET = OFFSET * its bound + the subscript.
LOCATE_ELEMENT:
        ldy #ARRAY_RANK
        lda NUMDIM
        cmp (LOWTR),y
        bne BAD_SUBSCRIPT
        lda #0
        sta OFFSET
        sta OFFSET+1
@dimension:
        iny
        lda (LOWTR),y
        sta DEST+1
        iny
        lda (LOWTR),y
        sta DEST           ; the bound
        pla
        sta FACLOW
        cmp DEST
        pla
        sta FACHIGH
        sbc DEST+1
        bcs BAD_SUBSCRIPT
        jsr SCALE_OFFSET
        lda FACLOW
        clc
        adc OFFSET
        sta OFFSET
        lda FACHIGH
        adc OFFSET+1
        sta OFFSET+1
        dec NUMDIM
        bne @dimension

        jsr OFFSET_TO_ADDRESS
        sta VARPNT
        sty VARPNT+1
        rts

        .segment "B_SUBSCRIPT"

; Pass a '(' or ',' and work out a subscript, 0 to 32767.
; Gives: FACHIGH and FACLOW. Clobbers as FRMEVL does.
SUBSCRIPT:
        jsr CHRGET
        jmp GET_POSITIVE

        .segment "B_WHOLE_ARRAY"

; WHOLE_ARRAY: the part of PTRGET for STORE and RECALL, which name an
; array without subscripts. Gives: LOWTR = its header.
        entry WHOLE_ARRAY
        jsr FIND_ARRAY
        bcc @missing
        rts
@missing:
        ldx #ERR_NO_DATA
        jmp ERROR

        .segment "B_FIND_ARRAY"

; Find the array named in VARNAM.
; Gives: C set and LOWTR = its header; or C clear and LOWTR = STREND.
; Clobbers A, X and Y.
FIND_ARRAY:
        lda ARYTAB+1
        ldx ARYTAB
@try:   sta LOWTR+1
        stx LOWTR
        cpx STREND
        sbc STREND+1
        bcs @missing
        ldy #1
        lda VARNAM+1
        cmp (LOWTR),y
        bne @next
        dey
        lda VARNAM
        cmp (LOWTR),y
        beq @done          ; and C is set
@next:  ldy #ARRAY_SIZE
        txa
        clc
        adc (LOWTR),y
        tax
        iny
        lda LOWTR+1
        adc (LOWTR),y
        bcc @try
@missing:
        clc
@done:  rts

        .segment "B_MAKE_ARRAY"

; Make an array at LOWTR, the end of the arrays, and fill it with
; zeros. Its bounds are one more than the subscripts if this is DIM.
; Takes: NUMDIM subscripts on the stack, which stay there.
; Clobbers A, X and Y.
MAKE_ARRAY:
        lda NUMDIM         ; is there room for the
        asl a              ; header?
        adc #ARRAY_BOUNDS
        ldy LOWTR+1
        adc LOWTR
        bcc @header
        iny
@header:
        sta HIGHDS         ; the first element
        sty HIGHDS+1
        jsr REASON
        jsr STORE_NAME
        sty OFFSET+1
        iny
        sty OFFSET         ; one element so far
        ldy #ARRAY_RANK
        lda NUMDIM
        sta (LOWTR),y
        sta BOUNDS_LEFT

        tsx                ; under our return address
@bound: lda #<DEFAULT_BOUND
        sta DEST
        lda DIMFLG
        beq @store         ; the high byte is 0 too
        lda STACK+3,x
        clc
        adc #1
        sta DEST
        lda STACK+4,x
        adc #0
@store: sta DEST+1
        iny
        sta (LOWTR),y
        lda DEST
        iny
        sta (LOWTR),y
        jsr SCALE_OFFSET
        inx
        inx
        dec BOUNDS_LEFT
        bne @bound

        jsr OFFSET_TO_ADDRESS
        jsr REASON         ; room for all of it?
        sty STREND+1
        sta STREND
        ldy #ARRAY_SIZE
        sec
        sbc LOWTR
        sta (LOWTR),y
        iny
        lda STREND+1
        sbc LOWTR+1
        sta (LOWTR),y

        ldy HIGHDS         ; Y is the low byte of
        lda #0             ; the address to clear
        sta HIGHDS
@page:  ldx HIGHDS+1
        cpx STREND+1
        beq @last
@whole: sta (HIGHDS),y
        iny
        bne @whole
        inc HIGHDS+1
        bne @page
@rest:  sta (HIGHDS),y
        iny
@last:  cpy STREND
        bne @rest
        rts

        .segment "B_SCALE_OFFSET"

; Find the address of element number OFFSET.
; Takes: LOWTR = the header; Y = the place of its last byte.
; Gives: Y,A. Clobbers X, OFFSET, DEST and INDEX.
OFFSET_TO_ADDRESS:
        lda #PACKED
        bit VARNAM+1
        bpl @sized
        lda #DESCRIPTOR_SIZE
        bit VARNAM
        bpl @sized
        lda #2             ; an integer
@sized: sta DEST
        lda #0
        sta DEST+1
        jsr SCALE_OFFSET
        tya
        ldy LOWTR+1
        sec
        adc LOWTR          ; past the header
        bcc @add
        iny
        clc
@add:   adc OFFSET
        tax
        tya
        adc OFFSET+1
        bcs TOO_LARGE
        tay
        txa
        rts

; Multiply OFFSET by DEST, by shifting and adding: for each 1 in DEST,
; add what OFFSET was, doubled once for each place to its right.
; Clobbers A, DEST and INDEX.
SCALE_OFFSET:
        lda OFFSET
        sta INDEX
        ora OFFSET+1
        beq @done
        lda OFFSET+1
        sta INDEX+1
        lda #0
        sta OFFSET
        sta OFFSET+1
@bit:   lsr DEST+1
        ror DEST
        bcc @double
        clc
        lda INDEX
        adc OFFSET
        sta OFFSET
        lda INDEX+1
        adc OFFSET+1
        sta OFFSET+1
        bcs TOO_LARGE
@double:
        lda DEST
        ora DEST+1
        bne @again
@done:  rts
@again: asl INDEX
        rol INDEX+1
        bcc @bit
TOO_LARGE:
        jmp OMERR
