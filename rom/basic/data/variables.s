; Finding variables. Only the first two characters of a name count,
; and their top bits give the type:
;
;                first  second
;     real A       0      0      five bytes, packed
;     string A$    0      1      a descriptor
;     function     1      0      see define.s
;     integer A%   1      1      two bytes, the high one first
;
; Simple variables lie from VARTAB to ARYTAB, seven bytes each, in
; the order they were made. Every use searches from the start, so the
; earliest are the quickest.

.include "interpreter.inc"

        .segment "B_PTRGET"

; PTRGET: read a variable's name, and any subscripts, and find it. One
; that does not exist is made, with the value 0 or "".
; Takes: TXTPTR on the name; SUBFLG, which is usually 0.
; Gives: Y,A and VARPNT = the address of its value; VALTYP and INTFLG
; = its type; TXTPTR on what follows. Clobbers X, and FAC and ARG if
; there are subscripts.
        pin PTRGET, $DFE3
        lda #0

; FIND_VARIABLE: the same, with A not 0 to declare an array.
        entry FIND_VARIABLE
        sta DIMFLG
        jsr READ_NAME
        ldx SUBFLG
        ldy #0             ; it was for this name only
        sty SUBFLG
        jmp SIMPLE_OR_ARRAY

        .segment "B_FIND_SIMPLE"

; Takes: A = the character after the name; X = what SUBFLG was.
SIMPLE_OR_ARRAY:
        cpx #SUB_WHOLE
        bcs @special
        cmp #'('
        bne FIND_SIMPLE
        jmp ARRAY_ELEMENT
@special:
        bne @plain
        jmp WHOLE_ARRAY
@plain: bit INTFLG         ; FOR and DEF want a real
        bpl FIND_SIMPLE
        jmp SYNERR

; FIND_SIMPLE: find or make the simple variable named in VARNAM.
; Takes: X = SUB_LOOK if it is not to be made.
; Gives: as PTRGET, and LOWTR = the address of its name.
; For speed, Y is the low byte of the address during the search.
        entry FIND_SIMPLE
        lda #0
        sta LOWTR
        lda VARTAB+1
        sta LOWTR+1
        ldy VARTAB
@try:   cpy ARYTAB
        bne @name
        lda LOWTR+1
        cmp ARYTAB+1
        bcs @missing
@name:  lda (LOWTR),y
        cmp VARNAM
        bne @next
        inc LOWTR
        lda (LOWTR),y      ; the second character
        dec LOWTR
        cmp VARNAM+1
        beq @found
@next:  tya
        clc
        adc #VARIABLE_SIZE
        tay
        bcc @try
        inc LOWTR+1
        bcs @try

@missing:
        cpx #SUB_LOOK
        bne @make
        operand NO_VALUE
        rts
@make:  sty LOWTR
        jsr MAKE_VARIABLE
        ldy LOWTR
@found: sty LOWTR
        tya
        ldy LOWTR+1
        clc
        adc #NAME_SIZE     ; the value follows
        bcc @done
        iny
@done:  sta VARPNT
        sty VARPNT+1
        rts

; What a variable holds before it exists: 0, 0% or "".
NO_VALUE:
        .res PACKED, 0

        .segment "B_MAKE_VARIABLE"

; Add a variable named VARNAM at LOWTR, the end of the simple ones.
; All the arrays have to move up to make room. Clobbers A, X and Y.
MAKE_VARIABLE:
        ldy STREND+1
        lda STREND
        ldx #VARIABLE_SIZE
        jsr OPEN_GAP
        lda #VARIABLE_SIZE
        clc
        adc ARYTAB
        sta ARYTAB
        bcc @clear
        inc ARYTAB+1
@clear: lda #0
        ldy #VARIABLE_SIZE-1
@zero:  sta (LOWTR),y
        dey
        bne @zero

; STORE_NAME: write VARNAM at LOWTR. Clobbers A and Y.
        entry STORE_NAME
        ldy #1
        lda VARNAM+1
        sta (LOWTR),y
        dey
        lda VARNAM
        sta (LOWTR),y
        rts

        .segment "B_READ_NAME"

; READ_NAME: read a letter, any more letters and digits, and a $ or %.
; Takes: TXTPTR on the letter.
; Gives: VARNAM, VALTYP and INTFLG; A = the character that follows.
; Clobbers X.
        entry READ_NAME
        jsr CHRGOT
        jsr ISLETC
        bcc @no_name
        sta VARNAM
        ldx #0             ; no second character yet
        stx VALTYP
        stx INTFLG
@more:  jsr CHRGET
        bcc @part          ; a digit
        jsr ISLETC
        bcc @type
@part:  cpx #0
        bne @more          ; the third and later
        tax
        bne @more

@type:  stx VARNAM+1
        cmp #'$'
        beq @string
        cmp #'%'
        beq @integer
        rts
@string:
        dec VALTYP
        bne @marked
@integer:
        lda #HIGH
        sta INTFLG
        ora VARNAM
        sta VARNAM
@marked:
        txa
        ora #HIGH
        sta VARNAM+1
        jmp CHRGET
@no_name:
        jmp SYNERR

        .segment "B_FIND_NAMED"

; FIND_NAMED: find or make the simple variable named in VARNAM. Fixed
; because machine code uses it to reach BASIC's variables.
; Gives: Y,A and VARPNT = the address of its value. Clobbers X.
        pin FIND_NAMED, $E053
        ldx #0             ; not SUB_LOOK
        jmp FIND_SIMPLE
